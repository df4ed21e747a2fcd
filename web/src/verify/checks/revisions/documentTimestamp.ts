import { concatBytes } from "../bytes";
import { Element } from "../der";
import { sha1Oid } from "../publicKey";
import { checkTimestamp } from "../timestamp";
import {
  allow,
  asCount,
  asDictionary,
  asList,
  hasOnly,
  holdsReference,
  isName,
  Numeral,
  Text,
  without,
} from "./values";
import type { Dictionary, Value } from "./values";

/** A field without an area or an appearance shows nothing. */
export function checkInvisibleField(field: Dictionary) {
  const isWidget = isName(field.get("Type"), "Annot") && isName(field.get("Subtype"), "Widget");
  const isSignature = isWidget && isName(field.get("FT"), "Sig") && field.get("T") instanceof Text;
  const area = asList(field.get("Rect"));
  const isInvisible = area.length === 4 && area.every((side) => side instanceof Numeral && side.digits === "0");
  const isPlain = hasOnly(field, ["Type", "Subtype", "FT", "T", "Rect", "V", "P", "TU", "F"]);
  allow(isSignature && isInvisible && isPlain, "a field is not an invisible time-stamp");
  allow(!holdsReference(without(field, ["V", "P"])), "a field refers to something else");
}

/** `file` ends where the time-stamp's revision does. */
export function checkDocumentTimestamp(value: Value | undefined, file: Uint8Array) {
  const stamp = asDictionary(value);
  const isStamp = isName(stamp.get("Type"), "DocTimeStamp") && isName(stamp.get("SubFilter"), "ETSI.RFC3161");
  const isPlain = hasOnly(stamp, ["Type", "SubFilter", "Contents", "ByteRange", "Filter", "V", "Prop_Build"]);
  const contents = stamp.get("Contents");
  allow(isStamp && isPlain && !holdsReference(stamp) && contents instanceof Text, "a signature is not a time-stamp");

  const range = asList(stamp.get("ByteRange")).map(asCount);
  const allButContents = [0, contents.start, contents.end, file.length - contents.end];
  allow(range.join() === allButContents.join(), "a time-stamp does not cover the file");

  const token = Element.read(contents.bytes);
  allow(!contents.bytes.subarray(token.bytes.length).some(Boolean), "something follows a time-stamp");
  const timestamp = checkTimestamp(token, concatBytes(file.subarray(0, contents.start), file.subarray(contents.end)));
  allow(timestamp.hashOid !== sha1Oid, "a time-stamp is of a SHA-1");
  return timestamp;
}

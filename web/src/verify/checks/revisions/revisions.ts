// What may follow a sealed file: validation data and document time-stamps, and nothing that a reader would show.
import { refuseErrors } from "../refusal";
import type { Timestamp } from "../timestamp";
import { checkDocumentTimestamp, checkInvisibleField } from "./documentTimestamp";
import { Parser } from "./parser";
import { readSection, type Section } from "./section";
import { readRevision, sizeOf, type Revision } from "./syntax";
import { ValidationData } from "./validationData";
import {
  allow,
  asDictionary,
  asList,
  holdsReference,
  isName,
  isSame,
  Reference,
  referredNumber,
  without,
} from "./values";
import type { Dictionary, Value } from "./values";

const maxRevisions = 256;
const maxAppendedSize = 64 * 2 ** 20;

/** Gives the time-stamps that were appended. The sealed file has its section at tableOffset. */
export function checkRevisions(file: Uint8Array, sealedSize: number, tableOffset: number): Timestamp[] {
  if (file.length === sealedSize) return [];
  allow(file.length - sealedSize <= maxAppendedSize, "there is too much");

  return refuseErrors("altered", "what was appended is malformed", () => {
    const history = new History(file.subarray(0, sealedSize), tableOffset);
    const parser = new Parser(file);
    parser.offset = sealedSize;
    for (let count = 0; parser.offset < file.length; count++) {
      allow(count < maxRevisions, "there are too many revisions");
      const revision = readRevision(parser, history.section);
      history.add(revision, file.subarray(0, revision.end));
    }
    return history.timestamps;
  });
}

/** The file's objects, as they are after the revisions that have been accepted. */
class History {
  section: Section;
  readonly timestamps: Timestamp[] = [];

  private readonly sealedParser: Parser;
  private readonly sealedSection: Section;
  private readonly appended = new Map<number, Value>();
  private readonly fieldsAndStamps = new Set<number>();
  private readonly validationData = new ValidationData((number) => {
    const isAllowed = number >= sizeOf(this.sealedSection) && !this.fieldsAndStamps.has(number);
    allow(isAllowed, "validation data refers to another part of the file");
    return this.appended.get(number);
  });

  constructor(sealed: Uint8Array, tableOffset: number) {
    this.sealedParser = new Parser(sealed);
    this.sealedParser.offset = tableOffset;
    this.sealedSection = readSection(this.sealedParser);
    this.section = this.sealedSection;
  }

  add(revision: Revision, file: Uint8Array) {
    const { objects, section } = revision;
    const catalogNumber = referredNumber(section.trailer.get("Root"));
    const infoNumber = referredNumber(section.trailer.get("Info"));
    const roles = [catalogNumber, infoNumber];

    const catalogBefore = this.dictionary(catalogNumber);
    const catalog = objects.has(catalogNumber) ? asDictionary(objects.get(catalogNumber)) : catalogBefore;
    const fieldNumber = checkCatalog(catalogBefore, catalog);
    if (objects.has(infoNumber)) checkProperties(this.dictionary(infoNumber), asDictionary(objects.get(infoNumber)));
    if (fieldNumber !== undefined) roles.push(...this.addTimestamp(fieldNumber, revision, file));

    for (const [number, value] of objects) this.appended.set(number, value);
    const all = [...roles, ...this.validationData.walk(catalog.get("DSS"))];
    const withRole = new Set(all);
    allow(withRole.size === all.length, "an object has two roles");
    for (const number of objects.keys()) {
      allow(withRole.has(number), `object ${number} is no validation data or time-stamp`);
    }
    this.section = section;
  }

  /** Gives the numbers of the field, its page and its time-stamp. */
  private addTimestamp(fieldNumber: number, { objects, firstNew }: Revision, file: Uint8Array) {
    const field = asDictionary(objects.get(fieldNumber));
    checkInvisibleField(field);
    const stampNumber = referredNumber(field.get("V"));
    allow(fieldNumber >= firstNew && stampNumber >= firstNew, "a time-stamp replaces an object");
    this.timestamps.push(checkDocumentTimestamp(objects.get(stampNumber), file));
    this.fieldsAndStamps.add(fieldNumber).add(stampNumber);

    const pageNumber = referredNumber(field.get("P"));
    const pageBefore = this.dictionary(pageNumber);
    allow(isName(pageBefore.get("Type"), "Page"), "a field is not on a page");
    if (objects.has(pageNumber)) {
      const added = addedTo("Annots", pageBefore, asDictionary(objects.get(pageNumber)));
      allow(added === undefined || added === fieldNumber, "a page has a new annotation");
    }
    return [fieldNumber, pageNumber, stampNumber];
  }

  private dictionary(number: number) {
    if (this.appended.has(number)) return asDictionary(this.appended.get(number));
    const offset = this.sealedSection.offsets.get(number);
    allow(offset !== undefined, `object ${number} is not one that was sealed last`);
    this.sealedParser.offset = offset;
    return asDictionary(this.sealedParser.object().value);
  }
}

/** Gives the number of the field that was added to the form, if one was. */
function checkCatalog(before: Dictionary, after: Dictionary) {
  const changeable = ["AcroForm", "DSS", "Extensions", "Version"];
  allow(isSame(without(before, changeable), without(after, changeable)), "the catalog has changed");
  for (const key of ["Extensions", "Version"]) {
    allow(isSame(before.get(key), after.get(key)) || !holdsReference(after.get(key)), `/${key} refers to an object`);
  }
  allow(after.has("DSS") || !before.has("DSS"), "validation data was removed");
  return addedTo("Fields", asDictionary(before.get("AcroForm")), asDictionary(after.get("AcroForm")));
}

function checkProperties(before: Dictionary, after: Dictionary) {
  const changeable = ["ModDate", "Producer"];
  const isKept = isSame(without(before, changeable), without(after, changeable));
  allow(isKept && !holdsReference(after), "the file's properties have changed");
}

/** Allows no change but one reference at the end of a list, and gives its number. */
function addedTo(key: string, before: Dictionary, after: Dictionary) {
  if (isSame(before, after)) return undefined;
  const list = after.get(key);
  const added = Array.isArray(list) ? list.at(-1) : undefined;
  const isRestKept = isSame(without(before, [key]), without(after, [key]));
  allow(isRestKept && added instanceof Reference, "a page or the form has changed");
  allow(isSame(before.get(key) ?? [], asList(list).slice(0, -1)), `/${key} has changed`);
  return added.number;
}

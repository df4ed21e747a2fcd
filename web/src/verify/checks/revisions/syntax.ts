// The form of one appended revision, such that every PDF reader finds the same objects in it.
import { textAt } from "../bytes";
import type { Parser } from "./parser";
import { readSection, type Section } from "./section";
import { allow, asCount, asList, hasOnly, isName, isSame, Stream, Text, type Value } from "./values";

const maxSkippedNumbers = 1000;
// What a reader looks for when it repairs a file. One inside a string or a stream would be an unchecked object.
const landmarks = /\d[\0\t\n\f\r ]+\d+[\0\t\n\f\r ]*obj|trailer[\0\t\n\f\r ]*<</g;

export interface Revision {
  objects: Map<number, Value>;
  section: Section;
  /** An object is new from this number on. */
  firstNew: number;
  end: number;
}

export const sizeOf = ({ trailer }: Section) => asCount(trailer.get("Size"));

/** Reads the revision at the parser's offset, and moves past it. */
export function readRevision(parser: Parser, previous: Section): Revision {
  const start = parser.offset;
  const { objects, offsets } = readObjects(parser);
  const section = readSection(parser);
  allow(parser.accept("startxref") && parser.word() === String(section.offset), "a revision names another section");
  allow(parser.match(/^(\r\n?|\n)%%EOF(\r\n?|\n)/), "a revision does not end");
  const end = parser.offset;

  const found = textAt(parser.file, start, end).match(landmarks)?.length;
  allow(found === objects.size + 1, "something that looks like an object is inside another");
  checkEntries(section, offsets);
  checkTrailer(section, previous, [...objects.keys()]);
  return { objects, section, firstNew: sizeOf(previous), end };
}

/** Stops where the section starts. */
function readObjects(parser: Parser) {
  const objects = new Map<number, Value>();
  const offsets = new Map<number, number>();
  for (;;) {
    parser.skipSpace();
    const { offset } = parser;
    const object = parser.accept("xref") ? undefined : parser.object();
    const isSection =
      !object || (object.value instanceof Stream && isName(object.value.dictionary.get("Type"), "XRef"));
    if (isSection) {
      parser.offset = offset;
      return { objects, offsets };
    }
    allow(!objects.has(object.number), "an object is there twice");
    objects.set(object.number, object.value);
    offsets.set(object.number, offset);
  }
}

function checkEntries(section: Section, offsets: Map<number, number>) {
  const { streamNumber } = section;
  const expected = new Map(offsets);
  if (streamNumber !== undefined) {
    allow(!offsets.has(streamNumber), "an object is there twice");
    if (section.offsets.has(streamNumber)) expected.set(streamNumber, section.offset);
  }
  const isExact =
    expected.size === section.offsets.size &&
    [...expected].every(([number, offset]) => section.offsets.get(number) === offset);
  allow(isExact && !section.hasOtherEntries, "the cross-references are not exactly those of the objects");
}

function checkTrailer(section: Section, previous: Section, numbers: number[]) {
  const { trailer, streamNumber } = section;
  allow((streamNumber === undefined) === (previous.streamNumber === undefined), "a section is of another kind");
  allow(hasOnly(trailer, ["Size", "Root", "Info", "ID", "Prev"]), "a trailer has another entry");
  for (const key of ["Root", "Info"]) allow(isSame(previous.trailer.get(key), trailer.get(key)), `/${key} is another`);
  allow(asCount(trailer.get("Prev")) === previous.offset, "a revision does not follow the one before");
  const ids = asList(trailer.get("ID"));
  allow(ids.length === 2 && ids.every((id) => id instanceof Text), "the file's ids are malformed");

  const size = sizeOf(section);
  const growth = size - sizeOf(previous);
  const holdsAll = [...numbers, streamNumber ?? 0].every((number) => number < size);
  allow(holdsAll && growth >= 0 && growth <= numbers.length + maxSkippedNumbers, "/Size is wrong");
  allow(streamNumber === undefined || streamNumber >= sizeOf(previous), "a section replaces an object");
}

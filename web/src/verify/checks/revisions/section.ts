// Cross-reference sections, which say where each object is.
import { bytesToNumberBE } from "@noble/curves/utils.js";
import { contentOf } from "../attachments";
import type { Parser } from "./parser";
import { allow, asCount, asDictionary, asList, isName, Stream, without, type Dictionary } from "./values";

const maxStreamSize = 128 * 2 ** 20;

export interface Section {
  offset: number;
  /** Of the objects in use, by number. */
  offsets: Map<number, number>;
  /** Whether it also frees an object, or has one of a later generation. */
  hasOtherEntries: boolean;
  trailer: Dictionary;
  /** That of the stream, unless it is a table. */
  streamNumber?: number;
}

interface Entry {
  number: number;
  isInUse: boolean;
  offset: number;
  generation: number;
}

export const decoded = ({ dictionary, data }: Stream, maxSize = maxStreamSize) =>
  contentOf({ role: "", data, isCompressed: dictionary.has("Filter") }, maxSize);

/** Reads the section at the parser's offset, and moves past it. */
export function readSection(parser: Parser): Section {
  const { offset } = parser;
  if (parser.accept("xref")) {
    const entries = readTable(parser);
    return { offset, ...index(entries), trailer: asDictionary(parser.value()) };
  }

  const { number, value } = parser.object();
  allow(value instanceof Stream && isName(value.dictionary.get("Type"), "XRef"), "there is no cross-reference section");
  const trailer = without(value.dictionary, ["Type", "W", "Index", "Length", "Filter"]);
  return { offset, ...index(readRows(value)), trailer, streamNumber: number };
}

function index(entries: Entry[]) {
  allow(new Set(entries.map(({ number }) => number)).size === entries.length, "an object is listed twice");
  const isPlain = ({ isInUse, generation }: Entry) => isInUse && generation === 0;
  const isFreeZero = ({ isInUse, number }: Entry) => !isInUse && number === 0;
  return {
    offsets: new Map(entries.filter(isPlain).map(({ number, offset }) => [number, offset])),
    hasOtherEntries: entries.some((entry) => !isPlain(entry) && !isFreeZero(entry)),
  };
}

function readTable(parser: Parser) {
  const entries: Entry[] = [];
  while (!parser.accept("trailer")) {
    parser.skipSpace();
    const [, first, count] = parser.match(/^(\d{1,10}) (\d{1,10}) ?(?:\r\n?|\n)/) ?? [];
    allow(first && count, "a cross-reference table is malformed");
    for (let row = 0; row < Number(count); row++) {
      const [, offset, generation, use] = parser.match(/^(\d{10}) (\d{5}) ([nf])(?: \n| \r|\r\n)/) ?? [];
      allow(use, "a cross-reference entry is malformed");
      entries.push({
        number: Number(first) + row,
        isInUse: use === "n",
        offset: Number(offset),
        generation: Number(generation),
      });
    }
  }
  return entries;
}

function readRows(stream: Stream) {
  const [typeSize, offsetSize = 0, generationSize = 0, ...more] = asList(stream.dictionary.get("W")).map(asCount);
  const isUsual = typeSize === 1 && offsetSize >= 1 && offsetSize <= 8 && generationSize <= 2 && more.length === 0;
  allow(isUsual, "a cross-reference stream has unusual columns");
  const rowSize = 1 + offsetSize + generationSize;
  const rows = decoded(stream);
  const ranges = asList(stream.dictionary.get("Index")).map(asCount);
  allow(ranges.length % 2 === 0, "a cross-reference stream's index is malformed");

  const numberIn = (bytes: Uint8Array) => Number(bytesToNumberBE(bytes));
  const entries: Entry[] = [];
  for (let range = 0; range < ranges.length; range += 2) {
    const [first = 0, count = 0] = ranges.slice(range, range + 2);
    for (let number = first; number < first + count; number++) {
      const row = rows.subarray(entries.length * rowSize, (entries.length + 1) * rowSize);
      allow(row.length === rowSize && (row[0] === 0 || row[0] === 1), "a cross-reference row is missing or compressed");
      const offset = numberIn(row.subarray(1, 1 + offsetSize));
      entries.push({ number, isInUse: row[0] === 1, offset, generation: numberIn(row.subarray(1 + offsetSize)) });
    }
  }
  allow(entries.length * rowSize === rows.length, "a cross-reference stream has rows to spare");
  return entries;
}

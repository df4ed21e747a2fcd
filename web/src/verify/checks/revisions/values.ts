// The values of PDF syntax.
import { equalBytes } from "../bytes";
import { demand } from "../refusal";

export class Name {
  constructor(readonly text: string) {}
}

export class Reference {
  constructor(readonly number: number) {}
}

/** Its digits have no needless zero, so that equal numbers have equal digits. */
export class Numeral {
  constructor(
    readonly digits: string,
    readonly isReal: boolean,
  ) {}
}

/** From its opening bracket to after its closing one. */
export class Text {
  constructor(
    readonly bytes: Uint8Array,
    readonly start: number,
    readonly end: number,
  ) {}
}

export class Stream {
  constructor(
    readonly dictionary: Dictionary,
    readonly data: Uint8Array,
  ) {}
}

export type Dictionary = Map<string, Value>;
export type Value = null | boolean | Name | Reference | Numeral | Text | Stream | Value[] | Dictionary;

/** What is appended is refused, for whatever reason, as a change to the file. */
export function allow(condition: unknown, otherwise: string): asserts condition {
  demand(condition, "altered", `in what was appended, ${otherwise}`);
}

export function asDictionary(value: Value | undefined) {
  allow(value instanceof Map, "a dictionary is missing");
  return value;
}

export function asList(value: Value | undefined) {
  allow(Array.isArray(value), "a list is missing");
  return value;
}

export function asCount(value: Value | undefined) {
  allow(value instanceof Numeral && !value.isReal && /^\d{1,15}$/.test(value.digits), "a whole number is missing");
  return Number(value.digits);
}

export function referredNumber(value: Value | undefined) {
  allow(value instanceof Reference, "a reference is missing");
  return value.number;
}

export const isName = (value: Value | undefined, text: string) => value instanceof Name && value.text === text;

export const hasOnly = (dictionary: Dictionary, keys: string[]) =>
  [...dictionary.keys()].every((key) => keys.includes(key));

export const without = (dictionary: Dictionary, keys: string[]): Dictionary =>
  new Map([...dictionary].filter(([key]) => !keys.includes(key)));

export function holdsReference(value: Value | undefined): boolean {
  if (value instanceof Map || Array.isArray(value)) return [...value.values()].some(holdsReference);
  return value instanceof Reference || value instanceof Stream;
}

const textKeys = ["Title", "Lang", "Contents", "T", "Subj"];

/** However they are spelled. `key` is the one that they stand under. */
export function isSame(before: Value | undefined, after: Value | undefined, key = ""): boolean {
  if (before instanceof Map && after instanceof Map) {
    return before.size === after.size && [...before].every(([name, value]) => isSame(value, after.get(name), name));
  }
  if (Array.isArray(before) && Array.isArray(after)) {
    return before.length === after.length && before.every((value, index) => isSame(value, after[index]));
  }
  if (before instanceof Numeral && after instanceof Numeral) {
    return before.digits === after.digits && (before.isReal || !after.isReal);
  }
  if (before instanceof Text && after instanceof Text) {
    return equalBytes(before.bytes, after.bytes) || (textKeys.includes(key) && isRespelled(before.bytes, after.bytes));
  }
  if (before instanceof Name) return isName(after, before.text);
  if (before instanceof Reference) return after instanceof Reference && after.number === before.number;
  return before === after;
}

function docEncodingOf(byte: number) {
  if (byte >= 0x18 && byte < 0x20) return "˘ˇˆ˙˝˛˚˜"[byte - 0x18];
  if (byte >= 0x80 && byte < 0x9f) return "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž"[byte - 0x80];
  return byte === 0xa0 ? "€" : String.fromCharCode(byte);
}

/** From UTF-16BE to PDFDocEncoding. */
function isRespelled(wide: Uint8Array, narrow: Uint8Array) {
  const isWide = wide[0] === 0xfe && wide[1] === 0xff;
  return isWide && new TextDecoder("utf-16be").decode(wide) === Array.from(narrow, docEncodingOf).join("");
}

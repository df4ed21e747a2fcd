import { hexToBytes, textAt } from "../bytes";
import { allow, asCount, isName, Name, Numeral, Reference, Stream, Text } from "./values";
import type { Dictionary, Value } from "./values";

const maxDepth = 64;
const maxValues = 2 ** 20;
const maxWordSize = 4096;

const spaces = "\0\t\n\f\r ";
const delimiters = "()<>[]{}/%";
const escapes: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
const keywords = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/** Reads the part of PDF syntax on which all readers agree, and refuses the rest. */
export class Parser {
  offset = 0;
  private valueCount = 0;

  constructor(readonly file: Uint8Array) {}

  /** Empty at the end of the file. */
  private peek() {
    const byte = this.file[this.offset];
    return byte === undefined ? "" : String.fromCharCode(byte);
  }

  private next() {
    const character = this.peek();
    allow(character, "the file ends early");
    this.offset += 1;
    return character;
  }

  skipSpace() {
    while (this.peek() && spaces.includes(this.peek())) this.offset += 1;
  }

  /** Moves past the pattern, which starts with ^, if the next bytes match it. */
  match(pattern: RegExp) {
    const found = pattern.exec(textAt(this.file, this.offset, this.offset + 64));
    this.offset += found?.[0].length ?? 0;
    return found;
  }

  /** Up to the next space or delimiter. */
  private characters() {
    let word = "";
    while (!(spaces + delimiters).includes(this.peek())) {
      allow(word.length < maxWordSize, "a word is too long");
      word += this.next();
    }
    return word;
  }

  word() {
    this.skipSpace();
    return this.characters();
  }

  /** Moves past the word, if it is next. */
  accept(word: string) {
    const start = this.offset;
    if (this.word() === word) return true;
    this.offset = start;
    return false;
  }

  /** Reads from `N 0 obj` to `endobj`. */
  object() {
    const number = this.word();
    allow(/^[1-9]\d{0,9}$/.test(number) && this.accept("0") && this.accept("obj"), "an object is malformed");
    const first = this.value();
    const value = first instanceof Map && this.accept("stream") ? this.stream(first) : first;
    allow(this.accept("endobj"), "an object does not end");
    return { number: Number(number), value };
  }

  private stream(dictionary: Dictionary) {
    allow(this.match(/^\r?\n/), "a stream does not start on a new line");
    const filter = dictionary.get("Filter");
    allow(!filter || isName(filter, "FlateDecode"), "a stream has another filter");

    const start = this.offset;
    this.offset += asCount(dictionary.get("Length"));
    const data = this.file.subarray(start, this.offset);
    allow(this.match(/^\r?\n?endstream/), "a stream's length is wrong");
    return new Stream(dictionary, data);
  }

  value(depth = 0): Value {
    this.valueCount += 1;
    allow(depth <= maxDepth && this.valueCount <= maxValues, "there are too many values, or they nest too deeply");
    this.skipSpace();
    const start = this.offset;
    switch (this.next()) {
      case "/":
        return new Name(this.name());
      case "[":
        return this.list(depth);
      case "(":
        return this.literalText(start);
      case "<":
        return this.match(/^</) ? this.dictionary(depth) : this.hexText(start);
      default:
        this.offset = start;
        return this.simpleValue();
    }
  }

  private name() {
    const spelled = this.characters();
    allow(!/#00|#(?![0-9a-fA-F]{2})/.test(spelled), "a name is malformed");
    return spelled.replace(/#(..)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }

  private isAt(closing: RegExp) {
    this.skipSpace();
    return this.match(closing);
  }

  private list(depth: number) {
    const items: Value[] = [];
    while (!this.isAt(/^\]/)) items.push(this.value(depth + 1));
    return items;
  }

  private dictionary(depth: number): Dictionary {
    const entries = new Map<string, Value>();
    while (!this.isAt(/^>>/)) {
      allow(this.next() === "/", "a key is not a name");
      const key = this.name();
      allow(!entries.has(key), "a key is repeated");
      entries.set(key, this.value(depth + 1));
    }
    return new Map([...entries].filter(([, value]) => value !== null));
  }

  private simpleValue() {
    const word = this.word();
    const keyword = keywords.get(word);
    if (keyword !== undefined) return keyword;

    const [, sign, whole = "", point, fraction = ""] = /^([+-]?)(\d{0,18})(?:(\.)(\d*))?$/.exec(word) ?? [];
    allow(whole || fraction, "a value is malformed");
    const end = this.offset;
    if (word === whole && this.accept("0") && this.accept("R")) return new Reference(Number(whole));
    this.offset = end;

    const digits = `${BigInt(whole)}.${fraction}`.replace(/\.?0*$/, "") || "0";
    return new Numeral(sign === "-" && digits !== "0" ? `-${digits}` : digits, !!point);
  }

  private hexText(start: number) {
    const end = this.file.indexOf(">".charCodeAt(0), this.offset);
    const digits = textAt(this.file, this.offset, end).replace(/[\0\t\n\f\r ]/g, "");
    allow(end >= 0 && !/[^0-9a-fA-F]/.test(digits), "a string is not in hex");
    this.offset = end + 1;
    return new Text(hexToBytes(digits.length % 2 === 0 ? digits : `${digits}0`), start, this.offset);
  }

  private literalText(start: number) {
    let text = "";
    let open = 1;
    for (;;) {
      const character = this.next();
      if (character === "(") open += 1;
      if (character === ")") open -= 1;
      if (open === 0) break;

      if (character === "\r") this.match(/^\n/);
      text += character === "\\" ? this.escaped() : character.replace("\r", "\n");
    }
    return new Text(
      Uint8Array.from(text, (character) => character.charCodeAt(0)),
      start,
      this.offset,
    );
  }

  private escaped() {
    const octal = this.match(/^[0-7]{1,3}/);
    if (octal) return String.fromCharCode(parseInt(octal[0], 8) & 0xff);
    if (this.match(/^(\r\n?|\n)/)) return "";
    const character = this.next();
    return escapes[character] ?? character;
  }
}

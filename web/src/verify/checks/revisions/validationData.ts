import { tags } from "../der";
import { decoded } from "./section";
import { allow, asDictionary, asList, hasOnly, Name, Reference, Stream, Text, type Value } from "./values";

const maxItemsSize = 128 * 2 ** 20;

type Part = "store" | "entries" | "entry" | "list" | "item" | "name" | "text";

const partsOfStore = new Map<string, Part>([
  ["Type", "name"],
  ["Certs", "list"],
  ["CRLs", "list"],
  ["OCSPs", "list"],
  ["VRI", "entries"],
]);

const partsOfEntry = new Map<string, Part>([
  ["Type", "name"],
  ["Cert", "list"],
  ["CRL", "list"],
  ["OCSP", "list"],
  ["TU", "text"],
  ["TS", "item"],
]);

/** Walks a file's /DSS, which holds certificates and revocation lists, and nothing that a reader could draw. */
export class ValidationData {
  private readonly checkedItems = new WeakSet<Stream>();
  private room = maxItemsSize;
  private reached = new Map<number, Part>();

  /** `resolve` refuses a number to which validation data may not refer. */
  constructor(private readonly resolve: (number: number) => Value | undefined) {}

  /** Gives the numbers of the objects that it is made of. */
  walk(store: Value | undefined) {
    this.reached = new Map();
    if (store !== undefined) this.visit(store, "store");
    return [...this.reached.keys()];
  }

  private visit(value: Value, part: Part) {
    if (!(value instanceof Reference)) return this.check(value, part);
    const known = this.reached.get(value.number);
    allow(!known || known === part, "an object is two kinds of validation data");
    if (known) return;
    this.reached.set(value.number, part);
    this.check(this.resolve(value.number), part);
  }

  private check(value: Value | undefined, part: Part): void {
    switch (part) {
      case "store":
        return this.checkParts(value, partsOfStore);
      case "entry":
        return this.checkParts(value, partsOfEntry);
      case "entries":
        return asDictionary(value).forEach((entry) => this.visit(entry, "entry"));
      case "list":
        return asList(value).forEach((item) => this.visit(item, "item"));
      case "item":
        return this.checkItem(value);
      default:
        allow(value instanceof (part === "name" ? Name : Text), "validation data is malformed");
    }
  }

  private checkParts(value: Value | undefined, parts: Map<string, Part>) {
    for (const [key, inner] of asDictionary(value)) {
      const part = parts.get(key);
      allow(part, "validation data has another entry");
      this.visit(inner, part);
    }
  }

  private checkItem(value: Value | undefined) {
    allow(
      value instanceof Stream && hasOnly(value.dictionary, ["Length", "Filter"]),
      "validation data is no plain stream",
    );
    if (this.checkedItems.has(value)) return;
    const content = decoded(value, this.room);
    this.room -= content.length;
    allow(isOneSequence(content), "validation data is not DER");
    this.checkedItems.add(value);
  }
}

/** Looks at the header alone: a revocation list can have millions of parts. */
function isOneSequence(der: Uint8Array) {
  const [tag, first = 0] = der;
  const lengthBytes = der.subarray(2, first < 0x80 ? 2 : 2 + (first & 0x7f));
  const length = first < 0x80 ? first : lengthBytes.reduce((sum, byte) => sum * 256 + byte, 0);
  const isShortest = first < 0x80 || (length >= 0x80 && lengthBytes[0] !== 0);
  return tag === tags.sequence && isShortest && 2 + lengthBytes.length + length === der.length;
}

import { fromBER, ObjectIdentifier, type BaseBlock } from "asn1js";
import { concatBytes } from "./bytes";

export const tags = { integer: 0x02, octets: 0x04, sequence: 0x30, set: 0x31, first: 0xa0, second: 0xa1 };

/** An ASN.1 value. Its methods throw when the value has not the shape that they expect. */
export class Element {
  private constructor(private readonly block: BaseBlock) {}

  /** Reads the first value in the bytes, and ignores what follows it. */
  static read(bytes: Uint8Array) {
    const { offset, result } = fromBER(new Uint8Array(bytes), { parseEmbedded: false });
    if (offset < 0) throw new Error(result.error);
    return new Element(result);
  }

  /** With its tag and length. */
  get bytes() {
    return this.block.valueBeforeDecodeView;
  }

  get tag() {
    return this.bytes[0];
  }

  get content() {
    return this.bytes.subarray(this.block.idBlock.blockLength + this.block.lenBlock.blockLength);
  }

  get children() {
    if (!this.block.idBlock.isConstructed) throw new Error("the value has no parts");
    const { value } = this.block.valueBlock as unknown as { value: BaseBlock[] };
    return value.map((block) => new Element(block));
  }

  get oid() {
    if (!(this.block instanceof ObjectIdentifier)) throw new Error("the value is no identifier");
    return this.block.getValue();
  }

  /** Of a string. */
  get text() {
    const { value } = this.block.valueBlock as { value?: unknown };
    return typeof value === "string" ? value : "";
  }

  /** Follows indexes down. A negative one counts from the end. */
  at(...path: number[]) {
    return path.reduce<Element>((parent, index) => {
      const child = parent.children.at(index);
      if (!child) throw new Error("the value lacks a part");
      return child;
    }, this);
  }

  tagged(tag: number) {
    return this.children.find((child) => child.tag === tag);
  }
}

export function encode(tag: number, ...parts: Uint8Array[]) {
  const content = concatBytes(...parts);
  const length: number[] = [];
  for (let rest = content.length; rest > 0; rest >>>= 8) length.unshift(rest & 0xff);
  const header = content.length < 0x80 ? [content.length] : [0x80 | length.length, ...length];
  return concatBytes(Uint8Array.of(tag, ...header), content);
}

export const sequence = (...parts: Uint8Array[]) => encode(tags.sequence, ...parts);

export const encodeOid = (value: string) => new Uint8Array(new ObjectIdentifier({ value }).toBER());

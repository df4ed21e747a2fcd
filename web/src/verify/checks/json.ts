import * as v from "valibot";
import { demand, Refusal, refuseErrors } from "./refusal";

export type Json = string | bigint | number | boolean | null | Json[] | { [name: string]: Json };

const maxDepth = 100;
const words: Record<string, Json> = { true: true, false: false, null: null };

/**
 * Reads text that JSON.parse has accepted. That function cannot serve itself: it keeps the last of two members with one
 * name, where another reader would keep the first, and it rounds integers above 2^53.
 */
class Reader {
  private readonly token = /[\s,:]*([[\]{}"]|[-+.\w]+)/y;

  constructor(private readonly text: string) {}

  next() {
    const token = this.token.exec(this.text)?.[1];
    demand(token, "malformed", "the JSON ends early");
    return token;
  }

  value(token: string, depth: number): Json {
    demand(depth < maxDepth, "malformed", "the JSON is nested too deeply");
    if (token === '"') return this.string();
    if (token === "[") return this.list(depth);
    if (token === "{") return this.object(depth);
    if (/^-?\d+$/.test(token) && token.length < 100) return BigInt(token);
    return token in words ? (words[token] as Json) : Number(token);
  }

  private string() {
    const start = this.token.lastIndex;
    let end = start;
    while (this.text[end] !== '"') end += this.text[end] === "\\" ? 2 : 1;
    this.token.lastIndex = end + 1;
    return JSON.parse(this.text.slice(start - 1, end + 1)) as string;
  }

  private list(depth: number) {
    const items: Json[] = [];
    for (let token = this.next(); token !== "]"; token = this.next()) items.push(this.value(token, depth + 1));
    return items;
  }

  private object(depth: number) {
    const members = new Map<string, Json>();
    while (this.next() !== "}") {
      const name = this.string();
      demand(!members.has(name), "malformed", `the member ${JSON.stringify(name.slice(0, 40))} is repeated`);
      members.set(name, this.value(this.next(), depth + 1));
    }
    return Object.fromEntries(members);
  }
}

/** Integers become bigints. `what` names the text in a refusal. */
export function parseJson(text: string, what: string) {
  refuseErrors("malformed", `${what} is not JSON`, () => JSON.parse(text));
  const reader = new Reader(text);
  return reader.value(reader.next(), 0);
}

export function conform<S extends v.GenericSchema>(schema: S, value: Json, what: string): v.InferOutput<S> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const member = v.getDotPath(result.issues[0])?.slice(0, 80) ?? "its content";
  throw new Refusal("malformed", `in ${what}, ${member} is missing, unknown or wrong`);
}

export const parseAs = <S extends v.GenericSchema>(schema: S, text: string, what: string) =>
  conform(schema, parseJson(text, what), what);

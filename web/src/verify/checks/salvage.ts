import { contentOf } from "./attachments";
import { offsetsOf, textAt } from "./bytes";
import { receiptFormat } from "./formats";
import type { Log } from "./log";
import { checkReceipt, maxReceiptSize, parseProof, type Signature } from "./receipt";
import { orRefusal, Refusal } from "./refusal";

const maxDictionarySize = 2048;
/** What a damaged file may cost, in bytes read and inflated. */
const maxWork = 2 ** 30;

function unlessRefused<T>(check: () => T) {
  const result = orRefusal(check);
  return result instanceof Refusal ? undefined : result;
}

/** The streams that call themselves attachments. It parses no PDF, so any program may have saved the file. */
function* embeddedFiles(file: Uint8Array) {
  const ends = [...offsetsOf(file, "endstream")];
  let next = 0;
  for (const offset of offsetsOf(file, "stream")) {
    const keyword = /^stream\r?\n/.exec(textAt(file, offset, offset + 8))?.[0];
    if (!keyword || textAt(file, offset - 3, offset) === "end") continue;
    const before = textAt(file, offset - maxDictionarySize, offset);
    const dictionary = before.slice(before.lastIndexOf(" obj") + 1);
    if (!/\/EmbeddedFile|\/CountersignRole/.test(dictionary)) continue;

    const start = offset + keyword.length;
    while ((ends[next] ?? Infinity) < start) next += 1;
    const length = /\/Length\s+(\d+)\s*[/>]/.exec(dictionary)?.[1];
    const end = length ? start + Number(length) : ends[next];
    yield { role: "", data: file.subarray(start, end), isCompressed: dictionary.includes("/FlateDecode") };
  }
}

/** The receipts that hold by themselves, in a PDF whose seal does not. */
export function salvageReceipts(file: Uint8Array, log: Log) {
  const found = new Map<string, Signature>();
  let work = 0;
  for (const attachment of embeddedFiles(file)) {
    const content = unlessRefused(() => contentOf(attachment, maxReceiptSize));
    work += content ? content.length + attachment.data.length : maxReceiptSize;
    if (work > maxWork) break;
    if (!content || textAt(content, 0, 1) !== "{" || offsetsOf(content, `"${receiptFormat}"`).next().done) continue;

    const signature = unlessRefused(() => checkReceipt(parseProof(content), log));
    if (signature) found.set(signature.text, signature);
  }
  return [...found.values()];
}

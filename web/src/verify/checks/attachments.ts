import { sha256 } from "@noble/hashes/sha2.js";
import { Unzlib } from "fflate";
import { bytesToHex, textAt } from "./bytes";
import { demand, refuseErrors } from "./refusal";

export interface Attachment {
  role: string;
  data: Uint8Array;
  isCompressed: boolean;
}

const maxHeaderSize = 1024;
const tableEntrySize = 20;
const attachmentStart = /^\d+ 0 obj\n<<\/Type\/EmbeddedFile\/CountersignRole\/(\w+)\/[^\n]*\nstream\n/;

/** A certificate's attachments are among the objects of its one cross-reference table. */
export function attachmentsInTable(file: Uint8Array, tableOffset: number) {
  const offsets = objectOffsets(file, tableOffset);
  const objectAt = (offset = file.length) => textAt(file, offset, offset + maxHeaderSize);

  return offsets.flatMap((offset): Attachment[] => {
    const [header, role] = attachmentStart.exec(objectAt(offset)) ?? [];
    if (!header || !role) return [];
    const lengthObject = Number(/\/Filter\/FlateDecode\/Length (\d+) 0 R>>\nstream\n$/.exec(header)?.[1]);
    const length = /^\d+ 0 obj\n(\d+)\n/.exec(objectAt(offsets[lengthObject - 1]))?.[1];
    demand(length, "malformed", "an attachment has no length");

    const start = offset + header.length;
    return [{ role, data: file.subarray(start, start + Number(length)), isCompressed: true }];
  });
}

/** Those of object 1, 2 and so on. */
function objectOffsets(file: Uint8Array, tableOffset: number) {
  const [header, count] = /^xref\n0 (\d+)\n/.exec(textAt(file, tableOffset, tableOffset + 40)) ?? [];
  demand(header && Number(count) * tableEntrySize < file.length, "malformed", "the table of objects is malformed");

  return Array.from({ length: Number(count) - 1 }, (_, index) => {
    const start = tableOffset + header.length + (index + 1) * tableEntrySize;
    const offset = /^(\d{10}) 00000 n \n$/.exec(textAt(file, start, start + tableEntrySize))?.[1];
    demand(offset, "malformed", "the table of objects is malformed");
    return Number(offset);
  });
}

/** A signed copy's attachments are one run of objects. */
export function attachmentsInRun(run: Uint8Array) {
  const streamEnd = "\nendstream\nendobj\n";
  const attachments: Attachment[] = [];
  let offset = 0;
  while (offset < run.length) {
    const [header, role] = attachmentStart.exec(textAt(run, offset, offset + maxHeaderSize)) ?? [];
    const [, filter, length] = /(\/Filter\/FlateDecode)?\/Length (\d+)>>\nstream\n$/.exec(header ?? "") ?? [];
    demand(header && role && length, "malformed", "an attachment is malformed");

    const start = offset + header.length;
    const end = start + Number(length);
    offset = end + streamEnd.length;
    demand(textAt(run, end, offset) === streamEnd, "malformed", "an attachment does not end where it should");
    attachments.push({ role, data: run.subarray(start, end), isCompressed: !!filter });
  }
  return attachments;
}

/** Data can grow a thousandfold, so it is handed over in pieces, and `take` can throw to stop. */
function stream({ data, isCompressed }: Attachment, take: (piece: Uint8Array) => void) {
  if (!isCompressed) return take(data);
  const pieceSize = 16 * 2 ** 10;
  const inflater = new Unzlib(take);
  refuseErrors("malformed", "an attachment cannot be decompressed", () => {
    for (let start = 0; start < data.length; start += pieceSize) {
      inflater.push(data.subarray(start, start + pieceSize), start + pieceSize >= data.length);
    }
  });
}

export function contentOf(attachment: Attachment, maxSize: number) {
  const pieces: Uint8Array[] = [];
  let size = 0;
  stream(attachment, (piece) => {
    size += piece.length;
    demand(size <= maxSize, "malformed", "an attachment is too large");
    pieces.push(piece);
  });

  const content = new Uint8Array(size);
  let offset = 0;
  for (const piece of pieces) {
    content.set(piece, offset);
    offset += piece.length;
  }
  return content;
}

export function checksumOf(attachment: Attachment) {
  const hash = sha256.create();
  stream(attachment, (piece) => hash.update(piece));
  return bytesToHex(hash.digest());
}

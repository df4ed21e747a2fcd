// The end of a certificate or a signed copy: the voucher, the seal, and the bytes that each covers.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, decodeUtf8, hexToBytes, offsetsOf, textAt } from "./bytes";
import { checkSeal, type Seal } from "./cms";
import { Log } from "./log";
import { demand, orRefusal } from "./refusal";

const byteRangeSize = 56;
const voucherDigits = 4096;
const afterVoucher = ">/Contents";
const voucherToSeal = voucherDigits + afterVoucher.length;

const voucherPattern = new RegExp(
  String.raw`^(?<format>\S+)\ncontent (?<content>[0-9a-f]{64})\nseal (?<seal>[0-9a-f]{64})` +
    String.raw`\nchecksum (?<checksum>[0-9a-f]{64})\ntimestamp (?<timestamp>true|false)(?<rest>.*)$`,
  "s",
);

/** What the log's key vouches for. */
export interface Vouched {
  format: string;
  checksum: string;
  /** The voucher's lines that only one format has. */
  rest: string;
  seal: Seal;
  tableOffset: number;
}

/** Cuts off what was appended to the sealed file. The result only claims to be that file. */
export function sealedPartOf(file: Uint8Array) {
  const voucherStart = [...offsetsOf(file, "/CountersignVoucher<")].at(-1);
  demand(voucherStart !== undefined, "altered", "the file has no voucher");
  const rest = file.subarray(voucherStart);
  const [rangeStart = rest.length] = offsetsOf(rest, "/ByteRange[");
  const { sealEnd, tailSize } = readByteRange(rest, rangeStart);
  demand(sealEnd + tailSize <= file.length, "altered", "the file is cut short");
  return file.subarray(0, sealEnd + tailSize);
}

function readByteRange(file: Uint8Array, start: number) {
  const range = /^\/ByteRange\[0 (\d{10}) (\d{10}) (\d{10})\]>>\nendobj\n$/.exec(
    textAt(file, start, start + byteRangeSize),
  );
  demand(range, "altered", "the seal is not where it was");
  return { sealStart: Number(range[1]), sealEnd: Number(range[2]), tailSize: Number(range[3]) };
}

/** Steps 1 to 6 of checking a certificate. Every byte of the file is then accounted for. */
export function checkEnding(file: Uint8Array, log: Log): Vouched {
  const { sealStart, sealEnd, tableOffset } = readOffsets(file);
  const voucherStart = sealStart - voucherToSeal;
  const { format, content, seal, checksum, timestamp, rest } = openVoucher(file, voucherStart, log);

  const tail = file.subarray(sealEnd);
  const head = sha256.create().update(file.subarray(0, voucherStart));
  const contentDigest = head.clone().update(tail).digest();
  demand(bytesToHex(contentDigest) === content, "altered", "the file is not the one that the voucher is for");

  const sealedDigest = head.update(file.subarray(voucherStart, sealStart)).update(tail).digest();
  const opened = checkSeal(readHexString(file, sealStart, sealEnd), sealedDigest);
  demand(opened.chainDigest === seal, "altered", "the seal is not the one that the voucher names");
  demand(String(!!opened.timestamp) === timestamp, "altered", "the seal's time-stamp was added or removed");
  return { format, checksum, rest, seal: opened, tableOffset };
}

/** The key that a sealed file names, found without the seconds that checking a large one takes. */
export function keyInVoucher(whole: Uint8Array) {
  const log = new Log(undefined, []);
  orRefusal(() => {
    const file = sealedPartOf(whole);
    openVoucher(file, readOffsets(file).sealStart - voucherToSeal, log);
  });
  return log.claimedKey;
}

function readOffsets(file: Uint8Array) {
  const end = /\nstartxref\n([1-9]\d{0,9})\n%%EOF\n$/.exec(textAt(file, file.length - 40, file.length));
  demand(end, "altered", "the file does not end as it was sealed");
  const tableOffset = Number(end[1]);

  const { sealStart, sealEnd, tailSize } = readByteRange(file, tableOffset - byteRangeSize);
  const coversAll = sealEnd + byteRangeSize === tableOffset && sealEnd + tailSize === file.length;
  demand(coversAll && sealStart < sealEnd, "altered", "the seal does not cover the whole file");
  return { sealStart, sealEnd, tableOffset };
}

function openVoucher(file: Uint8Array, start: number, log: Log) {
  const end = start + voucherDigits;
  const isInPlace = start > 0 && textAt(file, end, end + afterVoucher.length) === afterVoucher;
  demand(isInPlace, "altered", "the voucher is not before the seal");
  const signed = decodeUtf8(readHexString(file, start - 1, end + 1)).replace(/\0+$/, "");

  const fields = voucherPattern.exec(log.openStatement(signed))?.groups;
  demand(fields, "malformed", "the voucher is about something else");
  return fields as Record<"format" | "content" | "seal" | "checksum" | "timestamp" | "rest", string>;
}

/** With its angle brackets. Anything but digits in it could be PDF objects that no digest covers. */
function readHexString(file: Uint8Array, start: number, end: number) {
  const text = textAt(file, start, end);
  const digits = text.slice(1, -1);
  const isHex = text === `<${digits}>` && !/[^0-9A-F]/.test(digits) && digits.length % 2 === 0;
  demand(isHex, "altered", "the seal or the voucher is not in hex");
  return hexToBytes(digits);
}

const sniffBytes = 4096;

/** UTF-16 by its byte-order mark, or by the zero in every second byte of Latin text. */
function wideEncoding(bytes: Uint8Array) {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  const head = bytes.subarray(0, sniffBytes);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const many = head.length / 4;
  if (zerosAt(1) > many && zerosAt(0) < many / 4) return "utf-16le";
  if (zerosAt(0) > many && zerosAt(1) < many / 4) return "utf-16be";
  return undefined;
}

function* linesOf(bytes: Uint8Array) {
  let start = 0;
  for (const [index, byte] of bytes.entries()) {
    if (byte !== 0x0a && byte !== 0x0d) continue;
    yield bytes.subarray(start, index + 1);
    start = index + 1;
  }
  yield bytes.subarray(start);
}

/** Reads text as the server does for search and the signed copy: a line that is not UTF-8 is Windows-1252. */
export function decodeText(bytes: Uint8Array) {
  const wide = wideEncoding(bytes);
  const utf8 = new TextDecoder("utf-8", { fatal: true });
  const windows = new TextDecoder("windows-1252");
  function decodeLine(line: Uint8Array) {
    try {
      return utf8.decode(line);
    } catch {
      return windows.decode(line);
    }
  }

  const text = wide ? new TextDecoder(wide).decode(bytes) : Array.from(linesOf(bytes), decodeLine).join("");
  return text.replace(/\r\n?/g, "\n");
}

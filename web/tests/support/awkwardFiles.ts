import { crc32 } from "node:zlib";
import type { TestFile } from "./files";

const stream = (entries: string, content: string) =>
  `<<${entries}/Length ${content.length}>>stream\n${content}\nendstream`;

interface RawPdf {
  /** The content of the second page. The first has only a heading. */
  content?: string;
  resources?: string;
  catalog?: string;
  /** Numbered from 7. */
  objects?: string[];
}

/** A PDF that no library would write. */
function rawPdf(name: string, { content = "", resources = "", catalog = "", objects = [] }: RawPdf): TestFile {
  const heading = "/Font<</H<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>";
  const all = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    "<</Type/Pages/Kids[3 0 R 5 0 R]/Count 2/MediaBox[0 0 400 100]>>",
    `<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<<${heading}>>>>`,
    stream("", "BT /H 24 Tf 20 40 Td (Article 12) Tj ET"),
    `<</Type/Page/Parent 2 0 R/Contents 6 0 R/Resources<<${resources}>>>>`,
    stream("", content),
    ...objects,
  ];
  let file = "%PDF-1.7\n";
  let table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of all.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  file += `${table}trailer\n<</Size ${all.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
  return { name, mimeType: "application/pdf", buffer: Buffer.from(file, "latin1") };
}

const withoutFont = (encoding: string, ordering: string, codes: string, mode = 0) =>
  rawPdf("rules.pdf", {
    content: `BT ${mode} Tr /C 28 Tf 20 40 Td <${codes}> Tj ET`,
    resources: "/Font<</C 7 0 R>>",
    objects: [
      `<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/${encoding}/DescendantFonts[8 0 R]>>`,
      `<</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/FontDescriptor 9 0 R` +
        `/CIDSystemInfo<</Registry(Adobe)/Ordering(${ordering})/Supplement 2>>>>`,
      "<</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6/FontBBox[0 -200 1000 880]/ItalicAngle 0>>",
    ],
  });

const withPicture = (filter: string) =>
  rawPdf("plan.pdf", {
    content: "400 0 0 100 0 0 cm /I Do",
    resources: "/XObject<</I 7 0 R>>",
    objects: [
      stream(`/Subtype/Image/Width 300/Height 300/ColorSpace/DeviceGray/BitsPerComponent 8/Filter/${filter}`, "noise"),
    ],
  });

/** Its second page reads 管理費は月額三万円とする. */
export const japanese = withoutFont("90ms-RKSJ-H", "Japan1", "8ac7979d94ef82cd8c8e8a7a8e4f969c897e82c682b782e9");
export const glyphsWithoutFont = withoutFont("Identity-H", "Identity", "00370052000300530044005c");
export const unseenGlyphs = withoutFont("Identity-H", "Identity", "00370052000300530044005c", 3);
export const brokenPicture = withPicture("JPXDecode");
export const unknownCodec = withPicture("NewDecode");
export const xfaForm = rawPdf("form.pdf", {
  catalog: "/NeedsRendering true/AcroForm<</Fields[]/XFA 7 0 R>>",
  objects: [stream("", "<xdp/>")],
});

/** Little-endian numbers, each with its size in bytes. */
function pack(...fields: [size: number, value: number][]) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** Two pages, each of one grey pixel. */
export function tiff(name: string): TestFile {
  const tags = Object.entries({ 256: 1, 257: 1, 258: 8, 262: 1, 273: 8, 279: 1 });
  const entries = tags.map(([tag, value]) => pack([2, Number(tag)], [2, 3], [4, 1], [4, value]));
  const page = (next: number) => Buffer.concat([pack([2, tags.length]), ...entries, pack([4, next])]);
  const header = Buffer.concat([Buffer.from("II*\0"), pack([4, 10], [2, 0x80])]);
  return { name, mimeType: "image/tiff", buffer: Buffer.concat([header, page(10 + page(0).length), page(0)]) };
}

function zip(parts: Record<string, string>) {
  let files = Buffer.alloc(0);
  let directory = Buffer.alloc(0);
  for (const [name, text] of Object.entries(parts)) {
    const content = Buffer.from(text);
    const sizes = pack([4, crc32(content)], [4, content.length], [4, content.length], [2, name.length], [2, 0]);
    const entry = Buffer.concat([pack([2, 20], [4, 0], [4, 0]), sizes]);
    const place = pack([6, 0], [4, 0], [4, files.length]);
    directory = Buffer.concat([directory, Buffer.from("PK\x01\x02\x14\0"), entry, place, Buffer.from(name)]);
    files = Buffer.concat([files, Buffer.from("PK\x03\x04"), entry, Buffer.from(name), content]);
  }
  const count = Object.keys(parts).length;
  const end = pack([4, 0], [2, count], [2, count], [4, directory.length], [4, files.length], [2, 0]);
  return Buffer.concat([files, directory, Buffer.from("PK\x05\x06"), end]);
}

export function docx(name: string, text: string): TestFile {
  const schemas = "http://schemas.openxmlformats.org";
  const mimeType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";
  const buffer = zip({
    "[Content_Types].xml": `<Types xmlns="${schemas}/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Override PartName="/word/document.xml" ContentType="${mimeType}.main+xml"/></Types>`,
    "_rels/.rels": `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="r1"
      Type="${schemas}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
    "word/document.xml": `<w:document xmlns:w="${schemas}/wordprocessingml/2006/main">
      <w:body><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:body></w:document>`,
  });
  return { name, mimeType, buffer };
}

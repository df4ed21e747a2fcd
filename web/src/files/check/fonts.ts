import { OPS, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { fontRevision } from "./problems";

/** What pdf.js knows of a font. It gives the text of an error for one that it could not load. */
type LoadedFont =
  string | { missingFile: boolean; loadedName: string; fallbackName: string; systemFontInfo?: { css: string } | null };

type Operators = Awaited<ReturnType<PDFPageProxy["getOperatorList"]>>;
/** A number is a gap. */
type Glyph = { fontChar: string } | number | null;

const invisibleModes = [3, 7];
const blank = /^[\0\s\p{Cf}]*$/u;
// Most of what the server's font has, but for Latin: that stays with the device's fonts.
const cjkRange = "U+1100-11FF, U+2460-27BF, U+2E80-9FFF, U+AC00-D7AF, U+F900-FAFF, U+FE10-FE6F, U+FF00-FFEF";

/** The characters that a page shows, by the id of their font. The unseen text over a scan does not count. */
function charactersByFont({ fnArray, argsArray }: Operators) {
  const characters = new Map<string, Set<string>>();
  const saved: { font: string; mode: number }[] = [];
  let state = { font: "", mode: 0 };

  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index];
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(state);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) state = saved.pop() ?? state;
    if (operator === OPS.setFont) state = { ...state, font: args[0] };
    if (operator === OPS.setTextRenderingMode) state = { ...state, mode: args[0] };
    if (operator !== OPS.showText || !state.font || invisibleModes.includes(state.mode)) continue;

    const shown = characters.get(state.font) ?? new Set();
    characters.set(state.font, shown);
    for (const glyph of args[0] as Glyph[]) {
      if (typeof glyph === "object" && glyph && !blank.test(glyph.fontChar)) shown.add(glyph.fontChar);
    }
  }
  return characters;
}

/** Tells which characters of one PDF this device can draw, and fetches a font for the CJK ones that it cannot. */
export class FontCheck {
  readonly #context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  readonly #drawings = new Map<string, string>();

  async canDraw(page: PDFPageProxy, operators: Operators) {
    let canDrawAll = true;
    for (const [id, characters] of charactersByFont(operators)) {
      const font = await new Promise<LoadedFont>((resolve) => page.commonObjs.get(id, resolve));
      if (!(await this.#canDrawWith(font, [...characters]))) canDrawAll = false;
    }
    return canDrawAll;
  }

  async #canDrawWith(font: LoadedFont, characters: string[]) {
    if (typeof font === "string") return false;
    if (!font.missingFile) return true;
    // These are the numbers of glyphs in a font that nobody has, and the letters among them are the wrong ones.
    if (characters.some((character) => /\p{Cc}/u.test(character))) return false;

    const families = font.systemFontInfo?.css ?? `"${font.loadedName}", ${font.fallbackName}`;
    const missing = characters.filter((character) => !this.#has(families, character));
    if (missing.length === 0) return true;

    await addCjkFont(families, missing.join(""));
    this.#drawings.clear();
    return missing.every((character) => this.#has(families, character));
  }

  /** A character that no font has looks like any other of its kind, such as one that Unicode will never assign. */
  #has(families: string, character: string) {
    const drawing = this.#draw(families, character);
    return drawing !== this.#draw(families, "\u{10FFFE}") && drawing !== this.#draw(families, " ");
  }

  #draw(families: string, character: string) {
    const key = families + character;
    const context = this.#context;
    if (context && !this.#drawings.has(key)) {
      context.clearRect(0, 0, 24, 24);
      context.font = `16px ${families}`;
      context.fillText(character, 6, 18);
      this.#drawings.set(key, String.fromCharCode(...context.getImageData(0, 0, 24, 24).data));
    }
    return this.#drawings.get(key);
  }
}

const cjkFaces = new Map<string, FontFace>();

/** Puts the server's font under the name that pdf.js tries first. It is fetched only if it has one of the characters. */
async function addCjkFont(families: string, characters: string) {
  const family = families.split(",")[0]?.replaceAll('"', "") ?? "";
  const face = cjkFaces.get(family) ?? new FontFace(family, "url(/pdf/fonts/cjk.ttf)", { unicodeRange: cjkRange });
  cjkFaces.set(family, face);
  if (face.status === "loaded") return;

  document.fonts.add(face);
  const loaded = await document.fonts.load(`16px "${family}"`, characters).catch((): FontFace[] => []);
  if (loaded.includes(face)) fontRevision.set(fontRevision.get() + 1);
}

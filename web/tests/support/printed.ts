import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** In points from the top left corner of the page as a reader shows it. */
export interface PrintedWord {
  text: string;
  page: number;
  left: number;
  middle: number;
}

/** The words of a PDF, as Poppler finds them. */
export async function printedWords(path: string): Promise<PrintedWord[]> {
  const { stdout } = await promisify(execFile)("pdftotext", ["-bbox", "-cropbox", path, "-"]);
  const word = /<word xMin="(.+?)" yMin="(.+?)" xMax=".+?" yMax="(.+?)">(.*?)<\/word>/g;
  const pages = stdout.split("<page ").slice(1);
  return pages.flatMap((page, index) =>
    [...page.matchAll(word)].map(([, left, top, bottom, text = ""]) => ({
      text,
      page: index + 1,
      left: Number(left),
      middle: (Number(top) + Number(bottom)) / 2,
    })),
  );
}

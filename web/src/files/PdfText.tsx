import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { useEffect, useState, type ReactNode } from "react";
import { t } from "../i18n/translate";
import { Spinner } from "../ui/QueryResult";
import { readRuns } from "./pdf";
import { reflow, type Block } from "./reflow";

interface Props {
  pdf: PDFDocumentProxy;
  /** Gives the picture of a page, which stands in for one that has no text. */
  pictureOf: (number: number) => ReactNode;
}

/** A PDF's words in large type, in lines as wide as the screen. All pages are there at once, for a screen reader. */
export function PdfText({ pdf, pictureOf }: Props) {
  const [pages, setPages] = useState<Block[][]>([]);
  useEffect(() => {
    const controller = new AbortController();
    async function readAll() {
      const read: Block[][] = [];
      for (let number = 1; number <= pdf.numPages; number++) {
        read.push(reflow(await readRuns(pdf, number).catch(() => [])));
        if (controller.signal.aborted) return;
        setPages([...read]);
      }
    }
    void readAll();
    return () => controller.abort();
  }, [pdf]);

  return (
    <>
      <p className="text-note muted">
        {t("This is the text alone. Pictures, tables and filled-in answers show under “Pages”, which are what counts.")}
      </p>
      {pages.map((blocks, index) => (
        <div key={index} className="viewer-page large-text" data-page={index + 1}>
          <h2 className="hint">{t("Page {number} of {count}", { number: index + 1, count: pdf.numPages })}</h2>
          {blocks.map(({ text, isHeading }, position) => {
            const Element = isHeading ? "h3" : "p";
            return (
              <Element key={position} dir="auto">
                {text}
              </Element>
            );
          })}
          {blocks.length === 0 && (
            <>
              <p>{t("This page has no text that can be enlarged. Here is its picture.")}</p>
              {pictureOf(index + 1)}
            </>
          )}
        </div>
      ))}
      {pages.length < pdf.numPages && <Spinner />}
    </>
  );
}

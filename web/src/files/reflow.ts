/** A run of text as pdf.js gives it. */
export interface Run {
  str: string;
  width: number;
  transform: number[];
}

export interface Block {
  text: string;
  isHeading: boolean;
}

/** Measured along the writing and across it, so that a turned page reads like any other. */
interface Line {
  text: string;
  size: number;
  baseline: number;
  start: number;
  end: number;
  hasCells: boolean;
}

// In multiples of the size of the type.
const maxBaselineShift = 0.6;
const minSpace = 0.15;
const minCellGap = 1.5;
const maxLineSpacing = 1.7;
const minHeadingSize = 1.15;

/** A line that is shorter than this part of its neighbours was ended by the writer, not by the margin. */
const minFullLine = 0.8;
const minWrappedLength = 12;
const maxHeadingLength = 120;

const listMark = /^([•◦▪●○■·*–—-]|\(?(\d+(\.\d+)*|[a-z]|[ivx]+)[.)])(\s|$)/i;
const endsWithoutSpace = /(\p{L}-|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。，])$/u;

function lineOf({ str, width, transform: [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] }: Run): Line {
  const angle = Math.atan2(b, a);
  const start = x * Math.cos(angle) + y * Math.sin(angle);
  const baseline = y * Math.cos(angle) - x * Math.sin(angle);
  return { text: str, size: Math.hypot(c, d), baseline, start, end: start + width, hasCells: false };
}

/** Cells are kept apart, or 12 and 500 would read as 12 500. */
function extend(line: Line, run: Line) {
  const gap = Math.max(run.start - line.end, line.start - run.end) / line.size;
  const isOnlyMark = listMark.test(line.text) && !line.text.trim().includes(" ");
  if (gap > minCellGap && !isOnlyMark) {
    line.text += " | ";
    line.hasCells = true;
  } else if (gap > minSpace) {
    line.text += " ";
  }
  if (run.text.length > line.text.length) {
    line.size = run.size;
    line.baseline = run.baseline;
  }
  line.text += run.text;
  line.start = Math.min(line.start, run.start);
  line.end = Math.max(line.end, run.end);
}

function linesOf(runs: Run[]) {
  const lines: Line[] = [];
  for (const run of runs.map(lineOf)) {
    const line = lines.at(-1);
    if (!run.text.trim()) {
      if (line) line.text += run.text;
    } else if (line && Math.abs(line.baseline - run.baseline) < maxBaselineShift * Math.max(line.size, run.size)) {
      extend(line, run);
    } else {
      lines.push(run);
    }
  }
  return lines.map((line) => ({ ...line, text: line.text.replace(/\s+/g, " ").trim() }));
}

const widthOf = ({ start, end }: Line) => end - start;

function continues(paragraph: Line[], next: Line) {
  const last = paragraph.at(-1);
  if (!last || last.hasCells || next.hasCells || listMark.test(next.text)) return false;
  const spacing = (last.baseline - next.baseline) / last.size;
  const isJustBelow = spacing > 0 && spacing < maxLineSpacing;
  const isSameSize = Math.abs(last.size - next.size) < last.size / 10;
  const fullWidth = Math.max(widthOf(next), ...paragraph.map(widthOf));
  const isWrapped = last.text.length >= minWrappedLength && widthOf(last) >= minFullLine * fullWidth;
  return isJustBelow && isSameSize && isWrapped;
}

/** The size in which most of the page is set. */
function bodySize(lines: Line[]) {
  const sizes = lines.flatMap(({ text, size }) => Array.from(text, () => size)).sort((a, b) => a - b);
  return sizes[Math.floor(sizes.length / 2)] ?? 0;
}

// A hyphen stays, since nothing says whether it is part of the word.
const joinLines = (text: string, next: string) => (endsWithoutSpace.test(text) ? text + next : `${text} ${next}`);

/** Joins a page's runs into headings and paragraphs, in the file's own order. No character is left out. */
export function reflow(runs: Run[]): Block[] {
  const lines = linesOf(runs);
  const paragraphs: Line[][] = [];
  for (const line of lines) {
    const paragraph = paragraphs.at(-1);
    if (paragraph && continues(paragraph, line)) {
      paragraph.push(line);
    } else {
      paragraphs.push([line]);
    }
  }

  const headingSize = minHeadingSize * bodySize(lines);
  return paragraphs.map((paragraph) => {
    const text = paragraph.map((line) => line.text).reduce(joinLines);
    return { text, isHeading: text.length <= maxHeadingLength && paragraph.every(({ size }) => size >= headingSize) };
  });
}

import { language, t, type Message } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { useProblems, type Problem } from "./check/problems";
import { useContent } from "./content";
import { FileDownload } from "./Download";
import { kindOf, needsCopy, type ViewedFile } from "./kinds";

const maxPagesNamed = 8;

const descriptions: Record<Problem["cause"], Message> = {
  file: "It has a password, is damaged, or is of a kind that browsers do not show.",
  form: "It is an XFA form, which only Adobe Reader shows.",
  font: "Text in a font that the file does not include is missing or wrong (page {pages}).",
  picture: "A picture cannot be read (page {pages}).",
  content: "Some content is damaged (page {pages}).",
};

const advice = {
  sender: "Signers may not see it either. Print the file to a new PDF, and send that.",
  signer: "Download the file and read it in another program before you sign, or ask the sender for a new one.",
  reader: "Download it to read it.",
} satisfies Record<string, Message>;

function describe(cause: Problem["cause"], problems: Problem[]) {
  const pages = [...new Set(problems.filter((problem) => problem.cause === cause).map(({ page }) => page))];
  const named = pages.slice(0, maxPagesNamed).map((page) => page?.toLocaleString(language.get()));
  return t(descriptions[cause], { pages: named.join(", ") + (pages.length > maxPagesNamed ? ", …" : "") });
}

/** Says what of a file does not show in this browser, if anything. */
export function UnseenWarning({ file, to }: { file: ViewedFile; to: keyof typeof advice }) {
  const inPages = useProblems(file);
  // A sender is offered a PDF of these instead.
  const isOffered = to === "sender" && needsCopy(file);
  const hasNoContent = useContent(file).data === null && !isOffered;
  const problems: Problem[] = hasNoContent ? [{ cause: "file" }] : inPages;
  const causes = [...new Set(problems.map(({ cause }) => cause))];
  const isWholeFile = causes.includes("file");
  // The viewer already tells a reader that much.
  if (causes.length === 0 || (isWholeFile && to === "reader")) return null;

  return (
    <Banner
      tone="warning"
      title={isWholeFile ? t("This file cannot be read in a browser") : t("Part of this file cannot be shown")}
      action={to === "signer" && !(file instanceof File) && <FileDownload file={file} />}
    >
      {causes.map((cause) => (
        <p key={cause}>{describe(cause, problems)}</p>
      ))}
      <p>{t(advice[to])}</p>
    </Banner>
  );
}

/** For whoever is about to issue a file, if that is a PDF. */
export function DamageWarning({ file }: { file: ViewedFile | undefined }) {
  return file && kindOf(file) === "pdf" && <UnseenWarning file={file} to="sender" />;
}

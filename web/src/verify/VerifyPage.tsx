import { Download, FileSearch, LoaderCircle } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { useFileDrop } from "../files/FileDrop";
import { LanguageChoice } from "../i18n/LanguageChoice";
import { language, t } from "../i18n/translate";
import { useStore } from "../store";
import { Banner } from "../ui/Banner";
import { useTitle } from "../ui/title";
import { examine, type Finding, type GivenKeys } from "./examine";
import { parseKeys, readKeyFile } from "./keys";
import { KeySection } from "./KeySection";
import { FileInput, Quoted } from "./parts";
import { Report } from "./Report";
import type { Server } from "./server";

const noKeys: GivenKeys = { witnesses: [] };

interface Examined {
  file: File;
  keys: GivenKeys;
  finding: Finding | "failed";
}

/** A finding is given only for the very file and keys that are chosen now. */
function useFinding(file: File | undefined, keys: GivenKeys, server?: Server) {
  const [examined, setExamined] = useState<Examined>();
  useEffect(() => {
    if (!file) return;
    let isCurrent = true;
    const keep = (finding: Examined["finding"]) => isCurrent && setExamined({ file, keys, finding });
    examine(file, keys, server).then(keep, () => keep("failed"));
    return () => {
      isCurrent = false;
    };
  }, [file, keys, server]);
  return examined?.file === file && examined?.keys === keys ? examined.finding : undefined;
}

export function VerifyPage({ server }: { server?: Server }) {
  useStore(language);
  useTitle(t("Check a signed document"));
  const [file, setFile] = useState<File>();
  const [isTooMany, setTooMany] = useState(false);
  const [keyText, setKeyText] = useState("");
  const parsedKeys = useMemo(() => parseKeys(keyText), [keyText]);
  const finding = useFinding(file, parsedKeys ?? noKeys, server);
  const found = finding === "failed" ? undefined : finding;

  async function take(files: File[]) {
    const keyTexts = await Promise.all(files.map(readKeyFile));
    const documents = files.filter((_, index) => !keyTexts[index]);
    if (keyTexts.some(Boolean)) setKeyText(keyTexts.filter(Boolean).join("\n"));
    setTooMany(documents.length > 1);
    if (documents.length > 0) setFile(documents.length === 1 ? documents[0] : undefined);
  }

  // One element in one place, so that it keeps the focus while a key is typed and the findings change.
  const keySection = (
    <KeySection
      text={keyText}
      onText={setKeyText}
      isMalformed={!parsedKeys}
      source={found?.source}
      hasServer={!!server}
    />
  );

  return (
    <div className="verify-page" {...useFileDrop(take)}>
      <header>
        <strong>Countersign</strong>
        <LanguageChoice />
      </header>
      <main className="page">
        <div className="stack tight">
          <h1>{t("Check a signed document")}</h1>
          <p className="muted">
            {t("See who signed it and whether anything was changed. It is checked on this device, and never uploaded.")}
          </p>
        </div>
        <label className={file ? "drop" : "drop roomy"}>
          <FileSearch />
          <strong>{file ? t("Choose another file") : t("Choose a signed copy, a certificate or a receipt")}</strong>
          <span className="hint">{t("Drop here, or browse.")}</span>
          <FileInput onFiles={take} multiple />
        </label>

        {isTooMany && <Banner tone="warning" title={t("Choose one document at a time.")} />}
        {file && (
          <p className="muted">
            {t("File:")} <Quoted text={file.name} />
          </p>
        )}
        {file && !finding && (
          <div className="spinner" role="progressbar" aria-label={t("Checking")}>
            <LoaderCircle className="spin" />
          </div>
        )}
        {finding === "failed" && (
          <Banner tone="danger" title={t("The file could not be checked")}>
            {t("This browser could not read it, or it is too large for this device. That says nothing about the file.")}
          </Banner>
        )}
        <Report finding={found} server={server} keySection={keySection} />
      </main>
      <footer className="stack tight">
        {server ? <OfflineOffer /> : <p className="hint">{t("This page works from disk, and connects to nothing.")}</p>}
      </footer>
    </div>
  );
}

function OfflineOffer() {
  return (
    <>
      <div className="actions">
        <a className="button secondary" href="/countersign-verify.html" download>
          <Download />
          {t("Download this page")}
        </a>
      </div>
      <p className="hint">
        {t("It is one file that works from disk, even after this server is gone. Keep it with the organization's key.")}
      </p>
    </>
  );
}

import { Download, KeyRound } from "lucide-react";
import { t } from "../i18n/translate";
import { TextArea } from "../ui/fields";
import type { KeySource } from "./examine";
import { readKeyFile } from "./keys";
import { FileInput, Quoted, Section } from "./parts";

interface Props {
  text: string;
  onText: (text: string) => void;
  isMalformed: boolean;
  source?: KeySource;
  hasServer: boolean;
}

export function KeySection({ source, hasServer, ...form }: Props) {
  return (
    <Section title={t("The organization's key")}>
      {source?.from === "server" && <ServersKey organization={source.organization} text={source.key.text} />}
      {hasServer && source?.from !== "server" && !form.text && (
        <p>
          {t("This page asks {host} for the key that a file names, and sends nothing else.", { host: location.host })}
        </p>
      )}
      <details open={!hasServer || !!form.text}>
        <summary>{t("Give a key yourself")}</summary>
        <KeyForm {...form} />
      </details>
    </Section>
  );
}

function ServersKey({ organization, text }: { organization: string; text: string }) {
  return (
    <>
      <p>
        <strong>
          <Quoted text={organization} />
        </strong>
        <br />
        <code>{text}</code>
      </p>
      <p>
        {t("Make sure that {host} is this organization's own address. A forger would send you to another.", {
          host: location.host,
        })}
      </p>
      <div className="actions">
        <a className="button secondary" href={`data:text/plain,${encodeURIComponent(`${text}\n`)}`} download="key.txt">
          <Download />
          {t("Save the key")}
        </a>
      </div>
    </>
  );
}

function KeyForm({ text, onText, isMalformed }: Pick<Props, "text" | "onText" | "isMalformed">) {
  // A file that holds no key is named in the field, which then says that this is none.
  const take = async ([file]: File[]) => file && onText((await readKeyFile(file)) ?? file.name);
  return (
    <div className="stack tight">
      <p>
        {t(
          "Get it from the organization, or from a copy that you saved earlier. A key that came with the file, or is printed in it, proves nothing.",
        )}
      </p>
      <TextArea
        label={t("Verifier key")}
        hint={t("Paste it, or drop its file on this page. To demand witnesses too, add their keys on further lines.")}
        placeholder="countersign/…+1a2b3c4d+…"
        spellCheck={false}
        autoCapitalize="off"
        value={text}
        onChange={({ target }) => onText(target.value)}
      />
      {isMalformed && (
        <p className="field-error" role="alert">
          {t("This is not used: it must be one organization's whole key, and any witnesses' keys.")}
        </p>
      )}
      <div className="actions">
        <label className="button secondary">
          <KeyRound />
          {t("Choose a key file")}
          <FileInput onFiles={take} />
        </label>
      </div>
    </div>
  );
}

import { FileDiff } from "lucide-react";
import { useState } from "react";
import { t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { DescriptionList } from "../ui/DescriptionList";
import { hexDigest } from "./checks/bytes";
import type { Evidence } from "./checks/evidence";
import { FileInput, Section } from "./parts";
import { undisguised } from "./wording";

type Subject = Pick<Evidence, "kind" | "hasOriginal" | "checksum" | "signatures" | "outcome">;

function whereItIs({ kind, hasOriginal }: Subject) {
  if (kind === "signedCopy") return t("The document that was signed is inside this copy, unchanged.");
  if (hasOriginal) {
    return t("The document that was signed is attached to this certificate, unchanged. A PDF reader can save it.");
  }
  return t(
    "This file names the document only by its fingerprint. Compare your copy, to be sure that it is the one that was signed.",
  );
}

export function SignedFileSection({ evidence }: { evidence: Subject }) {
  const [compared, setCompared] = useState<{ name: string; checksum?: string }>();
  const version = (evidence.signatures[0] ?? evidence.outcome)?.record.versionNumber;

  async function compare([file]: File[]) {
    if (!file) return;
    setCompared(undefined);
    const content = await file.arrayBuffer().catch(() => undefined);
    setCompared({ name: undisguised(file.name), checksum: content && hexDigest(new Uint8Array(content)) });
  }

  return (
    <Section title={t("What was signed")}>
      <p>{whereItIs(evidence)}</p>
      <DescriptionList
        items={[
          [t("Fingerprint (SHA-256)"), <code>{evidence.checksum}</code>],
          [t("Version"), version?.toString()],
        ]}
      />
      {compared && <Comparison {...compared} signedChecksum={evidence.checksum} />}
      <div className="actions">
        <label className="button secondary">
          <FileDiff />
          {t("Compare a document")}
          <FileInput onFiles={compare} />
        </label>
      </div>
    </Section>
  );
}

function Comparison({ name, checksum, signedChecksum }: { name: string; checksum?: string; signedChecksum: string }) {
  if (!checksum) return <Banner tone="danger" title={t("The file could not be checked")} />;
  if (checksum !== signedChecksum) {
    return <Banner tone="danger" title={t("“{name}” is not the document with this fingerprint.", { name })} />;
  }
  return <Banner tone="success" title={t("“{name}” is the document with this fingerprint.", { name })} />;
}

import { useState } from "react";
import { RulesDocument, type EvidenceInput } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload, type Upload } from "../files/upload";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";

export const useEvidenceUpload = () => useUpload(useApiQuery(RulesDocument, {}).data?.organization.evidenceLimits);

/** Uploads the chosen files, for a document that is about to be created. */
export async function uploadEvidence(upload: Upload) {
  const evidence: EvidenceInput[] = [];
  for (const file of upload.files) evidence.push({ uploadId: await upload.idOf(file) });
  return evidence;
}

/** The evidence of a new document. */
export function EvidenceField({ upload }: { upload: Upload }) {
  const [isWanted, setWanted] = useState(false);
  if (!useSession().canEdit("evidence")) return null;
  return (
    <details onToggle={() => setWanted(true)}>
      <summary>{t("Attach photos or PDFs as evidence")}</summary>
      {isWanted && <FileDrop upload={upload} label={t("Choose photos or PDFs")} multiple withCamera />}
    </details>
  );
}

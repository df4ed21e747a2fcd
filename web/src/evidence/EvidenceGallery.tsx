import { useId } from "react";
import type { VersionToSignFragment } from "../api/generated";
import { Thumbnail } from "../files/Thumbnail";
import { t } from "../i18n/translate";
import { useEvidenceViewer } from "./EvidenceViewer";

/** The photos and PDFs that belong to a version, for its signer. */
export function EvidenceGallery({ version }: { version: VersionToSignFragment }) {
  const headingId = useId();
  const { attachments } = version;
  const { show, viewer } = useEvidenceViewer(
    attachments.map((attachment) => ({ ...attachment, file: { ...attachment.file, attachedTo: version.id } })),
  );
  if (attachments.length === 0) return null;
  return (
    <section className="gallery stack tight" aria-labelledby={headingId}>
      <h2 id={headingId}>{t("Photos and attachments")}</h2>
      <p className="muted">{t("They belong to this document. Open one to see it large.")}</p>
      <ul>
        {attachments.map(({ id, caption, file }) => (
          <li key={id}>
            <button type="button" aria-haspopup="dialog" onClick={() => show(id)}>
              <Thumbnail file={file} uploadedAt={undefined} />
              <span dir="auto">{caption ?? file.name}</span>
            </button>
          </li>
        ))}
      </ul>
      {viewer}
    </section>
  );
}

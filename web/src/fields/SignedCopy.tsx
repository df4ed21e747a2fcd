import { FileCheck } from "lucide-react";
import { SignatureSignedCopyDocument, SignedCopyDocument } from "../api/generated";
import { request } from "../api/request";
import { DownloadButton } from "../files/Download";
import { t } from "../i18n/translate";
import type { ButtonProps } from "../ui/Button";

interface Props extends Partial<Pick<ButtonProps, "label" | "variant">> {
  versionId: string;
  /** Whose own copy to give where the viewer gets no whole one. */
  signatureId?: string;
}

export function SignedCopyButton({ versionId, signatureId, ...button }: Props) {
  async function link() {
    const { version } = await request(SignedCopyDocument, { id: versionId });
    if (version?.signedCopy || !signatureId) return version?.signedCopy;
    const { node } = await request(SignatureSignedCopyDocument, { id: signatureId });
    return node && "signedCopy" in node ? node.signedCopy : null;
  }
  return <DownloadButton icon={FileCheck} label={t("Signed copy")} link={link} {...button} />;
}

import { FileCheck } from "lucide-react";
import { OwnSignedCopyDocument, SignedCopyDocument } from "../api/generated";
import { request } from "../api/request";
import { DownloadButton } from "../files/Download";
import { t } from "../i18n/translate";
import type { ButtonProps } from "../ui/Button";

interface Props extends Partial<Pick<ButtonProps, "label" | "variant">> {
  versionId: string;
  /** Gives the copy with the viewer's signature alone where they get no whole one. */
  orOwn?: boolean;
}

export function SignedCopyButton({ versionId, orOwn, ...button }: Props) {
  async function link() {
    const { version } = await request(SignedCopyDocument, { id: versionId });
    if (version?.signedCopy || !orOwn) return version?.signedCopy;
    const own = await request(OwnSignedCopyDocument, { id: versionId });
    return own.version?.viewerSignature?.signedCopy;
  }
  return <DownloadButton icon={FileCheck} label={t("Signed copy")} link={link} {...button} />;
}

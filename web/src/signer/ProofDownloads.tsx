import { FileBadge, ReceiptText } from "lucide-react";
import {
  OwnCertificateDocument,
  OwnReceiptDocument,
  SignatureCertificateDocument,
  SignatureReceiptDocument,
} from "../api/generated";
import { request } from "../api/request";
import { DownloadButton, type Link } from "../files/Download";
import { t } from "../i18n/translate";

interface Props {
  certificate: () => Promise<Link>;
  receipt: () => Promise<Link>;
  iconOnly?: boolean;
}

function ProofButtons({ certificate, receipt, iconOnly }: Props) {
  return (
    <>
      <DownloadButton icon={FileBadge} iconOnly={iconOnly} label={t("Certificate")} link={certificate} />
      <DownloadButton icon={ReceiptText} iconOnly={iconOnly} label={t("Receipt")} link={receipt} />
    </>
  );
}

export function ProofDownloads({ signatureId: id, iconOnly }: { signatureId: string; iconOnly?: boolean }) {
  async function certificate() {
    const { node } = await request(SignatureCertificateDocument, { id });
    return node && "certificate" in node ? node.certificate : null;
  }
  async function receipt() {
    const { node } = await request(SignatureReceiptDocument, { id });
    return node && "receipt" in node ? node.receipt : null;
  }
  return <ProofButtons certificate={certificate} receipt={receipt} iconOnly={iconOnly} />;
}

/** Asks by way of the version, which is all that a signing link reaches. */
export function OwnProofDownloads({ versionId: id }: { versionId: string }) {
  async function certificate() {
    const { version } = await request(OwnCertificateDocument, { id });
    return version?.viewerSignature?.certificate;
  }
  async function receipt() {
    const { version } = await request(OwnReceiptDocument, { id });
    return version?.viewerSignature?.receipt;
  }
  return <ProofButtons certificate={certificate} receipt={receipt} />;
}

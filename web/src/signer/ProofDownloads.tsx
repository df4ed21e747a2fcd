import { FileBadge, ReceiptText } from "lucide-react";
import {
  OwnCertificateDocument,
  OwnReceiptDocument,
  SignatureCertificateDocument,
  SignatureReceiptDocument,
  VoiceProofsDocument,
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

/** For a signature that the viewer gave with a proxy, also by way of the version. */
export function VoiceProofDownloads({ versionId: id, signatureId }: { versionId: string; signatureId: string }) {
  async function link(kind: "certificate" | "receipt") {
    const { version } = await request(VoiceProofsDocument, { id, certificate: kind === "certificate" });
    const voice = version?.signingRequest?.viewerVoices.find(({ signature }) => signature?.id === signatureId);
    return voice?.signature?.[kind];
  }
  return <ProofButtons certificate={() => link("certificate")} receipt={() => link("receipt")} iconOnly />;
}

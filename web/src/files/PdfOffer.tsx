import { FileOutput } from "lucide-react";
import { useEffect, useRef } from "react";
import { navigate } from "wouter/use-browser-location";
import { CreateVersionDocument, type StoredFileFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { fetchBytes, useContent } from "./content";
import { kindOf, needsCopy } from "./kinds";
import { useUpload } from "./upload";

const asPdf = (name: string, bytes: BlobPart) =>
  new File([bytes], `${name.replace(/\.\w+$/, "")}.pdf`, { type: "application/pdf" });

const reason = () => t("With a PDF, what is signed is exactly what was shown, and you can place fields on it.");

function NoConverter() {
  return (
    <Banner tone="warning" title={t("Signers will have to download this file to read it")}>
      <p>{t("Save it as a PDF, and send that. With LibreOffice installed, this server could do it for you.")}</p>
    </Banner>
  );
}

/** For a file that is still on this device. It goes to the server only to come back as a PDF. */
export function SendAsPdfOffer({ file, onConverted }: { file: File; onConverted: (pdf: File) => void }) {
  const { server } = useSession();
  const upload = useUpload();
  // The sender may choose another file meanwhile, and that must stay.
  const conversion = useRef<AbortController>(null);
  useEffect(() => () => conversion.current?.abort(), []);
  if (!needsCopy(file)) return null;
  if (kindOf(file) === "office" && !server.canConvertOfficeFiles) return <NoConverter />;

  async function convert() {
    conversion.current = new AbortController();
    const { signal } = conversion.current;
    try {
      const { pdfUrl } = await upload.put(file);
      onConverted(asPdf(file.name, await fetchBytes(pdfUrl, signal)));
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }
  return (
    <Banner action={<ActionButton icon={FileOutput} label={t("Send a PDF in its place")} action={convert} />}>
      <p>{reason()}</p>
    </Banner>
  );
}

interface Props {
  documentId: string;
  version: { id: string; file: StoredFileFragment };
}

/** For an Office file that is a document's current version. */
export function IssuePdfOffer({ documentId, version }: Props) {
  const { file } = version;
  const { server } = useSession();
  const upload = useUpload();
  const { data: copy, isLoading } = useContent(file);
  if (kindOf(file) !== "office") return null;
  if (copy === null && !server.canConvertOfficeFiles) return <NoConverter />;
  if (copy === null) {
    return (
      <Banner tone="warning" title={t("Signers will have to download this file to read it")}>
        <p>{t("No PDF can be made of it. It may be damaged, or have a password.")}</p>
      </Banner>
    );
  }

  async function issue() {
    if (!copy) return;
    const input = {
      documentId,
      expectedVersionId: version.id,
      changeSummary: t("{name} as a PDF", { name: file.name }),
    };
    await upload.send(
      (uploadId) => mutate(CreateVersionDocument, { input: { ...input, uploadId } }),
      asPdf(file.name, copy.bytes),
    );
    // The address may name the older version; the new one is the default.
    navigate(location.pathname, { replace: true });
  }
  const button = (
    <ActionButton
      icon={FileOutput}
      label={t("Issue the PDF in its place")}
      successMessage={t("Issued")}
      action={issue}
    />
  );
  return (
    <Banner action={copy && button}>
      <p>{isLoading ? t("Making a PDF of this file…") : reason()}</p>
    </Banner>
  );
}

import { Ban, BellRing, CalendarClock, FileBadge, FileSignature, FileUser, Send, Sheet, Users } from "lucide-react";
import { requireValue } from "../api/errors";
import {
  RemindSignersDocument,
  RevokeSigningDocument,
  SetSigningDeadlineDocument,
  SignersExportDocument,
  VersionCertificateDocument,
  type FullDocumentFragment,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { request } from "../api/request";
import { mayChange } from "../documents/rights";
import { SignedCopyButton } from "../fields/SignedCopy";
import { DownloadButton, fileLink } from "../files/Download";
import { plural, t } from "../i18n/translate";
import { PaperProxyDialog } from "../proxies/AppointDialogs";
import { useSession } from "../session/session";
import { SaveAsTemplateButton } from "../templates/SaveAsTemplateButton";
import { ActionButton } from "../ui/Button";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea, TextField } from "../ui/fields";
import { toast } from "../ui/Toasts";
import { isEndedVote, isVote } from "../votes/state";
import { PaperDialog } from "./PaperDialog";
import { ChangeSignersDialog, RequestDialog } from "./RequestDialog";

interface Props {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}

/** What a manager can do with a version's signing, in its present state. */
export function SigningActions({ document, version }: Props) {
  const { canEdit } = useSession();
  if (!document.viewerCan.includes("MANAGE")) return null;
  const { id, signingStatus, signingRequest } = version;
  const mayRevoke = mayChange(document, "MANAGE") && canEdit("signatures") && signingStatus !== "REVOKED";
  const isOpen = mayRevoke && !version.isExpired && !isEndedVote(version.signingProgress);
  const signedFile = signingRequest?.signedFile;

  async function certificateLink() {
    const data = await request(VersionCertificateDocument, { id });
    return data.version?.certificate;
  }
  async function exportLink() {
    const data = await request(SignersExportDocument, { id });
    return data.version?.signingRequest?.export;
  }

  return (
    <div className="actions">
      {isOpen && signingStatus === "UNSIGNED" && (
        <DialogButton variant="primary" icon={Send} label={t("Request signatures")}>
          <RequestDialog document={document} version={version} />
        </DialogButton>
      )}
      {isOpen && signingRequest && <OpenRequestActions document={document} version={version} />}
      {isOpen && !signingRequest?.requirePasskey && (
        <DialogButton icon={FileSignature} label={t("Record paper")}>
          <PaperDialog document={document} version={version} />
        </DialogButton>
      )}
      {isOpen && signingRequest?.allowsProxies && canEdit("publishing") && (
        <DialogButton icon={FileUser} label={t("Enter a paper proxy")}>
          <PaperProxyDialog version={{ id, isGeneral: document.type === "GENERAL" }} />
        </DialogButton>
      )}
      {version.signedAt && !document.deletedAt && <SignedCopyButton versionId={id} />}
      {version.signingProgress.signed > 0 && (
        <DownloadButton icon={FileBadge} label={t("Certificate of all signatures")} link={certificateLink} />
      )}
      {signedFile && <DownloadButton label={t("The provider's signed PDF")} link={() => fileLink(signedFile)} />}
      {signingRequest && <DownloadButton icon={Sheet} label={t("Export CSV")} link={exportLink} />}
      {signingRequest && <SaveAsTemplateButton document={document} versionId={id} />}
      {mayRevoke && signingStatus !== "UNSIGNED" && (
        <DialogButton icon={Ban} label={t("Revoke")}>
          <FormDialog
            title={t("Revoke the signing")}
            description={t("This is final. The signatures stay on record, and nobody else can sign this version.")}
            submitLabel={t("Revoke")}
            isDestructive
            onSubmit={(values) => mutate(RevokeSigningDocument, { versionId: id, reason: values.text("reason") })}
          >
            <TextArea name="reason" label={t("Reason")} required />
          </FormDialog>
        </DialogButton>
      )}
    </div>
  );
}

function OpenRequestActions({ document, version }: Props) {
  const { server, today } = useSession();
  const { id: versionId, signingRequest } = version;
  async function remind() {
    const { remindSigners } = await mutate(RemindSignersDocument, { versionId });
    const { reminded } = requireValue(remindSigners);
    toast(
      reminded
        ? plural(reminded, "{count} reminder is on its way", "{count} reminders are on their way")
        : t("Nobody is due a reminder today"),
    );
  }
  return (
    <>
      {server.canSendMail && version.signingProgress.pending > 0 && (
        <ActionButton icon={BellRing} label={t("Remind")} action={remind} />
      )}
      {signingRequest?.method !== "EXTERNAL_PROVIDER" && !isVote(version.signingProgress) && (
        <DialogButton icon={Users} label={t("Change signers")}>
          <ChangeSignersDialog document={document} version={version} />
        </DialogButton>
      )}
      <DialogButton icon={CalendarClock} label={t("Deadline")}>
        <FormDialog
          title={t("Deadline")}
          submitLabel={t("Save")}
          successMessage={t("Saved")}
          onSubmit={(values) =>
            mutate(SetSigningDeadlineDocument, { versionId, deadline: values.optional("deadline") })
          }
        >
          <TextField
            name="deadline"
            type="date"
            label={t("Last day to sign")}
            hint={t("Leave it empty for no deadline.")}
            min={today}
            defaultValue={signingRequest?.deadline ?? ""}
          />
        </FormDialog>
      </DialogButton>
    </>
  );
}

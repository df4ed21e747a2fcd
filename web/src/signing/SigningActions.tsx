import {
  Ban,
  BellRing,
  CalendarClock,
  Download,
  FileBadge,
  FileCheck,
  FileSignature,
  FileUser,
  LayoutTemplate,
  Sheet,
  Users,
} from "lucide-react";
import { requireValue } from "../api/errors";
import {
  RemindSignersDocument,
  RevokeSigningDocument,
  SetSigningDeadlineDocument,
  SignedCopyDocument,
  SignersExportDocument,
  VersionCertificateDocument,
  type FullDocumentFragment,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { request } from "../api/request";
import { mayChange } from "../documents/rights";
import { download, fileLink } from "../files/Download";
import { plural, t } from "../i18n/translate";
import { PaperProxyDialog } from "../proxies/AppointDialogs";
import { useSession } from "../session/session";
import { canBeTemplate, SaveAsTemplateDialog } from "../templates/SaveAsTemplateDialog";
import { ActionBar, type MaybeAction } from "../ui/ActionBar";
import { FormDialog } from "../ui/Dialog";
import { TextArea, TextField } from "../ui/fields";
import { toast } from "../ui/Toasts";
import { isEndedVote, isVote } from "../votes/state";
import { PaperDialog } from "./PaperDialog";
import { ChangeSignersDialog, RequestButton } from "./RequestDialog";

interface Props {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}

async function remindSigners(versionId: string) {
  const { reminded } = requireValue((await mutate(RemindSignersDocument, { versionId })).remindSigners);
  toast(
    reminded
      ? plural(reminded, "{count} reminder is on its way", "{count} reminders are on their way")
      : t("Nobody is due a reminder today"),
  );
}

function downloadsOf({ document, version }: Props) {
  const { id, signingRequest, signedAt, signingProgress } = version;
  const signedFile = signingRequest?.signedFile;
  return {
    copy: Boolean(signedAt && !document.deletedAt) && {
      label: t("Signed copy"),
      icon: FileCheck,
      run: async () => download((await request(SignedCopyDocument, { id })).version?.signedCopy),
    },
    certificate: signingProgress.signed > 0 && {
      label: t("Certificate of all signatures"),
      icon: FileBadge,
      run: async () => download((await request(VersionCertificateDocument, { id })).version?.certificate),
    },
    providerFile: signedFile && {
      label: t("The provider's signed PDF"),
      icon: Download,
      run: async () => download(await fileLink(signedFile)),
    },
    signers: signingRequest && {
      label: t("Export CSV"),
      icon: Sheet,
      run: async () => download((await request(SignersExportDocument, { id })).version?.signingRequest?.export),
    },
  } satisfies Record<string, MaybeAction>;
}

function useChanges({ document, version }: Props) {
  const { server, canEdit } = useSession();
  const { id, signingStatus, signingRequest, signingProgress } = version;
  const mayRevoke = mayChange(document, "MANAGE") && canEdit("signatures") && signingStatus !== "REVOKED";
  const isOpen = mayRevoke && !version.isExpired && !isEndedVote(signingProgress);
  const open = isOpen ? signingRequest : null;
  const mayRemind = open !== null && server.canSendMail && signingProgress.pending > 0;
  const mayChangeSigners = open !== null && open.method !== "EXTERNAL_PROVIDER" && !isVote(signingProgress);
  const takesPaper = isOpen && !signingRequest?.requirePasskey;
  const takesProxies = open?.allowsProxies && canEdit("publishing");
  const maySave = signingRequest !== null && canEdit("publishing") && canBeTemplate(document);
  const isRevocable = mayRevoke && signingStatus !== "UNSIGNED";
  return {
    remind: mayRemind && { label: t("Remind"), icon: BellRing, run: () => remindSigners(id) },
    paper: takesPaper && {
      label: t("Record paper"),
      icon: FileSignature,
      dialog: <PaperDialog document={document} version={version} />,
    },
    signers: mayChangeSigners && {
      label: t("Change signers"),
      icon: Users,
      dialog: <ChangeSignersDialog document={document} version={version} />,
    },
    deadline: open && { label: t("Deadline"), icon: CalendarClock, dialog: <DeadlineDialog version={version} /> },
    proxy: takesProxies && {
      label: t("Enter a paper proxy"),
      icon: FileUser,
      dialog: <PaperProxyDialog version={{ id, isGeneral: document.type === "GENERAL" }} />,
    },
    template: maySave && {
      label: t("Save as a template"),
      icon: LayoutTemplate,
      dialog: <SaveAsTemplateDialog document={document} versionId={id} />,
    },
    revoke: isRevocable && {
      label: t("Revoke"),
      icon: Ban,
      isDestructive: true,
      dialog: <RevokeDialog versionId={id} />,
    },
  } satisfies Record<string, MaybeAction>;
}

/** What a manager can do with a version's signing: chase it while it runs, and fetch the signed copy once it is done. */
export function SigningActions({ document, version }: Props) {
  const { remind, paper, signers, deadline, proxy, template, revoke } = useChanges({ document, version });
  if (!document.viewerCan.includes("MANAGE")) return null;
  const downloads = downloadsOf({ document, version });
  const { signingRequest, signingProgress } = version;

  const isRunning = isVote(signingProgress) ? !isEndedVote(signingProgress) : !version.signedAt;
  const isOnPaper = signingRequest?.method === "MANUAL_PAPER";
  const chase = isOnPaper ? paper : remind || paper;
  const main = isRunning ? signingRequest && chase : downloads.copy;
  const others = (...actions: MaybeAction[]) => actions.filter((action) => action !== main);
  const { copy, certificate, providerFile } = downloads;
  return (
    <div className="actions">
      {document.draft && <RequestButton document={document} versionId={version.id} />}
      <ActionBar
        main={main}
        beside={others(paper)}
        more={others(
          remind,
          signers,
          deadline,
          proxy,
          copy,
          certificate,
          providerFile,
          downloads.signers,
          template,
          revoke,
        )}
      />
    </div>
  );
}

function DeadlineDialog({ version: { id: versionId, signingRequest } }: Pick<Props, "version">) {
  const { today } = useSession();
  return (
    <FormDialog
      title={t("Deadline")}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      onSubmit={(values) => mutate(SetSigningDeadlineDocument, { versionId, deadline: values.optional("deadline") })}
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
  );
}

function RevokeDialog({ versionId }: { versionId: string }) {
  return (
    <FormDialog
      title={t("Revoke the signing")}
      description={t("This is final. The signatures stay on record, and nobody else can sign this version.")}
      submitLabel={t("Revoke")}
      isDestructive
      onSubmit={(values) => mutate(RevokeSigningDocument, { versionId, reason: values.text("reason") })}
    >
      <TextArea name="reason" label={t("Reason")} required />
    </FormDialog>
  );
}

import { MailWarning } from "lucide-react";
import { requireValue } from "../api/errors";
import { MailPauseDocument, RetryMailDocument } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { formatTime } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { ActionButton } from "../ui/Button";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { toast } from "../ui/Toasts";

async function retryMail(includeFailed: boolean) {
  const { retryMail } = await mutate(RetryMailDocument, { includeFailed });
  toast(plural(requireValue(retryMail).retried, "{count} mail will be sent", "{count} mails will be sent"));
}

/** Tells administrators that mail waits, since no mail can tell them. */
export function MailPauseNotice() {
  const { server, canView, canEdit } = useSession();
  const pause = useApiQuery(MailPauseDocument, {}, { enabled: server.canSendMail && canView("admin") }).data?.mailPause;
  if (!pause) return null;
  return (
    <Banner
      tone="warning"
      icon={MailWarning}
      title={t("Mail has been paused since {time}", { time: formatTime(pause.since) })}
      action={canEdit("admin") && <ActionButton label={t("Try now")} action={() => retryMail(false)} />}
    >
      <span>
        {t("The mail server refuses the sender. Nothing is lost. Mails waiting: {waiting}. Next attempt: {time}.", {
          waiting: pause.waiting,
          time: formatTime(pause.nextAttemptAt),
        })}
      </span>
      <code>{pause.reason}</code>
    </Banner>
  );
}

export function RetryAllMailButton() {
  return (
    <DialogButton label={t("Retry all mail")}>
      <FormDialog
        title={t("Retry all mail?")}
        description={t(
          "All mail that waits or has failed is sent now, unless it is out of date. Sign-in links are not.",
        )}
        submitLabel={t("Retry all mail")}
        onSubmit={() => retryMail(true)}
      />
    </DialogButton>
  );
}

import { Circle, CircleCheck } from "lucide-react";
import { useState } from "react";
import { FirstStepsDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { browserStorage } from "../storage";
import { Badge } from "../ui/Banner";
import { Button } from "../ui/Button";
import { Row } from "../ui/lists";
import { Section } from "../ui/Page";

/** What a new organization needs, until all of it is done or an administrator hides the list in this browser. */
export function FirstSteps() {
  const { viewer, organization, server, canView, canEdit } = useSession();
  const key = `countersign.firstSteps.${viewer.id}`;
  const [isHidden, setHidden] = useState(() => browserStorage.get(key) !== null);
  const isShown = !isHidden && !organization.isDemo && canEdit("admin") && canView("people");
  const counts = useApiQuery(FirstStepsDocument, {}, { enabled: isShown }).data;
  if (!isShown || !counts) return null;

  // A new organization is in UTC, which is a choice only for someone who lives by it.
  const livesByUtc = Intl.DateTimeFormat().resolvedOptions().timeZone === "UTC";
  const steps = [
    {
      title: t("Set your name and time zone"),
      detail: t("Signers see “{name}”, and deadlines end at midnight in {timeZone}.", {
        name: organization.name,
        timeZone: organization.timeZone,
      }),
      href: "/admin/settings",
      isDone: organization.timeZone !== "UTC" || livesByUtc,
    },
    {
      title: t("Import your people"),
      detail: t("A spreadsheet with names, addresses, units and shares will do."),
      href: "/admin/roster",
      isDone: (counts.users?.nodes.length ?? 0) > 1,
    },
    {
      title: t("Set up e-mail"),
      detail: server.canSendMail
        ? t("Invitations and reminders go out by e-mail.")
        : t("Whoever runs this server sets {settings}. Until then you hand out each link yourself.", {
            settings: "COUNTERSIGN_SMTP_URL, COUNTERSIGN_MAIL_FROM",
          }),
      isDone: server.canSendMail,
    },
    {
      title: t("Send your first document"),
      detail: t("Try it on yourself: it takes a minute."),
      href: "/send",
      isDone: counts.documents.nodes.length > 0,
    },
  ];
  if (steps.every(({ isDone }) => isDone)) return null;

  function hide() {
    browserStorage.set(key, "hidden");
    setHidden(true);
  }
  return (
    <Section title={t("First steps")} actions={<Button variant="ghost" label={t("Hide this list")} onClick={hide} />}>
      <ol className="rows">
        {steps.map(({ isDone, ...step }) => (
          <Row
            key={step.title}
            {...step}
            leading={isDone ? <CircleCheck className="step-done" /> : <Circle className="muted" />}
            badges={isDone && <Badge tone="success">{t("Done")}</Badge>}
          />
        ))}
      </ol>
    </Section>
  );
}

import { Pencil, Play } from "lucide-react";
import { requireValue } from "../api/errors";
import { RulesDocument, RunLifecycleDocument, UpdateRulesDocument, type TypeRulesFragment } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { formatSize } from "../i18n/format";
import { typeLabels } from "../i18n/labels";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Table } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { Section } from "../ui/Page";
import { toast } from "../ui/Toasts";
import { EraseGuestsSection } from "./EraseGuestsSection";
import { LimitFields, readLimits } from "./LimitFields";

export function RulesTab() {
  return (
    <>
      <TypeRulesSection />
      <EraseGuestsSection />
    </>
  );
}

function TypeRulesSection() {
  const mayEdit = useSession().canEdit("admin");
  const title = t("Reminders and retention");
  return (
    <Section
      title={title}
      description={t("The server applies these on a schedule.")}
      actions={mayEdit && <RunButton />}
    >
      <QueryResult query={useApiQuery(RulesDocument, {})}>
        {({ organization }) => (
          <Table label={title} headings={[t("Type"), t("Reminders"), t("Erased"), t("Largest file"), ""]}>
            {organization.documentTypeRules.map((rules) => {
              const name = t(typeLabels[rules.type]);
              return (
                <tr key={rules.type}>
                  <th scope="row">{name}</th>
                  <td>
                    {rules.reminderDays.length
                      ? t("{days} days before expiry", { days: rules.reminderDays.join(", ") })
                      : t("Never")}
                  </td>
                  <td>
                    {rules.retentionDays ? t("{days} days after the stay", { days: rules.retentionDays }) : t("Never")}
                  </td>
                  <td>{formatSize(rules.fileLimits.maxBytes)}</td>
                  <td className="end">
                    {mayEdit && (
                      <DialogButton iconOnly icon={Pencil} label={t("Edit {name}", { name })}>
                        <RulesDialog rules={rules} />
                      </DialogButton>
                    )}
                  </td>
                </tr>
              );
            })}
          </Table>
        )}
      </QueryResult>
    </Section>
  );
}

function RunButton() {
  async function run() {
    const { runLifecycle } = await mutate(RunLifecycleDocument, {});
    const outcome = requireValue(runLifecycle);
    const summary = t(
      "Reminders: {remindersSent}. Expired: {expired}. Erased: {deleted}. Failed to erase: {deletionsFailed}.",
      outcome,
    );
    const { guestsErased } = outcome;
    if (guestsErased > 0) {
      toast(plural(guestsErased, "{count} guest was erased.", "{count} guests were erased."), "success");
    }
    toast(summary, outcome.deletionsFailed ? "danger" : "success");
  }
  return (
    <DialogButton icon={Play} label={t("Run now")}>
      <FormDialog
        title={t("Run now")}
        description={t("Sends the reminders that are due, and erases what retention no longer keeps.")}
        submitLabel={t("Run now")}
        onSubmit={run}
      />
    </DialogButton>
  );
}

function RulesDialog({ rules }: { rules: TypeRulesFragment }) {
  const isPersonal = rules.type !== "GENERAL";
  function save(values: FormValues) {
    const retention = values.optional("retentionDays");
    return mutate(UpdateRulesDocument, {
      input: {
        type: rules.type,
        reminderDays: values.text("reminderDays").match(/\d+/g)?.map(Number) ?? [],
        reminderNote: values.optional("reminderNote"),
        fileLimits: readLimits(values),
        ...(isPersonal && {
          retentionDays: retention ? Number(retention) : null,
          consentText: values.optional("consentText"),
        }),
      },
    });
  }
  return (
    <FormDialog title={t(typeLabels[rules.type])} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
      <TextField
        name="reminderDays"
        label={t("Remind this many days before expiry")}
        hint={t("Separated by commas")}
        pattern="[0-9, ]*"
        defaultValue={rules.reminderDays.join(", ")}
      />
      <TextArea
        name="reminderNote"
        label={t("Note shown with each reminder")}
        rows={2}
        defaultValue={rules.reminderNote ?? ""}
      />
      {isPersonal && (
        <>
          <TextField
            name="retentionDays"
            type="number"
            label={t("Erase this many days after the stay")}
            hint={
              rules.type === "FORM"
                ? t("From 1 to 3,650. Leave it empty to keep the documents.")
                : t("From 7 to 90. Leave it empty to keep the documents.")
            }
            defaultValue={rules.retentionDays ?? ""}
          />
          <TextArea name="consentText" label={t("Consent text")} defaultValue={rules.consentText ?? ""} />
        </>
      )}
      <LimitFields summary={t("File limits")} limits={rules.fileLimits} />
    </FormDialog>
  );
}

import { Pencil } from "lucide-react";
import { SettingsDocument, UpdateOrganizationDocument, type SettingsQuery } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { formatSize } from "../i18n/format";
import { t } from "../i18n/translate";
import { MaxProxiesSection } from "../proxies/MaxProxiesSection";
import { useSession } from "../session/session";
import { CopyField } from "../ui/CopyField";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Checkbox, SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { DescriptionList } from "../ui/lists";
import { QueryResult } from "../ui/QueryResult";
import { Section } from "../ui/Page";
import { BrandingSection } from "./BrandingSection";
import { KeepSignedSection } from "./KeepSignedSection";
import { LimitFields, readLimits } from "./LimitFields";
import { LocaleField, localeName } from "./LocaleField";
import { ProgramsSection } from "./ProgramsSection";
import { WitnessesSection } from "./Witnesses";

export function SettingsTab() {
  const { server, canEdit } = useSession();
  const yesOrNo = (value: boolean) => (value ? t("yes") : t("no"));
  return (
    <QueryResult query={useApiQuery(SettingsDocument, {})}>
      {({ organization }) => (
        <>
          <Section
            title={t("Organization")}
            isCard
            actions={
              canEdit("admin") && (
                <DialogButton icon={Pencil} label={t("Change")}>
                  <SettingsDialog organization={organization} />
                </DialogButton>
              )
            }
          >
            <DescriptionList
              items={[
                [t("Name"), organization.name],
                [t("Time zone"), organization.timeZone],
                [t("Language"), localeName(organization.locale)],
                [t("Self sign-up"), yesOrNo(organization.allowSelfSignUp)],
                [t("Sends e-mail"), yesOrNo(server.canSendMail)],
                [t("Evidence"), t("Up to {size}.", { size: formatSize(organization.evidenceLimits.maxBytes) })],
                [t("Storage"), describeStorage(organization)],
              ]}
            />
            <CopyField
              label={t("Verifier key")}
              hint={t("It is public. With it, anyone can check a receipt or a certificate offline.")}
              value={organization.verifierKey}
            />
          </Section>
          <BrandingSection />
          <KeepSignedSection />
          <MaxProxiesSection />
          <ProgramsSection />
          <WitnessesSection />
        </>
      )}
    </QueryResult>
  );
}

function describeStorage({ storedBytes, maxStoredBytes }: SettingsQuery["organization"]) {
  const used = storedBytes ? formatSize(storedBytes) : "0 KB";
  if (maxStoredBytes === null) return t("{used} used.", { used });
  const limit = maxStoredBytes ? formatSize(maxStoredBytes) : "0 KB";
  return t("{used} of {limit} used. Whoever runs the server sets this limit.", { used, limit });
}

function SettingsDialog({ organization }: SettingsQuery) {
  const zones = [...new Set([organization.timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])];
  const save = (values: FormValues) =>
    mutate(UpdateOrganizationDocument, {
      input: {
        name: values.text("name"),
        timeZone: values.text("timeZone"),
        locale: values.text("locale"),
        allowSelfSignUp: values.has("allowSelfSignUp"),
        evidenceLimits: readLimits(values),
      },
    });
  return (
    <FormDialog title={t("Organization")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
      <TextField name="name" label={t("Name")} defaultValue={organization.name} required />
      <SelectField
        name="timeZone"
        label={t("Time zone")}
        hint={t("Deadlines and expiry dates end at midnight here.")}
        options={zones.map((zone) => ({ value: zone, label: zone }))}
        defaultValue={organization.timeZone}
      />
      <LocaleField locale={organization.locale} />
      <Checkbox
        name="allowSelfSignUp"
        label={t("Self sign-up")}
        hint={t("Strangers from the identity provider get an account with everything blocked.")}
        defaultChecked={organization.allowSelfSignUp}
      />
      <LimitFields summary={t("File limits for evidence")} limits={organization.evidenceLimits} />
    </FormDialog>
  );
}

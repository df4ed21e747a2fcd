import { useState } from "react";
import { InputError } from "../api/errors";
import { AppointProxyDocument } from "../api/generated";
import { mutate } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { addDays } from "../i18n/format";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { FormDialog } from "../ui/Dialog";
import { SelectField, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { HolderField } from "./HolderField";

const defaultDays = 90;

interface Props {
  /** The version from whose page the dialog was opened, if any. */
  version?: { id: string; isGeneral: boolean };
}

const readScope = (values: FormValues) => ({
  versionId: values.optional("versionId"),
  validUntil: values.text("validUntil"),
});

function ScopeFields({ version }: Props) {
  const { today } = useSession();
  const options = [
    version && { value: version.id, label: t("This document only") },
    version?.isGeneral !== false && { value: "", label: t("All documents but personal ones") },
  ];
  return (
    <div className="columns">
      <SelectField name="versionId" label={t("Valid for")} options={options.filter((option) => !!option)} />
      <TextField
        name="validUntil"
        type="date"
        label={t("Valid through")}
        min={today}
        defaultValue={addDays(today, defaultDays)}
        required
      />
    </div>
  );
}

export function AppointProxyDialog({ version }: Props) {
  async function appoint(values: FormValues) {
    const holderId = values.optional("holder");
    if (!holderId) throw new InputError(t("Choose a person first."));
    await mutate(AppointProxyDocument, { input: { ...readScope(values), holderId } });
  }
  return (
    <FormDialog
      title={t("Appoint a proxy")}
      description={t(
        "They can read what you are asked to sign, and sign or vote in your name as they see fit. Until they do, you can still act yourself or revoke the proxy.",
      )}
      submitLabel={t("Appoint")}
      successMessage={t("Proxy appointed")}
      onSubmit={appoint}
    >
      <HolderField />
      <ScopeFields version={version} />
    </FormDialog>
  );
}

export function PaperProxyDialog({ version }: Props) {
  const [grantor, setGrantor] = useState<Party>();
  const [holder, setHolder] = useState<Party>();
  const upload = useUpload();

  async function enter(values: FormValues) {
    if (!grantor || !holder) throw new InputError(t("Choose both people first."));
    if (upload.files.length === 0) throw new InputError(t("Add the scan first."));
    const input = { ...readScope(values), grantorId: grantor.id, holderId: holder.id };
    await upload.send((uploadId) => mutate(AppointProxyDocument, { input: { ...input, uploadId } }));
  }

  return (
    <FormDialog
      title={t("Enter a paper proxy")}
      description={t("It is entered in your name. The person who gave it is told, and can see the scan and revoke it.")}
      submitLabel={t("Record")}
      successMessage={t("Proxy recorded")}
      onSubmit={enter}
    >
      <SinglePicker label={t("Who gave the proxy")} kinds={["user"]} value={grantor} onChange={setGrantor} />
      <SinglePicker label={t("Who holds it")} kinds={["user"]} value={holder} onChange={setHolder} />
      <ScopeFields version={version} />
      <FileDrop upload={upload} label={t("Scan of the paper")} accept="application/pdf,image/*" withCamera />
    </FormDialog>
  );
}

import type { FullTemplateFragment } from "../api/generated";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

export const readSending = (values: FormValues) => ({
  message: values.optional("message"),
  deadline: values.optional("deadline"),
});

/** What all copies of one batch share. */
export function SendingFields() {
  const { server, today } = useSession();
  return (
    <>
      <TextArea name="message" label={t("Your message (optional)")} rows={2} />
      <TextField name="deadline" type="date" label={t("Last day to sign")} min={today} />
      {!server.canSendMail && (
        <Banner>{t("This server sends no e-mail. Copy each signer's link afterwards, and hand it to them.")}</Banner>
      )}
    </>
  );
}

interface StayProps {
  template: FullTemplateFragment;
  value?: Party;
  onChange: (stay?: Party) => void;
}

export function StayPicker({ template, value, onChange }: StayProps) {
  if (template.documentType === "GENERAL") return null;
  return <SinglePicker label={t("Unit or stay (optional)")} kinds={["unit"]} value={value} onChange={onChange} />;
}

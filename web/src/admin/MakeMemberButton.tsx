import { UserCheck } from "lucide-react";
import { UpdateUserDocument, type PersonFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { SelectField, type Option } from "../ui/fields";

export function MakeMemberButton({ person: { id, name }, roles }: { person: PersonFragment; roles: Option[] }) {
  return (
    <DialogButton icon={UserCheck} label={t("Make a member")}>
      <FormDialog
        title={t("Make {name} a member", { name })}
        description={t("They can then sign in, and see what their role allows. They keep their signatures.")}
        submitLabel={t("Make a member")}
        successMessage={t("Saved")}
        onSubmit={(values) => mutate(UpdateUserDocument, { input: { id, role: values.text("role") } })}
      >
        <SelectField name="role" label={t("Role")} options={roles} defaultValue="member" />
      </FormDialog>
    </DialogButton>
  );
}

import { Pencil } from "lucide-react";
import { MaxProxiesDocument, UpdateOrganizationDocument } from "../api/generated";
import { mutate, useApiQuery } from "../api/queries";
import { plural, t } from "../i18n/translate";
import { useSession } from "../session/session";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";
import { Section } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";

function describeLimit(limit: number | null) {
  if (limit === null) return t("One person may stand in for any number of others.");
  if (limit === 0) return t("Nobody may stand in for another.");
  return plural(
    limit,
    "One person may stand in for {count} other in each request.",
    "One person may stand in for {count} others in each request.",
  );
}

function save(values: FormValues) {
  const limit = values.optional("maxProxies");
  return mutate(UpdateOrganizationDocument, { input: { maxProxies: limit === null ? null : Number(limit) } });
}

export function MaxProxiesSection() {
  const { canEdit } = useSession();
  return (
    <QueryResult query={useApiQuery(MaxProxiesDocument, {})}>
      {({ organization: { maxProxies } }) => (
        <Section
          title={t("Proxies")}
          isCard
          actions={
            canEdit("admin") && (
              <DialogButton icon={Pencil} label={t("Set a limit")}>
                <FormDialog title={t("Proxies")} submitLabel={t("Save")} successMessage={t("Saved")} onSubmit={save}>
                  <TextField
                    name="maxProxies"
                    type="number"
                    label={t("Most proxies that one person may use in a request")}
                    hint={t("Leave it empty for no limit.")}
                    min={0}
                    defaultValue={maxProxies ?? ""}
                  />
                </FormDialog>
              </DialogButton>
            )
          }
        >
          <p>{describeLimit(maxProxies)}</p>
        </Section>
      )}
    </QueryResult>
  );
}

import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { hasEdit, useUserLevels } from "../admin/levels";
import { InputError, requireValue } from "../api/errors";
import { TransferDocumentDocument } from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";

export function TransferDialog({ documentId: id }: { documentId: string }) {
  const [owner, setOwner] = useState<Party>();
  const levels = useUserLevels(owner?.id);

  async function transfer() {
    if (!owner) throw new InputError(t("Choose a person first."));
    const { transferDocument } = await request(TransferDocumentDocument, { id, userId: owner.id });
    const canStillSee = requireValue(transferDocument).document.viewerCan.includes("VIEW");
    if (!canStillSee) navigate("/documents");
    await refresh();
  }

  return (
    <FormDialog
      title={t("Change the owner")}
      description={t(
        "The owner manages the document for as long as they may publish. The present owner loses these rights, and may no longer see it.",
      )}
      submitLabel={t("Hand it over")}
      successMessage={t("Saved")}
      onSubmit={transfer}
    >
      <SinglePicker label={t("New owner")} kinds={["user"]} value={owner} onChange={setOwner} />
      {owner && levels && !hasEdit(levels, "publishing") && (
        <Banner tone="warning">
          {t("{name} may not publish, so cannot manage it until they have Edit on Publishing.", { name: owner.name })}
        </Banner>
      )}
    </FormDialog>
  );
}

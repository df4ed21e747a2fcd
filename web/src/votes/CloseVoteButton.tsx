import { Gavel } from "lucide-react";
import { CloseVoteDocument, type ProgressFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { isOpenVote } from "./state";

export function CloseVoteButton({ progress }: { progress: ProgressFragment }) {
  const { canEdit } = useSession();
  const { versionId, status, signed, required } = progress;
  if (!isOpenVote(progress) || !canEdit("signatures")) return null;
  return (
    <DialogButton icon={Gavel} label={t("Close the vote")}>
      <FormDialog
        title={t("Close the vote")}
        description={t("This is final. Each question is decided, and no later ballot is taken, not even on paper.")}
        submitLabel={t("Close it for good")}
        successMessage={t("The vote has closed.")}
        isDestructive
        onSubmit={() => mutate(CloseVoteDocument, { versionId })}
      >
        <p>{t("{signed} of {required} voted", { signed, required })}</p>
        {status === "PENDING_SIGNING" && (
          <Banner tone="warning">{t("The turnout is not reached. If you close now, no question passes.")}</Banner>
        )}
      </FormDialog>
    </DialogButton>
  );
}

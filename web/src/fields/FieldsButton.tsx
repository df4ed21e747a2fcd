import { useQuery } from "@tanstack/react-query";
import { TextCursorInput } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { SuggestedFieldsDocument } from "../api/generated";
import { request } from "../api/request";
import type { ViewedFile } from "../files/FileViewer";
import { plural, t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { CloseDialogContext } from "../ui/Dialog";
import type { Option } from "../ui/fields";
import { draftsOf, type Draft } from "./drafts";

const FieldEditor = lazy(() => import("./FieldEditor"));

export interface FieldsProps {
  file: ViewedFile;
  parties: Option[];
  /** Why the server last refused the request. */
  refusal: unknown;
  onChange: (drafts: Draft[]) => void;
}

/** The server reads the whole file for this, so it is asked once. It cannot be asked about a file that it lacks. */
function useSuggestedFields(file: ViewedFile) {
  const stored = file instanceof File ? undefined : file;
  const id = stored?.id ?? "";
  return useQuery({
    queryKey: ["suggestedFields", id],
    queryFn: async () => {
      const { node } = await request(SuggestedFieldsDocument, { id });
      const fields = node && "suggestedFields" in node ? node.suggestedFields : null;
      return draftsOf(fields ?? []);
    },
    enabled: stored?.contentType === "application/pdf",
    staleTime: "static",
  });
}

/** Opens the editor. `drafts` is undefined until the sender has seen it, so that nothing is asked unseen. */
export function FieldsButton({ drafts, ...editor }: FieldsProps & { drafts: Draft[] | undefined }) {
  const [isOpen, setOpen] = useState(false);
  const suggested = useSuggestedFields(editor.file);
  const shown = drafts ?? suggested.data ?? [];
  const isWaiting = !drafts && suggested.isLoading;

  function close() {
    editor.onChange(shown);
    setOpen(false);
  }

  function describe() {
    if (drafts?.length) return plural(drafts.length, "{count} field", "{count} fields");
    if (shown.length > 0) {
      return plural(shown.length, "This file suggests {count} field.", "This file suggests {count} fields.");
    }
    if (suggested.isError) return t("The file's own fields could not be read. You can still add yours.");
    return t("Optional: show where to sign, or ask for more than a signature.");
  }

  return (
    <div className="inline">
      <Button
        icon={TextCursorInput}
        label={drafts?.length ? t("Edit the fields") : t("Add fields")}
        aria-haspopup="dialog"
        isBusy={isOpen && isWaiting}
        onClick={() => setOpen(true)}
      />
      <span className="hint">{describe()}</span>
      {isOpen && !isWaiting && (
        <CloseDialogContext value={close}>
          <Suspense>
            <FieldEditor drafts={shown} {...editor} />
          </Suspense>
        </CloseDialogContext>
      )}
    </div>
  );
}

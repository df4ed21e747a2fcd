import { useQuery } from "@tanstack/react-query";
import { TextCursorInput } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { FieldsOfUploadDocument, SuggestedFieldsDocument } from "../api/generated";
import { request } from "../api/request";
import { keyOf } from "../files/content";
import { kindOf, type ViewedFile } from "../files/kinds";
import type { Upload } from "../files/upload";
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

async function readSuggested(file: ViewedFile, upload: Upload | undefined, signal: AbortSignal) {
  if (!(file instanceof File)) {
    const { node } = await request(SuggestedFieldsDocument, { id: file.id });
    return node && "suggestedFields" in node ? node.suggestedFields : null;
  }
  // A file leaves this device before it is sent only if there is something to find in it.
  const { mayHaveFields } = await import("../files/mayHaveFields");
  if (!upload || !(await mayHaveFields(file, signal))) return null;
  return (await request(FieldsOfUploadDocument, { uploadId: await upload.idOf(file) })).suggestedFields;
}

/** The server reads the whole file for this, so it is asked once. */
function useSuggestedFields(file: ViewedFile, upload: Upload | undefined) {
  return useQuery({
    queryKey: ["suggestedFields", keyOf(file)],
    queryFn: async ({ signal }) => draftsOf((await readSuggested(file, upload, signal)) ?? []),
    enabled: kindOf(file) === "pdf",
    staleTime: "static",
  });
}

interface Props extends FieldsProps {
  /** Undefined until the sender has seen the editor, so that nothing is asked unseen. */
  drafts: Draft[] | undefined;
  /** What will send the file, if it is still on this device. */
  upload?: Upload;
}

/** Opens the editor. */
export function FieldsButton({ drafts, upload, ...editor }: Props) {
  const [isOpen, setOpen] = useState(false);
  const suggested = useSuggestedFields(editor.file, upload);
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

import { Download } from "lucide-react";
import { useState } from "react";
import { requireValue } from "../api/errors";
import { ImportRosterDocument, type RosterColumnInput, type RosterResultFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { t } from "../i18n/translate";
import { Button } from "../ui/Button";
import { Form, SubmitButton } from "../ui/Form";
import { Section } from "../ui/Page";
import { downloadExampleRoster } from "./exampleRoster";
import { assignColumn, RosterColumns } from "./RosterColumns";
import { RosterOutcome } from "./RosterOutcome";
import { RosterChanges, RosterPreview } from "./RosterPreview";

interface Check {
  /** Undefined once it is imported. */
  file?: File;
  result: RosterResultFragment;
  assignments: RosterColumnInput[];
  /** The assignments have changed since the result, which then no longer says what an import would do. */
  isStale?: boolean;
}

export function RosterTab() {
  const upload = useUpload();
  const [lastCheck, setLastCheck] = useState<Check>();
  const [file] = upload.files;
  const check = lastCheck?.file === file ? lastCheck : undefined;
  const result = check?.isStale ? undefined : check?.result;
  const isReady = result?.problems.length === 0 && !result.applied;

  async function checkOrImport() {
    const assignments = check?.assignments ?? [];
    const { importRoster } = await upload.send((uploadId) =>
      mutate(ImportRosterDocument, { uploadId, dryRun: !isReady, columns: assignments }),
    );
    const outcome = requireValue(importRoster);
    if (outcome.applied) upload.setFiles([]);
    setLastCheck({ result: outcome, assignments, file: outcome.applied ? undefined : file });
  }

  return (
    <Section
      title={t("Import a roster")}
      description={t(
        "A CSV, Excel or OpenDocument sheet with a row of headings, and a row for each person in each unit.",
      )}
      actions={<Button icon={Download} label={t("Example sheet")} onClick={downloadExampleRoster} />}
    >
      <Form onSubmit={checkOrImport}>
        <FileDrop upload={upload} label={t("Choose a roster")} accept=".csv,.tsv,.txt,.xlsx,.xls,.ods,text/csv" />
        {check && file && (
          <RosterColumns
            columns={check.result.columns}
            assignments={check.assignments}
            onAssign={(choice) =>
              setLastCheck({ ...check, assignments: assignColumn(check.assignments, choice), isStale: true })
            }
          />
        )}
        {result && <RosterOutcome result={result} />}
        {result && <RosterChanges result={result} />}
        {file && (
          <div className="actions">
            <SubmitButton label={isReady ? t("Import") : t("Check the file")} />
          </div>
        )}
      </Form>
      {result && result.preview.length > 0 && <RosterPreview rows={result.preview} />}
    </Section>
  );
}

import { useState } from "react";
import { requireValue } from "../api/errors";
import { ImportRosterDocument, type RosterResultFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { FileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { formatDate, formatNumber } from "../i18n/format";
import { relationLabels } from "../i18n/labels";
import { plural, t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { Form, SubmitButton } from "../ui/Form";
import { Table } from "../ui/lists";
import { Section } from "../ui/Page";

export function RosterTab() {
  const upload = useUpload();
  const [lastResult, setLastResult] = useState<RosterResultFragment & { file?: File }>();
  const [file] = upload.files;
  const result = lastResult?.file === file ? lastResult : undefined;
  const isReady = result?.problems.length === 0 && !result.applied;

  async function checkOrImport() {
    const { importRoster } = await upload.send((uploadId) =>
      mutate(ImportRosterDocument, { uploadId, dryRun: !isReady }),
    );
    const outcome = requireValue(importRoster);
    if (outcome.applied) upload.setFiles([]);
    setLastResult({ ...outcome, file: outcome.applied ? undefined : file });
  }

  return (
    <Section
      title={t("Import a roster")}
      description={t(
        "A CSV or Excel file with a header row: name, and any of email, role, unit, relation, share, ends_on and external_id.",
      )}
    >
      <Form onSubmit={checkOrImport}>
        <FileDrop upload={upload} label={t("Choose a roster")} accept=".csv,.xlsx,text/csv" />
        {result && <Outcome result={result} />}
        {file && (
          <div className="actions">
            <SubmitButton label={isReady ? t("Import") : t("Check the file")} />
          </div>
        )}
      </Form>
      {result && result.preview.length > 0 && <Preview rows={result.preview} />}
    </Section>
  );
}

function Outcome({ result: { applied, created, updated, unchanged, problems } }: { result: RosterResultFragment }) {
  if (problems.length === 0) {
    return (
      <Banner
        tone={applied ? "success" : "info"}
        title={applied ? t("The roster is imported") : t("Ready to import. Nothing has changed yet.")}
      >
        {t("New: {created}. Changed: {updated}. Unchanged: {unchanged}.", { created, updated, unchanged })}
      </Banner>
    );
  }
  return (
    <>
      <Banner tone="danger" title={plural(problems.length, "{count} problem", "{count} problems")}>
        {t("Nothing was imported. Correct the file and choose it again.")}
      </Banner>
      <Table label={t("Problems")} headings={[t("Line"), t("Column"), t("Problem")]}>
        {problems.map(({ line, column, message }, index) => (
          <tr key={index}>
            <td>{line}</td>
            <td>{column}</td>
            <td className="wraps">{message}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}

function describeRelation({ relation, signsForUnit }: RosterResultFragment["preview"][number]) {
  if (relation === "OCCUPANT" && signsForUnit !== null) return signsForUnit ? t("Unit owner") : t("Tenant");
  return relation && t(relationLabels[relation]);
}

function Preview({ rows }: { rows: RosterResultFragment["preview"] }) {
  const headings = [
    t("Line"),
    t("Name"),
    t("E-mail address"),
    t("Role"),
    t("Unit"),
    t("Relation"),
    t("Voting share"),
    t("Last day of the stay"),
  ];
  return (
    <>
      <h3>{t("The first rows, as they were understood")}</h3>
      <Table label={t("Preview")} headings={headings}>
        {rows.map((row) => (
          <tr key={row.line}>
            <td>{row.line}</td>
            <td>{row.name}</td>
            <td>{row.email}</td>
            <td>{row.role}</td>
            <td>{row.unit}</td>
            <td>{describeRelation(row)}</td>
            <td>{row.share !== null && formatNumber(row.share)}</td>
            <td>{row.endsOn && formatDate(row.endsOn)}</td>
          </tr>
        ))}
      </Table>
    </>
  );
}

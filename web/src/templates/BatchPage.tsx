import { Ban, FileArchive, Sheet } from "lucide-react";
import { useEffect, useState } from "react";
import { Findings } from "../admin/RosterOutcome";
import {
  BatchDocument,
  BatchDocumentsDocument,
  BatchLinksDocument,
  BatchProgressDocument,
  CancelBatchDocument,
  type BatchCountsFragment,
  type BatchQuery,
} from "../api/generated";
import { subscribe } from "../api/live";
import { mutate, refresh, useApiQuery, usePagedQuery } from "../api/queries";
import { request } from "../api/request";
import { SigningBadge } from "../documents/badges";
import { DownloadButton } from "../files/Download";
import { plural, t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { Row } from "../ui/lists";
import { NotFound, Page, Section } from "../ui/Page";
import { PagedResult, QueryResult } from "../ui/QueryResult";
import { describeBatch } from "./BatchList";

export default function BatchPage({ id }: { id: string }) {
  return (
    <QueryResult query={useApiQuery(BatchDocument, { id })}>
      {({ batch }) => (batch ? <Batch batch={batch} /> : <NotFound />)}
    </QueryResult>
  );
}

/** `initial` at first, then whatever the server pushes. */
function useLiveCounts(initial: BatchCountsFragment) {
  const { id } = initial;
  const [pushed, setPushed] = useState<BatchCountsFragment>();
  useEffect(
    () =>
      subscribe(
        BatchProgressDocument,
        { id },
        (data) => setPushed(data.batchProgress),
        () => setPushed(undefined),
      ),
    [id],
  );
  // A copy that fails causes no event that the sender would get.
  const hasNewFailures = pushed !== undefined && pushed.failed > initial.failed;
  useEffect(() => {
    if (hasNewFailures) void refresh();
  }, [hasNewFailures]);
  return pushed ?? initial;
}

function Batch({ batch }: { batch: NonNullable<BatchQuery["batch"]> }) {
  const { id, name, template, problems } = batch;
  const { total, created, signed, failed, isFinished } = useLiveCounts(batch);
  const links = async () => (await request(BatchLinksDocument, { id })).batch;
  const actions = (
    <>
      <DownloadButton icon={Sheet} label={t("Answers as CSV")} link={async () => (await links())?.export} />
      {signed > 0 && (
        <DownloadButton
          icon={FileArchive}
          label={t("Signed copies as ZIP")}
          link={async () => (await links())?.signedCopies}
        />
      )}
      {!isFinished && (
        <DialogButton icon={Ban} label={t("Stop sending")}>
          <FormDialog
            title={t("Stop sending")}
            description={t("No more copies are made. Those that exist stay, and their invitations still go out.")}
            submitLabel={t("Stop sending")}
            isDestructive
            onSubmit={() => mutate(CancelBatchDocument, { id })}
          />
        </DialogButton>
      )}
    </>
  );
  const back = template
    ? { href: `/templates/${template.id}`, label: template.name }
    : { href: "/templates", label: t("Templates") };

  return (
    <Page title={name} description={describeBatch(batch)} back={back} actions={actions}>
      <div className="card stack">
        <Progress label={t("{created} of {total} copies made", { created, total })} done={created} total={total} />
        <Progress
          label={t("{signed} of {required} signed", { signed, required: created })}
          done={signed}
          total={created}
        />
        {!isFinished && <p className="hint">{t("This goes on if you leave the page.")}</p>}
      </div>
      {failed > 0 && (
        <Banner tone="warning" title={plural(failed, "{count} copy was not made", "{count} copies were not made")} />
      )}
      {problems.length > 0 && <Findings label={t("Problems")} heading={t("Problem")} findings={problems} />}
      <Documents id={id} />
    </Page>
  );
}

function Progress({ label, done, total }: { label: string; done: number; total: number }) {
  return (
    <label className="batch-progress">
      {label}
      <progress value={done} max={Math.max(total, 1)} />
    </label>
  );
}

function Documents({ id }: { id: string }) {
  const documents = usePagedQuery(BatchDocumentsDocument, { id }, (data) => data.batch?.documents);
  return (
    <Section title={t("Documents")}>
      <PagedResult query={documents} empty={<p className="muted">{t("There is no copy here that you may see.")}</p>}>
        {(nodes) => (
          <ul className="rows">
            {nodes.map(({ id: documentId, title, currentVersion }) => (
              <Row
                key={documentId}
                title={title}
                href={`/documents/${documentId}/signatures`}
                badges={currentVersion && <SigningBadge version={currentVersion} />}
              />
            ))}
          </ul>
        )}
      </PagedResult>
    </Section>
  );
}

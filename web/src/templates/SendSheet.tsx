import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Send } from "lucide-react";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { Findings } from "../admin/RosterOutcome";
import { InputError, requireValue } from "../api/errors";
import {
  EmptySheetDocument,
  SendTemplateDocument,
  type FullTemplateFragment,
  type SendingFragment,
  type SendTemplateInput,
} from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { DownloadButton } from "../files/Download";
import { FileDrop, useFileDrop } from "../files/FileDrop";
import { useUpload } from "../files/upload";
import { plural, t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { Checkbox } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { Page } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { CopyViewer } from "./CopyViewer";
import { RowPreview } from "./RowPreview";
import { readSending, SendingFields, StayPicker } from "./SendingFields";

export function SendSheet({ template }: { template: FullTemplateFragment }) {
  const { id, name } = template;
  const { server } = useSession();
  const upload = useUpload();
  const [file] = upload.files;
  // Tells one choice of a file from the next, since a corrected file keeps its name.
  const [choice, setChoice] = useState(0);
  const [stay, setStay] = useState<Party>();
  const [notify, setNotify] = useState(server.canSendMail);
  const [line, setLine] = useState(1);
  const [previewFrom, setPreviewFrom] = useState(1);

  async function run(more: Partial<SendTemplateInput>) {
    const input = { templateId: id, unitId: stay?.id, notify, ...more };
    const sent = await upload.send((uploadId) => request(SendTemplateDocument, { input: { ...input, uploadId } }));
    return requireValue(sent.sendTemplate);
  }
  const check = useQuery({
    queryKey: ["sheet", id, choice, stay?.id, notify, previewFrom],
    queryFn: () => run({ dryRun: true, previewFrom }),
    enabled: file !== undefined,
    staleTime: "static",
    gcTime: 0,
    placeholderData: previewFrom > 1 ? keepPreviousData : undefined,
  });
  const checked = file && check.data;
  const copy = checked?.preview.find((row) => row.line >= line) ?? checked?.preview.at(-1);

  function setFiles(files: File[]) {
    upload.setFiles(files.slice(0, 1));
    setChoice(choice + 1);
    setLine(1);
    setPreviewFrom(1);
  }

  function showLine(wanted: number) {
    setLine(wanted);
    const lastLoaded = checked?.preview.at(-1)?.line ?? 0;
    if (wanted < previewFrom || wanted > lastLoaded) setPreviewFrom(Math.max(1, wanted - 50));
  }

  async function send(values: FormValues) {
    const { batch, problems } = await run(readSending(values));
    if (!batch) throw new InputError(problems[0]?.message);
    navigate(`/batches/${batch.id}`, { replace: true });
    await refresh();
  }

  async function emptySheet() {
    const data = await request(EmptySheetDocument, { id });
    return data.template?.emptySheet;
  }

  return (
    <div className="drop-page" {...useFileDrop(setFiles)}>
      <Page
        title={t("Send to many")}
        description={t("A row for each copy, up to 10,000. Nothing is sent until every row is right.")}
        back={{ href: `/templates/${id}`, label: name }}
        actions={<DownloadButton label={t("Download the empty sheet")} link={emptySheet} />}
      >
        <div className="halves send">
          <div className="card">
            <Form onSubmit={send}>
              <FileDrop
                upload={{ ...upload, setFiles }}
                label={t("Choose a spreadsheet")}
                accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
              />
              {file && <QueryResult query={check}>{(result) => <Outcome result={result} />}</QueryResult>}
              {copy && <RowPreview template={template} copy={copy} onLine={showLine} />}
              <StayPicker template={template} value={stay} onChange={setStay} />
              <SendingFields />
              {server.canSendMail && (
                <Checkbox
                  label={t("Send no invitation")}
                  hint={t("You hand out the links yourself, or have people sign in person.")}
                  checked={!notify}
                  onChange={({ target }) => setNotify(!target.checked)}
                />
              )}
              {checked?.problems.length === 0 && (
                <SubmitButton icon={Send} label={plural(checked.count, "Send {count} copy", "Send {count} copies")} />
              )}
            </Form>
          </div>
          <CopyViewer template={template} copy={copy} />
        </div>
      </Page>
    </div>
  );
}

function Outcome({ result: { count, problems, ignoredColumns } }: { result: SendingFragment }) {
  return (
    <>
      {ignoredColumns.length > 0 && (
        <Banner
          tone="warning"
          title={plural(ignoredColumns.length, "{count} column is not read", "{count} columns are not read")}
        >
          {ignoredColumns.join(", ")}
        </Banner>
      )}
      {problems.length > 0 ? (
        <>
          <Banner tone="danger" title={plural(problems.length, "{count} problem", "{count} problems")}>
            {t("Nothing was sent. Correct the file and choose it again.")}
          </Banner>
          <Findings label={t("Problems")} heading={t("Problem")} findings={problems} />
        </>
      ) : (
        <Banner
          tone="success"
          title={plural(count, "{count} copy is ready to send", "{count} copies are ready to send")}
        />
      )}
    </>
  );
}

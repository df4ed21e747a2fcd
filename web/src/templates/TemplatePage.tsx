import { Pencil, Send, Sheet, Trash2 } from "lucide-react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { DeleteTemplateDocument, TemplateDocument, type FullTemplateFragment } from "../api/generated";
import { refresh, useApiQuery } from "../api/queries";
import { request } from "../api/request";
import { joinDetails } from "../i18n/format";
import { typeLabels } from "../i18n/labels";
import { plural, t } from "../i18n/translate";
import { DialogButton, FormDialog } from "../ui/Dialog";
import { NotFound, Page } from "../ui/Page";
import { QueryResult } from "../ui/QueryResult";
import { BatchList } from "./BatchList";
import { CopyViewer } from "./CopyViewer";
import { PublicLink } from "./PublicLink";
import { SendOneDialog } from "./SendOneDialog";
import { SendSheet } from "./SendSheet";
import { TemplateEditor } from "./TemplateEditor";

export default function TemplatePage({ id, screen }: { id: string; screen?: string }) {
  return (
    <QueryResult query={useApiQuery(TemplateDocument, { id })}>
      {({ template }) => {
        if (!template) return <NotFound />;
        if (screen === "edit") return <TemplateEditor template={template} />;
        if (screen === "send") return <SendSheet template={template} />;
        return <Overview template={template} />;
      }}
    </QueryResult>
  );
}

function Overview({ template }: { template: FullTemplateFragment }) {
  const { id, name, documentType, parties, fields } = template;
  async function remove() {
    await request(DeleteTemplateDocument, { id });
    navigate("/templates", { replace: true });
    await refresh();
  }

  const actions = (
    <>
      <DialogButton variant="primary" icon={Send} label={t("Send a copy")}>
        <SendOneDialog template={template} />
      </DialogButton>
      <Link className="button secondary" href={`/templates/${id}/send`}>
        <Sheet />
        {t("Send to many")}
      </Link>
      <Link className="button secondary" href={`/templates/${id}/edit`}>
        <Pencil />
        {t("Edit")}
      </Link>
      <DialogButton icon={Trash2} label={t("Delete")}>
        <FormDialog
          title={t("Delete {name}?", { name })}
          description={t("Its public link stops working. The copies that were sent stay.")}
          submitLabel={t("Delete for good")}
          successMessage={t("Deleted")}
          isDestructive
          onSubmit={remove}
        />
      </DialogButton>
    </>
  );
  const fieldCount = plural(fields.length, "{count} field", "{count} fields");
  return (
    <Page
      title={name}
      description={joinDetails(t(typeLabels[documentType]), parties.join(", "), fieldCount)}
      back={{ href: "/templates", label: t("Templates") }}
      actions={actions}
    >
      <div className="halves send">
        <div className="stack">
          <PublicLink template={template} />
          <BatchList templateId={id} />
        </div>
        <CopyViewer template={template} />
      </div>
    </Page>
  );
}

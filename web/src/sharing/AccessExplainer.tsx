import { CircleCheck, CircleMinus } from "lucide-react";
import { useState } from "react";
import { ExplainAccessDocument, type ExplanationFragment, type FullDocumentFragment } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { SinglePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { QueryResult } from "../ui/QueryResult";
import { Section } from "../ui/Page";

export function AccessExplainer({ document }: { document: FullDocumentFragment }) {
  const mayAskAboutOthers = useSession().canView("people") && document.viewerCan.includes("MANAGE");
  const [person, setPerson] = useState<Party>();
  const explanations = useApiQuery(ExplainAccessDocument, { documentId: document.id, userId: person?.id });
  return (
    <Section title={mayAskAboutOthers ? t("Why can this person see it?") : t("Why can I see it?")} isCard>
      {mayAskAboutOthers && <SinglePicker label={t("Person")} kinds={["user"]} value={person} onChange={setPerson} />}
      {mayAskAboutOthers && !person && <p className="hint">{t("Until you choose someone, this is about you.")}</p>}
      <QueryResult query={explanations}>
        {({ view, download, edit, manage }) => (
          <ul className="stack">
            <Explanation label={t("See the record")} explanation={view} />
            <Explanation label={t("Read the files")} explanation={download} />
            <Explanation label={t("Add versions")} explanation={edit} />
            <Explanation label={t("Share, request signatures and delete")} explanation={manage} />
          </ul>
        )}
      </QueryResult>
    </Section>
  );
}

function Explanation({ label, explanation }: { label: string; explanation: ExplanationFragment | null }) {
  if (!explanation) return null;
  return (
    <li className={explanation.allowed ? "answer allowed" : "answer"}>
      {explanation.allowed ? <CircleCheck /> : <CircleMinus />}
      <div>
        <strong>
          {label}: {explanation.allowed ? t("yes") : t("no")}
        </strong>
        <span className="hint">{explanation.reason}</span>
      </div>
    </li>
  );
}

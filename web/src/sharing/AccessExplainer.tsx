import { CircleCheck, CircleMinus } from "lucide-react";
import { useState } from "react";
import { ExplainAccessDocument, type ExplanationFragment, type FullDocumentFragment } from "../api/generated";
import { useApi } from "../api/queries";
import { language, t } from "../i18n/translate";
import type { Party } from "../pickers/parties";
import { OnePicker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Loaded } from "../ui/Loaded";
import { Section } from "../ui/Page";
import { spanishReasons } from "../i18n/spanish/reasons";

export function AccessExplainer({ document }: { document: FullDocumentFragment }) {
  const mayAskAboutOthers = useSession().views("people") && document.viewerCan.includes("MANAGE");
  const [person, setPerson] = useState<Party>();
  const answers = useApi(ExplainAccessDocument, { documentId: document.id, userId: person?.id });
  return (
    <Section title={mayAskAboutOthers ? t("Why can this person see it?") : t("Why can I see it?")} isCard>
      {mayAskAboutOthers && <OnePicker label={t("Person")} kinds={["user"]} value={person} onChange={setPerson} />}
      {mayAskAboutOthers && !person && <p className="hint">{t("Until you choose someone, this is about you.")}</p>}
      <Loaded query={answers}>
        {({ view, download, edit, manage }) => (
          <ul className="stack">
            <Answer label={t("See the record")} answer={view} />
            <Answer label={t("Read the files")} answer={download} />
            <Answer label={t("Add versions")} answer={edit} />
            <Answer label={t("Share, request signatures and delete")} answer={manage} />
          </ul>
        )}
      </Loaded>
    </Section>
  );
}

function Answer({ label, answer }: { label: string; answer: ExplanationFragment | null }) {
  if (!answer) return null;
  return (
    <li className={answer.allowed ? "answer allowed" : "answer"}>
      {answer.allowed ? <CircleCheck /> : <CircleMinus />}
      <div>
        <strong>
          {label}: {answer.allowed ? t("yes") : t("no")}
        </strong>
        <span className="hint">{(language.get() === "es" && spanishReasons[answer.rule]) || answer.reason}</span>
      </div>
    </li>
  );
}

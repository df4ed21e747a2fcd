import { useState } from "react";
import { ProxyCandidatesDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { t } from "../i18n/translate";
import { useSession } from "../session/session";
import { ErrorBanner } from "../ui/ErrorBanner";
import { Checkbox, TextField, useDebouncedText } from "../ui/fields";

/** Finds a member, whose id the form then has as `holder`. Most people may not list the others, and need an address. */
export function HolderField() {
  const { viewer, canView } = useSession();
  const listsPeople = canView("people");
  const [text, setText] = useState("");
  const [search, setSearch] = useState("");
  useDebouncedText(text, setSearch);
  const isSearchable = listsPeople ? search !== "" : /@.+\../.test(search);
  const { data, error } = useApiQuery(ProxyCandidatesDocument, { search }, { enabled: isSearchable });
  // Someone who was found by an earlier text must not be appointed by mistake.
  const candidates = search === text.trim() ? data?.proxyCandidates.filter(({ id }) => id !== viewer.id) : undefined;

  return (
    <div className="stack tight">
      <TextField
        label={t("Who stands in for you")}
        hint={listsPeople ? t("A member's name or e-mail address.") : t("A member's whole e-mail address.")}
        inputMode={listsPeople ? "search" : "email"}
        autoComplete="off"
        autoCapitalize="none"
        value={text}
        onChange={(event) => setText(event.target.value)}
        required
      />
      {error && <ErrorBanner error={error} />}
      <div className="stack tight" aria-live="polite">
        {candidates?.length === 0 && <p className="muted">{t("Nobody matches.")}</p>}
        {candidates?.map(({ id, name, email }) => (
          <div key={id} className="consent">
            <Checkbox
              type="radio"
              name="holder"
              value={id}
              label={name}
              hint={email ?? undefined}
              defaultChecked={candidates.length === 1}
            />
          </div>
        ))}
      </div>
    </div>
  );
}

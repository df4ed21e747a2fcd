import { useState } from "react";
import { RequestPreviewDocument, type RequestPreviewInput, type RequestPreviewQuery } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { formatPercent, joinDetails } from "../i18n/format";
import { plural, t } from "../i18n/translate";
import { labelOf, ownersParty, partyInput } from "../pickers/parties";
import { useSession } from "../session/session";
import { Badge, Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { ErrorBanner } from "../ui/ErrorBanner";
import { useDebouncedText } from "../ui/fields";
import type { RequestForm } from "./requestForm";

type Preview = NonNullable<RequestPreviewQuery["requestPreview"]>;

const maxUnitsNamed = 12;

/** Waits for a pause, since a name may be being typed. */
function usePreview({ groups, vote }: RequestForm) {
  const input: RequestPreviewInput = {
    signers: groups.map((group) => partyInput({ ...group, name: labelOf(group) })),
    countBy: vote.countBy,
    isVote: vote.isVote,
    excludedUnitIds: vote.isVote ? vote.excluded.map(({ unit }) => unit.id) : [],
  };
  const [settled, setSettled] = useState(input);
  useDebouncedText(JSON.stringify(input), () => setSettled(input));
  return useApiQuery(RequestPreviewDocument, { input: settled }, { keepPrevious: true });
}

/** Whom a request on a general document will ask and mail, and what each weighs. */
export function RequestPreview({ form }: { form: RequestForm }) {
  const { canView, canEdit } = useSession();
  const mayPreview = canView("people") && canEdit("publishing");
  return mayPreview && form.groups.length > 0 && <LoadedPreview form={form} />;
}

function LoadedPreview({ form }: { form: RequestForm }) {
  const { server } = useSession();
  const { data, error } = usePreview(form);
  const preview = data?.requestPreview;
  if (!preview) return error && <ErrorBanner error={error} />;

  const { asked, reachable, people } = preview;
  const mailed = server.canSendMail && form.notifies ? reachable : 0;
  return (
    <section className="request-preview stack tight" aria-label={t("Who will be asked")}>
      <strong role="status">
        {joinDetails(
          plural(asked, "{count} person will be asked", "{count} people will be asked"),
          mailed > 0 ? plural(mailed, "{count} gets an e-mail", "{count} get an e-mail") : t("nobody gets an e-mail"),
        )}
      </strong>
      <Warnings preview={preview} form={form} />
      {asked > 0 && (
        <div className="previewed" role="group" aria-label={t("People and their weight")} tabIndex={0}>
          <table>
            <thead className="visually-hidden">
              <tr>
                <th scope="col">{t("Signer")}</th>
                <th scope="col">{t("Weight")}</th>
              </tr>
            </thead>
            <tbody>
              {people.map(({ name, email, unitNames, percent, isBlocked }, index) => (
                <tr key={index}>
                  <td>
                    {name} {isBlocked && <Badge tone="warning">{t("Not allowed to sign")}</Badge>}
                    <span className="hint">{joinDetails(unitNames.join(", "), email ?? t("No e-mail address"))}</span>
                  </td>
                  <td>{formatPercent(percent)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {asked > people.length && <p className="hint">{t("and {count} more", { count: asked - people.length })}</p>}
        </div>
      )}
    </section>
  );
}

function Warnings({ preview: { weightless, blocked, unitsLeftOut }, form }: { preview: Preview; form: RequestForm }) {
  const { groups, setGroups } = form;
  const everyone = groups.find(({ id }) => id === "everyone");
  const asksAll = groups.some(({ kind }) => kind === "everyone");
  const askOwners = () =>
    setGroups(groups.map((group) => (group === everyone ? { ...group, ...ownersParty() } : group)));
  const leftOut = unitsLeftOut.slice(0, maxUnitsNamed).join(", ") + (unitsLeftOut.length > maxUnitsNamed ? ", …" : "");
  return (
    <>
      {weightless > 0 && (
        <Banner tone="warning" action={everyone && <Button label={t("Ask only the owners")} onClick={askOwners} />}>
          {plural(
            weightless,
            "{count} of them has no share, so that signature counts for nothing.",
            "{count} of them have no share, so their signatures count for nothing.",
          )}
        </Banner>
      )}
      {blocked > 0 && (
        <Banner tone="warning">
          {plural(
            blocked,
            "{count} of them is not allowed to sign, and still counts. An administrator can change that under Permissions.",
            "{count} of them are not allowed to sign, and still count. An administrator can change that under Permissions.",
          )}
        </Banner>
      )}
      {asksAll && leftOut && (
        <Banner tone="warning">
          {t(
            "Nobody who is asked signs for {units}, so those shares are in no total. Add a unit by name to count it.",
            {
              units: leftOut,
            },
          )}
        </Banner>
      )}
    </>
  );
}

import { useState } from "react";
import { InputError } from "../api/errors";
import type { SigningMethod, SigningRequestInput } from "../api/generated";
import { fieldInputs, type Draft } from "../fields/drafts";
import { partiesOf } from "../fields/fields";
import { t } from "../i18n/translate";
import { partyInput } from "../pickers/parties";
import type { FormValues } from "../ui/Form";
import { useVoteDraft } from "../votes/draft";
import type { Group } from "./GroupsField";

export const signersInput = (groups: Group[]) =>
  groups.map((group) => ({ ...partyInput(group), step: group.step, party: group.party }));

function checkFields(fields: Draft[], groups: Group[], method: SigningMethod) {
  if (fields.length > 0 && method === "EXTERNAL_PROVIDER") {
    throw new InputError(t("The external provider asks for no fields. Delete them, or choose another place to sign."));
  }
  const party = partiesOf(fields).find((wanted) => !partiesOf(groups).includes(wanted));
  if (party) {
    throw new InputError(t("Some fields are for “{party}”. Choose that party beside one of the signers.", { party }));
  }
}

function readQuorum(values: FormValues) {
  const choice = values.text("quorum");
  if (choice === "other") return { numerator: Number(values.text("percent")), denominator: 100 };
  const [numerator = 1, denominator = 1] = choice.match(/\d+/g)?.map(Number) ?? [];
  return { numerator, denominator, mustExceed: choice.startsWith(">") };
}

export type RequestForm = ReturnType<typeof useRequestForm>;

/** What a request for signatures holds beyond its form's plain controls. */
export function useRequestForm() {
  const [groups, setGroups] = useState<Group[]>([]);
  const [drafts, setDrafts] = useState<Draft[]>();
  const [refusal, setRefusal] = useState<unknown>();
  const [notifies, setNotifies] = useState(true);
  const vote = useVoteDraft();
  const fields = drafts ?? [];

  function read(values: FormValues): SigningRequestInput {
    if (groups.length === 0) throw new InputError(t("Choose who is to sign."));
    const method = values.text<SigningMethod>("method");
    checkFields(fields, groups, method);
    // A party without fields would only keep one person from being in two entries.
    const signers = groups.map((group) => {
      const hasFields = fields.some(({ party }) => party === group.party);
      return { ...group, party: hasFields ? group.party : null, step: vote.isVote ? 1 : group.step };
    });
    return {
      signers: signersInput(signers),
      fields: fieldInputs(fields),
      consentText: values.text("consentText"),
      deadline: values.optional("deadline"),
      quorum: readQuorum(values),
      ...vote.input(),
      allowProxies: values.has("allowProxies"),
      method,
      requireVerifiedIdentity: values.has("requireVerifiedIdentity"),
      requirePasskey: values.has("requirePasskey"),
      message: values.optional("message"),
      copyTo: values.commaSeparated("copyTo"),
      notify: notifies,
    };
  }

  /** Keeps a refusal, so that the editor can open on the field that it names. */
  async function submit<T>(values: FormValues, send: (request: SigningRequestInput) => Promise<T>) {
    const request = read(values);
    try {
      return await send(request);
    } catch (error) {
      setRefusal(error);
      throw error;
    }
  }

  const asksGroup = groups.some(({ kind }) => kind !== "user" && kind !== "outsider");
  return { groups, setGroups, asksGroup, drafts, setDrafts, notifies, setNotifies, refusal, vote, submit };
}

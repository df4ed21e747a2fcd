import { useState } from "react";
import { InputError } from "../api/errors";
import {
  RequestSignaturesDocument,
  UpdateSignersDocument,
  type CountBy,
  type FullDocumentFragment,
  type SigningMethod,
  type SigningVersionFragment,
} from "../api/generated";
import { mutate } from "../api/queries";
import { optionsOf } from "../i18n/labels";
import { t, type Message } from "../i18n/translate";
import { partyInput, partyKinds, partyOf, type Party } from "../pickers/parties";
import { PickedParty, Picker } from "../pickers/Picker";
import { useSession } from "../session/session";
import { Banner } from "../ui/Banner";
import { FormDialog } from "../ui/Dialog";
import { Checkbox, Select, SelectField, TextArea, TextField } from "../ui/fields";
import type { FormValues } from "../ui/Form";

type Group = Party & { step: number };

const signersInput = (groups: Group[]) => groups.map((group) => ({ ...partyInput(group), step: group.step }));

/** The groups that are not among `others` at the same step. */
function difference(groups: Group[], others: Group[]) {
  return groups.filter(({ id, step }) => !others.some((other) => other.id === id && other.step === step));
}

const quorumLabels: Record<string, Message> = {
  "1/1": "Everyone",
  ">1/2": "More than half",
  "2/3": "Two thirds",
  "3/4": "Three quarters",
  other: "Another percentage",
};
const countLabels: Record<CountBy, Message> = { USER: "One vote for each person", UNIT: "By unit, weighted by share" };
const methodLabels: Record<SigningMethod, Message> = {
  IN_APP: "Here, in Countersign",
  MANUAL_PAPER: "On paper",
  EXTERNAL_PROVIDER: "With the external provider",
};

function readQuorum(values: FormValues) {
  const choice = values.text("quorum");
  if (choice === "other") return { numerator: Number(values.text("percent")), denominator: 100 };
  const [numerator = 1, denominator = 1] = choice.match(/\d+/g)?.map(Number) ?? [];
  return { numerator, denominator, mustExceed: choice.startsWith(">") };
}

export function RequestDialog({ document, versionId }: { document: FullDocumentFragment; versionId: string }) {
  const { server, today } = useSession();
  const [groups, setGroups] = useState<Group[]>([]);
  const [quorum, setQuorum] = useState("1/1");
  const methods = optionsOf(methodLabels).filter(
    ({ value }) => value !== "EXTERNAL_PROVIDER" || server.hasSigningProvider,
  );

  async function send(values: FormValues) {
    if (groups.length === 0) throw new InputError(t("Choose who is to sign."));
    await mutate(RequestSignaturesDocument, {
      input: {
        versionId,
        signers: signersInput(groups),
        consentText: values.text("consentText"),
        deadline: values.optional("deadline"),
        quorum: readQuorum(values),
        countBy: values.text<CountBy>("countBy"),
        method: values.text<SigningMethod>("method"),
        requireVerifiedIdentity: values.has("requireVerifiedIdentity"),
      },
    });
  }

  return (
    <FormDialog
      title={t("Request signatures")}
      submitLabel={t("Send the request")}
      successMessage={t("Signatures requested")}
      onSubmit={send}
    >
      <GroupsField document={document} groups={groups} onChange={setGroups} />
      <TextArea
        name="consentText"
        label={t("Consent text")}
        hint={t("Each signer ticks these words.")}
        defaultValue={t("I have read this document and agree to sign it electronically.")}
        rows={2}
        required
      />
      <div className="columns">
        <SelectField
          name="quorum"
          label={t("Quorum")}
          options={optionsOf(quorumLabels)}
          value={quorum}
          onChange={(event) => setQuorum(event.target.value)}
        />
        {quorum === "other" && (
          <TextField
            name="percent"
            type="number"
            label={t("At least, in percent")}
            min={1}
            max={100}
            defaultValue={60}
            required
          />
        )}
        <SelectField name="countBy" label={t("Counting")} options={optionsOf(countLabels)} />
        <TextField name="deadline" type="date" label={t("Last day to sign")} min={today} />
        <SelectField name="method" label={t("Where to sign")} options={methods} />
      </div>
      <Checkbox
        name="requireVerifiedIdentity"
        label={t("Require a verified identity")}
        hint={t("Refuses those who came in with an issued token or a shared address.")}
      />
      {!server.canSendMail && (
        <Banner>{t("This server sends no e-mail. Signers will find the request when they sign in.")}</Banner>
      )}
    </FormDialog>
  );
}

export function ChangeSignersDialog({
  document,
  version,
}: {
  document: FullDocumentFragment;
  version: SigningVersionFragment;
}) {
  const [before] = useState(
    version.signingRequest?.groups?.map((group) => ({ ...partyOf(group), step: group.step })) ?? [],
  );
  const [groups, setGroups] = useState<Group[]>(before);
  const save = () =>
    mutate(UpdateSignersDocument, {
      versionId: version.id,
      add: signersInput(difference(groups, before)),
      remove: signersInput(difference(before, groups)),
    });
  return (
    <FormDialog
      title={t("Change signers")}
      description={t(
        "Signatures and refusals already given keep counting. After the first answer, each change is recorded with your name.",
      )}
      submitLabel={t("Save")}
      successMessage={t("Saved")}
      onSubmit={save}
    >
      <GroupsField document={document} groups={groups} onChange={setGroups} />
    </FormDialog>
  );
}

function GroupsField({
  document,
  groups,
  onChange,
}: {
  document: FullDocumentFragment;
  groups: Group[];
  onChange: (groups: Group[]) => void;
}) {
  const kinds: Party["kind"][] = document.type === "GENERAL" ? ["everyone", ...partyKinds(true)] : ["user"];
  const lastStep = Math.max(groups.length, ...groups.map(({ step }) => step));
  const steps = Array.from({ length: lastStep }, (_, index) => ({
    value: String(index + 1),
    label: t("Step {step}", { step: index + 1 }),
  }));
  function add(party: Party) {
    const isListed = groups.some(({ id }) => id === party.id);
    if (!isListed) onChange([...groups, { ...party, step: 1 }]);
  }

  return (
    <div className="stack tight">
      <Picker label={t("Who signs")} kinds={kinds} onPick={add} />
      {groups.map((group, index) => (
        <PickedParty key={index} party={group} onRemove={() => onChange(groups.toSpliced(index, 1))}>
          {lastStep > 1 && (
            <Select
              aria-label={t("Step of {name}", { name: group.name })}
              options={steps}
              value={group.step}
              onChange={(event) => onChange(groups.with(index, { ...group, step: Number(event.target.value) }))}
            />
          )}
        </PickedParty>
      ))}
      {lastStep > 1 && <p className="hint">{t("Lower steps sign first.")}</p>}
    </div>
  );
}

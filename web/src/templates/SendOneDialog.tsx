import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { InputError, requireValue } from "../api/errors";
import { SendTemplateDocument, type FullTemplateFragment } from "../api/generated";
import { mutate } from "../api/queries";
import { isAutomatic } from "../fields/fields";
import { ValueInput } from "../fields/ValueInput";
import { t } from "../i18n/translate";
import { partyInput, type Party } from "../pickers/parties";
import { PickedParty, Picker } from "../pickers/Picker";
import { FormDialog } from "../ui/Dialog";
import type { FormValues } from "../ui/Form";
import { readSending, SendingFields, StayPicker } from "./SendingFields";

export function SendOneDialog({ template }: { template: FullTemplateFragment }) {
  const [people, setPeople] = useState(new Map<string, Party | undefined>());
  const [presets, setPresets] = useState(new Map<string, string>());
  const [stay, setStay] = useState<Party>();
  const fields = template.fields.filter(({ type }) => !isAutomatic(type));
  const choose = (party: string, person?: Party) => setPeople(new Map(people).set(party, person));

  function signerOf(party: string) {
    const person = people.get(party);
    if (!person) throw new InputError(t("Choose who signs as {party}.", { party }));
    return { ...partyInput(person), party };
  }

  async function send(values: FormValues) {
    const copy = {
      signers: template.parties.map(signerOf),
      values: [...presets].map(([name, value]) => ({ name, value })),
      unitId: stay?.id,
    };
    const input = { ...readSending(values), templateId: template.id, copies: [copy] };
    const { batch, problems } = requireValue((await mutate(SendTemplateDocument, { input })).sendTemplate);
    if (!batch) throw new InputError(problems.map(({ message }) => message).join(" "));
    navigate(`/batches/${batch.id}`);
  }

  return (
    <FormDialog title={t("Send a copy")} description={template.name} submitLabel={t("Send")} onSubmit={send}>
      {template.parties.map((party) => {
        const person = people.get(party);
        return (
          <div className="stack tight" key={party}>
            <Picker label={party} kinds={["user", "outsider"]} includeOutsiders onPick={(one) => choose(party, one)} />
            {person && (
              <PickedParty
                party={person}
                onRename={(name) => choose(party, { ...person, name })}
                onRemove={() => choose(party)}
              />
            )}
          </div>
        );
      })}
      <StayPicker template={template} value={stay} onChange={setStay} />
      {fields.length > 0 && (
        <details>
          <summary>{t("Fill in fields for them")}</summary>
          <div className="stack">
            <p className="hint">{t("The signers see what you fill in, and cannot change it.")}</p>
            {fields.map((field) => (
              <ValueInput
                key={field.name}
                field={field}
                label={field.label}
                value={presets.get(field.name) ?? field.presetValue ?? ""}
                onChange={(value) => {
                  // An empty value would bring the template's own tick back.
                  const isUnticked = field.type === "CHECKBOX" && !value && field.presetValue !== null;
                  setPresets(new Map(presets).set(field.name, isUnticked ? "false" : value));
                }}
              />
            ))}
          </div>
        </details>
      )}
      <SendingFields />
    </FormDialog>
  );
}

import { useState } from "react";
import { InputError } from "../api/errors";
import type { FieldValueInput, VersionToSignFragment } from "../api/generated";
import { t } from "../i18n/translate";
import { belongsTo, isAutomatic, isBlamed, type Field } from "./fields";

/** Where the signer is: still reading, at a field, or at the signature. Each move makes a new object. */
interface Position {
  stage: "reading" | "filling" | "signing";
  name?: string;
  /** Which of the field's pages to show, if not its first. */
  page?: number;
  error?: unknown;
}

type Predicate = (field: Field) => boolean;

export type Answers = ReturnType<typeof useAnswers>;

/** What the sender and other parties have filled in, and the viewer too once they have signed. */
function settledValues({ signingRequest: request, viewerSignature }: VersionToSignFragment, isOwn: Predicate) {
  const values = new Map<string, string>();
  const ownValues = viewerSignature?.dispute ? [] : (viewerSignature?.values ?? []);
  for (const { name, value } of [...(request?.filledFields ?? []), ...ownValues]) values.set(name, value);
  for (const field of request?.fields ?? []) {
    if (isOwn(field)) values.delete(field.name);
    if (field.presetValue !== null) values.set(field.name, field.presetValue);
  }
  return values;
}

/** The way through the fields of the person being signed for. Without one, there is nothing to fill in. */
export function useAnswers(version: VersionToSignFragment, signer: { id: string; party: string | null } | undefined) {
  const [typed, setTyped] = useState(new Map<string, string>());
  const [position, setPosition] = useState<Position>({ stage: "reading" });
  // What was typed for one person must not be signed for the next.
  const [typedFor, setTypedFor] = useState(signer?.id);
  if (signer && signer.id !== typedFor) {
    setTypedFor(signer.id);
    setTyped(new Map());
    setPosition({ stage: "reading" });
  }
  const request = version.signingRequest;
  const byName = new Map(request?.fields.map((field) => [field.name, field]));

  const isOwn = (field: Field) => signer !== undefined && belongsTo(field, signer.party) && field.presetValue === null;
  const settled = settledValues(version, isOwn);
  const valueOf = (field: Field) => (isOwn(field) ? typed : settled).get(field.name) ?? "";

  function isAsked({ onlyIf }: Field): boolean {
    const checkbox = onlyIf === null ? undefined : byName.get(onlyIf);
    return !checkbox || (valueOf(checkbox) === "true" && isAsked(checkbox));
  }

  // A checkbox comes before the fields that depend on it, wherever the sender put it.
  function withCheckboxes(field: Field): Field[] {
    const checkbox = field.onlyIf === null ? undefined : byName.get(field.onlyIf);
    return checkbox ? [...withCheckboxes(checkbox), field] : [field];
  }

  const ordered = [...new Set([...byName.values()].flatMap(withCheckboxes))];
  // Another party's checkbox may be unknown here, but what they filled in was asked.
  const fields = ordered.filter((field) => {
    const isFilledByOther = !isOwn(field) && field.presetValue === null && settled.has(field.name);
    return isFilledByOther || isAsked(field);
  });
  const steps = fields.filter((field) => isOwn(field) && !isAutomatic(field.type));
  const current = steps.find(({ name }) => name === position.name);
  const isMissing = (field: Field) => field.isRequired && field.type !== "CHECKBOX" && !valueOf(field).trim();
  const answerOf = (field: Field) => valueOf(field).trim() || (field.type === "CHECKBOX" ? "false" : "");

  function goTo({ name }: Field, details: Pick<Position, "page" | "error"> = {}) {
    setPosition({ stage: "filling", name, ...details });
  }

  const askAgain = (field: Field) => goTo(field, { error: new InputError(t("Fill this in to go on.")) });

  /** The signature is reached only with every required value. */
  function finish() {
    const missing = steps.find(isMissing);
    if (missing) return askAgain(missing);
    setPosition({ stage: "signing" });
  }

  function next() {
    if (current && isMissing(current)) return askAgain(current);
    const following = steps[current ? steps.indexOf(current) + 1 : 0];
    return following ? goTo(following) : finish();
  }

  function back() {
    const previous = steps[(current ? steps.indexOf(current) : steps.length) - 1];
    setPosition(previous ? { stage: "filling", name: previous.name } : { stage: "reading" });
  }

  /** Returns to the field that the server's refusal names, if it names one. */
  function showRefusal(error: unknown) {
    const blamed = steps.find(({ name }) => isBlamed(error, name));
    if (blamed) goTo(blamed, { error });
  }

  function inputs(): FieldValueInput[] {
    // A choice goes as it is offered, spaces and all.
    const all = steps.map((field) => ({
      name: field.name,
      value: field.type === "CHOICE" ? valueOf(field) : answerOf(field),
    }));
    return all.filter(({ value }) => value);
  }

  return {
    fields,
    steps,
    position,
    current,
    isOwn,
    valueOf,
    answerOf,
    setValue: ({ name }: Field, value: string) => setTyped(new Map(typed).set(name, value)),
    goTo,
    next,
    finish,
    back,
    showRefusal,
    inputs,
  };
}

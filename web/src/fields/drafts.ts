import type { FieldInput, FieldType } from "../api/generated";
import { t } from "../i18n/translate";
import { belongsTo, fieldTypeLabels, isAutomatic, type Area, type Field } from "./fields";

/** A field while it is edited. Its name may still change or repeat, so `onlyIf` holds a key. */
export interface Draft extends Omit<Field, "onlyIf"> {
  key: number;
  onlyIf: number | null;
}

/** The first of the names that nothing else has. */
export function firstFreeName(nameOf: (number: number) => string, taken: (string | null)[]) {
  let number = 1;
  while (taken.includes(nameOf(number))) number++;
  return nameOf(number);
}

function uniqueName(name: string, taken: string[]) {
  return firstFreeName((number) => (number === 1 ? name : `${name} ${number}`), taken);
}

export function draftsOf(fields: Field[]): Draft[] {
  return fields.map((field, key) => {
    const checkbox = fields.findIndex(({ name }) => name === field.onlyIf);
    return { ...field, key, onlyIf: checkbox < 0 ? null : checkbox };
  });
}

export function newDraft(type: FieldType, party: string | null, areas: Area[], others: Draft[]): Draft {
  const key = Math.max(-1, ...others.map((other) => other.key)) + 1;
  const labels = others.map(({ label }) => label);
  const name = uniqueName(t(fieldTypeLabels[type]), labels);
  return { key, name, label: name, type, party, isRequired: true, choices: [], presetValue: null, onlyIf: null, areas };
}

/** The checkboxes that a field can depend on: those that its signers have, and that do not depend on it. */
export function possibleConditions(draft: Draft, drafts: Draft[]) {
  function leadsToDraft(other: Draft | undefined): boolean {
    if (!other) return false;
    return other.key === draft.key || leadsToDraft(drafts.find(({ key }) => key === other.onlyIf));
  }
  return drafts.filter((other) => other.type === "CHECKBOX" && belongsTo(other, draft.party) && !leadsToDraft(other));
}

/** Drops each condition whose checkbox has been deleted, or changed so that it no longer fits. */
export function withValidConditions(drafts: Draft[]) {
  return drafts.map((draft) => {
    const isValid = draft.onlyIf === null || possibleConditions(draft, drafts).some(({ key }) => key === draft.onlyIf);
    return isValid ? draft : { ...draft, onlyIf: null };
  });
}

export const choicesOf = ({ choices }: Draft) => [...new Set(choices.map((choice) => choice.trim()).filter(Boolean))];

/** The name by which the server knows each field. Two parties can both have a field that reads "Address". */
export function namesByKey(drafts: Draft[]) {
  const names = new Map<number, string>();
  for (const { key, name, type } of drafts) {
    names.set(key, uniqueName(name.trim() || t(fieldTypeLabels[type]), [...names.values()]));
  }
  return names;
}

export function fieldInputs(drafts: Draft[]): FieldInput[] {
  const names = namesByKey(drafts);
  return drafts.map((draft) => ({
    name: names.get(draft.key) ?? draft.name,
    label: draft.label.trim(),
    type: draft.type,
    party: draft.party,
    // To the server an unticked box is an answer too, so there is nothing to require of one.
    isRequired: draft.isRequired && draft.type !== "CHECKBOX",
    choices: draft.type === "CHOICE" ? choicesOf(draft) : [],
    presetValue: isAutomatic(draft.type) ? null : draft.presetValue?.trim() || null,
    onlyIf: draft.onlyIf === null ? null : names.get(draft.onlyIf),
    areas: draft.areas,
  }));
}

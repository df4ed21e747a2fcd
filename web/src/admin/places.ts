import type { UnitRelation } from "../api/generated";
import type { Message } from "../i18n/translate";

/** A membership's relation and whether it signs for the unit, as one choice. */
export type Place = UnitRelation | "TENANT";

export const placeLabels: Record<Place, Message> = {
  OCCUPANT: "Occupant who signs",
  TENANT: "Tenant",
  COORDINATOR: "Coordinator",
};

export function placeOf({ relation, signsForUnit }: { relation: UnitRelation; signsForUnit: boolean }): Place {
  return relation === "OCCUPANT" && !signsForUnit ? "TENANT" : relation;
}

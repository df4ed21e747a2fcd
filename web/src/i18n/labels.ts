import type {
  AccessTier,
  DocumentCategory,
  DocumentType,
  PermissionLevel,
  SigningStatus,
  UnitRelation,
  VersionStatus,
} from "../api/generated";
import { t, type Message } from "./translate";

export const categoryLabels: Record<DocumentCategory, Message> = {
  LEGAL: "Legal",
  ASSEMBLY: "Assembly",
  FINANCIAL: "Financial",
  OPERATIONAL: "Operational",
  COMMUNICATION: "Communication",
};

export const typeLabels: Record<DocumentType, Message> = {
  GENERAL: "General",
  PASSPORT: "Passport",
  VISA: "Visa",
  POWER_OF_ATTORNEY: "Power of attorney",
  MEDICAL_RECORD: "Medical record",
  FORM: "Form",
};

/** For where it is not known whether the request is a vote, which is SIGNED once its turnout is reached. */
export const signingLabels: Record<SigningStatus, Message> = {
  UNSIGNED: "Unsigned",
  PENDING_SIGNING: "Collecting signatures",
  SIGNED: "Signed, or turnout reached",
  REVOKED: "Revoked",
  EXPIRED: "Expired",
};

export const versionLabels: Record<VersionStatus, Message> = {
  DRAFT: "Draft",
  ISSUED: "Issued",
  SUPERSEDED: "Superseded",
};

export const relationLabels: Record<UnitRelation, Message> = { OCCUPANT: "Occupant", COORDINATOR: "Coordinator" };

export const levelLabels: Record<PermissionLevel, Message> = { EDIT: "Edit", VIEW: "View", BLOCK: "Block" };

export const tierLabels: Record<AccessTier, Message> = {
  FULL: "Full access",
  READ: "Read only",
  BROWSE: "Own profile only",
  SIGN: "One document to sign",
};

// The server names built-in roles and resources in English. A name that an organization chose is shown as it is.
const builtInNames: Message[] = [
  "Administrator",
  "Coordinator",
  "Member",
  "Guest",
  "Dashboard",
  "Documents",
  "Publishing",
  "Personal documents",
  "Signatures",
  "Evidence",
  "People",
  "Audit trail",
  "Administration",
];

export function translateBuiltInName(name: string) {
  const builtIn = builtInNames.find((candidate) => candidate === name);
  return builtIn ? t(builtIn) : name;
}

export const optionsOf = (labels: Record<string, Message>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label: t(label) }));

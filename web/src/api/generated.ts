import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Date: { input: string; output: string; }
  DateTime: { input: string; output: string; }
  Int64: { input: number; output: number; }
  JSON: { input: Record<string, unknown>; output: Record<string, unknown>; }
};

export type AccessTier =
  | 'BROWSE'
  | 'FULL'
  | 'READ'
  | 'SIGN';

export type AddAttachmentInput = {
  actionRef?: InputMaybe<Scalars['String']['input']>;
  caption?: InputMaybe<Scalars['String']['input']>;
  moduleRef?: InputMaybe<Scalars['String']['input']>;
  takenAt?: InputMaybe<Scalars['DateTime']['input']>;
  uploadId: Scalars['ID']['input'];
  versionId: Scalars['ID']['input'];
};

export type ApplyRoleDefaultsInput = {
  overwrite?: Scalars['Boolean']['input'];
  userIds?: InputMaybe<Array<Scalars['ID']['input']>>;
};

export type AppointProxyInput = {
  grantorId?: InputMaybe<Scalars['ID']['input']>;
  holderId: Scalars['ID']['input'];
  uploadId?: InputMaybe<Scalars['ID']['input']>;
  validUntil?: InputMaybe<Scalars['Date']['input']>;
  versionId?: InputMaybe<Scalars['ID']['input']>;
};

export type AreaInput = {
  height: Scalars['Float']['input'];
  page: Scalars['Int']['input'];
  width: Scalars['Float']['input'];
  x: Scalars['Float']['input'];
  y: Scalars['Float']['input'];
};

export type AuthenticationMethod =
  | 'EMAIL_CODE'
  | 'EMAIL_LINK'
  | 'IDENTITY_PROVIDER'
  | 'IN_PERSON'
  | 'ISSUED_TOKEN'
  | 'PASSKEY'
  | 'SHARED_EMAIL_LINK'
  | 'SIGNING_LINK';

export type CopyInput = {
  signers: Array<SignersInput>;
  title?: InputMaybe<Scalars['String']['input']>;
  unitId?: InputMaybe<Scalars['ID']['input']>;
  values?: Array<FieldValueInput>;
};

export type CountBy =
  | 'UNIT'
  | 'USER';

export type CreateAccessTokenInput = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  label?: Scalars['String']['input'];
  tier?: AccessTier;
  userId: Scalars['ID']['input'];
};

export type CreateDocumentInput = {
  category?: DocumentCategory;
  consentTextHash?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  evidence?: Array<EvidenceInput>;
  expiresOn?: InputMaybe<Scalars['Date']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  isPublic?: Scalars['Boolean']['input'];
  issue?: Scalars['Boolean']['input'];
  metadata?: InputMaybe<Scalars['JSON']['input']>;
  request?: InputMaybe<SigningRequestInput>;
  requiredRole?: InputMaybe<Scalars['String']['input']>;
  subjectId?: InputMaybe<Scalars['ID']['input']>;
  tags?: Array<Scalars['String']['input']>;
  title: Scalars['String']['input'];
  type?: DocumentType;
  unitId?: InputMaybe<Scalars['ID']['input']>;
  uploadId: Scalars['ID']['input'];
};

export type CreateSigningLinkInput = {
  inPerson?: Scalars['Boolean']['input'];
  returnUrl?: InputMaybe<Scalars['String']['input']>;
  signerId: Scalars['ID']['input'];
  versionId: Scalars['ID']['input'];
};

export type CreateTemplateInput = {
  category?: DocumentCategory;
  consentText: Scalars['String']['input'];
  documentType?: DocumentType;
  fields?: Array<FieldInput>;
  name: Scalars['String']['input'];
  parties: Array<Scalars['String']['input']>;
  uploadId: Scalars['ID']['input'];
};

export type CreateUnitInput = {
  endsOn?: InputMaybe<Scalars['Date']['input']>;
  name: Scalars['String']['input'];
  share?: Scalars['Float']['input'];
};

export type CreateUploadInput = {
  checksum?: InputMaybe<Scalars['String']['input']>;
  encrypt?: Scalars['Boolean']['input'];
  fileName: Scalars['String']['input'];
  size?: InputMaybe<Scalars['Int64']['input']>;
};

export type CreateUserInput = {
  email?: InputMaybe<Scalars['String']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  isService?: Scalars['Boolean']['input'];
  locale?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  role?: InputMaybe<Scalars['String']['input']>;
};

export type CreateVersionInput = {
  carryForwardEvidence?: Scalars['Boolean']['input'];
  changeSummary?: InputMaybe<Scalars['String']['input']>;
  documentId: Scalars['ID']['input'];
  expectedVersionId?: InputMaybe<Scalars['ID']['input']>;
  expiresOn?: InputMaybe<Scalars['Date']['input']>;
  issue?: Scalars['Boolean']['input'];
  metadata?: InputMaybe<Scalars['JSON']['input']>;
  repeatSigningRequest?: Scalars['Boolean']['input'];
  uploadId?: InputMaybe<Scalars['ID']['input']>;
};

export type DeliveryState =
  | 'DELIVERED'
  | 'FAILED'
  | 'PENDING';

export type DeviceInput = {
  browser?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['String']['input']>;
  model?: InputMaybe<Scalars['String']['input']>;
  os?: InputMaybe<Scalars['String']['input']>;
  screenResolution?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<DeviceType>;
};

export type DeviceType =
  | 'DESKTOP'
  | 'MOBILE'
  | 'TABLET';

export type DocumentAction =
  | 'DOWNLOAD'
  | 'EDIT'
  | 'MANAGE'
  | 'VIEW';

export type DocumentCategory =
  | 'ASSEMBLY'
  | 'COMMUNICATION'
  | 'FINANCIAL'
  | 'LEGAL'
  | 'OPERATIONAL';

export type DocumentFilter = {
  category?: InputMaybe<DocumentCategory>;
  changedAfter?: InputMaybe<Scalars['DateTime']['input']>;
  expiresBy?: InputMaybe<Scalars['Date']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  metadata?: InputMaybe<Scalars['JSON']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  signingStatus?: InputMaybe<SigningStatus>;
  status?: DocumentStatus;
  subjectId?: InputMaybe<Scalars['ID']['input']>;
  tags?: InputMaybe<Array<Scalars['String']['input']>>;
  type?: InputMaybe<DocumentType>;
  unitId?: InputMaybe<Scalars['ID']['input']>;
  visibleTo?: InputMaybe<Scalars['ID']['input']>;
};

export type DocumentOrder =
  | 'CHANGED'
  | 'EXPIRY'
  | 'NEWEST'
  | 'OLDEST'
  | 'TITLE';

export type DocumentStatus =
  | 'ACTIVE'
  | 'ARCHIVED'
  | 'DELETED'
  | 'ERASING';

export type DocumentType =
  | 'FORM'
  | 'GENERAL'
  | 'MEDICAL_RECORD'
  | 'PASSPORT'
  | 'POWER_OF_ATTORNEY'
  | 'VISA';

export type ErrorCode =
  | 'CONFLICT'
  | 'CONSENT_MISSING'
  | 'DEADLINE_PASSED'
  | 'FILE_TOO_LARGE'
  | 'FORBIDDEN'
  | 'INTERNAL'
  | 'INVALID_INPUT'
  | 'INVALID_TRANSITION'
  | 'LEGAL_HOLD'
  | 'LIMIT_EXCEEDED'
  | 'LOCKED'
  | 'NOT_FOUND'
  | 'PERSISTED_QUERY_NOT_FOUND'
  | 'RATE_LIMITED'
  | 'UNAUTHENTICATED'
  | 'UNAVAILABLE'
  | 'UNSUPPORTED_FILE_TYPE'
  | 'UPLOAD_FAILED';

export type EventFilter = {
  documentId?: InputMaybe<Scalars['ID']['input']>;
  types?: InputMaybe<Array<Scalars['String']['input']>>;
};

export type EvidenceInput = {
  caption?: InputMaybe<Scalars['String']['input']>;
  uploadId: Scalars['ID']['input'];
};

export type ExclusionInput = {
  reason: Scalars['String']['input'];
  unitId: Scalars['ID']['input'];
};

export type ExpiryEventKind =
  | 'ERASED'
  | 'EXPIRED'
  | 'REMINDER';

export type FieldInput = {
  areas?: Array<AreaInput>;
  choices?: Array<Scalars['String']['input']>;
  isRequired?: Scalars['Boolean']['input'];
  label?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  onlyIf?: InputMaybe<Scalars['String']['input']>;
  party?: InputMaybe<Scalars['String']['input']>;
  presetValue?: InputMaybe<Scalars['String']['input']>;
  type: FieldType;
};

export type FieldType =
  | 'CHECKBOX'
  | 'CHOICE'
  | 'DATE'
  | 'INITIALS'
  | 'SIGNATURE'
  | 'SIGNED_ON'
  | 'SIGNER_NAME'
  | 'TEXT';

export type FieldValueInput = {
  name: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type FileLimitsInput = {
  contentTypes: Array<Scalars['String']['input']>;
  maxBytes: Scalars['Int64']['input'];
};

export type GrantAccessInput = {
  canDownload?: Scalars['Boolean']['input'];
  canEdit?: Scalars['Boolean']['input'];
  canView?: Scalars['Boolean']['input'];
  documentId: Scalars['ID']['input'];
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
  unitId?: InputMaybe<Scalars['ID']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};

export type HeldRecordInput = {
  digest: Scalars['String']['input'];
  id: Scalars['ID']['input'];
};

export type LocationInput = {
  accuracyMeters?: InputMaybe<Scalars['Int']['input']>;
  latitude: Scalars['Float']['input'];
  longitude: Scalars['Float']['input'];
};

export type MajorityInput = {
  among?: VoteBase;
  denominator: Scalars['Int']['input'];
  mustExceed?: Scalars['Boolean']['input'];
  numerator: Scalars['Int']['input'];
  of: VoteMeasure;
};

export type OpenTemplateInput = {
  code: Scalars['String']['input'];
  email: Scalars['String']['input'];
  emailCode: Scalars['String']['input'];
  locale?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type OutsiderInput = {
  email?: InputMaybe<Scalars['String']['input']>;
  locale?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type PaperEntryInput = {
  signerId: Scalars['ID']['input'];
  values?: Array<FieldValueInput>;
  votes?: Array<VoteInput>;
};

export type PasskeyAnswerInput = {
  credential: Scalars['JSON']['input'];
  ticket: Scalars['String']['input'];
};

export type PermissionInput = {
  level: PermissionLevel;
  resource: Scalars['String']['input'];
};

export type PermissionLevel =
  | 'BLOCK'
  | 'EDIT'
  | 'VIEW';

export type ProviderProblemKind =
  | 'ADDRESS_CHANGED'
  | 'ENVELOPE_ENDED'
  | 'LINK_EXPIRED'
  | 'NAME_CHANGED'
  | 'NO_SIGNING_TIME'
  | 'RECIPIENT_ADDED'
  | 'RECIPIENT_REMOVED'
  | 'ROLE_CHANGED';

export type QuestionInput = {
  majorities: Array<MajorityInput>;
  text: Scalars['String']['input'];
};

export type QuorumInput = {
  denominator: Scalars['Int']['input'];
  mustExceed?: Scalars['Boolean']['input'];
  numerator: Scalars['Int']['input'];
};

export type RecordPaperSheetInput = {
  entries: Array<PaperEntryInput>;
  signedOn: Scalars['Date']['input'];
  uploadId?: InputMaybe<Scalars['ID']['input']>;
  versionId: Scalars['ID']['input'];
};

export type RecordPaperSignatureInput = {
  consentText?: InputMaybe<Scalars['String']['input']>;
  signedOn: Scalars['Date']['input'];
  signerId: Scalars['ID']['input'];
  unitId?: InputMaybe<Scalars['ID']['input']>;
  uploadId?: InputMaybe<Scalars['ID']['input']>;
  values?: Array<FieldValueInput>;
  versionId: Scalars['ID']['input'];
  votes?: Array<VoteInput>;
};

export type RequestPreviewInput = {
  countBy?: CountBy;
  excludedUnitIds?: Array<Scalars['ID']['input']>;
  isVote?: Scalars['Boolean']['input'];
  signers: Array<SignersInput>;
};

export type RequestSignaturesInput = {
  allowProxies?: Scalars['Boolean']['input'];
  consentText: Scalars['String']['input'];
  copyTo?: Array<Scalars['String']['input']>;
  countBy?: CountBy;
  deadline?: InputMaybe<Scalars['Date']['input']>;
  excluded?: Array<ExclusionInput>;
  fields?: Array<FieldInput>;
  message?: InputMaybe<Scalars['String']['input']>;
  method?: SigningMethod;
  notify?: Scalars['Boolean']['input'];
  questions?: Array<QuestionInput>;
  quorum?: QuorumInput;
  requirePasskey?: Scalars['Boolean']['input'];
  requireVerifiedIdentity?: Scalars['Boolean']['input'];
  signers: Array<SignersInput>;
  versionId: Scalars['ID']['input'];
};

export type RosterColumnInput = {
  field?: InputMaybe<Scalars['String']['input']>;
  heading: Scalars['String']['input'];
};

export type SearchPlace =
  | 'DESCRIPTION'
  | 'FILE'
  | 'TAGS'
  | 'TITLE';

export type SendTemplateInput = {
  copies?: InputMaybe<Array<CopyInput>>;
  deadline?: InputMaybe<Scalars['Date']['input']>;
  dryRun?: Scalars['Boolean']['input'];
  message?: InputMaybe<Scalars['String']['input']>;
  notify?: Scalars['Boolean']['input'];
  previewFrom?: Scalars['Int']['input'];
  templateId: Scalars['ID']['input'];
  unitId?: InputMaybe<Scalars['ID']['input']>;
  uploadId?: InputMaybe<Scalars['ID']['input']>;
};

export type SetRoleInput = {
  defaults?: Array<PermissionInput>;
  key: Scalars['String']['input'];
  name: Scalars['String']['input'];
  rank: Scalars['Int']['input'];
};

export type SignDocumentInput = {
  checksum: Scalars['String']['input'];
  consentCheckboxId?: InputMaybe<Scalars['String']['input']>;
  consentText: Scalars['String']['input'];
  data?: InputMaybe<Scalars['String']['input']>;
  device?: InputMaybe<DeviceInput>;
  location?: InputMaybe<LocationInput>;
  passkey?: InputMaybe<PasskeyAnswerInput>;
  proxyId?: InputMaybe<Scalars['ID']['input']>;
  type?: SignatureType;
  unitId?: InputMaybe<Scalars['ID']['input']>;
  values?: Array<FieldValueInput>;
  versionId: Scalars['ID']['input'];
  votes?: Array<VoteInput>;
};

export type SignatureFilter = {
  documentId?: InputMaybe<Scalars['ID']['input']>;
  signedAfter?: InputMaybe<Scalars['DateTime']['input']>;
  signedBefore?: InputMaybe<Scalars['DateTime']['input']>;
  signerId?: InputMaybe<Scalars['ID']['input']>;
  versionId?: InputMaybe<Scalars['ID']['input']>;
};

export type SignatureType =
  | 'CLICK'
  | 'DRAW'
  | 'TYPE';

export type SignerChangeKind =
  | 'ADDED'
  | 'REMOVED';

export type SignerState =
  | 'DECLINED'
  | 'PENDING'
  | 'SIGNED'
  | 'WAITING';

export type SignersInput = {
  everyone?: InputMaybe<Scalars['Boolean']['input']>;
  outsider?: InputMaybe<OutsiderInput>;
  ownersOnly?: Scalars['Boolean']['input'];
  party?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
  step?: Scalars['Int']['input'];
  unitId?: InputMaybe<Scalars['ID']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};

export type SigningLinkKind =
  | 'HANDED_OUT'
  | 'IN_PERSON'
  | 'MAILED';

export type SigningMethod =
  | 'EXTERNAL_PROVIDER'
  | 'IN_APP'
  | 'MANUAL_PAPER';

export type SigningRequestInput = {
  allowProxies?: Scalars['Boolean']['input'];
  consentText: Scalars['String']['input'];
  copyTo?: Array<Scalars['String']['input']>;
  countBy?: CountBy;
  deadline?: InputMaybe<Scalars['Date']['input']>;
  excluded?: Array<ExclusionInput>;
  fields?: Array<FieldInput>;
  message?: InputMaybe<Scalars['String']['input']>;
  method?: SigningMethod;
  notify?: Scalars['Boolean']['input'];
  questions?: Array<QuestionInput>;
  quorum?: QuorumInput;
  requirePasskey?: Scalars['Boolean']['input'];
  requireVerifiedIdentity?: Scalars['Boolean']['input'];
  signers: Array<SignersInput>;
};

export type SigningStatus =
  | 'EXPIRED'
  | 'PENDING_SIGNING'
  | 'REVOKED'
  | 'SIGNED'
  | 'UNSIGNED';

export type UnitRelation =
  | 'COORDINATOR'
  | 'OCCUPANT';

export type UpdateAttachmentInput = {
  caption?: InputMaybe<Scalars['String']['input']>;
  id: Scalars['ID']['input'];
  takenAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type UpdateDocumentInput = {
  category?: InputMaybe<DocumentCategory>;
  description?: InputMaybe<Scalars['String']['input']>;
  expectedUpdatedAt?: InputMaybe<Scalars['DateTime']['input']>;
  externalId?: InputMaybe<Scalars['String']['input']>;
  id: Scalars['ID']['input'];
  isArchived?: InputMaybe<Scalars['Boolean']['input']>;
  isPublic?: InputMaybe<Scalars['Boolean']['input']>;
  requiredRole?: InputMaybe<Scalars['String']['input']>;
  tags?: InputMaybe<Array<Scalars['String']['input']>>;
  title?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateDocumentTypeRulesInput = {
  consentText?: InputMaybe<Scalars['String']['input']>;
  fileLimits?: InputMaybe<FileLimitsInput>;
  reminderDays?: InputMaybe<Array<Scalars['Int']['input']>>;
  reminderNote?: InputMaybe<Scalars['String']['input']>;
  retentionDays?: InputMaybe<Scalars['Int']['input']>;
  type: DocumentType;
};

export type UpdateDraftInput = {
  changeSummary?: InputMaybe<Scalars['String']['input']>;
  expiresOn?: InputMaybe<Scalars['Date']['input']>;
  metadata?: InputMaybe<Scalars['JSON']['input']>;
  uploadId?: InputMaybe<Scalars['ID']['input']>;
  versionId: Scalars['ID']['input'];
};

export type UpdateOrganizationInput = {
  allowSelfSignUp?: InputMaybe<Scalars['Boolean']['input']>;
  brandColor?: InputMaybe<Scalars['String']['input']>;
  embedOrigins?: InputMaybe<Array<Scalars['String']['input']>>;
  erasesGuests?: InputMaybe<Scalars['Boolean']['input']>;
  evidenceLimits?: InputMaybe<FileLimitsInput>;
  keepSignedYears?: InputMaybe<Scalars['Int']['input']>;
  locale?: InputMaybe<Scalars['String']['input']>;
  logoUploadId?: InputMaybe<Scalars['ID']['input']>;
  maxProxies?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  replyTo?: InputMaybe<Scalars['String']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateTemplateInput = {
  category?: InputMaybe<DocumentCategory>;
  consentText?: InputMaybe<Scalars['String']['input']>;
  documentType?: InputMaybe<DocumentType>;
  fields?: InputMaybe<Array<FieldInput>>;
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  parties?: InputMaybe<Array<Scalars['String']['input']>>;
  publicLimit?: InputMaybe<Scalars['Int']['input']>;
  publicSignerIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  publicUnitId?: InputMaybe<Scalars['ID']['input']>;
  uploadId?: InputMaybe<Scalars['ID']['input']>;
};

export type UpdateUnitInput = {
  endsOn?: InputMaybe<Scalars['Date']['input']>;
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  share?: InputMaybe<Scalars['Float']['input']>;
};

export type UpdateUserInput = {
  email?: InputMaybe<Scalars['String']['input']>;
  endIssuedCredentials?: Scalars['Boolean']['input'];
  externalId?: InputMaybe<Scalars['String']['input']>;
  id: Scalars['ID']['input'];
  isActive?: InputMaybe<Scalars['Boolean']['input']>;
  locale?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
};

export type VerificationProblem =
  | 'DISPUTED'
  | 'FILE_MISMATCH'
  | 'HASH_MISMATCH'
  | 'NOT_IN_LOG'
  | 'PASSKEY_MISMATCH'
  | 'RECORD_MISMATCH';

export type VersionStatus =
  | 'DRAFT'
  | 'ISSUED'
  | 'SUPERSEDED';

export type VoteBase =
  | 'ALL'
  | 'PRESENT'
  | 'VOTING';

export type VoteChoice =
  | 'ABSTAIN'
  | 'AGAINST'
  | 'FOR';

export type VoteInput = {
  choice: VoteChoice;
  question: Scalars['Int']['input'];
};

export type VoteMeasure =
  | 'HEADS'
  | 'SHARES'
  | 'UNITS';

export type VoteOutcome =
  | 'CALLED_OFF'
  | 'FAILED'
  | 'NO_QUORUM'
  | 'OPEN'
  | 'PASSED';

export type WitnessProblemKind =
  | 'LOG_FORKED'
  | 'LOG_SHORTER'
  | 'REFUSED'
  | 'UNKNOWN_LOG'
  | 'UNREACHABLE'
  | 'WRONG_KEY';

export type PersonFragment = { id: string, name: string, email: string | null, externalId: string | null, locale: string, hasChosenLocale: boolean, isActive: boolean, isOutsider: boolean, role: { key: string, name: string } | null, memberships: Array<{ relation: UnitRelation, signsForUnit: boolean, unit: { id: string, name: string } }> | null };

export type PeopleQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
  includeOutsiders: Scalars['Boolean']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PeopleQuery = { users: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, email: string | null, externalId: string | null, locale: string, hasChosenLocale: boolean, isActive: boolean, isOutsider: boolean, role: { key: string, name: string } | null, memberships: Array<{ relation: UnitRelation, signsForUnit: boolean, unit: { id: string, name: string } }> | null }> } | null };

export type SharedAddressesQueryVariables = Exact<{ [key: string]: never; }>;


export type SharedAddressesQuery = { sharedAddresses: Array<{ email: string, users: Array<{ id: string, name: string, email: string | null, externalId: string | null, locale: string, hasChosenLocale: boolean, isActive: boolean, isOutsider: boolean, role: { key: string, name: string } | null, memberships: Array<{ relation: UnitRelation, signsForUnit: boolean, unit: { id: string, name: string } }> | null }> }> | null };

export type ListedUnitFragment = { id: string, name: string, share: number, endsOn: string | null, members: { totalCount: number, nodes: Array<{ name: string }> } | null };

export type UnitsQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type UnitsQuery = { units: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, share: number, endsOn: string | null, members: { totalCount: number, nodes: Array<{ name: string }> } | null }> } | null };

export type UnitMembersQueryVariables = Exact<{
  unitId: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type UnitMembersQuery = { users: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, email: string | null, externalId: string | null, locale: string, hasChosenLocale: boolean, isActive: boolean, isOutsider: boolean, role: { key: string, name: string } | null, memberships: Array<{ relation: UnitRelation, signsForUnit: boolean, unit: { id: string, name: string } }> | null }> } | null };

export type LevelFragment = { level: PermissionLevel, resource: { key: string } };

export type UserLevelsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UserLevelsQuery = { node:
    | { permissions: Array<{ level: PermissionLevel, resource: { key: string } }> | null }
    | Record<PropertyKey, never>
   | null };

export type MatrixQueryVariables = Exact<{ [key: string]: never; }>;


export type MatrixQuery = { resources: Array<{ key: string, label: string }>, roles: Array<{ key: string, name: string, rank: number, defaults: Array<{ level: PermissionLevel, resource: { key: string } }> }> };

export type PeopleLevelsQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PeopleLevelsQuery = { users: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, isActive: boolean, role: { name: string } | null, permissions: Array<{ level: PermissionLevel, resource: { key: string } }> | null }> } | null };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { warnings: Array<string> } | null };

export type UpdateUserMutationVariables = Exact<{
  input: UpdateUserInput;
}>;


export type UpdateUserMutation = { updateUser: { warnings: Array<string> } | null };

export type CreateUnitMutationVariables = Exact<{
  input: CreateUnitInput;
}>;


export type CreateUnitMutation = { createUnit: { unit: { id: string } } | null };

export type UpdateUnitMutationVariables = Exact<{
  input: UpdateUnitInput;
}>;


export type UpdateUnitMutation = { updateUnit: { unit: { id: string } } | null };

export type SetMembershipMutationVariables = Exact<{
  unitId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
  relation?: InputMaybe<UnitRelation>;
  signsForUnit?: InputMaybe<Scalars['Boolean']['input']>;
}>;


export type SetMembershipMutation = { setUnitMembership: { unit: { id: string } } | null };

export type SetPermissionsMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  permissions: Array<PermissionInput> | PermissionInput;
}>;


export type SetPermissionsMutation = { setPermissions: { user: { id: string } } | null };

export type SetRoleMutationVariables = Exact<{
  input: SetRoleInput;
}>;


export type SetRoleMutation = { setRole: { role: { key: string } } | null };

export type SetResourceMutationVariables = Exact<{
  key: Scalars['String']['input'];
  label: Scalars['String']['input'];
}>;


export type SetResourceMutation = { setResource: { resource: { key: string } } | null };

export type ApplyRoleDefaultsMutationVariables = Exact<{
  overwrite: Scalars['Boolean']['input'];
}>;


export type ApplyRoleDefaultsMutation = { applyRoleDefaults: { changed: number } | null };

export type RosterResultFragment = { applied: boolean, created: number, updated: number, unchanged: number, unitsCreated: number, unitsUpdated: number, shareSum: number, organizationShareSum: number, invitations: number, addressNotices: number, completedRequests: number, unreadColumns: Array<string>, changeCount: number, columns: Array<{ heading: string, field: string | null, example: string | null }>, changes: Array<{ line: number, name: string, field: string, unit: string | null, before: string | null, after: string | null }>, warnings: Array<{ line: number, column: string | null, message: string }>, preview: Array<{ line: number, name: string, email: string | null, role: string | null, unit: string | null, relation: UnitRelation | null, signsForUnit: boolean | null, share: number | null, endsOn: string | null }>, problems: Array<{ line: number, column: string | null, message: string }> };

export type ImportRosterMutationVariables = Exact<{
  uploadId: Scalars['ID']['input'];
  dryRun: Scalars['Boolean']['input'];
  columns: Array<RosterColumnInput> | RosterColumnInput;
}>;


export type ImportRosterMutation = { importRoster: { applied: boolean, created: number, updated: number, unchanged: number, unitsCreated: number, unitsUpdated: number, shareSum: number, organizationShareSum: number, invitations: number, addressNotices: number, completedRequests: number, unreadColumns: Array<string>, changeCount: number, columns: Array<{ heading: string, field: string | null, example: string | null }>, changes: Array<{ line: number, name: string, field: string, unit: string | null, before: string | null, after: string | null }>, warnings: Array<{ line: number, column: string | null, message: string }>, preview: Array<{ line: number, name: string, email: string | null, role: string | null, unit: string | null, relation: UnitRelation | null, signsForUnit: boolean | null, share: number | null, endsOn: string | null }>, problems: Array<{ line: number, column: string | null, message: string }> } | null };

export type EraseUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type EraseUserMutation = { eraseUser: { user: { id: string } } | null };

export type ListedTokenFragment = { id: string, label: string, tier: AccessTier, createdAt: string, expiresAt: string | null, lastUsedAt: string | null, isCurrent: boolean, issuedBy: { name: string } | null };

export type ListedWebhookFragment = { id: string, url: string, eventTypes: Array<string>, isEnabled: boolean, createdBy: { name: string } | null };

export type TokensQueryVariables = Exact<{
  userId?: InputMaybe<Scalars['ID']['input']>;
}>;


export type TokensQuery = { accessTokens: Array<{ id: string, label: string, tier: AccessTier, createdAt: string, expiresAt: string | null, lastUsedAt: string | null, isCurrent: boolean, issuedBy: { name: string } | null }> };

export type IssuedCredentialsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type IssuedCredentialsQuery = { node:
    | { name: string }
    | Record<PropertyKey, never>
   | null, issuedCredentials: { tokens: Array<{ id: string, label: string, tier: AccessTier, createdAt: string, expiresAt: string | null, lastUsedAt: string | null, isCurrent: boolean, user: { name: string }, issuedBy: { name: string } | null }>, webhooks: Array<{ id: string, url: string, eventTypes: Array<string>, isEnabled: boolean, createdBy: { name: string } | null }> } | null };

export type SettingsQueryVariables = Exact<{ [key: string]: never; }>;


export type SettingsQuery = { organization: { name: string, timeZone: string, locale: string, allowSelfSignUp: boolean, verifierKey: string, storedBytes: number | null, maxStoredBytes: number | null, evidenceLimits: { maxBytes: number, contentTypes: Array<string> } } };

export type ErasesGuestsQueryVariables = Exact<{ [key: string]: never; }>;


export type ErasesGuestsQuery = { organization: { erasesGuests: boolean } };

export type BrandingQueryVariables = Exact<{ [key: string]: never; }>;


export type BrandingQuery = { organization: { embedOrigins: Array<string>, branding: { color: string | null, readableColor: string | null, logoUrl: string | null, replyTo: string | null } } };

export type HoldsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type HoldsQuery = { events: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ document: { id: string, title: string, type: DocumentType, category: DocumentCategory, status: DocumentStatus, tags: Array<string>, updatedAt: string, isOnLegalHold: boolean, legalHoldReason: string | null, subject: { name: string } | null, supersededBy: { id: string } | null, currentVersion: { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, draft: { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null } | null }> } };

export type WebhooksQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhooksQuery = { webhooks: Array<{ id: string, url: string, eventTypes: Array<string>, isEnabled: boolean, createdBy: { name: string } | null }> | null };

export type DeliveriesQueryVariables = Exact<{
  state?: InputMaybe<DeliveryState>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type DeliveriesQuery = { deliveries: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, recipient: string, eventType: string, state: DeliveryState, attempts: number, lastError: string | null, createdAt: string }> } | null };

export type CreateTokenMutationVariables = Exact<{
  input: CreateAccessTokenInput;
}>;


export type CreateTokenMutation = { createAccessToken: { secret: string } | null };

export type UpdateOrganizationMutationVariables = Exact<{
  input: UpdateOrganizationInput;
}>;


export type UpdateOrganizationMutation = { updateOrganization: { organization: { id: string } } | null };

export type UpdateRulesMutationVariables = Exact<{
  input: UpdateDocumentTypeRulesInput;
}>;


export type UpdateRulesMutation = { updateDocumentTypeRules: { organization: { id: string } } | null };

export type RunLifecycleMutationVariables = Exact<{ [key: string]: never; }>;


export type RunLifecycleMutation = { runLifecycle: { remindersSent: number, expired: number, deleted: number, deletionsFailed: number, guestsErased: number } | null };

export type CreateWebhookMutationVariables = Exact<{
  url: Scalars['String']['input'];
  eventTypes: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type CreateWebhookMutation = { createWebhook: { secret: string } | null };

export type UpdateWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  url: Scalars['String']['input'];
  eventTypes: Array<Scalars['String']['input']> | Scalars['String']['input'];
  isEnabled: Scalars['Boolean']['input'];
}>;


export type UpdateWebhookMutation = { updateWebhook: { webhook: { id: string } } | null };

export type RotateWebhookSecretMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RotateWebhookSecretMutation = { rotateWebhookSecret: { secret: string } | null };

export type TestWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type TestWebhookMutation = { testWebhook: { delivery: { id: string } } | null };

export type DeleteWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteWebhookMutation = { deleteWebhook: { deletedId: string } | null };

export type RetryDeliveryMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RetryDeliveryMutation = { retryDelivery: { delivery: { id: string } } | null };

export type IdentitiesQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type IdentitiesQuery = { node:
    | { identities: Array<{ issuer: string, subject: string, linkedAt: string | null }> | null }
    | Record<PropertyKey, never>
   | null };

export type UnlinkIdentityMutationVariables = Exact<{
  userId: Scalars['ID']['input'];
  issuer: Scalars['String']['input'];
}>;


export type UnlinkIdentityMutation = { unlinkIdentity: { user: { id: string } } | null };

export type MailPauseQueryVariables = Exact<{ [key: string]: never; }>;


export type MailPauseQuery = { mailPause: { since: string, reason: string, nextAttemptAt: string, waiting: number } | null };

export type RetryMailMutationVariables = Exact<{
  includeFailed: Scalars['Boolean']['input'];
}>;


export type RetryMailMutation = { retryMail: { retried: number } | null };

export type ProviderProblemsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ProviderProblemsQuery = { version: { signingRequest: { providerProblems: Array<{ kind: ProviderProblemKind, found: string | null, seenAt: string, resolvedAt: string | null, user: { name: string } | null }> | null } | null } | null };

export type ProviderCopyQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ProviderCopyQuery = { document: { hasProviderCopy: boolean | null } | null };

export type PageFragment = { hasNextPage: boolean, endCursor: string | null };

export type ProgressFragment = { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> };

export type EventCursorQueryVariables = Exact<{ [key: string]: never; }>;


export type EventCursorQuery = { eventCursor: string };

export type ChangesSubscriptionVariables = Exact<{
  after: Scalars['String']['input'];
}>;


export type ChangesSubscription = { events: { cursor: string } };

export type ProgressChangedSubscriptionVariables = Exact<{
  versionId: Scalars['ID']['input'];
}>;


export type ProgressChangedSubscription = { signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> } };

export type WitnessesQueryVariables = Exact<{ [key: string]: never; }>;


export type WitnessesQuery = { witnesses: Array<{ name: string, key: string, cosignedAt: string | null, problem: { kind: WitnessProblemKind, reason: string, since: string } | null }> };

export type EventsQueryVariables = Exact<{
  filter?: InputMaybe<EventFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type EventsQuery = { events: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, type: string, occurredAt: string, versionId: string | null, documentId: string | null, data: Record<string, unknown> | null, actor: { name: string } | null, tokenIssuedBy: { name: string } | null, document: { title: string } | null }> } };

export type EventTypesQueryVariables = Exact<{ [key: string]: never; }>;


export type EventTypesQuery = { eventTypes: Array<string> };

export type SignerNamesFragment = { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> };

export type SigningCardFragment = { id: string, title: string, viewerCan: Array<DocumentAction>, currentVersion: { createdAt: string, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, signingRequest: { method: SigningMethod, deadline: string | null, countBy: CountBy, signed: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, pending: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, waiting: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, declined: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null } | null } | null };

export type TotalsQueryVariables = Exact<{ [key: string]: never; }>;


export type TotalsQuery = { dashboard: { documents: number, pendingSigning: number, pastDeadline: number, expiringIn30Days: number, expired: number } | null };

export type SigningsQueryVariables = Exact<{ [key: string]: never; }>;


export type SigningsQuery = { collecting: { nodes: Array<{ id: string, title: string, viewerCan: Array<DocumentAction>, currentVersion: { createdAt: string, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, signingRequest: { method: SigningMethod, deadline: string | null, countBy: CountBy, signed: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, pending: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, waiting: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, declined: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null } | null } | null }> }, completed: { nodes: Array<{ id: string, title: string, viewerCan: Array<DocumentAction>, currentVersion: { createdAt: string, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, signingRequest: { method: SigningMethod, deadline: string | null, countBy: CountBy, signed: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, pending: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, waiting: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, declined: { totalCount: number, nodes: Array<{ user: { id: string, name: string, role: { key: string } | null } }> }, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null } | null } | null }> } };

export type ExpiringQueryVariables = Exact<{
  by: Scalars['Date']['input'];
}>;


export type ExpiringQuery = { documents: { nodes: Array<{ id: string, title: string, subject: { name: string } | null, unit: { name: string } | null, supersededBy: { id: string } | null, currentVersion: { expiresOn: string | null } | null }> } };

export type FirstStepsQueryVariables = Exact<{ [key: string]: never; }>;


export type FirstStepsQuery = { users: { nodes: Array<{ id: string }> } | null, documents: { nodes: Array<{ id: string }> } };

export type ListedVersionFragment = { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } };

export type ListedDocumentFragment = { id: string, title: string, type: DocumentType, category: DocumentCategory, status: DocumentStatus, tags: Array<string>, updatedAt: string, isOnLegalHold: boolean, legalHoldReason: string | null, subject: { name: string } | null, supersededBy: { id: string } | null, currentVersion: { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, draft: { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null };

export type SearchMatchFragment = { place: SearchPlace, page: number | null, excerpt: Array<{ text: string, isMatch: boolean }> };

export type DocumentsQueryVariables = Exact<{
  filter?: InputMaybe<DocumentFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type DocumentsQuery = { documents: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, title: string, type: DocumentType, category: DocumentCategory, status: DocumentStatus, tags: Array<string>, updatedAt: string, isOnLegalHold: boolean, legalHoldReason: string | null, searchMatches: Array<{ place: SearchPlace, page: number | null, excerpt: Array<{ text: string, isMatch: boolean }> }>, subject: { name: string } | null, supersededBy: { id: string } | null, currentVersion: { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, draft: { id: string, number: number, createdAt: string, expiresOn: string | null, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null }> } };

export type VersionFragment = { id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } };

export type FullDocumentFragment = { id: string, title: string, description: string | null, type: DocumentType, category: DocumentCategory, status: DocumentStatus, tags: Array<string>, isPublic: boolean, viewerCan: Array<DocumentAction>, createdAt: string, updatedAt: string, deletedAt: string | null, registeredAt: string | null, erasesOn: string | null, isOnLegalHold: boolean, legalHoldReason: string | null, keptUntil: string | null, requiredRole: { key: string, name: string } | null, subject: { id: string, name: string } | null, unit: { id: string, name: string } | null, createdBy: { name: string }, owner: { name: string } | null, consent: { givenAt: string, wording: string | null, matchesWording: boolean | null } | null, supersededBy: { id: string } | null, currentVersion: { isExpired: boolean, id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, viewerSignature: { id: string } | null, signingRequest: { method: SigningMethod, deadline: string | null, viewerSigner: { state: SignerState } | null, viewerVoices: Array<{ isOpen: boolean, proxy: { id: string } | null }> } | null, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, draft: { id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, versions: { nodes: Array<{ id: string, number: number, status: VersionStatus }> }, newest: { nodes: Array<{ id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } }> } };

export type DocumentQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DocumentQuery = { document: { id: string, title: string, description: string | null, type: DocumentType, category: DocumentCategory, status: DocumentStatus, tags: Array<string>, isPublic: boolean, viewerCan: Array<DocumentAction>, createdAt: string, updatedAt: string, deletedAt: string | null, registeredAt: string | null, erasesOn: string | null, isOnLegalHold: boolean, legalHoldReason: string | null, keptUntil: string | null, requiredRole: { key: string, name: string } | null, subject: { id: string, name: string } | null, unit: { id: string, name: string } | null, createdBy: { name: string }, owner: { name: string } | null, consent: { givenAt: string, wording: string | null, matchesWording: boolean | null } | null, supersededBy: { id: string } | null, currentVersion: { isExpired: boolean, id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, viewerSignature: { id: string } | null, signingRequest: { method: SigningMethod, deadline: string | null, viewerSigner: { state: SignerState } | null, viewerVoices: Array<{ isOpen: boolean, proxy: { id: string } | null }> } | null, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, draft: { id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, versions: { nodes: Array<{ id: string, number: number, status: VersionStatus }> }, newest: { nodes: Array<{ id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } }> } } | null };

export type VersionsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type VersionsQuery = { document: { versions: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, number: number, status: VersionStatus, changeSummary: string | null, createdAt: string, issuedAt: string | null, expiresOn: string | null, signingStatus: SigningStatus, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } }> } } | null };

export type CreateDocumentMutationVariables = Exact<{
  input: CreateDocumentInput;
}>;


export type CreateDocumentMutation = { createDocument: { document: { id: string } } | null };

export type UpdateDocumentMutationVariables = Exact<{
  input: UpdateDocumentInput;
}>;


export type UpdateDocumentMutation = { updateDocument: { document: { id: string } } | null };

export type DeleteDocumentMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteDocumentMutation = { deleteDocument: { warnings: Array<string> } | null };

export type TransferDocumentMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
}>;


export type TransferDocumentMutation = { transferDocument: { document: { viewerCan: Array<DocumentAction> } } | null };

export type SetRegisteredMutationVariables = Exact<{
  documentId: Scalars['ID']['input'];
  registered: Scalars['Boolean']['input'];
}>;


export type SetRegisteredMutation = { setRegistered: { document: { id: string } } | null };

export type SetLegalHoldMutationVariables = Exact<{
  documentId: Scalars['ID']['input'];
  held: Scalars['Boolean']['input'];
  reason: Scalars['String']['input'];
}>;


export type SetLegalHoldMutation = { setLegalHold: { document: { id: string } } | null };

export type CreateVersionMutationVariables = Exact<{
  input: CreateVersionInput;
}>;


export type CreateVersionMutation = { createVersion: { version: { id: string } } | null };

export type UpdateDraftMutationVariables = Exact<{
  input: UpdateDraftInput;
}>;


export type UpdateDraftMutation = { updateDraft: { version: { id: string } } | null };

export type DiscardDraftMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
}>;


export type DiscardDraftMutation = { discardDraft: { deletedId: string } | null };

export type IssueVersionMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
  repeat: Scalars['Boolean']['input'];
}>;


export type IssueVersionMutation = { issueVersion: { version: { id: string } } | null };

export type AttachmentFragment = { id: string, caption: string | null, createdAt: string, deletedAt: string | null, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null } };

export type EvidenceQueryVariables = Exact<{
  versionId: Scalars['ID']['input'];
  includeDeleted: Scalars['Boolean']['input'];
}>;


export type EvidenceQuery = { version: { attachments: Array<{ id: string, caption: string | null, createdAt: string, deletedAt: string | null, uploadedBy: { name: string }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null } }> } | null };

export type AddAttachmentMutationVariables = Exact<{
  input: AddAttachmentInput;
}>;


export type AddAttachmentMutation = { addAttachment: { attachment: { id: string } } | null };

export type UpdateAttachmentMutationVariables = Exact<{
  input: UpdateAttachmentInput;
}>;


export type UpdateAttachmentMutation = { updateAttachment: { attachment: { id: string } } | null };

export type DeleteAttachmentMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteAttachmentMutation = { deleteAttachment: { attachment: { id: string } } | null };

export type RestoreAttachmentMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RestoreAttachmentMutation = { restoreAttachment: { attachment: { id: string } } | null };

export type NamedFieldFragment = { name: string, label: string, type: FieldType, party: string | null };

export type FullFieldFragment = { isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> };

export type SuggestedFieldsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SuggestedFieldsQuery = { node:
    | { suggestedFields: Array<{ isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> }> | null }
    | Record<PropertyKey, never>
   | null };

export type FieldsOfUploadQueryVariables = Exact<{
  uploadId: Scalars['ID']['input'];
}>;


export type FieldsOfUploadQuery = { suggestedFields: Array<{ isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> }> | null };

export type SignedCopyQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SignedCopyQuery = { version: { signedCopy: { url: string } | null } | null };

export type OwnSignedCopyQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OwnSignedCopyQuery = { version: { viewerSignature: { signedCopy: { url: string } | null } | null } | null };

export type ThumbnailFileFragment = { id: string, contentType: string, thumbnail: { url: string } | null };

export type StoredFileFragment = { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null };

export type LimitsFragment = { maxBytes: number, contentTypes: Array<string> };

export type TypeRulesFragment = { type: DocumentType, reminderDays: Array<number>, reminderNote: string | null, consentText: string | null, translatedConsentText: string | null, retentionDays: number | null, fileLimits: { maxBytes: number, contentTypes: Array<string> } };

export type RulesQueryVariables = Exact<{ [key: string]: never; }>;


export type RulesQuery = { organization: { evidenceLimits: { maxBytes: number, contentTypes: Array<string> }, documentTypeRules: Array<{ type: DocumentType, reminderDays: Array<number>, reminderNote: string | null, consentText: string | null, translatedConsentText: string | null, retentionDays: number | null, fileLimits: { maxBytes: number, contentTypes: Array<string> } }> } };

export type FileLinksFragment = { id: string, isReadableCopyPending: boolean, download: { url: string } | null, readableCopy: { url: string } | null };

export type StoredFileLinksQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type StoredFileLinksQuery = { node:
    | { id: string, isReadableCopyPending: boolean, download: { url: string } | null, readableCopy: { url: string } | null }
    | Record<PropertyKey, never>
   | null };

export type VersionFileLinksQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type VersionFileLinksQuery = { version: { file: { id: string, isReadableCopyPending: boolean, download: { url: string } | null, readableCopy: { url: string } | null } } | null };

export type AttachedFilesQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type AttachedFilesQuery = { version: { attachments: Array<{ file: { id: string, isReadableCopyPending: boolean, download: { url: string } | null, readableCopy: { url: string } | null } }> } | null };

export type FileThumbnailQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type FileThumbnailQuery = { node:
    | { thumbnail: { url: string } | null }
    | Record<PropertyKey, never>
   | null };

export type CreateUploadMutationVariables = Exact<{
  input: CreateUploadInput;
}>;


export type CreateUploadMutation = { createUpload: { uploadId: string, url: string, pdfUrl: string } | null };

export type LinkTokenFragment = { secret: string, accessToken: { id: string, needsEmailCode: boolean, signingLink: { versionId: string } | null } };

export type LinkViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type LinkViewerQuery = { authentication: AuthenticationMethod, viewer: { id: string, name: string, email: string | null, locale: string }, organization: { id: string, name: string, timeZone: string, locale: string, embedOrigins: Array<string>, branding: { logoUrl: string | null, readableColor: string | null } }, signingLink: { kind: SigningLinkKind, returnUrl: string | null } | null };

export type OpenSigningLinkMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type OpenSigningLinkMutation = { openSigningLink: { secret: string, accessToken: { id: string, needsEmailCode: boolean, signingLink: { versionId: string } | null } } | null };

export type RenewSigningLinkMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type RenewSigningLinkMutation = { renewSigningLink: boolean | null };

export type RequestEmailCodeMutationVariables = Exact<{ [key: string]: never; }>;


export type RequestEmailCodeMutation = { requestEmailCode: { expiresIn: number } | null };

export type ConfirmEmailCodeMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type ConfirmEmailCodeMutation = { confirmEmailCode: { secret: string, accessToken: { id: string, needsEmailCode: boolean, signingLink: { versionId: string } | null } } | null };

export type PublicTemplateQueryVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type PublicTemplateQuery = { publicTemplate: { name: string, organizationName: string, isFull: boolean, branding: { logoUrl: string | null, readableColor: string | null } } | null };

export type RequestTemplateCodeMutationVariables = Exact<{
  code: Scalars['String']['input'];
  email: Scalars['String']['input'];
  locale?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestTemplateCodeMutation = { requestTemplateCode: { expiresIn: number } | null };

export type OpenTemplateMutationVariables = Exact<{
  input: OpenTemplateInput;
}>;


export type OpenTemplateMutation = { openTemplate: { secret: string, accessToken: { id: string, needsEmailCode: boolean, signingLink: { versionId: string } | null } } | null };

export type ChallengeFragment = { ticket: string, options: Record<string, unknown> };

export type LackingFragment = { totalCount: number, users: Array<{ name: string }> };

export type PasskeysQueryVariables = Exact<{
  userId?: InputMaybe<Scalars['ID']['input']>;
}>;


export type PasskeysQuery = { passkeys: Array<{ id: string, label: string, host: string, createdAt: string, lastUsedAt: string | null }> | null };

export type UsersWithoutPasskeyQueryVariables = Exact<{
  signers: Array<SignersInput> | SignersInput;
}>;


export type UsersWithoutPasskeyQuery = { usersWithoutPasskey: { totalCount: number, users: Array<{ name: string }> } | null };

export type SignersWithoutPasskeyQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SignersWithoutPasskeyQuery = { version: { signingRequest: { signersWithoutPasskey: { totalCount: number, users: Array<{ name: string }> } | null } | null } | null };

export type BeginPasskeyEnrolmentMutationVariables = Exact<{ [key: string]: never; }>;


export type BeginPasskeyEnrolmentMutation = { beginPasskeyEnrolment: { ticket: string, options: Record<string, unknown> } | null };

export type EnrolPasskeyMutationVariables = Exact<{
  label: Scalars['String']['input'];
  answer: PasskeyAnswerInput;
}>;


export type EnrolPasskeyMutation = { enrolPasskey: { __typename: 'PasskeyPayload' } | null };

export type RemovePasskeyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemovePasskeyMutation = { removePasskey: { deletedId: string } | null };

export type BeginPasskeySignInMutationVariables = Exact<{ [key: string]: never; }>;


export type BeginPasskeySignInMutation = { beginPasskeySignIn: { ticket: string, options: Record<string, unknown> } | null };

export type SignInWithPasskeyMutationVariables = Exact<{
  answer: PasskeyAnswerInput;
}>;


export type SignInWithPasskeyMutation = { signInWithPasskey: { secret: string, accessToken: { id: string } } | null };

export type BeginPasskeySignatureMutationVariables = Exact<{
  input: SignDocumentInput;
}>;


export type BeginPasskeySignatureMutation = { beginPasskeySignature: { ticket: string, options: Record<string, unknown> } | null };

export type OwnDocumentsQueryVariables = Exact<{
  subjectId: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type OwnDocumentsQuery = { documents: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, title: string, type: DocumentType, status: DocumentStatus, erasesOn: string | null, isOnLegalHold: boolean, viewerCan: Array<DocumentAction>, registeredAt: string | null, unit: { name: string } | null, supersededBy: { id: string } | null, currentVersion: { createdAt: string, expiresOn: string | null, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null } } | null }> } };

export type OwnExpiringQueryVariables = Exact<{
  subjectId: Scalars['ID']['input'];
  by: Scalars['Date']['input'];
}>;


export type OwnExpiringQuery = { documents: { nodes: Array<{ id: string, title: string, type: DocumentType, supersededBy: { id: string } | null, currentVersion: { expiresOn: string | null } | null }> } };

export type UnitsOfUserQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UnitsOfUserQuery = { node:
    | { memberships: Array<{ relation: UnitRelation, unit: { id: string, name: string } }> | null }
    | Record<PropertyKey, never>
   | null };

export type AuthenticationQueryVariables = Exact<{ [key: string]: never; }>;


export type AuthenticationQuery = { authentication: AuthenticationMethod };

export type RolesQueryVariables = Exact<{ [key: string]: never; }>;


export type RolesQuery = { roles: Array<{ key: string, name: string, rank: number }> };

export type FindPartiesQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  users: Scalars['Boolean']['input'];
  units: Scalars['Boolean']['input'];
  includeOutsiders: Scalars['Boolean']['input'];
}>;


export type FindPartiesQuery = { users?: { nodes: Array<{ id: string, name: string, email: string | null, isActive: boolean }> } | null, units?: { nodes: Array<{ id: string, name: string }> } | null };

export type ListedProxyFragment = { id: string, versionId: string | null, validUntil: string, revokedAt: string | null, appointedAt: string, grantor: { id: string, name: string }, holder: { id: string, name: string }, enteredBy: { id: string, name: string } | null, scan: { id: string, name: string, download: { expiresIn: number } | null } | null };

export type VoiceFragment = { isOpen: boolean, unitNames: Array<string>, party: string | null, user: { id: string, name: string }, proxy: { id: string } | null, signature: { id: string, dispute: { disputedAt: string } | null, votes: Array<{ question: number, choice: VoteChoice }> } | null };

export type OwnProxiesQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnProxiesQuery = { proxies: Array<{ id: string, versionId: string | null, validUntil: string, revokedAt: string | null, appointedAt: string, version: { document: { title: string } } | null, grantor: { id: string, name: string }, holder: { id: string, name: string }, enteredBy: { id: string, name: string } | null, scan: { id: string, name: string, download: { expiresIn: number } | null } | null }> };

export type VersionProxiesQueryVariables = Exact<{
  versionId: Scalars['ID']['input'];
}>;


export type VersionProxiesQuery = { proxies: Array<{ id: string, versionId: string | null, validUntil: string, revokedAt: string | null, appointedAt: string, grantor: { id: string, name: string }, holder: { id: string, name: string }, enteredBy: { id: string, name: string } | null, scan: { id: string, name: string, download: { expiresIn: number } | null } | null }> };

export type ProxyCandidatesQueryVariables = Exact<{
  search: Scalars['String']['input'];
}>;


export type ProxyCandidatesQuery = { proxyCandidates: Array<{ id: string, name: string, email: string | null }> };

export type VoiceProofsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  certificate: Scalars['Boolean']['input'];
}>;


export type VoiceProofsQuery = { version: { signingRequest: { viewerVoices: Array<{ signature: { id: string, certificate?: { url: string } | null, receipt?: { url: string } | null } | null }> } | null } | null };

export type MaxProxiesQueryVariables = Exact<{ [key: string]: never; }>;


export type MaxProxiesQuery = { organization: { maxProxies: number | null } };

export type AppointProxyMutationVariables = Exact<{
  input: AppointProxyInput;
}>;


export type AppointProxyMutation = { appointProxy: { proxy: { id: string } } | null };

export type RevokeProxyMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeProxyMutation = { revokeProxy: { proxy: { id: string } } | null };

export type HeldProxiesQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type HeldProxiesQuery = { version: { signingRequest: { viewerVoices: Array<{ proxy: { id: string } | null }> } | null } | null };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { viewer: { id: string, name: string, email: string | null, locale: string, hasChosenLocale: boolean, role: { key: string, name: string } | null, memberships: Array<{ relation: UnitRelation, unit: { id: string, name: string, endsOn: string | null } }> | null, permissions: Array<{ level: PermissionLevel, resource: { key: string } }> | null }, organization: { id: string, name: string, timeZone: string, isDemo: boolean, keepSignedYears: number }, server: { canSendMail: boolean, hasSigningProvider: boolean, canConvertOfficeFiles: boolean, canReadScans: boolean, passkeyHost: string | null } };

export type SignInOptionsQueryVariables = Exact<{ [key: string]: never; }>;


export type SignInOptionsQuery = { server: { canSendMail: boolean, identityProviderUrl: string | null, passkeyHost: string | null } };

export type RequestSignInLinkMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type RequestSignInLinkMutation = { requestSignInLink: { expiresIn: number } | null };

export type SignInMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type SignInMutation = { signIn: { secret: string, accessToken: { id: string } } | null };

export type ChooseLocaleMutationVariables = Exact<{
  locale: Scalars['String']['input'];
}>;


export type ChooseLocaleMutation = { chooseLocale: { user: { id: string } } | null };

export type RevokeTokenMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeTokenMutation = { revokeAccessToken: { deletedId: string } | null };

export type ConfirmAddressChangeMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type ConfirmAddressChangeMutation = { confirmAddressChange: { email: string } | null };

export type UserExportQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UserExportQuery = { node:
    | { export: { url: string } | null }
    | Record<PropertyKey, never>
   | null };

export type GrantFragment = { id: string, canView: boolean, canDownload: boolean, canEdit: boolean, expiresAt: string | null, user: { id: string, name: string } | null, unit: { id: string, name: string } | null, role: { key: string, name: string } | null, grantedBy: { name: string } };

export type GrantsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type GrantsQuery = { document: { grants: Array<{ id: string, canView: boolean, canDownload: boolean, canEdit: boolean, expiresAt: string | null, user: { id: string, name: string } | null, unit: { id: string, name: string } | null, role: { key: string, name: string } | null, grantedBy: { name: string } }> } | null };

export type ExplanationFragment = { allowed: boolean, rule: string, reason: string };

export type ExplainAccessQueryVariables = Exact<{
  documentId: Scalars['ID']['input'];
  userId?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ExplainAccessQuery = { view: { allowed: boolean, rule: string, reason: string } | null, download: { allowed: boolean, rule: string, reason: string } | null, edit: { allowed: boolean, rule: string, reason: string } | null, manage: { allowed: boolean, rule: string, reason: string } | null };

export type GrantAccessMutationVariables = Exact<{
  input: GrantAccessInput;
}>;


export type GrantAccessMutation = { grantAccess: { grant: { id: string } } | null };

export type RevokeAccessMutationVariables = Exact<{
  grantId: Scalars['ID']['input'];
}>;


export type RevokeAccessMutation = { revokeAccess: { deletedId: string } | null };

export type SignatureOriginFragment = { id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null };

export type OwnSignatureFragment = { signerName: string, type: SignatureType | null, data: string | null, hash: string, id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, scan: { id: string } | null, values: Array<{ name: string, value: string }>, votes: Array<{ question: number, choice: VoteChoice }>, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null };

export type PendingSignaturesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PendingSignaturesQuery = { pendingSignatures: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, createdAt: string, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, document: { title: string }, signingRequest: { deadline: string | null, viewerVoices: Array<{ isOpen: boolean, proxy: { id: string } | null, user: { name: string } }>, requestedBy: { name: string } } | null, signingProgress: { results: Array<{ outcome: VoteOutcome }> } }> } };

export type OwnSignaturesQueryVariables = Exact<{
  signerId: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type OwnSignaturesQuery = { signatures: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, version: { id: string, number: number, createdAt: string, signingStatus: SigningStatus, file: { id: string, contentType: string, thumbnail: { url: string } | null }, document: { title: string, deletedAt: string | null }, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null }> } };

export type OwnSignaturesOnDocumentQueryVariables = Exact<{
  documentId: Scalars['ID']['input'];
  signerId: Scalars['ID']['input'];
}>;


export type OwnSignaturesOnDocumentQuery = { signatures: { nodes: Array<{ id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, version: { number: number } | null, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null }> } };

export type VersionToSignFragment = { id: string, number: number, status: VersionStatus, signingStatus: SigningStatus, signedAt: string | null, isExpired: boolean, viewerHasPasskey: boolean, signingProgress: { results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, attachments: Array<{ id: string, caption: string | null, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null } }>, document: { id: string, title: string, description: string | null, type: DocumentType, viewerCan: Array<DocumentAction>, deletedAt: string | null, subject: { id: string } | null }, viewerSignature: { signerName: string, type: SignatureType | null, data: string | null, hash: string, id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, scan: { id: string } | null, values: Array<{ name: string, value: string }>, votes: Array<{ question: number, choice: VoteChoice }>, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null } | null, signingRequest: { method: SigningMethod, deadline: string | null, message: string | null, hasCopyRecipients: boolean, requireVerifiedIdentity: boolean, requirePasskey: boolean, sharesSignedCopy: boolean, countBy: CountBy, allowsProxies: boolean, consentText: string, requestedBy: { name: string }, changes: Array<{ kind: SignerChangeKind, changedAt: string, user: { name: string } | null, unit: { name: string } | null, changedBy: { name: string } | null }> | null, questions: Array<{ number: number, text: string, majorities: Array<{ of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean }> }>, excluded: Array<{ reason: string, unit: { id: string, name: string } }>, viewerVoices: Array<{ isOpen: boolean, unitNames: Array<string>, party: string | null, user: { id: string, name: string }, proxy: { id: string } | null, signature: { id: string, dispute: { disputedAt: string } | null, votes: Array<{ question: number, choice: VoteChoice }> } | null }>, fields: Array<{ isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> }>, filledFields: Array<{ name: string, value: string, drawing: string | null }> | null, viewerSigner: { party: string | null, state: SignerState, isBlocked: boolean, signingUrl: string | null, openedAt: string | null } | null } | null };

export type SigningQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SigningQuery = { version: { id: string, number: number, status: VersionStatus, signingStatus: SigningStatus, signedAt: string | null, isExpired: boolean, viewerHasPasskey: boolean, signingProgress: { results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, attachments: Array<{ id: string, caption: string | null, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null } }>, document: { id: string, title: string, description: string | null, type: DocumentType, viewerCan: Array<DocumentAction>, deletedAt: string | null, subject: { id: string } | null }, viewerSignature: { signerName: string, type: SignatureType | null, data: string | null, hash: string, id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, scan: { id: string } | null, values: Array<{ name: string, value: string }>, votes: Array<{ question: number, choice: VoteChoice }>, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null } | null, signingRequest: { method: SigningMethod, deadline: string | null, message: string | null, hasCopyRecipients: boolean, requireVerifiedIdentity: boolean, requirePasskey: boolean, sharesSignedCopy: boolean, countBy: CountBy, allowsProxies: boolean, consentText: string, requestedBy: { name: string }, changes: Array<{ kind: SignerChangeKind, changedAt: string, user: { name: string } | null, unit: { name: string } | null, changedBy: { name: string } | null }> | null, questions: Array<{ number: number, text: string, majorities: Array<{ of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean }> }>, excluded: Array<{ reason: string, unit: { id: string, name: string } }>, viewerVoices: Array<{ isOpen: boolean, unitNames: Array<string>, party: string | null, user: { id: string, name: string }, proxy: { id: string } | null, signature: { id: string, dispute: { disputedAt: string } | null, votes: Array<{ question: number, choice: VoteChoice }> } | null }>, fields: Array<{ isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> }>, filledFields: Array<{ name: string, value: string, drawing: string | null }> | null, viewerSigner: { party: string | null, state: SignerState, isBlocked: boolean, signingUrl: string | null, openedAt: string | null } | null } | null } | null };

export type SignatureReceiptQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SignatureReceiptQuery = { node:
    | { receipt: { url: string } | null }
    | Record<PropertyKey, never>
   | null };

export type SignatureCertificateQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SignatureCertificateQuery = { node:
    | { certificate: { url: string } | null }
    | Record<PropertyKey, never>
   | null };

export type OwnReceiptQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OwnReceiptQuery = { version: { viewerSignature: { receipt: { url: string } | null } | null } | null };

export type OwnCertificateQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OwnCertificateQuery = { version: { viewerSignature: { certificate: { url: string } | null } | null } | null };

export type MarkOpenedMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
}>;


export type MarkOpenedMutation = { markOpened: { __typename: 'VersionPayload' } | null };

export type SignDocumentMutationVariables = Exact<{
  input: SignDocumentInput;
}>;


export type SignDocumentMutation = { signDocument: { signature: { id: string, votes: Array<{ question: number, choice: VoteChoice }> } } | null };

export type DeclineToSignMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
}>;


export type DeclineToSignMutation = { declineToSign: { version: { id: string } } | null };

export type DisputeSignatureMutationVariables = Exact<{
  signatureId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
}>;


export type DisputeSignatureMutation = { disputeSignature: { signature: { id: string } } | null };

export type ListedLinkFragment = { id: string, kind: SigningLinkKind, createdAt: string, expiresAt: string, createdBy: { name: string } | null };

export type SignerTrailFragment = { state: SignerState, sentAt: string | null, openedAt: string | null, user: { id: string, name: string, email: string | null, isOutsider: boolean }, mail: { state: DeliveryState, error: string | null } | null, links: Array<{ id: string, kind: SigningLinkKind, createdAt: string, expiresAt: string, createdBy: { name: string } | null }> | null };

export type CreateSigningLinkMutationVariables = Exact<{
  input: CreateSigningLinkInput;
}>;


export type CreateSigningLinkMutation = { createSigningLink: { url: string, signingLink: { expiresAt: string } } | null };

export type RevokeSigningLinkMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeSigningLinkMutation = { revokeSigningLink: { deletedId: string } | null };

export type RequestFragment = { method: SigningMethod, deadline: string | null, countBy: CountBy, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null };

export type SignerChangeFragment = { kind: SignerChangeKind, changedAt: string, user: { name: string } | null, unit: { name: string } | null, changedBy: { name: string } | null };

export type SigningVersionFragment = { id: string, number: number, status: VersionStatus, signingStatus: SigningStatus, signedAt: string | null, revocationReason: string | null, isExpired: boolean, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, signingRequest: { consentText: string, requestedAt: string, requireVerifiedIdentity: boolean, requirePasskey: boolean, message: string | null, copyTo: Array<string> | null, areasWereDropped: boolean, allowsProxies: boolean, closedAt: string | null, method: SigningMethod, deadline: string | null, countBy: CountBy, requestedBy: { name: string }, changes: Array<{ kind: SignerChangeKind, changedAt: string, user: { name: string } | null, unit: { name: string } | null, changedBy: { name: string } | null }> | null, signedFile: { id: string } | null, blockedSigners: Array<{ name: string }> | null, questions: Array<{ number: number, text: string, majorities: Array<{ of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean }> }>, excluded: Array<{ reason: string, unit: { id: string, name: string } }>, fields: Array<{ name: string, label: string, type: FieldType, party: string | null }>, groups: Array<{ ownersOnly: boolean, step: number, party: string | null, user: { id: string, name: string } | null, unit: { id: string, name: string } | null, role: { key: string, name: string } | null }> | null, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null } | null };

export type SigningStateQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SigningStateQuery = { version: { id: string, number: number, status: VersionStatus, signingStatus: SigningStatus, signedAt: string | null, revocationReason: string | null, isExpired: boolean, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, signingRequest: { consentText: string, requestedAt: string, requireVerifiedIdentity: boolean, requirePasskey: boolean, message: string | null, copyTo: Array<string> | null, areasWereDropped: boolean, allowsProxies: boolean, closedAt: string | null, method: SigningMethod, deadline: string | null, countBy: CountBy, requestedBy: { name: string }, changes: Array<{ kind: SignerChangeKind, changedAt: string, user: { name: string } | null, unit: { name: string } | null, changedBy: { name: string } | null }> | null, signedFile: { id: string } | null, blockedSigners: Array<{ name: string }> | null, questions: Array<{ number: number, text: string, majorities: Array<{ of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean }> }>, excluded: Array<{ reason: string, unit: { id: string, name: string } }>, fields: Array<{ name: string, label: string, type: FieldType, party: string | null }>, groups: Array<{ ownersOnly: boolean, step: number, party: string | null, user: { id: string, name: string } | null, unit: { id: string, name: string } | null, role: { key: string, name: string } | null }> | null, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null } | null } | null };

export type ListedSignatureFragment = { signerName: string, method: SigningMethod, authentication: AuthenticationMethod | null, type: SignatureType | null, id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, tokenIssuedBy: { name: string } | null, values: Array<{ name: string, value: string }>, votes: Array<{ question: number, choice: VoteChoice }>, units: Array<{ name: string }>, scan: { id: string, name: string, download: { expiresIn: number } | null } | null, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null };

export type SignersQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  state?: InputMaybe<SignerState>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type SignersQuery = { version: { signingRequest: { signers: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ party: string | null, step: number, isBlocked: boolean, declineReason: string | null, state: SignerState, sentAt: string | null, openedAt: string | null, signature: { signerName: string, method: SigningMethod, authentication: AuthenticationMethod | null, type: SignatureType | null, id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, tokenIssuedBy: { name: string } | null, values: Array<{ name: string, value: string }>, votes: Array<{ question: number, choice: VoteChoice }>, units: Array<{ name: string }>, scan: { id: string, name: string, download: { expiresIn: number } | null } | null, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null } | null, user: { id: string, name: string, email: string | null, isOutsider: boolean }, mail: { state: DeliveryState, error: string | null } | null, links: Array<{ id: string, kind: SigningLinkKind, createdAt: string, expiresAt: string, createdBy: { name: string } | null }> | null }> } } | null } | null };

export type SheetLinesFragment = { nodes: Array<{ state: SignerState, user: { id: string, name: string } }> };

export type UnsignedSignersQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UnsignedSignersQuery = { version: { signingRequest: { pending: { nodes: Array<{ state: SignerState, user: { id: string, name: string } }> }, declined: { nodes: Array<{ state: SignerState, user: { id: string, name: string } }> }, waiting: { nodes: Array<{ state: SignerState, user: { id: string, name: string } }> } } | null } | null };

export type SigningUnitsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type SigningUnitsQuery = { version: { signingRequest: { units: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ unitId: string, name: string, share: number, percent: number, state: SignerState, signerNames: Array<string> }> } | null } | null } | null };

export type UnitsExportQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type UnitsExportQuery = { version: { signingRequest: { unitsExport: { url: string } | null } | null } | null };

export type RequestPreviewQueryVariables = Exact<{
  input: RequestPreviewInput;
}>;


export type RequestPreviewQuery = { requestPreview: { asked: number, reachable: number, weightless: number, blocked: number, unitsLeftOut: Array<string>, people: Array<{ name: string, email: string | null, unitNames: Array<string>, percent: number, isBlocked: boolean }> } | null };

export type VersionSignaturesQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type VersionSignaturesQuery = { signatures: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ signerName: string, method: SigningMethod, authentication: AuthenticationMethod | null, type: SignatureType | null, id: string, signedAt: string, signedOn: string | null, viewerCanDispute: boolean, passkeyId: string | null, tokenIssuedBy: { name: string } | null, values: Array<{ name: string, value: string }>, votes: Array<{ question: number, choice: VoteChoice }>, units: Array<{ name: string }>, scan: { id: string, name: string, download: { expiresIn: number } | null } | null, recordedBy: { name: string } | null, addressChange: { changedAt: string, isConfirmed: boolean, changedBy: { name: string } } | null, dispute: { disputedAt: string, reason: string | null } | null, proxy: { holder: { name: string } } | null }> } };

export type VersionCertificateQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type VersionCertificateQuery = { version: { certificate: { url: string } | null } | null };

export type SignersExportQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type SignersExportQuery = { version: { signingRequest: { export: { url: string } | null } | null } | null };

export type VerifySignatureQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type VerifySignatureQuery = { node:
    | { verification: { isValid: boolean, problems: Array<VerificationProblem> } | null }
    | Record<PropertyKey, never>
   | null };

export type RequestSignaturesMutationVariables = Exact<{
  input: RequestSignaturesInput;
}>;


export type RequestSignaturesMutation = { requestSignatures: { version: { id: string } } | null };

export type UpdateSignersMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
  add: Array<SignersInput> | SignersInput;
  remove: Array<SignersInput> | SignersInput;
}>;


export type UpdateSignersMutation = { updateSigners: { version: { id: string } } | null };

export type RemindSignersMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
}>;


export type RemindSignersMutation = { remindSigners: { reminded: number } | null };

export type SetSigningDeadlineMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
  deadline?: InputMaybe<Scalars['Date']['input']>;
}>;


export type SetSigningDeadlineMutation = { setSigningDeadline: { version: { id: string } } | null };

export type RecordPaperSheetMutationVariables = Exact<{
  input: RecordPaperSheetInput;
}>;


export type RecordPaperSheetMutation = { recordPaperSheet: { signatures: Array<{ id: string }> } | null };

export type RevokeSigningMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
}>;


export type RevokeSigningMutation = { revokeSigning: { version: { id: string } } | null };

export type FullTemplateFragment = { id: string, name: string, documentType: DocumentType, category: DocumentCategory, parties: Array<string>, consentText: string, publicUrl: string | null, publicLimit: number, publicUnit: { id: string, name: string } | null, publicSigners: Array<{ id: string, name: string }>, publicBatch: { id: string, total: number } | null, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, fields: Array<{ isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> }> };

export type BatchCountsFragment = { id: string, total: number, created: number, signed: number, failed: number, isFinished: boolean };

export type ListedBatchFragment = { name: string, isPublic: boolean, createdAt: string, id: string, total: number, created: number, signed: number, failed: number, isFinished: boolean, sentBy: { name: string } | null };

export type SendingFragment = { count: number, ignoredColumns: Array<string>, batch: { id: string } | null, problems: Array<{ line: number, column: string | null, message: string }>, preview: Array<{ line: number, title: string, signers: Array<{ party: string, name: string, email: string | null }>, values: Array<{ name: string, value: string }> }> };

export type TemplatesQueryVariables = Exact<{
  search?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type TemplatesQuery = { templates: { nodes: Array<{ id: string, name: string, documentType: DocumentType, parties: Array<string>, publicUrl: string | null, updatedAt: string, file: { id: string, contentType: string, thumbnail: { url: string } | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type TemplateQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type TemplateQuery = { template: { id: string, name: string, documentType: DocumentType, category: DocumentCategory, parties: Array<string>, consentText: string, publicUrl: string | null, publicLimit: number, publicUnit: { id: string, name: string } | null, publicSigners: Array<{ id: string, name: string }>, publicBatch: { id: string, total: number } | null, file: { name: string, size: number, checksum: string, pageCount: number | null, id: string, contentType: string, download: { expiresIn: number } | null, thumbnail: { url: string } | null }, fields: Array<{ isRequired: boolean, choices: Array<string>, presetValue: string | null, onlyIf: string | null, name: string, label: string, type: FieldType, party: string | null, areas: Array<{ page: number, x: number, y: number, width: number, height: number }> }> } | null };

export type EmptySheetQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type EmptySheetQuery = { template: { emptySheet: { url: string } } | null };

export type BatchesQueryVariables = Exact<{
  templateId?: InputMaybe<Scalars['ID']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type BatchesQuery = { batches: { nodes: Array<{ name: string, isPublic: boolean, createdAt: string, id: string, total: number, created: number, signed: number, failed: number, isFinished: boolean, sentBy: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type BatchQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type BatchQuery = { batch: { name: string, isPublic: boolean, createdAt: string, id: string, total: number, created: number, signed: number, failed: number, isFinished: boolean, template: { id: string, name: string } | null, problems: Array<{ line: number, column: string | null, message: string }>, sentBy: { name: string } | null } | null };

export type BatchDocumentsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type BatchDocumentsQuery = { batch: { documents: { nodes: Array<{ id: string, title: string, currentVersion: { signingStatus: SigningStatus, signingProgress: { results: Array<{ outcome: VoteOutcome }> } } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type BatchLinksQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type BatchLinksQuery = { batch: { export: { url: string } | null, signedCopies: { url: string } | null } | null };

export type BatchProgressSubscriptionVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type BatchProgressSubscription = { batchProgress: { id: string, total: number, created: number, signed: number, failed: number, isFinished: boolean } };

export type CreateTemplateMutationVariables = Exact<{
  input: CreateTemplateInput;
}>;


export type CreateTemplateMutation = { createTemplate: { template: { id: string } } | null };

export type CreateTemplateFromRequestMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
  name: Scalars['String']['input'];
}>;


export type CreateTemplateFromRequestMutation = { createTemplateFromRequest: { template: { id: string } } | null };

export type UpdateTemplateMutationVariables = Exact<{
  input: UpdateTemplateInput;
}>;


export type UpdateTemplateMutation = { updateTemplate: { __typename: 'TemplatePayload' } | null };

export type DeleteTemplateMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteTemplateMutation = { deleteTemplate: { deletedId: string } | null };

export type SetTemplatePublicMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  isPublic: Scalars['Boolean']['input'];
}>;


export type SetTemplatePublicMutation = { setTemplatePublic: { __typename: 'TemplatePayload' } | null };

export type SendTemplateMutationVariables = Exact<{
  input: SendTemplateInput;
}>;


export type SendTemplateMutation = { sendTemplate: { count: number, ignoredColumns: Array<string>, batch: { id: string } | null, problems: Array<{ line: number, column: string | null, message: string }>, preview: Array<{ line: number, title: string, signers: Array<{ party: string, name: string, email: string | null }>, values: Array<{ name: string, value: string }> }> } | null };

export type CancelBatchMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type CancelBatchMutation = { cancelBatch: { __typename: 'BatchPayload' } | null };

export type LogKeyQueryVariables = Exact<{
  name: Scalars['String']['input'];
  keyId: Scalars['String']['input'];
}>;


export type LogKeyQuery = { logKey: { verifierKey: string, organizationName: string } | null };

export type CurrentStatusQueryVariables = Exact<{
  organizationId: Scalars['ID']['input'];
  versionId: Scalars['ID']['input'];
  records: Array<HeldRecordInput> | HeldRecordInput;
}>;


export type CurrentStatusQuery = { currentStatus: { asOf: string, signingStatus: SigningStatus, isSuperseded: boolean, disputes: Array<{ signatureId: string, disputedAt: string }> } | null };

export type MajorityFragment = { of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean };

export type QuestionFragment = { number: number, text: string, majorities: Array<{ of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean }> };

export type TallyFragment = { heads: number, units: number, share: number };

export type ResultFragment = { outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } };

export type VoteStateFragment = { signingStatus: SigningStatus, signingProgress: { results: Array<{ outcome: VoteOutcome }> } };

export type ChoiceFragment = { question: number, choice: VoteChoice };

export type ExclusionFragment = { reason: string, unit: { id: string, name: string } };

export type ProjectorQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ProjectorQuery = { version: { id: string, number: number, document: { id: string, title: string, viewerCan: Array<DocumentAction> }, signingProgress: { versionId: string, status: SigningStatus, required: number, signed: number, declined: number, pending: number, percent: number, results: Array<{ outcome: VoteOutcome, for: { heads: number, units: number, share: number }, against: { heads: number, units: number, share: number }, abstain: { heads: number, units: number, share: number }, entitled: { heads: number, units: number, share: number } }> }, signingRequest: { method: SigningMethod, deadline: string | null, countBy: CountBy, questions: Array<{ number: number, text: string, majorities: Array<{ of: VoteMeasure, among: VoteBase, numerator: number, denominator: number, mustExceed: boolean }> }>, quorum: { numerator: number, denominator: number, mustExceed: boolean }, completion: { required: number, signed: number, declined: number, percent: number } | null } | null } | null };

export type CloseVoteMutationVariables = Exact<{
  versionId: Scalars['ID']['input'];
}>;


export type CloseVoteMutation = { closeVote: { version: { id: string } } | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const PersonFragmentDoc = new TypedDocumentString(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  hasChosenLocale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}
    `, {"fragmentName":"Person"}) as unknown as TypedDocumentString<PersonFragment, unknown>;
export const ListedUnitFragmentDoc = new TypedDocumentString(`
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
    `, {"fragmentName":"ListedUnit"}) as unknown as TypedDocumentString<ListedUnitFragment, unknown>;
export const LevelFragmentDoc = new TypedDocumentString(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `, {"fragmentName":"Level"}) as unknown as TypedDocumentString<LevelFragment, unknown>;
export const RosterResultFragmentDoc = new TypedDocumentString(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  unitsCreated
  unitsUpdated
  shareSum
  organizationShareSum
  invitations
  addressNotices
  completedRequests
  unreadColumns
  columns {
    heading
    field
    example
  }
  changeCount
  changes {
    line
    name
    field
    unit
    before
    after
  }
  warnings {
    line
    column
    message
  }
  preview {
    line
    name
    email
    role
    unit
    relation
    signsForUnit
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `, {"fragmentName":"RosterResult"}) as unknown as TypedDocumentString<RosterResultFragment, unknown>;
export const ListedTokenFragmentDoc = new TypedDocumentString(`
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}
    `, {"fragmentName":"ListedToken"}) as unknown as TypedDocumentString<ListedTokenFragment, unknown>;
export const ListedWebhookFragmentDoc = new TypedDocumentString(`
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}
    `, {"fragmentName":"ListedWebhook"}) as unknown as TypedDocumentString<ListedWebhookFragment, unknown>;
export const PageFragmentDoc = new TypedDocumentString(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"Page"}) as unknown as TypedDocumentString<PageFragment, unknown>;
export const VoteStateFragmentDoc = new TypedDocumentString(`
    fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}
    `, {"fragmentName":"VoteState"}) as unknown as TypedDocumentString<VoteStateFragment, unknown>;
export const ThumbnailFileFragmentDoc = new TypedDocumentString(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `, {"fragmentName":"ThumbnailFile"}) as unknown as TypedDocumentString<ThumbnailFileFragment, unknown>;
export const TallyFragmentDoc = new TypedDocumentString(`
    fragment Tally on Tally {
  heads
  units
  share
}
    `, {"fragmentName":"Tally"}) as unknown as TypedDocumentString<TallyFragment, unknown>;
export const ResultFragmentDoc = new TypedDocumentString(`
    fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
    fragment Tally on Tally {
  heads
  units
  share
}`, {"fragmentName":"Result"}) as unknown as TypedDocumentString<ResultFragment, unknown>;
export const ProgressFragmentDoc = new TypedDocumentString(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
    fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}`, {"fragmentName":"Progress"}) as unknown as TypedDocumentString<ProgressFragment, unknown>;
export const RequestFragmentDoc = new TypedDocumentString(`
    fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
  completion {
    required
    signed
    declined
    percent
  }
}
    `, {"fragmentName":"Request"}) as unknown as TypedDocumentString<RequestFragment, unknown>;
export const SignerNamesFragmentDoc = new TypedDocumentString(`
    fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
    `, {"fragmentName":"SignerNames"}) as unknown as TypedDocumentString<SignerNamesFragment, unknown>;
export const SigningCardFragmentDoc = new TypedDocumentString(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    ...VoteState
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
  completion {
    required
    signed
    declined
    percent
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`, {"fragmentName":"SigningCard"}) as unknown as TypedDocumentString<SigningCardFragment, unknown>;
export const ListedVersionFragmentDoc = new TypedDocumentString(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`, {"fragmentName":"ListedVersion"}) as unknown as TypedDocumentString<ListedVersionFragment, unknown>;
export const ListedDocumentFragmentDoc = new TypedDocumentString(`
    fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`, {"fragmentName":"ListedDocument"}) as unknown as TypedDocumentString<ListedDocumentFragment, unknown>;
export const SearchMatchFragmentDoc = new TypedDocumentString(`
    fragment SearchMatch on SearchMatch {
  place
  page
  excerpt {
    text
    isMatch
  }
}
    `, {"fragmentName":"SearchMatch"}) as unknown as TypedDocumentString<SearchMatchFragment, unknown>;
export const StoredFileFragmentDoc = new TypedDocumentString(`
    fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`, {"fragmentName":"StoredFile"}) as unknown as TypedDocumentString<StoredFileFragment, unknown>;
export const VersionFragmentDoc = new TypedDocumentString(`
    fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`, {"fragmentName":"Version"}) as unknown as TypedDocumentString<VersionFragment, unknown>;
export const FullDocumentFragmentDoc = new TypedDocumentString(`
    fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  owner {
    name
  }
  keptUntil
  consent {
    givenAt
    wording
    matchesWording
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
      viewerVoices {
        isOpen
        proxy {
          id
        }
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`, {"fragmentName":"FullDocument"}) as unknown as TypedDocumentString<FullDocumentFragment, unknown>;
export const AttachmentFragmentDoc = new TypedDocumentString(`
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`, {"fragmentName":"Attachment"}) as unknown as TypedDocumentString<AttachmentFragment, unknown>;
export const LimitsFragmentDoc = new TypedDocumentString(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `, {"fragmentName":"Limits"}) as unknown as TypedDocumentString<LimitsFragment, unknown>;
export const TypeRulesFragmentDoc = new TypedDocumentString(`
    fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  translatedConsentText
  retentionDays
  fileLimits {
    ...Limits
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`, {"fragmentName":"TypeRules"}) as unknown as TypedDocumentString<TypeRulesFragment, unknown>;
export const FileLinksFragmentDoc = new TypedDocumentString(`
    fragment FileLinks on File {
  id
  download {
    url
  }
  isReadableCopyPending
  readableCopy {
    url
  }
}
    `, {"fragmentName":"FileLinks"}) as unknown as TypedDocumentString<FileLinksFragment, unknown>;
export const LinkTokenFragmentDoc = new TypedDocumentString(`
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}
    `, {"fragmentName":"LinkToken"}) as unknown as TypedDocumentString<LinkTokenFragment, unknown>;
export const ChallengeFragmentDoc = new TypedDocumentString(`
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}
    `, {"fragmentName":"Challenge"}) as unknown as TypedDocumentString<ChallengeFragment, unknown>;
export const LackingFragmentDoc = new TypedDocumentString(`
    fragment Lacking on UsersWithoutPasskey {
  totalCount
  users {
    name
  }
}
    `, {"fragmentName":"Lacking"}) as unknown as TypedDocumentString<LackingFragment, unknown>;
export const ListedProxyFragmentDoc = new TypedDocumentString(`
    fragment ListedProxy on Proxy {
  id
  grantor {
    id
    name
  }
  holder {
    id
    name
  }
  versionId
  validUntil
  revokedAt
  appointedAt
  enteredBy {
    id
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    `, {"fragmentName":"ListedProxy"}) as unknown as TypedDocumentString<ListedProxyFragment, unknown>;
export const GrantFragmentDoc = new TypedDocumentString(`
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}
    `, {"fragmentName":"Grant"}) as unknown as TypedDocumentString<GrantFragment, unknown>;
export const ExplanationFragmentDoc = new TypedDocumentString(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `, {"fragmentName":"Explanation"}) as unknown as TypedDocumentString<ExplanationFragment, unknown>;
export const SignatureOriginFragmentDoc = new TypedDocumentString(`
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
    `, {"fragmentName":"SignatureOrigin"}) as unknown as TypedDocumentString<SignatureOriginFragment, unknown>;
export const ChoiceFragmentDoc = new TypedDocumentString(`
    fragment Choice on Vote {
  question
  choice
}
    `, {"fragmentName":"Choice"}) as unknown as TypedDocumentString<ChoiceFragment, unknown>;
export const OwnSignatureFragmentDoc = new TypedDocumentString(`
    fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
  values {
    name
    value
  }
  votes {
    ...Choice
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment Choice on Vote {
  question
  choice
}`, {"fragmentName":"OwnSignature"}) as unknown as TypedDocumentString<OwnSignatureFragment, unknown>;
export const SignerChangeFragmentDoc = new TypedDocumentString(`
    fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
    `, {"fragmentName":"SignerChange"}) as unknown as TypedDocumentString<SignerChangeFragment, unknown>;
export const MajorityFragmentDoc = new TypedDocumentString(`
    fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
    `, {"fragmentName":"Majority"}) as unknown as TypedDocumentString<MajorityFragment, unknown>;
export const QuestionFragmentDoc = new TypedDocumentString(`
    fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
    fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}`, {"fragmentName":"Question"}) as unknown as TypedDocumentString<QuestionFragment, unknown>;
export const ExclusionFragmentDoc = new TypedDocumentString(`
    fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}
    `, {"fragmentName":"Exclusion"}) as unknown as TypedDocumentString<ExclusionFragment, unknown>;
export const VoiceFragmentDoc = new TypedDocumentString(`
    fragment Voice on Voice {
  user {
    id
    name
  }
  proxy {
    id
  }
  isOpen
  unitNames
  party
  signature {
    id
    dispute {
      disputedAt
    }
    votes {
      ...Choice
    }
  }
}
    fragment Choice on Vote {
  question
  choice
}`, {"fragmentName":"Voice"}) as unknown as TypedDocumentString<VoiceFragment, unknown>;
export const NamedFieldFragmentDoc = new TypedDocumentString(`
    fragment NamedField on Field {
  name
  label
  type
  party
}
    `, {"fragmentName":"NamedField"}) as unknown as TypedDocumentString<NamedFieldFragment, unknown>;
export const FullFieldFragmentDoc = new TypedDocumentString(`
    fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}`, {"fragmentName":"FullField"}) as unknown as TypedDocumentString<FullFieldFragment, unknown>;
export const VersionToSignFragmentDoc = new TypedDocumentString(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  signingProgress {
    results {
      ...Result
    }
  }
  signedAt
  isExpired
  file {
    ...StoredFile
  }
  attachments {
    id
    caption
    file {
      ...StoredFile
    }
  }
  document {
    id
    title
    description
    type
    viewerCan
    deletedAt
    subject {
      id
    }
  }
  viewerHasPasskey
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText: translatedConsentText
    deadline
    requestedBy {
      name
    }
    changes {
      ...SignerChange
    }
    message
    hasCopyRecipients
    requireVerifiedIdentity
    requirePasskey
    sharesSignedCopy
    countBy
    allowsProxies
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    viewerVoices {
      ...Voice
    }
    fields {
      ...FullField
    }
    filledFields {
      name
      value
      drawing
    }
    viewerSigner {
      party
      state
      isBlocked
      signingUrl
      openedAt
    }
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Voice on Voice {
  user {
    id
    name
  }
  proxy {
    id
  }
  isOpen
  unitNames
  party
  signature {
    id
    dispute {
      disputedAt
    }
    votes {
      ...Choice
    }
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
  values {
    name
    value
  }
  votes {
    ...Choice
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Choice on Vote {
  question
  choice
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`, {"fragmentName":"VersionToSign"}) as unknown as TypedDocumentString<VersionToSignFragment, unknown>;
export const ListedLinkFragmentDoc = new TypedDocumentString(`
    fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}
    `, {"fragmentName":"ListedLink"}) as unknown as TypedDocumentString<ListedLinkFragment, unknown>;
export const SignerTrailFragmentDoc = new TypedDocumentString(`
    fragment SignerTrail on Signer {
  state
  sentAt
  openedAt
  user {
    id
    name
    email
    isOutsider
  }
  mail {
    state
    error
  }
  links {
    ...ListedLink
  }
}
    fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}`, {"fragmentName":"SignerTrail"}) as unknown as TypedDocumentString<SignerTrailFragment, unknown>;
export const SigningVersionFragmentDoc = new TypedDocumentString(`
    fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  file {
    ...StoredFile
  }
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    requirePasskey
    message
    copyTo
    changes {
      ...SignerChange
    }
    signedFile {
      id
    }
    areasWereDropped
    blockedSigners {
      name
    }
    allowsProxies
    closedAt
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    fields {
      ...NamedField
    }
    groups {
      ownersOnly
      step
      party
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment NamedField on Field {
  name
  label
  type
  party
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
  completion {
    required
    signed
    declined
    percent
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`, {"fragmentName":"SigningVersion"}) as unknown as TypedDocumentString<SigningVersionFragment, unknown>;
export const ListedSignatureFragmentDoc = new TypedDocumentString(`
    fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  authentication
  tokenIssuedBy {
    name
  }
  type
  values {
    name
    value
  }
  votes {
    ...Choice
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment Choice on Vote {
  question
  choice
}`, {"fragmentName":"ListedSignature"}) as unknown as TypedDocumentString<ListedSignatureFragment, unknown>;
export const SheetLinesFragmentDoc = new TypedDocumentString(`
    fragment SheetLines on SignerConnection {
  nodes {
    state
    user {
      id
      name
    }
  }
}
    `, {"fragmentName":"SheetLines"}) as unknown as TypedDocumentString<SheetLinesFragment, unknown>;
export const FullTemplateFragmentDoc = new TypedDocumentString(`
    fragment FullTemplate on Template {
  id
  name
  documentType
  category
  parties
  consentText
  publicUrl
  publicLimit
  publicUnit {
    id
    name
  }
  publicSigners {
    id
    name
  }
  publicBatch {
    id
    total
  }
  file {
    ...StoredFile
  }
  fields {
    ...FullField
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`, {"fragmentName":"FullTemplate"}) as unknown as TypedDocumentString<FullTemplateFragment, unknown>;
export const BatchCountsFragmentDoc = new TypedDocumentString(`
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
    `, {"fragmentName":"BatchCounts"}) as unknown as TypedDocumentString<BatchCountsFragment, unknown>;
export const ListedBatchFragmentDoc = new TypedDocumentString(`
    fragment ListedBatch on Batch {
  ...BatchCounts
  name
  isPublic
  createdAt
  sentBy {
    name
  }
}
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}`, {"fragmentName":"ListedBatch"}) as unknown as TypedDocumentString<ListedBatchFragment, unknown>;
export const SendingFragmentDoc = new TypedDocumentString(`
    fragment Sending on SendTemplatePayload {
  count
  ignoredColumns
  batch {
    id
  }
  problems {
    line
    column
    message
  }
  preview {
    line
    title
    signers {
      party
      name
      email
    }
    values {
      name
      value
    }
  }
}
    `, {"fragmentName":"Sending"}) as unknown as TypedDocumentString<SendingFragment, unknown>;
export const PeopleDocument = new TypedDocumentString(`
    query People($search: String, $role: String, $includeOutsiders: Boolean!, $after: String) {
  users(
    search: $search
    role: $role
    includeOutsiders: $includeOutsiders
    after: $after
  ) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  hasChosenLocale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<PeopleQuery, PeopleQueryVariables>;
export const SharedAddressesDocument = new TypedDocumentString(`
    query SharedAddresses {
  sharedAddresses {
    email
    users {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  hasChosenLocale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}`) as unknown as TypedDocumentString<SharedAddressesQuery, SharedAddressesQueryVariables>;
export const UnitsDocument = new TypedDocumentString(`
    query Units($search: String, $after: String) {
  units(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedUnit
    }
  }
}
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<UnitsQuery, UnitsQueryVariables>;
export const UnitMembersDocument = new TypedDocumentString(`
    query UnitMembers($unitId: ID!, $after: String) {
  users(unitId: $unitId, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  hasChosenLocale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<UnitMembersQuery, UnitMembersQueryVariables>;
export const UserLevelsDocument = new TypedDocumentString(`
    query UserLevels($id: ID!) {
  node(id: $id) {
    ... on User {
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`) as unknown as TypedDocumentString<UserLevelsQuery, UserLevelsQueryVariables>;
export const MatrixDocument = new TypedDocumentString(`
    query Matrix {
  resources {
    key
    label
  }
  roles {
    key
    name
    rank
    defaults {
      ...Level
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`) as unknown as TypedDocumentString<MatrixQuery, MatrixQueryVariables>;
export const PeopleLevelsDocument = new TypedDocumentString(`
    query PeopleLevels($search: String, $after: String) {
  users(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      name
      isActive
      role {
        name
      }
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<PeopleLevelsQuery, PeopleLevelsQueryVariables>;
export const CreateUserDocument = new TypedDocumentString(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<CreateUserMutation, CreateUserMutationVariables>;
export const UpdateUserDocument = new TypedDocumentString(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<UpdateUserMutation, UpdateUserMutationVariables>;
export const CreateUnitDocument = new TypedDocumentString(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateUnitMutation, CreateUnitMutationVariables>;
export const UpdateUnitDocument = new TypedDocumentString(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateUnitMutation, UpdateUnitMutationVariables>;
export const SetMembershipDocument = new TypedDocumentString(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation, $signsForUnit: Boolean) {
  setUnitMembership(
    unitId: $unitId
    userId: $userId
    relation: $relation
    signsForUnit: $signsForUnit
  ) {
    unit {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SetMembershipMutation, SetMembershipMutationVariables>;
export const SetPermissionsDocument = new TypedDocumentString(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SetPermissionsMutation, SetPermissionsMutationVariables>;
export const SetRoleDocument = new TypedDocumentString(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `) as unknown as TypedDocumentString<SetRoleMutation, SetRoleMutationVariables>;
export const SetResourceDocument = new TypedDocumentString(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `) as unknown as TypedDocumentString<SetResourceMutation, SetResourceMutationVariables>;
export const ApplyRoleDefaultsDocument = new TypedDocumentString(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `) as unknown as TypedDocumentString<ApplyRoleDefaultsMutation, ApplyRoleDefaultsMutationVariables>;
export const ImportRosterDocument = new TypedDocumentString(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!, $columns: [RosterColumnInput!]!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun, columns: $columns) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  unitsCreated
  unitsUpdated
  shareSum
  organizationShareSum
  invitations
  addressNotices
  completedRequests
  unreadColumns
  columns {
    heading
    field
    example
  }
  changeCount
  changes {
    line
    name
    field
    unit
    before
    after
  }
  warnings {
    line
    column
    message
  }
  preview {
    line
    name
    email
    role
    unit
    relation
    signsForUnit
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`) as unknown as TypedDocumentString<ImportRosterMutation, ImportRosterMutationVariables>;
export const EraseUserDocument = new TypedDocumentString(`
    mutation EraseUser($id: ID!) {
  eraseUser(id: $id) {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<EraseUserMutation, EraseUserMutationVariables>;
export const TokensDocument = new TypedDocumentString(`
    query Tokens($userId: ID) {
  accessTokens(userId: $userId) {
    ...ListedToken
  }
}
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}`) as unknown as TypedDocumentString<TokensQuery, TokensQueryVariables>;
export const IssuedCredentialsDocument = new TypedDocumentString(`
    query IssuedCredentials($id: ID!) {
  node(id: $id) {
    ... on User {
      name
    }
  }
  issuedCredentials(userId: $id) {
    tokens {
      ...ListedToken
      user {
        name
      }
    }
    webhooks {
      ...ListedWebhook
    }
  }
}
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}
fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}`) as unknown as TypedDocumentString<IssuedCredentialsQuery, IssuedCredentialsQueryVariables>;
export const SettingsDocument = new TypedDocumentString(`
    query Settings {
  organization {
    name
    timeZone
    locale
    allowSelfSignUp
    verifierKey
    storedBytes
    maxStoredBytes
    evidenceLimits {
      ...Limits
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`) as unknown as TypedDocumentString<SettingsQuery, SettingsQueryVariables>;
export const ErasesGuestsDocument = new TypedDocumentString(`
    query ErasesGuests {
  organization {
    erasesGuests
  }
}
    `) as unknown as TypedDocumentString<ErasesGuestsQuery, ErasesGuestsQueryVariables>;
export const BrandingDocument = new TypedDocumentString(`
    query Branding {
  organization {
    embedOrigins
    branding {
      color
      readableColor
      logoUrl
      replyTo
    }
  }
}
    `) as unknown as TypedDocumentString<BrandingQuery, BrandingQueryVariables>;
export const HoldsDocument = new TypedDocumentString(`
    query Holds($after: String) {
  events(filter: {types: ["legal_hold.placed"]}, first: 100, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      document {
        ...ListedDocument
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<HoldsQuery, HoldsQueryVariables>;
export const WebhooksDocument = new TypedDocumentString(`
    query Webhooks {
  webhooks {
    ...ListedWebhook
  }
}
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}`) as unknown as TypedDocumentString<WebhooksQuery, WebhooksQueryVariables>;
export const DeliveriesDocument = new TypedDocumentString(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      recipient
      eventType
      state
      attempts
      lastError
      createdAt
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<DeliveriesQuery, DeliveriesQueryVariables>;
export const CreateTokenDocument = new TypedDocumentString(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateTokenMutation, CreateTokenMutationVariables>;
export const UpdateOrganizationDocument = new TypedDocumentString(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateOrganizationMutation, UpdateOrganizationMutationVariables>;
export const UpdateRulesDocument = new TypedDocumentString(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateRulesMutation, UpdateRulesMutationVariables>;
export const RunLifecycleDocument = new TypedDocumentString(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
    guestsErased
  }
}
    `) as unknown as TypedDocumentString<RunLifecycleMutation, RunLifecycleMutationVariables>;
export const CreateWebhookDocument = new TypedDocumentString(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const UpdateWebhookDocument = new TypedDocumentString(`
    mutation UpdateWebhook($id: ID!, $url: String!, $eventTypes: [String!]!, $isEnabled: Boolean!) {
  updateWebhook(
    id: $id
    url: $url
    eventTypes: $eventTypes
    isEnabled: $isEnabled
  ) {
    webhook {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateWebhookMutation, UpdateWebhookMutationVariables>;
export const RotateWebhookSecretDocument = new TypedDocumentString(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `) as unknown as TypedDocumentString<RotateWebhookSecretMutation, RotateWebhookSecretMutationVariables>;
export const TestWebhookDocument = new TypedDocumentString(`
    mutation TestWebhook($id: ID!) {
  testWebhook(id: $id) {
    delivery {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<TestWebhookMutation, TestWebhookMutationVariables>;
export const DeleteWebhookDocument = new TypedDocumentString(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<DeleteWebhookMutation, DeleteWebhookMutationVariables>;
export const RetryDeliveryDocument = new TypedDocumentString(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RetryDeliveryMutation, RetryDeliveryMutationVariables>;
export const IdentitiesDocument = new TypedDocumentString(`
    query Identities($id: ID!) {
  node(id: $id) {
    ... on User {
      identities {
        issuer
        subject
        linkedAt
      }
    }
  }
}
    `) as unknown as TypedDocumentString<IdentitiesQuery, IdentitiesQueryVariables>;
export const UnlinkIdentityDocument = new TypedDocumentString(`
    mutation UnlinkIdentity($userId: ID!, $issuer: String!) {
  unlinkIdentity(userId: $userId, issuer: $issuer) {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UnlinkIdentityMutation, UnlinkIdentityMutationVariables>;
export const MailPauseDocument = new TypedDocumentString(`
    query MailPause {
  mailPause {
    since
    reason
    nextAttemptAt
    waiting
  }
}
    `) as unknown as TypedDocumentString<MailPauseQuery, MailPauseQueryVariables>;
export const RetryMailDocument = new TypedDocumentString(`
    mutation RetryMail($includeFailed: Boolean!) {
  retryMail(includeFailed: $includeFailed) {
    retried
  }
}
    `) as unknown as TypedDocumentString<RetryMailMutation, RetryMailMutationVariables>;
export const ProviderProblemsDocument = new TypedDocumentString(`
    query ProviderProblems($id: ID!) {
  version(id: $id) {
    signingRequest {
      providerProblems {
        kind
        user {
          name
        }
        found
        seenAt
        resolvedAt
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ProviderProblemsQuery, ProviderProblemsQueryVariables>;
export const ProviderCopyDocument = new TypedDocumentString(`
    query ProviderCopy($id: ID!) {
  document(id: $id) {
    hasProviderCopy
  }
}
    `) as unknown as TypedDocumentString<ProviderCopyQuery, ProviderCopyQueryVariables>;
export const EventCursorDocument = new TypedDocumentString(`
    query EventCursor {
  eventCursor
}
    `) as unknown as TypedDocumentString<EventCursorQuery, EventCursorQueryVariables>;
export const ChangesDocument = new TypedDocumentString(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `) as unknown as TypedDocumentString<ChangesSubscription, ChangesSubscriptionVariables>;
export const ProgressChangedDocument = new TypedDocumentString(`
    subscription ProgressChanged($versionId: ID!) {
  signingProgress(versionId: $versionId) {
    ...Progress
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}`) as unknown as TypedDocumentString<ProgressChangedSubscription, ProgressChangedSubscriptionVariables>;
export const WitnessesDocument = new TypedDocumentString(`
    query Witnesses {
  witnesses {
    name
    key
    cosignedAt
    problem {
      kind
      reason
      since
    }
  }
}
    `) as unknown as TypedDocumentString<WitnessesQuery, WitnessesQueryVariables>;
export const EventsDocument = new TypedDocumentString(`
    query Events($filter: EventFilter, $after: String) {
  events(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      type
      occurredAt
      versionId
      documentId
      data
      actor {
        name
      }
      tokenIssuedBy {
        name
      }
      document {
        title
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<EventsQuery, EventsQueryVariables>;
export const EventTypesDocument = new TypedDocumentString(`
    query EventTypes {
  eventTypes
}
    `) as unknown as TypedDocumentString<EventTypesQuery, EventTypesQueryVariables>;
export const TotalsDocument = new TypedDocumentString(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `) as unknown as TypedDocumentString<TotalsQuery, TotalsQueryVariables>;
export const SigningsDocument = new TypedDocumentString(`
    query Signings {
  collecting: documents(filter: {signingStatus: PENDING_SIGNING}, first: 8) {
    nodes {
      ...SigningCard
    }
  }
  completed: documents(filter: {signingStatus: SIGNED}, first: 4) {
    nodes {
      ...SigningCard
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    ...VoteState
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
  completion {
    required
    signed
    declined
    percent
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<SigningsQuery, SigningsQueryVariables>;
export const ExpiringDocument = new TypedDocumentString(`
    query Expiring($by: Date!) {
  documents(filter: {expiresBy: $by}, first: 100) {
    nodes {
      id
      title
      subject {
        name
      }
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ExpiringQuery, ExpiringQueryVariables>;
export const FirstStepsDocument = new TypedDocumentString(`
    query FirstSteps {
  users(first: 2) {
    nodes {
      id
    }
  }
  documents(first: 1) {
    nodes {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<FirstStepsQuery, FirstStepsQueryVariables>;
export const DocumentsDocument = new TypedDocumentString(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
      searchMatches {
        ...SearchMatch
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment SearchMatch on SearchMatch {
  place
  page
  excerpt {
    text
    isMatch
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<DocumentsQuery, DocumentsQueryVariables>;
export const DocumentDocument = new TypedDocumentString(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  owner {
    name
  }
  keptUntil
  consent {
    givenAt
    wording
    matchesWording
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
      viewerVoices {
        isOpen
        proxy {
          id
        }
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<DocumentQuery, DocumentQueryVariables>;
export const VersionsDocument = new TypedDocumentString(`
    query Versions($id: ID!, $after: String) {
  document(id: $id) {
    versions(after: $after) {
      pageInfo {
        ...Page
      }
      nodes {
        ...Version
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<VersionsQuery, VersionsQueryVariables>;
export const CreateDocumentDocument = new TypedDocumentString(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateDocumentMutation, CreateDocumentMutationVariables>;
export const UpdateDocumentDocument = new TypedDocumentString(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateDocumentMutation, UpdateDocumentMutationVariables>;
export const DeleteDocumentDocument = new TypedDocumentString(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    warnings
  }
}
    `) as unknown as TypedDocumentString<DeleteDocumentMutation, DeleteDocumentMutationVariables>;
export const TransferDocumentDocument = new TypedDocumentString(`
    mutation TransferDocument($id: ID!, $userId: ID!) {
  transferDocument(id: $id, userId: $userId) {
    document {
      viewerCan
    }
  }
}
    `) as unknown as TypedDocumentString<TransferDocumentMutation, TransferDocumentMutationVariables>;
export const SetRegisteredDocument = new TypedDocumentString(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SetRegisteredMutation, SetRegisteredMutationVariables>;
export const SetLegalHoldDocument = new TypedDocumentString(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SetLegalHoldMutation, SetLegalHoldMutationVariables>;
export const CreateVersionDocument = new TypedDocumentString(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateVersionMutation, CreateVersionMutationVariables>;
export const UpdateDraftDocument = new TypedDocumentString(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateDraftMutation, UpdateDraftMutationVariables>;
export const DiscardDraftDocument = new TypedDocumentString(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<DiscardDraftMutation, DiscardDraftMutationVariables>;
export const IssueVersionDocument = new TypedDocumentString(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<IssueVersionMutation, IssueVersionMutationVariables>;
export const EvidenceDocument = new TypedDocumentString(`
    query Evidence($versionId: ID!, $includeDeleted: Boolean!) {
  version(id: $versionId) {
    attachments(includeDeleted: $includeDeleted) {
      ...Attachment
    }
  }
}
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`) as unknown as TypedDocumentString<EvidenceQuery, EvidenceQueryVariables>;
export const AddAttachmentDocument = new TypedDocumentString(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<AddAttachmentMutation, AddAttachmentMutationVariables>;
export const UpdateAttachmentDocument = new TypedDocumentString(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateAttachmentMutation, UpdateAttachmentMutationVariables>;
export const DeleteAttachmentDocument = new TypedDocumentString(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DeleteAttachmentMutation, DeleteAttachmentMutationVariables>;
export const RestoreAttachmentDocument = new TypedDocumentString(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RestoreAttachmentMutation, RestoreAttachmentMutationVariables>;
export const SuggestedFieldsDocument = new TypedDocumentString(`
    query SuggestedFields($id: ID!) {
  node(id: $id) {
    ... on File {
      suggestedFields {
        ...FullField
      }
    }
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}`) as unknown as TypedDocumentString<SuggestedFieldsQuery, SuggestedFieldsQueryVariables>;
export const FieldsOfUploadDocument = new TypedDocumentString(`
    query FieldsOfUpload($uploadId: ID!) {
  suggestedFields(uploadId: $uploadId) {
    ...FullField
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}`) as unknown as TypedDocumentString<FieldsOfUploadQuery, FieldsOfUploadQueryVariables>;
export const SignedCopyDocument = new TypedDocumentString(`
    query SignedCopy($id: ID!) {
  version(id: $id) {
    signedCopy {
      url
    }
  }
}
    `) as unknown as TypedDocumentString<SignedCopyQuery, SignedCopyQueryVariables>;
export const OwnSignedCopyDocument = new TypedDocumentString(`
    query OwnSignedCopy($id: ID!) {
  version(id: $id) {
    viewerSignature {
      signedCopy {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OwnSignedCopyQuery, OwnSignedCopyQueryVariables>;
export const RulesDocument = new TypedDocumentString(`
    query Rules {
  organization {
    evidenceLimits {
      ...Limits
    }
    documentTypeRules {
      ...TypeRules
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  translatedConsentText
  retentionDays
  fileLimits {
    ...Limits
  }
}`) as unknown as TypedDocumentString<RulesQuery, RulesQueryVariables>;
export const StoredFileLinksDocument = new TypedDocumentString(`
    query StoredFileLinks($id: ID!) {
  node(id: $id) {
    ...FileLinks
  }
}
    fragment FileLinks on File {
  id
  download {
    url
  }
  isReadableCopyPending
  readableCopy {
    url
  }
}`) as unknown as TypedDocumentString<StoredFileLinksQuery, StoredFileLinksQueryVariables>;
export const VersionFileLinksDocument = new TypedDocumentString(`
    query VersionFileLinks($id: ID!) {
  version(id: $id) {
    file {
      ...FileLinks
    }
  }
}
    fragment FileLinks on File {
  id
  download {
    url
  }
  isReadableCopyPending
  readableCopy {
    url
  }
}`) as unknown as TypedDocumentString<VersionFileLinksQuery, VersionFileLinksQueryVariables>;
export const AttachedFilesDocument = new TypedDocumentString(`
    query AttachedFiles($id: ID!) {
  version(id: $id) {
    attachments {
      file {
        ...FileLinks
      }
    }
  }
}
    fragment FileLinks on File {
  id
  download {
    url
  }
  isReadableCopyPending
  readableCopy {
    url
  }
}`) as unknown as TypedDocumentString<AttachedFilesQuery, AttachedFilesQueryVariables>;
export const FileThumbnailDocument = new TypedDocumentString(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<FileThumbnailQuery, FileThumbnailQueryVariables>;
export const CreateUploadDocument = new TypedDocumentString(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
    pdfUrl
  }
}
    `) as unknown as TypedDocumentString<CreateUploadMutation, CreateUploadMutationVariables>;
export const LinkViewerDocument = new TypedDocumentString(`
    query LinkViewer {
  viewer {
    id
    name
    email
    locale
  }
  authentication
  organization {
    id
    name
    timeZone
    locale
    embedOrigins
    branding {
      logoUrl
      readableColor
    }
  }
  signingLink {
    kind
    returnUrl
  }
}
    `) as unknown as TypedDocumentString<LinkViewerQuery, LinkViewerQueryVariables>;
export const OpenSigningLinkDocument = new TypedDocumentString(`
    mutation OpenSigningLink($code: String!) {
  openSigningLink(code: $code, isOnScreen: false) {
    ...LinkToken
  }
}
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}`) as unknown as TypedDocumentString<OpenSigningLinkMutation, OpenSigningLinkMutationVariables>;
export const RenewSigningLinkDocument = new TypedDocumentString(`
    mutation RenewSigningLink($code: String!) {
  renewSigningLink(code: $code)
}
    `) as unknown as TypedDocumentString<RenewSigningLinkMutation, RenewSigningLinkMutationVariables>;
export const RequestEmailCodeDocument = new TypedDocumentString(`
    mutation RequestEmailCode {
  requestEmailCode {
    expiresIn
  }
}
    `) as unknown as TypedDocumentString<RequestEmailCodeMutation, RequestEmailCodeMutationVariables>;
export const ConfirmEmailCodeDocument = new TypedDocumentString(`
    mutation ConfirmEmailCode($code: String!) {
  confirmEmailCode(code: $code) {
    ...LinkToken
  }
}
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}`) as unknown as TypedDocumentString<ConfirmEmailCodeMutation, ConfirmEmailCodeMutationVariables>;
export const PublicTemplateDocument = new TypedDocumentString(`
    query PublicTemplate($code: String!) {
  publicTemplate(code: $code) {
    name
    organizationName
    isFull
    branding {
      logoUrl
      readableColor
    }
  }
}
    `) as unknown as TypedDocumentString<PublicTemplateQuery, PublicTemplateQueryVariables>;
export const RequestTemplateCodeDocument = new TypedDocumentString(`
    mutation RequestTemplateCode($code: String!, $email: String!, $locale: String) {
  requestTemplateCode(code: $code, email: $email, locale: $locale) {
    expiresIn
  }
}
    `) as unknown as TypedDocumentString<RequestTemplateCodeMutation, RequestTemplateCodeMutationVariables>;
export const OpenTemplateDocument = new TypedDocumentString(`
    mutation OpenTemplate($input: OpenTemplateInput!) {
  openTemplate(input: $input) {
    ...LinkToken
  }
}
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}`) as unknown as TypedDocumentString<OpenTemplateMutation, OpenTemplateMutationVariables>;
export const PasskeysDocument = new TypedDocumentString(`
    query Passkeys($userId: ID) {
  passkeys(userId: $userId) {
    id
    label
    host
    createdAt
    lastUsedAt
  }
}
    `) as unknown as TypedDocumentString<PasskeysQuery, PasskeysQueryVariables>;
export const UsersWithoutPasskeyDocument = new TypedDocumentString(`
    query UsersWithoutPasskey($signers: [SignersInput!]!) {
  usersWithoutPasskey(signers: $signers) {
    ...Lacking
  }
}
    fragment Lacking on UsersWithoutPasskey {
  totalCount
  users {
    name
  }
}`) as unknown as TypedDocumentString<UsersWithoutPasskeyQuery, UsersWithoutPasskeyQueryVariables>;
export const SignersWithoutPasskeyDocument = new TypedDocumentString(`
    query SignersWithoutPasskey($id: ID!) {
  version(id: $id) {
    signingRequest {
      signersWithoutPasskey {
        ...Lacking
      }
    }
  }
}
    fragment Lacking on UsersWithoutPasskey {
  totalCount
  users {
    name
  }
}`) as unknown as TypedDocumentString<SignersWithoutPasskeyQuery, SignersWithoutPasskeyQueryVariables>;
export const BeginPasskeyEnrolmentDocument = new TypedDocumentString(`
    mutation BeginPasskeyEnrolment {
  beginPasskeyEnrolment {
    ...Challenge
  }
}
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}`) as unknown as TypedDocumentString<BeginPasskeyEnrolmentMutation, BeginPasskeyEnrolmentMutationVariables>;
export const EnrolPasskeyDocument = new TypedDocumentString(`
    mutation EnrolPasskey($label: String!, $answer: PasskeyAnswerInput!) {
  enrolPasskey(label: $label, answer: $answer) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<EnrolPasskeyMutation, EnrolPasskeyMutationVariables>;
export const RemovePasskeyDocument = new TypedDocumentString(`
    mutation RemovePasskey($id: ID!) {
  removePasskey(id: $id) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<RemovePasskeyMutation, RemovePasskeyMutationVariables>;
export const BeginPasskeySignInDocument = new TypedDocumentString(`
    mutation BeginPasskeySignIn {
  beginPasskeySignIn {
    ...Challenge
  }
}
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}`) as unknown as TypedDocumentString<BeginPasskeySignInMutation, BeginPasskeySignInMutationVariables>;
export const SignInWithPasskeyDocument = new TypedDocumentString(`
    mutation SignInWithPasskey($answer: PasskeyAnswerInput!) {
  signInWithPasskey(answer: $answer) {
    secret
    accessToken {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SignInWithPasskeyMutation, SignInWithPasskeyMutationVariables>;
export const BeginPasskeySignatureDocument = new TypedDocumentString(`
    mutation BeginPasskeySignature($input: SignDocumentInput!) {
  beginPasskeySignature(input: $input) {
    ...Challenge
  }
}
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}`) as unknown as TypedDocumentString<BeginPasskeySignatureMutation, BeginPasskeySignatureMutationVariables>;
export const OwnDocumentsDocument = new TypedDocumentString(`
    query OwnDocuments($subjectId: ID!, $after: String) {
  documents(filter: {subjectId: $subjectId}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      title
      type
      status
      erasesOn
      isOnLegalHold
      viewerCan
      registeredAt
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        createdAt
        expiresOn
        file {
          ...StoredFile
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`) as unknown as TypedDocumentString<OwnDocumentsQuery, OwnDocumentsQueryVariables>;
export const OwnExpiringDocument = new TypedDocumentString(`
    query OwnExpiring($subjectId: ID!, $by: Date!) {
  documents(filter: {subjectId: $subjectId, expiresBy: $by}, first: 10) {
    nodes {
      id
      title
      type
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OwnExpiringQuery, OwnExpiringQueryVariables>;
export const UnitsOfUserDocument = new TypedDocumentString(`
    query UnitsOfUser($id: ID!) {
  node(id: $id) {
    ... on User {
      memberships {
        relation
        unit {
          id
          name
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<UnitsOfUserQuery, UnitsOfUserQueryVariables>;
export const AuthenticationDocument = new TypedDocumentString(`
    query Authentication {
  authentication
}
    `) as unknown as TypedDocumentString<AuthenticationQuery, AuthenticationQueryVariables>;
export const RolesDocument = new TypedDocumentString(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `) as unknown as TypedDocumentString<RolesQuery, RolesQueryVariables>;
export const FindPartiesDocument = new TypedDocumentString(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!, $includeOutsiders: Boolean!) {
  users(search: $search, includeOutsiders: $includeOutsiders, first: 6) @include(if: $users) {
    nodes {
      id
      name
      email
      isActive
    }
  }
  units(search: $search, first: 4) @include(if: $units) {
    nodes {
      id
      name
    }
  }
}
    `) as unknown as TypedDocumentString<FindPartiesQuery, FindPartiesQueryVariables>;
export const OwnProxiesDocument = new TypedDocumentString(`
    query OwnProxies {
  proxies {
    ...ListedProxy
    version {
      document {
        title
      }
    }
  }
}
    fragment ListedProxy on Proxy {
  id
  grantor {
    id
    name
  }
  holder {
    id
    name
  }
  versionId
  validUntil
  revokedAt
  appointedAt
  enteredBy {
    id
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`) as unknown as TypedDocumentString<OwnProxiesQuery, OwnProxiesQueryVariables>;
export const VersionProxiesDocument = new TypedDocumentString(`
    query VersionProxies($versionId: ID!) {
  proxies(versionId: $versionId) {
    ...ListedProxy
  }
}
    fragment ListedProxy on Proxy {
  id
  grantor {
    id
    name
  }
  holder {
    id
    name
  }
  versionId
  validUntil
  revokedAt
  appointedAt
  enteredBy {
    id
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`) as unknown as TypedDocumentString<VersionProxiesQuery, VersionProxiesQueryVariables>;
export const ProxyCandidatesDocument = new TypedDocumentString(`
    query ProxyCandidates($search: String!) {
  proxyCandidates(search: $search) {
    id
    name
    email
  }
}
    `) as unknown as TypedDocumentString<ProxyCandidatesQuery, ProxyCandidatesQueryVariables>;
export const VoiceProofsDocument = new TypedDocumentString(`
    query VoiceProofs($id: ID!, $certificate: Boolean!) {
  version(id: $id) {
    signingRequest {
      viewerVoices {
        signature {
          id
          certificate @include(if: $certificate) {
            url
          }
          receipt @skip(if: $certificate) {
            url
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<VoiceProofsQuery, VoiceProofsQueryVariables>;
export const MaxProxiesDocument = new TypedDocumentString(`
    query MaxProxies {
  organization {
    maxProxies
  }
}
    `) as unknown as TypedDocumentString<MaxProxiesQuery, MaxProxiesQueryVariables>;
export const AppointProxyDocument = new TypedDocumentString(`
    mutation AppointProxy($input: AppointProxyInput!) {
  appointProxy(input: $input) {
    proxy {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<AppointProxyMutation, AppointProxyMutationVariables>;
export const RevokeProxyDocument = new TypedDocumentString(`
    mutation RevokeProxy($id: ID!) {
  revokeProxy(id: $id) {
    proxy {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeProxyMutation, RevokeProxyMutationVariables>;
export const HeldProxiesDocument = new TypedDocumentString(`
    query HeldProxies($id: ID!) {
  version(id: $id) {
    signingRequest {
      viewerVoices {
        proxy {
          id
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<HeldProxiesQuery, HeldProxiesQueryVariables>;
export const SessionDocument = new TypedDocumentString(`
    query Session {
  viewer {
    id
    name
    email
    locale
    hasChosenLocale
    role {
      key
      name
    }
    memberships {
      relation
      unit {
        id
        name
        endsOn
      }
    }
    permissions {
      level
      resource {
        key
      }
    }
  }
  organization {
    id
    name
    timeZone
    isDemo
    keepSignedYears
  }
  server {
    canSendMail
    hasSigningProvider
    canConvertOfficeFiles
    canReadScans
    passkeyHost
  }
}
    `) as unknown as TypedDocumentString<SessionQuery, SessionQueryVariables>;
export const SignInOptionsDocument = new TypedDocumentString(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
    passkeyHost
  }
}
    `) as unknown as TypedDocumentString<SignInOptionsQuery, SignInOptionsQueryVariables>;
export const RequestSignInLinkDocument = new TypedDocumentString(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `) as unknown as TypedDocumentString<RequestSignInLinkMutation, RequestSignInLinkMutationVariables>;
export const SignInDocument = new TypedDocumentString(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SignInMutation, SignInMutationVariables>;
export const ChooseLocaleDocument = new TypedDocumentString(`
    mutation ChooseLocale($locale: String!) {
  chooseLocale(locale: $locale) {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<ChooseLocaleMutation, ChooseLocaleMutationVariables>;
export const RevokeTokenDocument = new TypedDocumentString(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<RevokeTokenMutation, RevokeTokenMutationVariables>;
export const ConfirmAddressChangeDocument = new TypedDocumentString(`
    mutation ConfirmAddressChange($code: String!) {
  confirmAddressChange(code: $code) {
    email
  }
}
    `) as unknown as TypedDocumentString<ConfirmAddressChangeMutation, ConfirmAddressChangeMutationVariables>;
export const UserExportDocument = new TypedDocumentString(`
    query UserExport($id: ID!) {
  node(id: $id) {
    ... on User {
      export {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<UserExportQuery, UserExportQueryVariables>;
export const GrantsDocument = new TypedDocumentString(`
    query Grants($id: ID!) {
  document(id: $id) {
    grants {
      ...Grant
    }
  }
}
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}`) as unknown as TypedDocumentString<GrantsQuery, GrantsQueryVariables>;
export const ExplainAccessDocument = new TypedDocumentString(`
    query ExplainAccess($documentId: ID!, $userId: ID) {
  view: explainAccess(documentId: $documentId, userId: $userId, action: VIEW) {
    ...Explanation
  }
  download: explainAccess(
    documentId: $documentId
    userId: $userId
    action: DOWNLOAD
  ) {
    ...Explanation
  }
  edit: explainAccess(documentId: $documentId, userId: $userId, action: EDIT) {
    ...Explanation
  }
  manage: explainAccess(documentId: $documentId, userId: $userId, action: MANAGE) {
    ...Explanation
  }
}
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}`) as unknown as TypedDocumentString<ExplainAccessQuery, ExplainAccessQueryVariables>;
export const GrantAccessDocument = new TypedDocumentString(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<GrantAccessMutation, GrantAccessMutationVariables>;
export const RevokeAccessDocument = new TypedDocumentString(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<RevokeAccessMutation, RevokeAccessMutationVariables>;
export const PendingSignaturesDocument = new TypedDocumentString(`
    query PendingSignatures($after: String) {
  pendingSignatures(after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      createdAt
      file {
        ...ThumbnailFile
      }
      document {
        title
      }
      ...VoteState
      signingRequest {
        viewerVoices {
          isOpen
          proxy {
            id
          }
          user {
            name
          }
        }
        deadline
        requestedBy {
          name
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<PendingSignaturesQuery, PendingSignaturesQueryVariables>;
export const OwnSignaturesDocument = new TypedDocumentString(`
    query OwnSignatures($signerId: ID!, $after: String) {
  signatures(filter: {signerId: $signerId}, first: 10, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...SignatureOrigin
      version {
        id
        number
        createdAt
        ...VoteState
        file {
          ...ThumbnailFile
        }
        document {
          title
          deletedAt
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<OwnSignaturesQuery, OwnSignaturesQueryVariables>;
export const OwnSignaturesOnDocumentDocument = new TypedDocumentString(`
    query OwnSignaturesOnDocument($documentId: ID!, $signerId: ID!) {
  signatures(filter: {documentId: $documentId, signerId: $signerId}, first: 10) {
    nodes {
      ...SignatureOrigin
      version {
        number
      }
    }
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}`) as unknown as TypedDocumentString<OwnSignaturesOnDocumentQuery, OwnSignaturesOnDocumentQueryVariables>;
export const SigningDocument = new TypedDocumentString(`
    query Signing($id: ID!) {
  version(id: $id) {
    ...VersionToSign
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Voice on Voice {
  user {
    id
    name
  }
  proxy {
    id
  }
  isOpen
  unitNames
  party
  signature {
    id
    dispute {
      disputedAt
    }
    votes {
      ...Choice
    }
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
  values {
    name
    value
  }
  votes {
    ...Choice
  }
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  signingProgress {
    results {
      ...Result
    }
  }
  signedAt
  isExpired
  file {
    ...StoredFile
  }
  attachments {
    id
    caption
    file {
      ...StoredFile
    }
  }
  document {
    id
    title
    description
    type
    viewerCan
    deletedAt
    subject {
      id
    }
  }
  viewerHasPasskey
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText: translatedConsentText
    deadline
    requestedBy {
      name
    }
    changes {
      ...SignerChange
    }
    message
    hasCopyRecipients
    requireVerifiedIdentity
    requirePasskey
    sharesSignedCopy
    countBy
    allowsProxies
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    viewerVoices {
      ...Voice
    }
    fields {
      ...FullField
    }
    filledFields {
      name
      value
      drawing
    }
    viewerSigner {
      party
      state
      isBlocked
      signingUrl
      openedAt
    }
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Choice on Vote {
  question
  choice
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`) as unknown as TypedDocumentString<SigningQuery, SigningQueryVariables>;
export const SignatureReceiptDocument = new TypedDocumentString(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SignatureReceiptQuery, SignatureReceiptQueryVariables>;
export const SignatureCertificateDocument = new TypedDocumentString(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SignatureCertificateQuery, SignatureCertificateQueryVariables>;
export const OwnReceiptDocument = new TypedDocumentString(`
    query OwnReceipt($id: ID!) {
  version(id: $id) {
    viewerSignature {
      receipt {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OwnReceiptQuery, OwnReceiptQueryVariables>;
export const OwnCertificateDocument = new TypedDocumentString(`
    query OwnCertificate($id: ID!) {
  version(id: $id) {
    viewerSignature {
      certificate {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OwnCertificateQuery, OwnCertificateQueryVariables>;
export const MarkOpenedDocument = new TypedDocumentString(`
    mutation MarkOpened($versionId: ID!) {
  markOpened(versionId: $versionId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<MarkOpenedMutation, MarkOpenedMutationVariables>;
export const SignDocumentDocument = new TypedDocumentString(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
      votes {
        ...Choice
      }
    }
  }
}
    fragment Choice on Vote {
  question
  choice
}`) as unknown as TypedDocumentString<SignDocumentMutation, SignDocumentMutationVariables>;
export const DeclineToSignDocument = new TypedDocumentString(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DeclineToSignMutation, DeclineToSignMutationVariables>;
export const DisputeSignatureDocument = new TypedDocumentString(`
    mutation DisputeSignature($signatureId: ID!, $reason: String!) {
  disputeSignature(signatureId: $signatureId, reason: $reason) {
    signature {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<DisputeSignatureMutation, DisputeSignatureMutationVariables>;
export const CreateSigningLinkDocument = new TypedDocumentString(`
    mutation CreateSigningLink($input: CreateSigningLinkInput!) {
  createSigningLink(input: $input) {
    url
    signingLink {
      expiresAt
    }
  }
}
    `) as unknown as TypedDocumentString<CreateSigningLinkMutation, CreateSigningLinkMutationVariables>;
export const RevokeSigningLinkDocument = new TypedDocumentString(`
    mutation RevokeSigningLink($id: ID!) {
  revokeSigningLink(id: $id) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<RevokeSigningLinkMutation, RevokeSigningLinkMutationVariables>;
export const SigningStateDocument = new TypedDocumentString(`
    query SigningState($id: ID!) {
  version(id: $id) {
    ...SigningVersion
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment NamedField on Field {
  name
  label
  type
  party
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
  completion {
    required
    signed
    declined
    percent
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  file {
    ...StoredFile
  }
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    requirePasskey
    message
    copyTo
    changes {
      ...SignerChange
    }
    signedFile {
      id
    }
    areasWereDropped
    blockedSigners {
      name
    }
    allowsProxies
    closedAt
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    fields {
      ...NamedField
    }
    groups {
      ownersOnly
      step
      party
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`) as unknown as TypedDocumentString<SigningStateQuery, SigningStateQueryVariables>;
export const SignersDocument = new TypedDocumentString(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          ...SignerTrail
          party
          step
          isBlocked
          declineReason
          signature {
            ...ListedSignature
          }
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}
fragment SignerTrail on Signer {
  state
  sentAt
  openedAt
  user {
    id
    name
    email
    isOutsider
  }
  mail {
    state
    error
  }
  links {
    ...ListedLink
  }
}
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  authentication
  tokenIssuedBy {
    name
  }
  type
  values {
    name
    value
  }
  votes {
    ...Choice
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
fragment Choice on Vote {
  question
  choice
}`) as unknown as TypedDocumentString<SignersQuery, SignersQueryVariables>;
export const UnsignedSignersDocument = new TypedDocumentString(`
    query UnsignedSigners($id: ID!) {
  version(id: $id) {
    signingRequest {
      pending: signers(state: PENDING, first: 100) {
        ...SheetLines
      }
      declined: signers(state: DECLINED, first: 100) {
        ...SheetLines
      }
      waiting: signers(state: WAITING, first: 100) {
        ...SheetLines
      }
    }
  }
}
    fragment SheetLines on SignerConnection {
  nodes {
    state
    user {
      id
      name
    }
  }
}`) as unknown as TypedDocumentString<UnsignedSignersQuery, UnsignedSignersQueryVariables>;
export const SigningUnitsDocument = new TypedDocumentString(`
    query SigningUnits($id: ID!, $after: String) {
  version(id: $id) {
    signingRequest {
      units(first: 15, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          unitId
          name
          share
          percent
          state
          signerNames
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<SigningUnitsQuery, SigningUnitsQueryVariables>;
export const UnitsExportDocument = new TypedDocumentString(`
    query UnitsExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      unitsExport {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<UnitsExportQuery, UnitsExportQueryVariables>;
export const RequestPreviewDocument = new TypedDocumentString(`
    query RequestPreview($input: RequestPreviewInput!) {
  requestPreview(input: $input) {
    asked
    reachable
    weightless
    blocked
    unitsLeftOut
    people {
      name
      email
      unitNames
      percent
      isBlocked
    }
  }
}
    `) as unknown as TypedDocumentString<RequestPreviewQuery, RequestPreviewQueryVariables>;
export const VersionSignaturesDocument = new TypedDocumentString(`
    query VersionSignatures($id: ID!, $after: String) {
  signatures(filter: {versionId: $id}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedSignature
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
  passkeyId
}
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  authentication
  tokenIssuedBy {
    name
  }
  type
  values {
    name
    value
  }
  votes {
    ...Choice
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
fragment Choice on Vote {
  question
  choice
}`) as unknown as TypedDocumentString<VersionSignaturesQuery, VersionSignaturesQueryVariables>;
export const VersionCertificateDocument = new TypedDocumentString(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `) as unknown as TypedDocumentString<VersionCertificateQuery, VersionCertificateQueryVariables>;
export const SignersExportDocument = new TypedDocumentString(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `) as unknown as TypedDocumentString<SignersExportQuery, SignersExportQueryVariables>;
export const VerifySignatureDocument = new TypedDocumentString(`
    query VerifySignature($id: ID!) {
  node(id: $id) {
    ... on Signature {
      verification {
        isValid
        problems
      }
    }
  }
}
    `) as unknown as TypedDocumentString<VerifySignatureQuery, VerifySignatureQueryVariables>;
export const RequestSignaturesDocument = new TypedDocumentString(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RequestSignaturesMutation, RequestSignaturesMutationVariables>;
export const UpdateSignersDocument = new TypedDocumentString(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<UpdateSignersMutation, UpdateSignersMutationVariables>;
export const RemindSignersDocument = new TypedDocumentString(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `) as unknown as TypedDocumentString<RemindSignersMutation, RemindSignersMutationVariables>;
export const SetSigningDeadlineDocument = new TypedDocumentString(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SetSigningDeadlineMutation, SetSigningDeadlineMutationVariables>;
export const RecordPaperSheetDocument = new TypedDocumentString(`
    mutation RecordPaperSheet($input: RecordPaperSheetInput!) {
  recordPaperSheet(input: $input) {
    signatures {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RecordPaperSheetMutation, RecordPaperSheetMutationVariables>;
export const RevokeSigningDocument = new TypedDocumentString(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<RevokeSigningMutation, RevokeSigningMutationVariables>;
export const TemplatesDocument = new TypedDocumentString(`
    query Templates($search: String, $after: String) {
  templates(search: $search, after: $after) {
    nodes {
      id
      name
      documentType
      parties
      publicUrl
      updatedAt
      file {
        ...ThumbnailFile
      }
    }
    pageInfo {
      ...Page
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`) as unknown as TypedDocumentString<TemplatesQuery, TemplatesQueryVariables>;
export const TemplateDocument = new TypedDocumentString(`
    query Template($id: ID!) {
  template(id: $id) {
    ...FullTemplate
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment FullTemplate on Template {
  id
  name
  documentType
  category
  parties
  consentText
  publicUrl
  publicLimit
  publicUnit {
    id
    name
  }
  publicSigners {
    id
    name
  }
  publicBatch {
    id
    total
  }
  file {
    ...StoredFile
  }
  fields {
    ...FullField
  }
}`) as unknown as TypedDocumentString<TemplateQuery, TemplateQueryVariables>;
export const EmptySheetDocument = new TypedDocumentString(`
    query EmptySheet($id: ID!) {
  template(id: $id) {
    emptySheet {
      url
    }
  }
}
    `) as unknown as TypedDocumentString<EmptySheetQuery, EmptySheetQueryVariables>;
export const BatchesDocument = new TypedDocumentString(`
    query Batches($templateId: ID, $after: String) {
  batches(templateId: $templateId, after: $after, first: 10) {
    nodes {
      ...ListedBatch
    }
    pageInfo {
      ...Page
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
fragment ListedBatch on Batch {
  ...BatchCounts
  name
  isPublic
  createdAt
  sentBy {
    name
  }
}`) as unknown as TypedDocumentString<BatchesQuery, BatchesQueryVariables>;
export const BatchDocument = new TypedDocumentString(`
    query Batch($id: ID!) {
  batch(id: $id) {
    ...ListedBatch
    template {
      id
      name
    }
    problems {
      line
      column
      message
    }
  }
}
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
fragment ListedBatch on Batch {
  ...BatchCounts
  name
  isPublic
  createdAt
  sentBy {
    name
  }
}`) as unknown as TypedDocumentString<BatchQuery, BatchQueryVariables>;
export const BatchDocumentsDocument = new TypedDocumentString(`
    query BatchDocuments($id: ID!, $after: String) {
  batch(id: $id) {
    documents(after: $after) {
      nodes {
        id
        title
        currentVersion {
          ...VoteState
        }
      }
      pageInfo {
        ...Page
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`) as unknown as TypedDocumentString<BatchDocumentsQuery, BatchDocumentsQueryVariables>;
export const BatchLinksDocument = new TypedDocumentString(`
    query BatchLinks($id: ID!) {
  batch(id: $id) {
    export {
      url
    }
    signedCopies {
      url
    }
  }
}
    `) as unknown as TypedDocumentString<BatchLinksQuery, BatchLinksQueryVariables>;
export const BatchProgressDocument = new TypedDocumentString(`
    subscription BatchProgress($id: ID!) {
  batchProgress(id: $id) {
    ...BatchCounts
  }
}
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}`) as unknown as TypedDocumentString<BatchProgressSubscription, BatchProgressSubscriptionVariables>;
export const CreateTemplateDocument = new TypedDocumentString(`
    mutation CreateTemplate($input: CreateTemplateInput!) {
  createTemplate(input: $input) {
    template {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateTemplateMutation, CreateTemplateMutationVariables>;
export const CreateTemplateFromRequestDocument = new TypedDocumentString(`
    mutation CreateTemplateFromRequest($versionId: ID!, $name: String!) {
  createTemplateFromRequest(versionId: $versionId, name: $name) {
    template {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateTemplateFromRequestMutation, CreateTemplateFromRequestMutationVariables>;
export const UpdateTemplateDocument = new TypedDocumentString(`
    mutation UpdateTemplate($input: UpdateTemplateInput!) {
  updateTemplate(input: $input) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateTemplateMutation, UpdateTemplateMutationVariables>;
export const DeleteTemplateDocument = new TypedDocumentString(`
    mutation DeleteTemplate($id: ID!) {
  deleteTemplate(id: $id) {
    deletedId
  }
}
    `) as unknown as TypedDocumentString<DeleteTemplateMutation, DeleteTemplateMutationVariables>;
export const SetTemplatePublicDocument = new TypedDocumentString(`
    mutation SetTemplatePublic($id: ID!, $isPublic: Boolean!) {
  setTemplatePublic(id: $id, isPublic: $isPublic) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetTemplatePublicMutation, SetTemplatePublicMutationVariables>;
export const SendTemplateDocument = new TypedDocumentString(`
    mutation SendTemplate($input: SendTemplateInput!) {
  sendTemplate(input: $input) {
    ...Sending
  }
}
    fragment Sending on SendTemplatePayload {
  count
  ignoredColumns
  batch {
    id
  }
  problems {
    line
    column
    message
  }
  preview {
    line
    title
    signers {
      party
      name
      email
    }
    values {
      name
      value
    }
  }
}`) as unknown as TypedDocumentString<SendTemplateMutation, SendTemplateMutationVariables>;
export const CancelBatchDocument = new TypedDocumentString(`
    mutation CancelBatch($id: ID!) {
  cancelBatch(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<CancelBatchMutation, CancelBatchMutationVariables>;
export const LogKeyDocument = new TypedDocumentString(`
    query LogKey($name: String!, $keyId: String!) {
  logKey(name: $name, keyId: $keyId) {
    verifierKey
    organizationName
  }
}
    `) as unknown as TypedDocumentString<LogKeyQuery, LogKeyQueryVariables>;
export const CurrentStatusDocument = new TypedDocumentString(`
    query CurrentStatus($organizationId: ID!, $versionId: ID!, $records: [HeldRecordInput!]!) {
  currentStatus(
    organizationId: $organizationId
    versionId: $versionId
    records: $records
  ) {
    asOf
    signingStatus
    isSuperseded
    disputes {
      signatureId
      disputedAt
    }
  }
}
    `) as unknown as TypedDocumentString<CurrentStatusQuery, CurrentStatusQueryVariables>;
export const ProjectorDocument = new TypedDocumentString(`
    query Projector($id: ID!) {
  version(id: $id) {
    id
    number
    document {
      id
      title
      viewerCan
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      questions {
        ...Question
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
  completion {
    required
    signed
    declined
    percent
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}`) as unknown as TypedDocumentString<ProjectorQuery, ProjectorQueryVariables>;
export const CloseVoteDocument = new TypedDocumentString(`
    mutation CloseVote($versionId: ID!) {
  closeVote(versionId: $versionId) {
    version {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CloseVoteMutation, CloseVoteMutationVariables>;
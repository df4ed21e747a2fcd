import{a as e}from"./rolldown-runtime-Dd404Og2.js";import{c as t,f as n,i as r,n as i,o as a,p as o,r as s,s as c}from"./preload-helper-H-JoAlW5.js";var l={en:{name:`English`,pluralForms:[`one`,`other`]},es:{name:`Español`,pluralForms:[`one`,`other`]},fr:{name:`Français`,pluralForms:[`one`,`other`]},de:{name:`Deutsch`,pluralForms:[`one`,`other`]},pt:{name:`Português`,pluralForms:[`one`,`other`]},it:{name:`Italiano`,pluralForms:[`one`,`other`]},nl:{name:`Nederlands`,pluralForms:[`one`,`other`]},pl:{name:`Polski`,pluralForms:[`one`,`few`,`many`]},ar:{name:`العربية`,pluralForms:[`zero`,`one`,`two`,`few`,`many`,`other`]}},u=Object.keys(l),d=u.map(e=>({value:e,label:l[e].name})),f=e=>e===`ar`;function p(e){let t=e?.toLowerCase().split(/[-_]/)[0];return u.find(e=>e===t)}var m=`countersign.language`,h={},g={},_=`en`,v=i(`en`);async function y(e){_=e;let t=Object.keys(g).find(t=>t.endsWith(`/${e}.po`)),n=await g[t??``]?.()??{};_===e&&(h=n,document.documentElement.lang=e,document.documentElement.dir=f(e)?`rtl`:`ltr`,v.get()!==e&&v.set(e))}var b=()=>[r.get(m),...navigator.languages].map(p).find(Boolean);function x(e){return g=e,y(b()??`en`)}var S=e=>f(v.get())?`⁨${e}⁩`:e,ee=e=>typeof e==`number`?e.toLocaleString(v.get()):S(e);function C(e,t){return e.replace(/{(\w+)}/g,(e,n)=>t[n]===void 0?e:ee(t[n]))}function w(e,t={}){let n=h[e];return C(typeof n==`string`?n:e,t)}function te(e,t,n,r={}){let i=h[t],a=e===1?t:n;return C(Array.isArray(i)?i.at(function(e){return l[v.get()].pluralForms.indexOf(new Intl.PluralRules(v.get()).select(e))}(e))??a:a,{count:e,...r})}var T={current:()=>void 0,replace:async()=>void 0};function ne(e){T=e}async function re(e,n,r){let i=r??T.current();try{return await E(e,n,i)}catch(a){if(r!==void 0||!i||!t(a,`UNAUTHENTICATED`))throw a;let o=await T.replace(i);if(!o)throw a;return E(e,n,o)}}async function E(e,t,n){let r=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,"X-Language":v.get(),...n&&{Authorization:`Bearer ${n}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new a(`OFFLINE`)})).json().catch(()=>({}));if(r.errors?.[0])throw a.from(r.errors[0]);if(!r.data)throw new a(`UNAVAILABLE`);return r.data}function ie(e){let{pathname:t,search:n,hash:r}=new URL(e,location.href);return location.origin+t+n+r}var D=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new D(`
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
    `,{fragmentName:`Person`}),new D(`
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
    `,{fragmentName:`ListedUnit`}),new D(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new D(`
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
    `,{fragmentName:`RosterResult`}),new D(`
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
    `,{fragmentName:`ListedToken`}),new D(`
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedWebhook`}),new D(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new D(`
    fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}
    `,{fragmentName:`VoteState`}),new D(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`ThumbnailFile`}),new D(`
    fragment Tally on Tally {
  heads
  units
  share
}
    `,{fragmentName:`Tally`}),new D(`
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
}`,{fragmentName:`Result`}),new D(`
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
}`,{fragmentName:`Progress`}),new D(`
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
    `,{fragmentName:`Request`}),new D(`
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
    `,{fragmentName:`SignerNames`}),new D(`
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
}`,{fragmentName:`SigningCard`}),new D(`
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
}`,{fragmentName:`ListedVersion`}),new D(`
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
}`,{fragmentName:`ListedDocument`}),new D(`
    fragment SearchMatch on SearchMatch {
  place
  page
  excerpt {
    text
    isMatch
  }
}
    `,{fragmentName:`SearchMatch`}),new D(`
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
}`,{fragmentName:`StoredFile`}),new D(`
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
}`,{fragmentName:`Version`}),new D(`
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
}`,{fragmentName:`FullDocument`}),new D(`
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
}`,{fragmentName:`Attachment`}),new D(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new D(`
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
}`,{fragmentName:`TypeRules`}),new D(`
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
    `,{fragmentName:`FileLinks`}),new D(`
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
    `,{fragmentName:`LinkToken`}),new D(`
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}
    `,{fragmentName:`Challenge`}),new D(`
    fragment Lacking on UsersWithoutPasskey {
  totalCount
  users {
    name
  }
}
    `,{fragmentName:`Lacking`}),new D(`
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
    `,{fragmentName:`ListedProxy`}),new D(`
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
    `,{fragmentName:`Grant`}),new D(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new D(`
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
    `,{fragmentName:`SignatureOrigin`}),new D(`
    fragment Choice on Vote {
  question
  choice
}
    `,{fragmentName:`Choice`}),new D(`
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
}`,{fragmentName:`OwnSignature`}),new D(`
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
    `,{fragmentName:`SignerChange`}),new D(`
    fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
    `,{fragmentName:`Majority`}),new D(`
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
}`,{fragmentName:`Question`}),new D(`
    fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}
    `,{fragmentName:`Exclusion`}),new D(`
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
}`,{fragmentName:`Voice`}),new D(`
    fragment NamedField on Field {
  name
  label
  type
  party
}
    `,{fragmentName:`NamedField`}),new D(`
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
}`,{fragmentName:`FullField`}),new D(`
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
}`,{fragmentName:`VersionToSign`}),new D(`
    fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedLink`}),new D(`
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
}`,{fragmentName:`SignerTrail`}),new D(`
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
}`,{fragmentName:`SigningVersion`}),new D(`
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
}`,{fragmentName:`ListedSignature`}),new D(`
    fragment SheetLines on SignerConnection {
  nodes {
    state
    user {
      id
      name
    }
  }
}
    `,{fragmentName:`SheetLines`}),new D(`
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
}`,{fragmentName:`FullTemplate`}),new D(`
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
    `,{fragmentName:`BatchCounts`}),new D(`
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
}`,{fragmentName:`ListedBatch`}),new D(`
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
    `,{fragmentName:`Sending`});var ae=new D(`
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
}`),oe=new D(`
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
}`),se=new D(`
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
}`),ce=new D(`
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
}`),le=new D(`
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
}`),ue=new D(`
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
}`),de=new D(`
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
}`),et=new D(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    warnings
  }
}
    `),tt=new D(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    warnings
  }
}
    `),nt=new D(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),rt=new D(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),it=new D(`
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
    `),at=new D(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),ot=new D(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),st=new D(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),ct=new D(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),lt=new D(`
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
}`),ut=new D(`
    mutation EraseUser($id: ID!) {
  eraseUser(id: $id) {
    user {
      id
    }
  }
}
    `),dt=new D(`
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
}`),en=new D(`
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
}`),tn=new D(`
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
}`),nn=new D(`
    query ErasesGuests {
  organization {
    erasesGuests
  }
}
    `),rn=new D(`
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
    `),an=new D(`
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
}`),on=new D(`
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
}`),sn=new D(`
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
}`),cn=new D(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),ln=new D(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),un=new D(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),dn=new D(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
    guestsErased
  }
}
    `),er=new D(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),tr=new D(`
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
    `),nr=new D(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `),rr=new D(`
    mutation TestWebhook($id: ID!) {
  testWebhook(id: $id) {
    delivery {
      id
    }
  }
}
    `),ir=new D(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),ar=new D(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),or=new D(`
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
    `),sr=new D(`
    mutation UnlinkIdentity($userId: ID!, $issuer: String!) {
  unlinkIdentity(userId: $userId, issuer: $issuer) {
    user {
      id
    }
  }
}
    `),cr=new D(`
    query MailPause {
  mailPause {
    since
    reason
    nextAttemptAt
    waiting
  }
}
    `),lr=new D(`
    mutation RetryMail($includeFailed: Boolean!) {
  retryMail(includeFailed: $includeFailed) {
    retried
  }
}
    `),ur=new D(`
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
    `),dr=new D(`
    query ProviderCopy($id: ID!) {
  document(id: $id) {
    hasProviderCopy
  }
}
    `),ei=new D(`
    query EventCursor {
  eventCursor
}
    `),ti=new D(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),ni=new D(`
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
}`),ri=new D(`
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
    `),ii=new D(`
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
}`),ai=new D(`
    query EventTypes {
  eventTypes
}
    `),oi=new D(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),si=new D(`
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
}`),ci=new D(`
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
    `),li=new D(`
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
    `),ui=new D(`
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
}`),di=new D(`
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
}`),ea=new D(`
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
}`),ta=new D(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),na=new D(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),ra=new D(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    warnings
  }
}
    `),ia=new D(`
    mutation TransferDocument($id: ID!, $userId: ID!) {
  transferDocument(id: $id, userId: $userId) {
    document {
      viewerCan
    }
  }
}
    `),aa=new D(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),oa=new D(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),sa=new D(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),ca=new D(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),la=new D(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),ua=new D(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),da=new D(`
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
}`),eo=new D(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),to=new D(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),no=new D(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),ro=new D(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),io=new D(`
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
}`),ao=new D(`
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
}`),oo=new D(`
    query SignedCopy($id: ID!) {
  version(id: $id) {
    signedCopy {
      url
    }
  }
}
    `),so=new D(`
    query OwnSignedCopy($id: ID!) {
  version(id: $id) {
    viewerSignature {
      signedCopy {
        url
      }
    }
  }
}
    `),co=new D(`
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
}`),lo=new D(`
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
}`),uo=new D(`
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
}`),es=new D(`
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
}`),ts=new D(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),ns=new D(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
    pdfUrl
  }
}
    `),rs=new D(`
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
    `),is=new D(`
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
}`),as=new D(`
    mutation RenewSigningLink($code: String!) {
  renewSigningLink(code: $code)
}
    `),os=new D(`
    mutation RequestEmailCode {
  requestEmailCode {
    expiresIn
  }
}
    `),ss=new D(`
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
}`),cs=new D(`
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
    `),ls=new D(`
    mutation RequestTemplateCode($code: String!, $email: String!, $locale: String) {
  requestTemplateCode(code: $code, email: $email, locale: $locale) {
    expiresIn
  }
}
    `),us=new D(`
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
}`),ds=new D(`
    query Passkeys($userId: ID) {
  passkeys(userId: $userId) {
    id
    label
    host
    createdAt
    lastUsedAt
  }
}
    `),ec=new D(`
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
}`),tc=new D(`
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
}`),nc=new D(`
    mutation BeginPasskeyEnrolment {
  beginPasskeyEnrolment {
    ...Challenge
  }
}
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}`),rc=new D(`
    mutation EnrolPasskey($label: String!, $answer: PasskeyAnswerInput!) {
  enrolPasskey(label: $label, answer: $answer) {
    __typename
  }
}
    `),ic=new D(`
    mutation RemovePasskey($id: ID!) {
  removePasskey(id: $id) {
    deletedId
  }
}
    `),ac=new D(`
    mutation BeginPasskeySignIn {
  beginPasskeySignIn {
    ...Challenge
  }
}
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}`),oc=new D(`
    mutation SignInWithPasskey($answer: PasskeyAnswerInput!) {
  signInWithPasskey(answer: $answer) {
    secret
    accessToken {
      id
    }
  }
}
    `),sc=new D(`
    mutation BeginPasskeySignature($input: SignDocumentInput!) {
  beginPasskeySignature(input: $input) {
    ...Challenge
  }
}
    fragment Challenge on PasskeyChallenge {
  ticket
  options
}`),cc=new D(`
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
}`),lc=new D(`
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
    `),uc=new D(`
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
    `),dc=new D(`
    query Authentication {
  authentication
}
    `),el=new D(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),tl=new D(`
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
    `),nl=new D(`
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
}`),rl=new D(`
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
}`),il=new D(`
    query ProxyCandidates($search: String!) {
  proxyCandidates(search: $search) {
    id
    name
    email
  }
}
    `),al=new D(`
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
    `),ol=new D(`
    query MaxProxies {
  organization {
    maxProxies
  }
}
    `),sl=new D(`
    mutation AppointProxy($input: AppointProxyInput!) {
  appointProxy(input: $input) {
    proxy {
      id
    }
  }
}
    `),cl=new D(`
    mutation RevokeProxy($id: ID!) {
  revokeProxy(id: $id) {
    proxy {
      id
    }
  }
}
    `),ll=new D(`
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
    `),ul=new D(`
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
    `),dl=new D(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
    passkeyHost
  }
}
    `),eu=new D(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),tu=new D(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),nu=new D(`
    mutation ChooseLocale($locale: String!) {
  chooseLocale(locale: $locale) {
    user {
      id
    }
  }
}
    `),ru=new D(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),iu=new D(`
    mutation ConfirmAddressChange($code: String!) {
  confirmAddressChange(code: $code) {
    email
  }
}
    `),au=new D(`
    query UserExport($id: ID!) {
  node(id: $id) {
    ... on User {
      export {
        url
      }
    }
  }
}
    `),ou=new D(`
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
}`),su=new D(`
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
}`),cu=new D(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),lu=new D(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),uu=new D(`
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
}`),du=new D(`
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
}`),ed=new D(`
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
}`),td=new D(`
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
}`),nd=new D(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),rd=new D(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),id=new D(`
    query OwnReceipt($id: ID!) {
  version(id: $id) {
    viewerSignature {
      receipt {
        url
      }
    }
  }
}
    `),ad=new D(`
    query OwnCertificate($id: ID!) {
  version(id: $id) {
    viewerSignature {
      certificate {
        url
      }
    }
  }
}
    `),od=new D(`
    mutation MarkOpened($versionId: ID!) {
  markOpened(versionId: $versionId) {
    __typename
  }
}
    `),sd=new D(`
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
}`),cd=new D(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),ld=new D(`
    mutation DisputeSignature($signatureId: ID!, $reason: String!) {
  disputeSignature(signatureId: $signatureId, reason: $reason) {
    signature {
      id
    }
  }
}
    `),ud=new D(`
    mutation CreateSigningLink($input: CreateSigningLinkInput!) {
  createSigningLink(input: $input) {
    url
    signingLink {
      expiresAt
    }
  }
}
    `),dd=new D(`
    mutation RevokeSigningLink($id: ID!) {
  revokeSigningLink(id: $id) {
    deletedId
  }
}
    `),ef=new D(`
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
}`),tf=new D(`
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
}`),nf=new D(`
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
}`),rf=new D(`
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
}`),af=new D(`
    query UnitsExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      unitsExport {
        url
      }
    }
  }
}
    `),of=new D(`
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
    `),sf=new D(`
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
}`),cf=new D(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),lf=new D(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),uf=new D(`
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
    `),df=new D(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),ep=new D(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),tp=new D(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),np=new D(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),rp=new D(`
    mutation RecordPaperSheet($input: RecordPaperSheetInput!) {
  recordPaperSheet(input: $input) {
    signatures {
      id
    }
  }
}
    `),ip=new D(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),ap=new D(`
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
}`),op=new D(`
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
}`),sp=new D(`
    query EmptySheet($id: ID!) {
  template(id: $id) {
    emptySheet {
      url
    }
  }
}
    `),cp=new D(`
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
}`),lp=new D(`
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
}`),up=new D(`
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
}`),dp=new D(`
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
    `),em=new D(`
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
}`),tm=new D(`
    mutation CreateTemplate($input: CreateTemplateInput!) {
  createTemplate(input: $input) {
    template {
      id
    }
  }
}
    `),nm=new D(`
    mutation CreateTemplateFromRequest($versionId: ID!, $name: String!) {
  createTemplateFromRequest(versionId: $versionId, name: $name) {
    template {
      id
    }
  }
}
    `),rm=new D(`
    mutation UpdateTemplate($input: UpdateTemplateInput!) {
  updateTemplate(input: $input) {
    __typename
  }
}
    `),im=new D(`
    mutation DeleteTemplate($id: ID!) {
  deleteTemplate(id: $id) {
    deletedId
  }
}
    `),am=new D(`
    mutation SetTemplatePublic($id: ID!, $isPublic: Boolean!) {
  setTemplatePublic(id: $id, isPublic: $isPublic) {
    __typename
  }
}
    `),om=new D(`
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
}`),sm=new D(`
    mutation CancelBatch($id: ID!) {
  cancelBatch(id: $id) {
    __typename
  }
}
    `),cm=new D(`
    query LogKey($name: String!, $keyId: String!) {
  logKey(name: $name, keyId: $keyId) {
    verifierKey
    organizationName
  }
}
    `),lm=new D(`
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
    `),um=new D(`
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
}`),dm=new D(`
    mutation CloseVote($versionId: ID!) {
  closeVote(versionId: $versionId) {
    version {
      id
    }
  }
}
    `),O=e(o(),1),eh=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function th(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:eh(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var nh=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},rh=e=>{let t=nh(e);return t.charAt(0).toUpperCase()+t.slice(1)},k=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},A={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function j(e){return e!=null}function ih(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??A.width,a=e.size??e.height??A.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?k(...c):k(`lucide`,...s,...c),u=t.strokeWidth??A[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??A.width)/Number(t.size??t.width??A.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(A).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&j(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&j(t.width)&&{[r(`width`)]:t.width},...`height`in t&&j(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function ah(e,t={}){return ih(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var oh=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},sh=O.createContext({}),ch=()=>O.useContext(sh),lh=O.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},f)=>{let{size:p=24,strokeWidth:m=2,absoluteStrokeWidth:h=!1,nonScalingStroke:g=!1,color:_=`currentColor`,className:v=``}=ch()??{},y=oh(d),[b,x,S=[]]=ah(u,{color:e??_,width:n??t??p,height:r??t??p,strokeWidth:i??m,absoluteStrokeWidth:a??h,nonScalingStroke:o??g,className:k(v,s),hasA11yProp:y,attributes:d});return O.createElement(b,{ref:f,...x},[...S.map(([e,t])=>O.createElement(e,t)),...Array.isArray(c)?c:[c]])});function M(e,t=[],n=[]){let r=typeof e==`string`?th(e,t,n):e,i=O.forwardRef(({className:e,...t},n)=>O.createElement(lh,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=rh(r.name)),i}var N={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};N.node;var P=M(N),uh={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};uh.node;var dh=M(uh),eg={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};eg.node;var tg=M(eg),ng={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};ng.node;var rg=M(ng),ig={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};ig.node;var ag=M(ig),og={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};og.node;var sg=M(og),F={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};F.node;var I=M(F),L={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};L.node;var cg=M(L),R=864e5,z=1024,B=2**20,V=B*z,H=()=>navigator.languages.find(e=>e.startsWith(v.get()))??v.get();function lg(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(H(),{dateStyle:`medium`,timeZone:t})}var ug=e=>new Date(e).toLocaleString(H(),{dateStyle:`medium`,timeStyle:`short`}),dg=e=>e.toLocaleString(H(),{maximumFractionDigits:6}),e_=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(H(),{style:`percent`,maximumFractionDigits:1});function t_(e){let[t,n]=e<B?[`KB`,z]:e<V?[`MB`,B]:[`GB`,V],r=Math.max(e/n,.1);return S(`${r.toLocaleString(H(),{maximumFractionDigits:+(r<10)})} ${t}`)}var n_=e=>new Intl.RelativeTimeFormat(H(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),r_=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/R),i_=(e,t)=>new Date(Date.parse(e)+t*R).toISOString().slice(0,10),a_=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,o_=(...e)=>e.filter(Boolean).join(` · `),U=n(),s_={neutral:rg,info:rg,success:P,warning:I,danger:dh};function W({tone:e=`info`,icon:t=s_[e],title:n,action:r,children:i}){return U.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[U.jsx(t,{}),U.jsxs(`div`,{className:`banner-text`,children:[n&&U.jsx(`strong`,{children:n}),i]}),r&&U.jsx(`div`,{className:`actions`,children:r})]})}function c_({tone:e=`neutral`,icon:t,children:n}){return U.jsxs(`span`,{className:`badge ${e}`,children:[t&&U.jsx(t,{}),n]})}var G={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`,PERSISTED_QUERY_NOT_FOUND:`Something went wrong on the server.`};function K(e){if(e instanceof c)return e.message;if(!(e instanceof a))return w(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?v.get()===`en`||e.message!==e.englishMessage?t:`${w(G[e.code])} (${t})`:w(G[e.code])}function l_({error:e,action:t}){return U.jsx(W,{tone:`danger`,action:t,children:K(e)})}var u_={success:4e3,danger:1e4},q=i([]),d_=0;function J(e,t=`success`){d_+=1;let n=d_;q.set([...q.get(),{id:n,text:e,tone:t}].slice(-3)),setTimeout(()=>q.set(q.get().filter(e=>e.id!==n)),u_[t])}function e1(){return U.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:s(q).map(({id:e,text:t,tone:n})=>U.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?U.jsx(dh,{}):U.jsx(P,{}),t]},e))})}function Y({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?ag:t;return U.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&U.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function t1(){let[e,t]=O.useState(!1);return{isBusy:e,run:async function(n,r){if(!e){t(!0);try{await n(),r&&J(r)}catch(e){J(K(e),`danger`)}finally{t(!1)}}}}}function n1({action:e,successMessage:t,...n}){let{isBusy:r,run:i}=t1();return U.jsx(Y,{...n,isBusy:r,onClick:()=>i(e,t)})}var r1=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},X=O.createContext({isBusy:!1});function i1({onSubmit:e,successMessage:t,children:n}){let[r,i]=O.useState({isBusy:!1}),o=O.useRef(null);return O.useEffect(()=>{o.current?.scrollIntoView({block:`nearest`})},[r.error]),U.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let o=n.currentTarget;i({isBusy:!0});try{await e(new r1(o)),i({isBusy:!1}),t&&J(t)}catch(e){let t=e instanceof a?e.field:void 0,n=t?o.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&U.jsx(`div`,{ref:o,className:`form-error`,children:U.jsx(l_,{error:r.error})}),U.jsx(X,{value:r,children:n})]})}function a1(e){return U.jsx(Y,{type:`submit`,variant:`primary`,isBusy:O.use(X).isBusy,...e})}function o1({items:e}){return U.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t],n)=>U.jsxs(`div`,{children:[U.jsx(`dt`,{children:e}),U.jsx(`dd`,{children:t})]},n))})}function s1(e,t=`Countersign`){O.useEffect(()=>{document.title=`${e} · ${t}`},[e,t])}function Z({label:e,hint:t,name:n,children:r}){let i=O.useId(),o=function(e){let{error:t}=O.use(X);if(e&&t instanceof a)return t.field===e?t:void 0}(n),s=o?K(o):t;return U.jsxs(`div`,{className:`field`,children:[U.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":o&&!0,"aria-describedby":s&&`${i}-note`}),s&&U.jsx(`p`,{id:`${i}-note`,className:o?`field-error`:`hint`,role:o&&`alert`,children:s})]})}function c1({currentTarget:e}){let t=e.value.replace(/\p{Default_Ignorable_Code_Point}|\u00A0/gu,``);t!==e.value&&(e.value=t)}function l1({label:e,hint:t,name:n,...r}){let i=r.type===`email`?c1:void 0;return U.jsx(Z,{label:e,hint:t,name:n,children:e=>U.jsx(`input`,{...e,onInput:i,...r})})}function u1({label:e,hint:t,name:n,...r}){return U.jsx(Z,{label:e,hint:t,name:n,children:e=>U.jsx(`textarea`,{rows:3,...e,...r})})}function Q({options:e,emptyLabel:t,...n}){return U.jsxs(`select`,{...n,children:[t&&U.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>U.jsx(`option`,{value:e,children:t},e))]})}function d1({label:e,hint:t,name:n,...r}){return U.jsx(Z,{label:e,hint:t,name:n,children:e=>U.jsx(Q,{...e,...r})})}function e0({label:e,hint:t,...n}){return U.jsxs(`label`,{className:`checkbox`,children:[U.jsx(`input`,{type:`checkbox`,...n}),U.jsxs(`span`,{children:[U.jsx(`span`,{className:`prose`,children:e}),t&&U.jsx(`span`,{className:`hint`,children:t})]})]})}function t0({label:e,value:t,options:n,onChange:r}){let i=O.useId();return U.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>U.jsxs(`label`,{children:[U.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function n0(e,t){let n=O.useEffectEvent(t);O.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function r0({label:e,initial:t=``,onSearch:n}){let[r,i]=O.useState(t);return n0(r,n),U.jsxs(`div`,{className:`search`,children:[U.jsx(sg,{}),U.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}function i0({onChosen:e}){return U.jsx(d1,{name:`language`,label:w(`Language`),value:s(v),onChange:t=>function(t){let n=p(t)??`en`;return e?.(n),r.set(m,n),y(n)}(t.target.value),options:d})}var a0=4096;function o0(e){if(e[0]===255&&e[1]===254)return`utf-16le`;if(e[0]===254&&e[1]===255)return`utf-16be`;let t=e.subarray(0,a0),n=e=>t.filter((t,n)=>t===0&&n%2===e).length,r=t.length/4;if(n(1)>r&&n(0)<r/4)return`utf-16le`;if(n(0)>r&&n(1)<r/4)return`utf-16be`}function*s0(e){let t=0;for(let[n,r]of e.entries())(r===10||r===13)&&(yield e.subarray(t,n+1),t=n+1);yield e.subarray(t)}function c0(e){let t=o0(e),n=new TextDecoder(`utf-8`,{fatal:!0}),r=new TextDecoder(`windows-1252`);return(t?new TextDecoder(t).decode(e):Array.from(s0(e),function(e){try{return n.decode(e)}catch{return r.decode(e)}}).join(``)).replace(/\r\n?/g,`
`)}var l0=[`FOR`,`AGAINST`,`ABSTAIN`],u0={FOR:`For`,AGAINST:`Against`,ABSTAIN:`Abstain`},d0={HEADS:`Owners`,UNITS:`Units`,SHARES:`Shares`},ev={PEOPLE:{ALL:`all voters`,PRESENT:`the voters present`,VOTING:`the votes for or against`},HEADS:{ALL:`all owners`,PRESENT:`the owners present`,VOTING:`the owners who vote for or against`},UNITS:{ALL:`all units`,PRESENT:`the units present`,VOTING:`the units that vote for or against`},SHARES:{ALL:`all shares`,PRESENT:`the shares present`,VOTING:`the shares that vote for or against`}};function $(e,t){let{of:n,among:r,numerator:i,denominator:a,mustExceed:o}=e,s=w(ev[t===`USER`?`PEOPLE`:n][r]);if(i===a)return s;let c=i*2===a?w(`half`):`${i}/${a}`;return w(o?`more than {fraction} of {whole}`:`at least {fraction} of {whole}`,{fraction:c,whole:s})}function tv(e,t){return[...new Map(e.map(e=>[$(e,t),e])).values()]}function nv(e,t){let n=tv(e,t).map(e=>$(e,t));return w(`To pass, it needs {majorities}.`,{majorities:new Intl.ListFormat(v.get()).format(n)})}export{up as $,at as $n,ea as $r,lt as $t,W as A,ic as An,se as Ar,la as At,o_ as B,lu as Bn,ep as Br,ii as Bt,Y as C,um as Cn,op as Cr,lm as Ct,l_ as D,cs as Dn,oi as Dr,im as Dt,J as E,il as En,dt as Er,ra as Et,n_ as F,df as Fn,to as Fr,rc as Ft,P as G,el as Gn,au as Gr,ts as Gt,I as H,ip as Hn,rt as Hr,ci as Ht,dg as I,ls as In,na as Ir,ut as It,ct as J,dn as Jn,uf as Jr,cu as Jt,M as K,nr as Kn,le as Kr,tl as Kt,e_ as L,ro as Ln,ca as Lr,nn as Lt,r_ as M,os as Mn,uc as Mr,di as Mt,a_ as N,of as Nn,sr as Nr,ui as Nt,K as O,rp as On,ia as Or,ir as Ot,lg as P,eu as Pn,nf as Pr,sp as Pt,lp as Q,it as Qn,sf as Qr,or as Qt,t_ as R,ar as Rn,ln as Rr,ei as Rt,n1 as S,ni as Sn,io as Sr,er as St,e1 as T,ur as Tn,rr as Tr,no as Tt,ag as U,dd as Un,tt as Ur,su as Ut,cg as V,cl as Vn,rm as Vr,da as Vt,tg as W,ru as Wn,tr as Wr,ao as Wt,es as X,ul as Xn,uo as Xr,ll as Xt,sl as Y,om as Yn,cf as Yr,ou as Yt,dc as Z,oa as Zn,rl as Zr,an as Zt,n0 as _,so as _n,td as _r,cn as _t,tv as a,ne as ai,od as an,tn as ar,sc as at,i1 as b,ae as bn,si as br,et as bt,i0 as c,v as ci,is as cn,tu as cr,ti as ct,r0 as d,y as di,cc as dn,rd as dr,iu as dt,al as ei,ua as en,aa as er,dp as et,t0 as f,w as fi,lc as fn,nd as fr,ss as ft,l1 as g,ed as gn,tc as gr,nm as gt,u1 as h,du as hn,lf as hr,tm as ht,nv as i,ie as ii,cr as in,am as ir,ac as it,i_ as j,as as jn,af as jr,ld as jt,c_ as k,tp as kn,ce as kr,sn as kt,e0 as l,x as li,us as ln,dl as lr,nu as lt,d1 as m,d as mi,id as mn,tf as mr,ud as mt,l0 as n,ri as ni,rs as nn,ot as nr,cp as nt,d0 as o,T as oi,ue as on,oe as or,rn as ot,Q as p,p as pi,nl as pn,oo as pr,ta as pt,eo as q,co as qn,ec as qr,li as qt,$ as r,re as ri,cm as rn,np as rr,nc as rt,c0 as s,b as si,ol as sn,sd as sr,sm as st,u0 as t,on as ti,en as tn,st as tr,em as tt,Z as u,te as ui,ad as un,oc as ur,dm as ut,s1 as v,ds as vn,ef as vr,nt as vt,t1 as w,dr as wn,ap as wr,cd as wt,a1 as x,de as xn,lo as xr,sa as xt,o1 as y,uu as yn,rf as yr,ns as yt,ug as z,lr as zn,un as zr,ai as zt};
schema: [graph/*.graphqls]
exec: { filename: graph/executor.gen.go, package: graph }
model: { filename: graph/models.gen.go, package: graph }
autobind: [github.com/countersign-io/countersign/internal/domain]

skip_mod_tidy: true
skip_validation: true
omit_complexity: true
omit_getters: true
omit_interface_checks: true
omit_root_models: true
omit_gqlgen_version_in_file_notice: true
nullable_input_omittable: true

directives:
  sameForAll: { skip_runtime: true }

# A field that no domain type has gets a resolver. Those named here get one although the type has such a field: it
# holds an id, or more than every viewer may see.
models:
  ID: { model: github.com/countersign-io/countersign/graph.ID }
  Int: { model: github.com/99designs/gqlgen/graphql.Int }
  Int64: { model: github.com/countersign-io/countersign/graph.Int64 }
  Date: { model: github.com/countersign-io/countersign/graph.Date }
  DateTime: { model: github.com/countersign-io/countersign/graph.DateTime }
  JSON: { model: github.com/countersign-io/countersign/graph.JSON }
  # Otherwise autobind takes domain.Field for it.
  __Field: { model: github.com/99designs/gqlgen/graphql/introspection.Field }
  FileLimitsInput: { model: github.com/countersign-io/countersign/internal/domain.FileLimits }
  QuorumInput: { model: github.com/countersign-io/countersign/internal/domain.Quorum }
  DeviceInput: { model: github.com/countersign-io/countersign/internal/domain.Device }
  LocationInput: { model: github.com/countersign-io/countersign/internal/domain.Location }
  AreaInput: { model: github.com/countersign-io/countersign/internal/domain.Area }
  FieldValueInput: { model: github.com/countersign-io/countersign/internal/domain.FieldValue }
  QuestionInput: { model: github.com/countersign-io/countersign/internal/domain.Question }
  MajorityInput: { model: github.com/countersign-io/countersign/internal/domain.Majority }
  VoteInput: { model: github.com/countersign-io/countersign/internal/domain.Vote }
  ExclusionInput: { model: github.com/countersign-io/countersign/internal/domain.Exclusion }
  Tally: { model: github.com/countersign-io/countersign/internal/domain.VoteTally }
  SigningRequestInput: { model: github.com/countersign-io/countersign/internal/domain.RequestSignaturesInput }
  IssuedCredentials: { model: github.com/countersign-io/countersign/internal/service/people.IssuedCredentials }
  User:
    fields: { email: &resolved { resolver: true }, externalId: *resolved }
  Organization:
    fields: { branding: *resolved, maxStoredBytes: *resolved }
  RosterProblem:
    fields: { message: *resolved }
  AccessExplanation:
    fields: { reason: *resolved }
  Delivery:
    fields: { lastError: *resolved }
  UserPayload:
    fields: { warnings: *resolved }
  DocumentPayload:
    fields: { warnings: *resolved }
  VersionPayload:
    fields: { warnings: *resolved }
  AccessToken:
    fields: { issuedBy: *resolved }
  Proxy:
    fields: { enteredBy: *resolved }
  SigningLink:
    fields: { createdBy: *resolved }
  Batch:
    fields: { sentBy: *resolved }
  Webhook:
    fields: { createdBy: *resolved }
  Event:
    fields: { data: { fieldName: PublicData } }
  SignerChange:
    fields: { changedBy: *resolved }
  Device:
    fields: { deviceId: { fieldName: ID } }
  Role:
    fields: { defaults: *resolved }
  Document:
    fields: { requiredRole: *resolved, currentVersion: *resolved, createdBy: *resolved, supersededBy: *resolved, legalHoldReason: *resolved,
      externalId: *resolved, changedAt: *resolved }
  DocumentVersion:
    model: github.com/countersign-io/countersign/internal/domain.Version
    fields: { metadata: *resolved, uploadedBy: *resolved }
  Attachment:
    fields: { uploadedBy: *resolved }
  Grant:
    fields: { grantedBy: *resolved }
  SigningRequest:
    fields: { closedAt: *resolved, sessionId: *resolved, requestedBy: *resolved }
  Signature:
    fields: { recordedBy: *resolved, tokenIssuedBy: *resolved }

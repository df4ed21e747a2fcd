# `make generate` drops the models that sqlc writes: store/rows.go names the domain types instead.
version: "2"
sql:
  - engine: postgresql
    schema: migrations
    queries: store/queries
    gen:
      go:
        package: store
        out: store
        sql_package: pgx/v5
        output_db_file_name: queries.gen.go
        output_models_file_name: models.gen.go
        output_files_suffix: .gen
        emit_result_struct_pointers: true
        emit_pointers_for_null_types: true
        omit_unused_structs: true
        omit_sqlc_version: true
        query_parameter_limit: 5
        initialisms: [id, ip, url]
        rename: { lane: QueueID, unit_ids: UnitIDs, user_ids: UserIDs, public_signer_ids: PublicSignerIDs }
        overrides:
          - { db_type: uuid, go_type: { import: &domain github.com/countersign-io/countersign/internal/domain, type: ID } }
          - { db_type: uuid, nullable: true, go_type: { import: *domain, type: ID, pointer: true } }
          - { db_type: date, go_type: { import: *domain, type: Date } }
          - { db_type: date, nullable: true, go_type: { import: *domain, type: Date, pointer: true } }
          - { db_type: timestamptz, go_type: time.Time }
          - { db_type: timestamptz, nullable: true, go_type: { import: time, type: Time, pointer: true } }
          - { db_type: pg_catalog.int4, go_type: int }
          - { db_type: pg_catalog.int4, nullable: true, go_type: { type: int, pointer: true } }
          - { column: "*.*_limits", go_type: { import: *domain, type: FileLimits } }
          - { column: "*.template_content", go_type: { import: *domain, type: TemplateContent } }
          - { column: signing_requests.completion, go_type: { import: *domain, type: Completion, pointer: true } }
          - { column: "*.levels", go_type: { import: *domain, type: Levels } }
          - { column: user_levels.custom, go_type: { import: *domain, type: Levels } }
          - { column: roles.defaults, go_type: { import: *domain, type: Levels } }
          - { column: unit_memberships.relation, go_type: { import: *domain, type: UnitRelation } }
          - { column: access_tokens.tier, go_type: { import: *domain, type: AccessTier } }
          - { column: access_tokens.method, go_type: { import: *domain, type: AuthenticationMethod } }
          - { column: passkeys.method, go_type: { import: *domain, type: AuthenticationMethod } }
          - { column: signing_links.kind, go_type: { import: *domain, type: SigningLinkKind } }
          - { column: sign_in_codes.method, go_type: { import: *domain, type: AuthenticationMethod } }
          - { column: "document*.type", go_type: { import: *domain, type: DocumentType } }
          - { column: documents.category, go_type: { import: *domain, type: DocumentCategory } }
          - { column: documents.status, go_type: { import: *domain, type: DocumentStatus } }
          - { column: document_readers.relations, go_type: { import: *domain, type: Relations } }
          - { column: document_versions.status, go_type: { import: *domain, type: VersionStatus } }
          - { column: document_versions.metadata, go_type: { import: *domain, type: JSON } }
          - { column: document_versions.signing_status, go_type: { import: *domain, type: SigningStatus } }
          - { column: document_versions.signing_method, go_type: { import: *domain, type: SigningMethod, pointer: true } }
          - { column: files.state, go_type: { import: *domain, type: FileState } }
          - { column: "sign*s.method", go_type: { import: *domain, type: SigningMethod } }
          - { column: signing_requests.count_by, go_type: { import: *domain, type: CountBy } }
          - { column: "sign*s.state", go_type: { import: *domain, type: SignerState } }
          - { column: signatures.type, go_type: { import: *domain, type: SignatureType, pointer: true } }
          - { column: signatures.authentication, go_type: { import: *domain, type: AuthenticationMethod, pointer: true } }
          - { column: proxies.authentication, go_type: { import: *domain, type: AuthenticationMethod, pointer: true } }
          - { column: votes.questions, go_type: { import: *domain, type: Questions } }
          - { column: signatures.device, go_type: { import: *domain, type: Device, pointer: true } }
          - { column: signatures.location, go_type: { import: *domain, type: Location, pointer: true } }
          - { column: "event*.audience", go_type: { import: *domain, type: Audience } }
          - { column: "event*.progress", go_type: { import: *domain, type: SigningProgress, pointer: true } }
          - { column: signer_changes.kind, go_type: { import: *domain, type: SignerChangeKind } }
          - { column: provider_problems.kind, go_type: { import: *domain, type: ProviderProblemKind } }
          - { column: deliveries.state, go_type: { import: *domain, type: DeliveryState } }

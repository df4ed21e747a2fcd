version: "2"

run:
  build-tags: [nodynamic]

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, gocognit, gocritic, lll, nakedret, nestif, nilerr, nilnil, nolintlint, unconvert]
  exclusions:
    presets: [std-error-handling]
    rules:
      # A test reads best as one story, with its GraphQL and JSON unbroken.
      - { path: _test\.go, linters: [gocognit, nestif] }
      - { path: _test\.go, linters: [lll], source: "`" }
  settings:
    gocognit: { min-complexity: 25 }
    lll: { line-length: 120, tab-width: 2 }
    nakedret: { max-func-lines: 0 }
    nolintlint: { require-explanation: true, require-specific: true }
    staticcheck:
      dot-import-whitelist: [github.com/countersign-io/countersign/internal/apitest]
    # One rule for each layer of docs/architecture.md, which lists the layers of ours that it may import.
    depguard:
      rules:
        domain:
          files: ["**/internal/domain/**", "!$test"]
          list-mode: lax
          deny: &ours [{ pkg: github.com/countersign-io/countersign, desc: imports point down the table of layers }]
        platform:
          files: ["**/internal/platform/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: &plumbing
            - &domain github.com/countersign-io/countersign/internal/domain
            - &platform github.com/countersign-io/countersign/internal/platform
        format:
          files: ["**/internal/format/**", "!$test"]
          list-mode: lax
          deny:
            - { pkg: github.com/countersign-io/countersign, desc: imports point down the table of layers }
            - { pkg: net/http, desc: a format uses no network }
            - { pkg: github.com/jackc/pgx, desc: a format uses no database }
          allow: [*domain, *platform, &format github.com/countersign-io/countersign/internal/format]
        integration:
          files: ["**/internal/integration/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*domain, *platform, *format, &integration github.com/countersign-io/countersign/internal/integration]
        media:
          files: ["**/internal/media/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow: [*domain, *platform, *format, &media github.com/countersign-io/countersign/internal/media]
        top-level:
          files: ["**/store/*.go", "**/migrations/*.go", "**/policy/*.go", "**/graph/*.go", "**/web/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow: *plumbing
        service:
          files: ["**/internal/service/**", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - *domain
            - *platform
            - *format
            - *integration
            - *media
            - &service github.com/countersign-io/countersign/internal/service
            - github.com/countersign-io/countersign/policy
            - github.com/countersign-io/countersign/store
        api:
          files: ["**/internal/api/**", "**/resolvers/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - *domain
            - *platform
            - *format
            - *integration
            - *service
            - github.com/countersign-io/countersign/internal/api
            - github.com/countersign-io/countersign/graph
            - github.com/countersign-io/countersign/resolvers
            - github.com/countersign-io/countersign/web

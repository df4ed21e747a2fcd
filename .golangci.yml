version: "2"

run:
  build-tags: [nodynamic]

formatters:
  enable: [gofmt]

linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, nolintlint, unconvert]
  exclusions:
    presets: [std-error-handling]
  settings:
    staticcheck:
      dot-import-whitelist: [github.com/countersign-io/countersign/internal/apitest]
    # The package table of docs/architecture.md. Each rule lists the packages of ours that its files may import.
    depguard:
      rules:
        foundation:
          files: ["**/internal/domain/*.go", "**/migrations/*.go", "**/web/*.go", "!$test"]
          list-mode: lax
          deny: &ours [{ pkg: github.com/countersign-io/countersign, desc: imports point down the package table }]
        leaves:
          files: ["**/policy/*.go", "**/graph/*.go", "**/internal/ws/*.go", "**/internal/blob/*.go", "**/internal/preview/*.go", "**/internal/proof/*.go", "**/internal/roster/*.go", "**/internal/documenso/*.go", "**/internal/localpg/*.go", "**/internal/idp/*.go", "**/internal/mail/*.go", "**/internal/webhook/*.go", "**/internal/words/*.go", "**/internal/together/*.go", "**/internal/turns/*.go", "**/internal/keyring/*.go", "**/internal/jobs/*.go", "**/internal/operation/*.go", "**/internal/fixture/*.go", "**/internal/folder/*.go", "**/internal/telemetry/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/domain
            - github.com/countersign-io/countersign/internal/folder
        certificate:
          files: ["**/internal/certificate/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/domain
            - github.com/countersign-io/countersign/internal/proof
        backup:
          files: ["**/internal/backup/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/blob
            - github.com/countersign-io/countersign/internal/folder
        store:
          files: ["**/store/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/domain
            - github.com/countersign-io/countersign/internal/together
            - github.com/countersign-io/countersign/internal/turns
            - github.com/countersign-io/countersign/internal/words
        access:
          files: ["**/internal/access/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/domain
            - github.com/countersign-io/countersign/policy
            - github.com/countersign-io/countersign/store
        feed:
          files: ["**/internal/feed/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/domain
            - github.com/countersign-io/countersign/internal/access
            - github.com/countersign-io/countersign/internal/proof
            - github.com/countersign-io/countersign/internal/keyring
            - github.com/countersign-io/countersign/store
        files:
          files: ["**/internal/files/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/countersign-io/countersign/internal/domain
            - github.com/countersign-io/countersign/internal/access
            - github.com/countersign-io/countersign/internal/blob
            - github.com/countersign-io/countersign/internal/preview
            - github.com/countersign-io/countersign/internal/keyring
            - github.com/countersign-io/countersign/internal/jobs
            - github.com/countersign-io/countersign/internal/words
            - github.com/countersign-io/countersign/store
        # A use case may import what is above, and the use cases that come before it here.
        use-cases:
          files: ["**/internal/notify/*.go", "**/internal/lifecycle/*.go", "**/internal/auth/*.go", "**/internal/people/*.go", "**/internal/documents/*.go", "**/internal/signing/*.go", "**/internal/attest/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/policy
            - pkg: github.com/countersign-io/countersign/graph
            - pkg: github.com/countersign-io/countersign/resolvers
            - pkg: github.com/countersign-io/countersign/internal/server
            - pkg: github.com/countersign-io/countersign/internal/app
            - pkg: github.com/countersign-io/countersign/internal/ws
            - pkg: github.com/countersign-io/countersign/internal/operation
        attest:
          files: ["**/internal/attest/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/internal/signing
            - pkg: github.com/countersign-io/countersign/internal/documents
            - pkg: github.com/countersign-io/countersign/internal/people
            - pkg: github.com/countersign-io/countersign/internal/auth
            - pkg: github.com/countersign-io/countersign/internal/lifecycle
            - pkg: github.com/countersign-io/countersign/internal/notify
        signing:
          files: ["**/internal/signing/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/internal/documents
            - pkg: github.com/countersign-io/countersign/internal/people
            - pkg: github.com/countersign-io/countersign/internal/auth
            - pkg: github.com/countersign-io/countersign/internal/lifecycle
            - pkg: github.com/countersign-io/countersign/internal/notify
        documents:
          files: ["**/internal/documents/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/internal/people
            - pkg: github.com/countersign-io/countersign/internal/auth
            - pkg: github.com/countersign-io/countersign/internal/lifecycle
            - pkg: github.com/countersign-io/countersign/internal/notify
        people:
          files: ["**/internal/people/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/internal/auth
            - pkg: github.com/countersign-io/countersign/internal/lifecycle
            - pkg: github.com/countersign-io/countersign/internal/notify
        auth:
          files: ["**/internal/auth/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/internal/lifecycle
            - pkg: github.com/countersign-io/countersign/internal/notify
        lifecycle:
          files: ["**/internal/lifecycle/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/internal/notify
        api:
          files: ["**/resolvers/*.go", "**/internal/server/*.go", "!$test"]
          deny:
            - pkg: github.com/countersign-io/countersign/store
            - pkg: github.com/countersign-io/countersign/policy
            - pkg: github.com/countersign-io/countersign/internal/app

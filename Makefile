# Each target gets what it needs: tools are built into .tools, and scripts/need installs or names a missing program.
# Every such step says so first, and NO_INSTALL=1 makes it fail instead.

SQLC     := github.com/sqlc-dev/sqlc/cmd/sqlc@v1.31.1
VERSITY  := github.com/versity/versitygw/cmd/versitygw@v1.8.0
WITNESS  := filippo.io/torchwood/cmd/litewitness@v0.6.1
WITNESSCTL := $(subst litewitness,witnessctl,$(WITNESS))
GOLANGCI := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
VULN     := golang.org/x/vuln/cmd/govulncheck@v1.10.0

FUZZ     ?= Fuzz
FUZZTIME ?= 1m

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
# nodynamic keeps the HEIC decoder in WebAssembly, and the binary static.
export GOFLAGS += -tags=nodynamic
export CGO_ENABLED := 0
export NO_INSTALL

STAMP   := -X main.version=$(VERSION)
RELEASE  = countersign-$(VERSION)-$(shell go env GOOS)-$(shell go env GOARCH)

.PHONY: run build dist bench bench-copies bench-votes bench-batches tools test test-go test-clients test-console test-install lint fuzz vuln
.PHONY: generate generate-sql generate-graphql generate-schema generate-console

# Where PostgreSQL may not be installed, the server downloads it or names the command to run.
run: build
	@[ -n "$$COUNTERSIGN_DATABASE_URL" ] || scripts/need --if-allowed postgres
	bin/countersign serve --demo

build:
	go build -ldflags '$(STAMP)' -o bin/countersign ./cmd/countersign

# For another system: make dist GOOS=darwin GOARCH=arm64
dist:
	rm -rf dist/$(RELEASE)
	mkdir -p dist/$(RELEASE)/licenses
	go build -trimpath -ldflags '-s -w $(STAMP)' -o dist/$(RELEASE)/countersign ./cmd/countersign
	tar -cf - --exclude node_modules -X docs/examples/.gitignore README.md CHANGELOG.md CONTRIBUTING.md SECURITY.md LICENSE docs | tar -xf - -C dist/$(RELEASE)
	cp internal/format/pdf/fonts/LICENSE-* dist/$(RELEASE)/licenses
	cp web/dist/licenses.txt dist/$(RELEASE)/licenses/console.txt
	scripts/notices >dist/$(RELEASE)/licenses/go.txt
	tar -C dist -czf dist/$(RELEASE).tar.gz $(RELEASE)
	rm -r dist/$(RELEASE)

bench: bench-copies bench-votes bench-batches
	node bench/compare.mjs $(ARGS)

bench-copies:
	scripts/need qpdf
	go test ./internal/media/stamp -run '^$$' -bench . -benchtime 5x

bench-votes:
	go test ./internal/service/signing -run '^$$' -bench Ballots -benchtime 1x

bench-batches:
	scripts/need postgres
	go test ./internal/service/templates -run '^$$' -bench . -benchtime 1x -timeout 30m

tools: .tools/sqlc .tools/versitygw .tools/litewitness .tools/witnessctl .tools/golangci-lint

test: test-go test-clients test-console

# RACE=1 adds the race detector, which needs cgo and a C compiler. The binary that the tests drive has neither.
# The detector multiplies memory, so the tests of a worker's memory limit run without it.
test-go: build .tools/versitygw .tools/litewitness .tools/witnessctl
	scripts/need postgres pdfsig qpdf pyhanko pgbouncer tesseract soffice $(if $(RACE),gcc)
ifdef RACE
	TEST_BINARY=$(CURDIR)/bin/countersign CGO_ENABLED=1 go test -race -timeout 40m -skip WorkersMemory ./...
	go test -run WorkersMemory ./internal/media/...
else
	TEST_BINARY=$(CURDIR)/bin/countersign go test -timeout 30m ./...
endif
	go test -C tools ./...

test-clients: build e2e/node_modules
	scripts/need postgres curl jq
	npm --prefix e2e test

test-console: build web/node_modules e2e/node_modules
	scripts/need curl jq postgres chromium pdfsig qpdf soffice
	npm --prefix web test

test-install: e2e/node_modules web/node_modules
	scripts/need git postgres chromium
	scripts/test-install

lint: .tools/golangci-lint web/node_modules e2e/node_modules
	go build ./...
	go run -C tools ./stylecheck ..
	.tools/golangci-lint run
	cd tools && ../.tools/golangci-lint run
	npm --prefix web run typecheck
	npm --prefix web run lint
	npm --prefix e2e run lint

fuzz:
	scripts/fuzz '$(FUZZ)' '$(FUZZTIME)'

vuln: .tools/govulncheck
	scripts/vuln

generate: generate-sql generate-graphql generate-schema generate-console

generate-sql: .tools/sqlc
	.tools/sqlc generate
	rm store/models.gen.go

generate-graphql:
	go build -C tools -o ../.tools/gqlgen ./gqlgen
	.tools/gqlgen

generate-schema: e2e/node_modules
	npm --prefix e2e run generate

generate-console: web/node_modules
	npm --prefix web run generate
	npm --prefix web run build

define install-tool
@scripts/announce '$(1), in .tools'
GOBIN=$(CURDIR)/.tools go install $(1)
endef

.tools/sqlc: .tools/$(notdir $(SQLC)).pin
	$(call install-tool,$(SQLC))

.tools/versitygw: .tools/$(notdir $(VERSITY)).pin
	$(call install-tool,$(VERSITY))

.tools/litewitness: .tools/$(notdir $(WITNESS)).pin
	$(call install-tool,$(WITNESS))

.tools/witnessctl: .tools/$(notdir $(WITNESSCTL)).pin
	$(call install-tool,$(WITNESSCTL))

.tools/golangci-lint: .tools/$(notdir $(GOLANGCI)).pin
	$(call install-tool,$(GOLANGCI))

.tools/govulncheck: .tools/$(notdir $(VULN)).pin
	$(call install-tool,$(VULN))

# A tool is built again when its version above changes.
.tools/%.pin:
	mkdir -p .tools
	rm -f .tools/$(firstword $(subst @, ,$*))@*.pin
	touch $@

%/node_modules: %/package-lock.json
	scripts/need npm
	@scripts/announce 'the npm packages of $*/package-lock.json, in $*/node_modules'
	npm --prefix $* ci
	touch $@

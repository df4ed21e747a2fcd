# Each target gets what it needs: tools are built into .tools, and scripts/need installs or names a missing program.

SQLC     := github.com/sqlc-dev/sqlc/cmd/sqlc@v1.31.1
VERSITY  := github.com/versity/versitygw/cmd/versitygw@v1.8.0
GOLANGCI := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
# nodynamic keeps the HEIC decoder in WebAssembly, and the binary static.
export GOFLAGS += -tags=nodynamic
export CGO_ENABLED := 0

.PHONY: run build test test-go test-console lint generate generate-sql generate-graphql generate-console

run: build
	bin/countersign serve --demo

build:
	go build -ldflags '-X main.version=$(VERSION)' -o bin/countersign ./cmd/countersign

test: test-go test-console

test-go: build .tools/versitygw e2e/node_modules
	scripts/need postgres pdfsig pgbouncer
	go test -timeout 30m ./...

test-console: build web/node_modules
	scripts/need postgres chromium
	npm --prefix web test

lint: .tools/golangci-lint web/node_modules e2e/node_modules
	go build ./...
	.tools/golangci-lint run
	cd tools && ../.tools/golangci-lint run
	npm --prefix web run typecheck
	npm --prefix web run lint
	npm --prefix e2e run lint

generate: generate-sql generate-graphql generate-console

generate-sql: .tools/sqlc
	.tools/sqlc generate
	rm store/models.gen.go

generate-graphql:
	go build -C tools -o ../.tools/gqlgen ./gqlgen
	.tools/gqlgen

generate-console: web/node_modules
	npm --prefix web run generate
	npm --prefix web run build

.tools/sqlc:
	GOBIN=$(CURDIR)/.tools go install $(SQLC)

.tools/versitygw:
	GOBIN=$(CURDIR)/.tools go install $(VERSITY)

.tools/golangci-lint:
	GOBIN=$(CURDIR)/.tools go install $(GOLANGCI)

%/node_modules: %/package-lock.json
	scripts/need npm
	npm --prefix $* ci
	touch $@

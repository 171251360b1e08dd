# Everything runs on the Node and pnpm that toolchain/ pins.
export PATH := $(CURDIR)/toolchain/node_modules/.bin:$(CURDIR)/node_modules/.bin:$(PATH):/usr/sbin
SHELL := /bin/bash

TOOLCHAIN := toolchain/node_modules/.package-lock.json
INSTALLED := node_modules/.installed
GENERATED := packages/contracts/src/gen/.generated

.PHONY: demo build package generate check test

demo: build
	@bin/baton demo

build: $(GENERATED)
	@node scripts/bundle.ts

package: build
	@node scripts/declarations.ts

generate: $(GENERATED)

check: $(GENERATED)
	oxfmt --check
	buf lint
	oxlint --type-aware
	tsc

test: check build
	scripts/install-test-packages
	vitest run

$(TOOLCHAIN): toolchain/package-lock.json
	@cd toolchain && npm ci --no-audit --no-fund >&2

$(INSTALLED): $(TOOLCHAIN) pnpm-lock.yaml
	@pnpm install --frozen-lockfile --config.confirmModulesPurge=false --reporter=silent >&2
	@touch $@

$(GENERATED): $(INSTALLED) buf.gen.yaml $(wildcard proto/baton/v1/*.proto)
	@scripts/generate
	@touch $@

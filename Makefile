# Everything runs on the Node and pnpm that toolchain/ pins.
export PATH := $(CURDIR)/toolchain/node_modules/.bin:$(CURDIR)/node_modules/.bin:$(PATH):/usr/sbin
SHELL := /bin/bash

TOOLCHAIN := toolchain/node_modules/.package-lock.json
INSTALLED := node_modules/.installed
GENERATED := packages/contracts/src/gen/.generated
# The APIs and stored formats of the last release.
PROTO_BASELINE := proto-baseline.binpb

.PHONY: bench chaos fuzz demo build package generate check test test-git-install chart images proto-baseline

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
	buf breaking --against $(PROTO_BASELINE)
	oxlint --type-aware
	tsc
	tsc -p packages/msc/console

test: check package chart
	scripts/install-test-packages
	vitest run

# Installs the last commit from a git URL, which builds it from nothing.
test-git-install: $(INSTALLED)
	BATON_INSTALL_FROM=git vitest run test/package.system.test.ts

chart: $(INSTALLED)
	@command -v promtool >/dev/null || scripts/install-test-packages prometheus
	node scripts/chart/check.ts
	promtool check rules charts/baton/files/alerts.yaml
	promtool test rules infra/prometheus/alerts.test.yaml
	promtool check config infra/compose/prometheus.yaml

bench: build
	@scripts/install-test-packages redis-server nats-server osmo-mgw
	node bench/main.ts
	node bench/plots.ts

chaos: build
	@scripts/install-test-packages redis-server nats-server
	node bench/chaos/main.ts

fuzz: $(GENERATED)
	node bench/fuzz/main.ts

images: build
	@infra/image/build

# At a release, and only then.
proto-baseline: $(INSTALLED)
	buf build --exclude-source-info -o $(PROTO_BASELINE)

$(TOOLCHAIN): toolchain/package-lock.json
	@cd toolchain && npm ci --no-audit --no-fund >&2

$(INSTALLED): $(TOOLCHAIN) pnpm-lock.yaml
	@pnpm install --frozen-lockfile --config.confirmModulesPurge=false --reporter=silent >&2
	@touch $@

$(GENERATED): $(INSTALLED) buf.gen.yaml $(wildcard proto/baton/v1/*.proto)
	@scripts/generate
	@touch $@

PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint .ci/constraints.txt

# `make test READY=` uses VENV as it is, and installs nothing.
READY ?= $(VENV)/.ready

# Docker's plugin, or the copy that .ci/run installs, or else the program on the PATH.
PLUGIN = $(if $(shell docker compose version 2>/dev/null),docker compose)
COMPOSE ?= $(or $(PLUGIN),$(wildcard .tools/bin/docker-compose),docker-compose)
NO_COMPOSE := Docker Compose 2 or later is needed, though no Docker engine. Install docker-compose from conda-forge or \
	Debian 13, or set COMPOSE to its path.

HELM ?= $(or $(wildcard .tools/bin/helm),helm)
export HELM
NO_HELM := Helm is needed, though no cluster. Install kubernetes-helm from conda-forge, or set HELM to its path.

WRONG_PYTHON := Python 3.11 to 3.14 is needed. Name one, as in: make PYTHON=python3.13

# Tests run in more processes than two cores have, since many of them only wait.
JOBS ?= 4

# The tools that make clients from the spec, and that lint JavaScript. The Python one needs an older httpx than ours.
CLIENTS := $(VENV)/clients
BIOME := $(CLIENTS)/node_modules/.bin/biome check --config-path=.ci/biome.json service/web tests/viewer

.PHONY: demo test test-slow test-image lint format openapi

demo: $(READY)
	$(BIN)/openstope demo

test: MARKS = not slow
test-slow: MARKS = slow
test test-slow: $(READY:%=%-dev) $(READY:%=%-clients)
	$(BIN)/python -m compileall -q service worker migrations benchmarks
	$(BIN)/python -m worker.solve.template
	$(BIN)/python -m pytest --numprocesses=$(JOBS) -m "$(MARKS)" $(ARGS)

test-image: $(READY:%=%-dev)
	$(BIN)/python -m pytest --capture=no tests/image/check_image.py $(ARGS)

format: $(READY:%=%-dev) $(READY:%=%-clients)
	$(BIN)/ruff check --fix .
	$(BIN)/ruff format .
	$(BIOME) --write

lint: $(READY:%=%-dev) $(READY:%=%-clients)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIOME) --error-on-warnings
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/hadolint docker/Dockerfile
	@$(COMPOSE) version --short 2>/dev/null | grep -qv '^1\.' || { echo "$(NO_COMPOSE)" >&2; exit 1; }
	POSTGRES_PASSWORD=lint REDIS_PASSWORD=lint $(COMPOSE) --file docker/compose.yaml config --quiet
	@command -v $(HELM) >/dev/null || { echo "$(NO_HELM)" >&2; exit 1; }
	$(HELM) lint --quiet --strict docker/chart --values docker/chart/example.yaml
	$(HELM) template openstope docker/chart --values docker/chart/example.yaml >/dev/null

openapi: $(READY)
	$(BIN)/python -m service.api.openapi > openapi.yaml.new
	mv openapi.yaml.new openapi.yaml
	$(BIN)/python -m docs.codes > docs/codes.md

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(None if (3, 11) <= sys.version_info < (3, 15) else "$(WRONG_PYTHON)")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.ready: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

$(VENV)/.ready-dev: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[dev]'
	touch $(VENV)/.ready $@

$(VENV)/.ready-clients: $(addprefix tests/clients/,requirements.txt package.json package-lock.json) | $(BIN)/python
	$(BIN)/python -m venv $(CLIENTS)
	$(CLIENTS)/bin/python -m pip install --quiet --disable-pip-version-check --requirement tests/clients/requirements.txt
	cp tests/clients/package.json tests/clients/package-lock.json $(CLIENTS)
	if command -v npm >/dev/null; then cd $(CLIENTS) && npm ci --silent --ignore-scripts && touch ../$(@F); fi

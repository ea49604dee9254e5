PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint .ci/constraints.txt

# `make test READY=` uses VENV as it is, and installs nothing.
READY ?= $(VENV)/.ready

.PHONY: demo test lint openapi

demo: $(READY)
	$(BIN)/openstope demo

test: $(READY:%=%-dev)
	$(BIN)/python -m worker.solve.template
	$(BIN)/python -m pytest $(ARGS)

# compose-go's own wrapper exits with 0 whatever happens, so its binary is called directly.
lint: $(READY:%=%-dev)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/hadolint docker/Dockerfile
	POSTGRES_PASSWORD=lint REDIS_PASSWORD=lint \
		"$$(find $(VENV)/lib -type f -path '*/site-packages/*' -name docker-compose)" --file docker/compose.yaml config --quiet

openapi: $(READY)
	$(BIN)/python -m service.api.openapi > openapi.yaml.new
	mv openapi.yaml.new openapi.yaml

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Set PYTHON.")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.ready: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(INSTALL) --editable .
	touch $@

$(VENV)/.ready-dev: pyproject.toml .ci/constraints.txt | $(BIN)/python
	$(INSTALL) --editable '.[dev]'
	touch $(VENV)/.ready $@

PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
LOCK := $(BIN)/uv pip compile --quiet --universal --generate-hashes --no-header --python-version 3.11 pyproject.toml

.PHONY: run test lint bench fuzz schema lock

run: .venv/run.installed
	@exec $(BIN)/python manage.py serve --port $(PORT)

test: .venv/dev.installed
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder $(ARGS)

lint: .venv/dev.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run

bench: .venv/dev.installed
	$(BIN)/python -m tests.benchmarks $(ARGS)

fuzz: .venv/dev.installed
	$(BIN)/python -m tests.fuzzing $(ARGS)

# Rewrites docs/openapi.json, unless the change would break a client.
schema: .venv/dev.installed
	$(BIN)/python -m tests.support.committed_schema

# Run it after changing a dependency in pyproject.toml.
lock: .venv/dev.installed
	$(LOCK) --output-file requirements/run.txt
	$(LOCK) --extra dev --constraint requirements/run.txt --no-annotate --output-file requirements/dev.txt

.venv/%.installed: requirements/%.txt | $(BIN)/pip
	@echo "Installing the dependencies into .venv; this takes a minute or two."
	@$(BIN)/pip install --quiet --disable-pip-version-check --require-hashes --requirement $<
	@touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

# Each target builds the virtual environment that it needs. Python 3.11 or later.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-notebook lint benchmarks

run: .venv/.with-test
	$(BIN)/streamlit run app.py

test: .venv/.with-test
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

test-notebook: .venv/.with-test .venv/.with-notebook
	$(BIN)/pytest tests/notebook/in_jupyterlab.py

lint: .venv/.with-test .venv/.with-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

benchmarks: .venv/.with-benchmarks
	$(BIN)/python -m benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.with-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e '.[$*]'
	@touch $@

# Each target builds the virtual environment that it needs. Python 3.11 or later.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-notebook test-browsers lint benchmarks

run: .venv/.with-test
	$(BIN)/streamlit run app.py

test: .venv/.with-test
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

test-notebook: .venv/.with-test .venv/.with-notebook
	$(BIN)/pytest tests/notebook/in_jupyterlab.py

# Firefox and WebKit call out when they start, so they get a network with nothing but loopback.
test-browsers: .venv/.with-test .venv/.with-browsers
	unshare --net $$([ "$$(id -u)" = 0 ] || echo --map-root-user) sh -c 'ip link set lo up && \
	  xvfb-run -a -s "-screen 0 1400x900x24" $(BIN)/pytest tests/other_browsers/in_firefox_and_webkit.py'

lint: .venv/.with-test .venv/.with-lint node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	node_modules/.bin/eslint

benchmarks: .venv/.with-benchmarks
	$(BIN)/python -m benchmarks

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.with-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet -e '.[$*]'
	@touch $@

node_modules: package.json
	npm install --no-package-lock --no-audit --no-fund --ignore-scripts
	@touch $@

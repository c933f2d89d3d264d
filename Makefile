PYTHON ?= python3

.PHONY: demo test lint bench docs

demo: .venv/installed
	.venv/bin/quizgen demo --out output/demo

test: .venv-test/installed
	.venv-test/bin/pytest -n auto

lint: .venv-test/installed
	.venv-test/bin/ruff check .
	.venv-test/bin/ruff format --check .
	.venv-test/bin/mypy
	.venv-test/bin/lint-imports

bench: .venv/installed
	.venv/bin/python benchmarks/speed.py

# Rewrites the pages and pictures of the docs that are made from the code and the templates.
docs: .venv-test/installed
	.venv-test/bin/python docs/generate.py

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	.venv/bin/python -m pip install --quiet --editable .
	touch $@

.venv-test/installed: pyproject.toml
	$(PYTHON) -m venv .venv-test
	.venv-test/bin/python -m pip install --quiet --editable ".[test,lint]"
	touch $@

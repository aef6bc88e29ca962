#!/usr/bin/env bash
# ruff on all the code; mypy and import-linter on the source.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh --tests
.venv/bin/ruff check .
.venv/bin/ruff format --check .
# Both name a package after its folder, and a checkout's folder may have any name.
mkdir -p .venv/source
ln -sfn "$PWD" .venv/source/tollscape
cd .venv/source
../bin/mypy --config-file ../../pyproject.toml -p tollscape
PYTHONPATH=. ../bin/lint-imports --no-cache ../../pyproject.toml

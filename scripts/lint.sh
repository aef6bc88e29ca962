#!/usr/bin/env bash
# ruff on all the code, and mypy on the source.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh --tests
.venv/bin/ruff check .
.venv/bin/ruff format --check .
# mypy names a package after its folder, and a checkout's folder may have any name.
mkdir -p .venv/source
ln -sfn "$PWD" .venv/source/tollscape
cd .venv/source
../bin/mypy --config-file ../../pyproject.toml -p tollscape

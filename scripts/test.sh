#!/usr/bin/env bash
# Runs the tests of the core, and beside them those of the plugin inside QGIS on a virtual display.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh --tests
log=$(mktemp)
trap 'rm -f "$log"' EXIT
# These slow files follow the plugin's tests, so that both halves take about as long.
later=(tests/core/workflows/test_{optimize*,cluster}.py tests/test_package.py)
(
  status=0
  scripts/test_in_qgis.sh || status=$?
  .venv/bin/python -m pytest -q "${later[@]}" || status=$?
  exit "$status"
) >"$log" 2>&1 &
status=0
.venv/bin/python -m pytest -q "${later[@]/#/--ignore=}" || status=$?
wait $! || status=$?
cat "$log"
exit "$status"

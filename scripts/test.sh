#!/usr/bin/env bash
# Runs the tests of the core, and beside them those of the plugin inside QGIS on a virtual display.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh --tests
log=$(mktemp)
trap 'rm -f "$log"' EXIT
scripts/test_in_qgis.sh >"$log" 2>&1 &
status=0
# The plugin's tests cannot be split, so they go first, and the core's take what time is left.
nice .venv/bin/python -m pytest -q -n 2 --dist loadfile || status=$?
wait $! || status=$?
cat "$log"
exit "$status"

#!/usr/bin/env bash
# Runs the tests of the core, and then those of the plugin inside QGIS on a virtual display.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh --tests
.venv/bin/python -m pytest -q
scripts/test_in_qgis.sh

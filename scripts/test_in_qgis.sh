#!/usr/bin/env bash
# test_in_qgis.sh [PYTEST OPTIONS]: runs tests/ui inside the QGIS application, in a new profile.
set -euo pipefail
cd "$(dirname "$0")/.."
profiles=$(mktemp -d)
trap 'rm -rf "$profiles"' EXIT
PYTEST_ADDOPTS=${*@Q} XDG_RUNTIME_DIR=$profiles QT_QPA_PLATFORM=xcb \
  timeout 1200 xvfb-run -a -s '-screen 0 1600x950x24' \
  scripts/start_qgis.sh "$profiles" "$PWD/tests/ui/launch.py"

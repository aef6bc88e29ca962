#!/usr/bin/env bash
# run.sh DATA [REPEATS]: times Tollscape beside AequilibraE on DATA/tucson. Run nothing else meanwhile.
set -euo pipefail
data=$(realpath "${1:?give the folder that holds tucson/}")
cd "$(dirname "$0")/.."
scripts/setup.sh
# The peer gets an environment of its own: it needs a newer NumPy than QGIS was built with.
if ! cmp -s benchmarks/requirements.txt .venv/peers/installed; then
  /usr/bin/python3 -m venv --clear .venv/peers
  .venv/peers/bin/python -m pip install -q -r benchmarks/requirements.txt
  cp benchmarks/requirements.txt .venv/peers/installed
fi
.venv/bin/python benchmarks/tucson.py "$data/tucson" .venv/peers/bin/python "${2:-3}"

#!/usr/bin/env bash
# run.sh DATA [NAME...]: times Tollscape beside AequilibraE and pytraf on the networks in
# DATA/tucson and DATA/tntp. A NAME chooses every benchmark that begins with it; `help` lists them.
# Run nothing else meanwhile.
set -euo pipefail
data=$(realpath "${1:?give the folder that holds tucson/ and tntp/}")
cd "$(dirname "$0")/.."
scripts/setup.sh --tests
# The peers get an environment of their own: they need a newer NumPy than QGIS was built with.
if ! cmp -s benchmarks/requirements.txt .venv/peers/installed; then
  /usr/bin/python3 -m venv --clear .venv/peers
  .venv/peers/bin/python -m pip install -q -r benchmarks/requirements.txt
  cp benchmarks/requirements.txt .venv/peers/installed
fi
.venv/bin/python benchmarks/compare.py "$data" .venv/peers/bin/python "${@:2}"

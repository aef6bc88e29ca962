#!/usr/bin/env bash
# test_pip.sh [PYTHON]: installs the last commit as a wheel, and again from its git URL, with no QGIS
# and the newest libraries. Each then runs an example outside the checkout. Last come the core's
# tests on those libraries.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"${1:-python3}" -m venv environment
PATH=$scratch/environment/bin:$PATH

run_example() {
  rm -rf study out
  tollscape example ring-radial --out study
  tollscape run study/study.json --out out
  tollscape report out --out report
  TOLLSCAPE_LANGUAGE=ja tollscape check study/study.json | grep -P '[^\x00-\x7f]'
  python - <<'CHECK'
import importlib.util, json
assert importlib.util.find_spec("qgis") is None
revenue = json.load(open("out/summary.json"))["scenarios"][0]["revenue"]
assert abs(revenue - 42_723_891) < 50, revenue
CHECK
}

git clone -q "$checkout" clone
pip wheel -q --no-deps -w wheels ./clone
pip install -q wheels/*.whl
pip list 2>/dev/null | grep -E '^(numpy|scipy|pandas|geopandas|shapely) '
run_example
pip uninstall -q -y tollscape
pip install -q "git+file://$checkout"
run_example

pip install -q "./clone[fast,files,cluster]" networkx jsonschema openmatrix pytest
[[ ! -d $checkout/../shared ]] || ln -s "$checkout/../shared" shared
cd clone
python -P -m pytest -q -p no:cacheprovider --ignore tests/test_package.py

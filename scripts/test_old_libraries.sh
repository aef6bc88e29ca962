#!/usr/bin/env bash
# test_old_libraries.sh macos|ubuntu|osgeo4w [PYTEST OPTIONS]: runs two examples, and then the core's
# tests, on the oldest libraries that such a QGIS has, or the nearest that PyPI has wheels of.
# It needs that Python on the PATH or in pyenv, and reuses its environment under /var/tmp.
set -euo pipefail
cd "$(dirname "$0")/.."
case ${1:-} in
macos) # the bundles of QGIS 3.22 to 3.40
  python=3.9
  libraries=(numpy==1.20.1 scipy==1.5.4 pandas==1.3.3 geopandas==0.8.1 shapely==1.7.1
    matplotlib==3.3.3 pyproj==3.2.0 fiona==1.8.20) ;;
ubuntu) # 22.04
  python=3.10
  libraries=(numpy==1.21.5 scipy==1.8.0 pandas==1.3.5 geopandas==0.10.2 shapely==1.8.0
    matplotlib==3.5.1 pyproj==3.3.0 fiona==1.8.21) ;;
osgeo4w) # before April 2024
  python=3.9
  libraries=(numpy==1.24.1 scipy==1.10.1 pandas==2.0.2 geopandas==0.13.2 shapely==2.0.1
    matplotlib==3.5.1 pyproj==3.6.0 fiona==1.9.5) ;;
*) echo "Give the system: macos, ubuntu or osgeo4w." >&2 && exit 2 ;;
esac
libraries+=(pytest networkx jsonschema openpyxl h5py==3.6.0 tables==3.7.0 numexpr==2.8.4
  openmatrix==0.3.5.0)
environment=/var/tmp/tollscape-libraries-$1
shift

if [[ $(cat "$environment/installed" 2>/dev/null) != "${libraries[*]}" ]]; then
  PYENV_VERSION=$python "python$python" -m venv "$environment"
  "$environment/bin/pip" install -q --only-binary :all: "${libraries[@]}"
  echo "${libraries[*]}" >"$environment/installed"
fi
PATH=$environment/bin:$PATH
if [[ $(cat "$environment/checkout" 2>/dev/null) != "$PWD $(cksum <pyproject.toml)" ]]; then
  pip install -q --no-deps -e .
  echo "$PWD $(cksum <pyproject.toml)" >"$environment/checkout"
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for example in ring-radial bay-city; do
  tollscape example "$example" --out "$scratch/$example"
  tollscape run "$scratch/$example/study.json" --out "$scratch/$example/out"
  tollscape report "$scratch/$example/out" --out "$scratch/$example/report"
done
PYTHONPATH=tests/helpers pytest -q -p old_geopandas -p no:cacheprovider -W ignore --ignore tests/test_package.py "$@"

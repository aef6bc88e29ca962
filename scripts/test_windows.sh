#!/usr/bin/env bash
# test_windows.sh [PYTEST OPTIONS]: runs the bay-city example, and then the core's tests, on Windows
# Python under Wine. It needs Debian on x86-64, and micromamba on the PATH. It reuses its environment
# under /var/tmp.
set -euo pipefail
cd "$(dirname "$0")/.."
environment=/var/tmp/tollscape-windows
python=3.12
# NumPy 1, because on Windows its integers have 32 bits.
libraries=(numpy==1.26.4 scipy==1.13.1 pandas==2.2.2 geopandas==1.0.1 matplotlib numba distributed
  pytest networkx openpyxl h5py openmatrix pip setuptools
  jsonschema==4.17.3 # later ones need rpds, which does not load under Wine 8
  colorama tzdata)   # needed on Windows alone, so pip on Linux leaves them out
startup='import _winapi, functools, time
# Wine 8 lacks it. Without it, shutil copies as it did before Python 3.12.
del _winapi.CopyFile2
# Dask waits for the clock to give the same time twice, which it does on Windows but not under Wine.
time.time = functools.partial(lambda clock: round(clock(), 3), time.time)'
recipe="$python ${libraries[*]} $startup"

is_current() { [[ $(cat "$environment/$1" 2>/dev/null) == "$2" ]]; }
if ! is_current installed "$recipe" && ! command -v micromamba >/dev/null; then
  echo "micromamba is missing. Install it and put it on the PATH: it fetches Windows Python," \
    "which neither Debian nor PyPI has." >&2
  exit 2
fi
scripts/install_packages.sh wine wine64 python3-pip ca-certificates

export WINEPREFIX=$environment/wine WINEDEBUG=-all
# No offer to fetch Mono or Gecko, no WMI, no debugger's window, and Microsoft's own C library.
export WINEDLLOVERRIDES='mscoree=;mshtml=;wbemprox=;winedbg.exe=;ucrtbase=n,b'
# Text is then in code page 1252, as on a Western Windows.
export LC_ALL=C.UTF-8
unset PYTHONUTF8 PYTHONIOENCODING PYTHONPATH PYTHONDONTWRITEBYTECODE DISPLAY WAYLAND_DISPLAY
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

if ! is_current installed "$recipe"; then
  rm -rf "$environment"
  micromamba create -y -q -p "$environment/python" --platform win-64 --override-channels \
    -c conda-forge "python=$python"
  # It holds only pip, laid out for Linux, and Wine would take it for Lib.
  rm -rf "$environment/python/lib"
  packages=$environment/python/Lib/site-packages
  /usr/bin/python3 -m pip install -q --no-compile --target "$packages" --platform win_amd64 \
    --python-version "$python" --only-binary :all: "${libraries[@]}"
  echo "$startup" >"$packages/sitecustomize.py"
  { wineboot -i && winecfg -v win10 && wineserver -w; } </dev/null &>"$environment/wine.log"
  echo "$recipe" >"$environment/installed"
fi

# Wine's services keep the output of the first program open, and a pipe from it would never end.
# They stay for 20 seconds after the last one, so a server may be running already.
{ wineserver -p20 || true; wineboot; } </dev/null &>/dev/null
# Through a pipe, because under Wine 8 Python does not start if its output goes to a file.
on_windows() { wine "$environment/python/$1" "${@:2}" </dev/null 2>&1 | cat; }
if ! is_current checkout "$PWD $(cksum <pyproject.toml)"; then
  on_windows python.exe -m pip install -q --isolated --no-deps --no-build-isolation --no-index \
    -e . >"$scratch/pip.log" || { cat "$scratch/pip.log" && exit 1; }
  # The tests look for the command beside Python, where a virtual environment has it.
  cp "$environment/python/Scripts/tollscape.exe" "$environment/python"
  echo "$PWD $(cksum <pyproject.toml)" >"$environment/checkout"
fi

tollscape() { (cd "$scratch" && on_windows tollscape.exe "$@"); }
tollscape example bay-city --out study
tollscape run study/study.json --out out
tollscape report out --out report
/usr/bin/python3 - "$scratch/out/summary.json" <<'CHECK'
import json, math, sys
on_linux = {
    "Distance bands": (64_131_258, 11_679_689),
    "Per kilometre": (68_130_603, 11_860_718),
    "Peak pricing": (62_630_689, 11_639_864),
}
scenarios = json.load(open(sys.argv[1], encoding="utf-8"))["scenarios"]
found = {x["name"]: (x["revenue"], x["total_time_min"]) for x in scenarios}
assert found.keys() == on_linux.keys(), found
for name, figures in on_linux.items():
    assert all(math.isclose(a, b, rel_tol=1e-6) for a, b in zip(found[name], figures)), found
print("The revenue and the total time of every scenario are those on Linux.")
CHECK

# test_package.py needs QGIS. Under Wine, a test may be slow without being stuck.
on_windows python.exe -m pytest -q -p no:cacheprovider -o faulthandler_timeout=600 \
  --ignore tests/test_package.py "$@"

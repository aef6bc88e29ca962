#!/usr/bin/env bash
# Installs what is missing: QGIS and its Python libraries from Debian, and Tollscape into .venv.
# With --tests, also a virtual display and the tools that check the code.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(qgis python3-qgis qgis-providers fonts-dejavu-core ca-certificates python3-venv python3-pip
  python3-setuptools python3-wheel python3-numpy python3-scipy python3-pandas python3-geopandas
  python3-matplotlib)
if [[ ${1:-} == --tests ]]; then
  packages+=(xvfb xauth python3-networkx python3-openpyxl python3-h5py python3-jsonschema
    qttools5-dev-tools fonts-ipafont-gothic)
fi

scripts/install_packages.sh "${packages[@]}"

# QGIS's bindings belong to Debian's own Python, whatever comes first on the PATH. The stamps
# notice a checkout that has moved, or whose packaging has changed.
if [[ $(cat .venv/checkout 2>/dev/null) != "$PWD" ]]; then
  /usr/bin/python3 -m venv --clear --system-site-packages .venv
  # Debian's pyproj looks for PROJ's data under the environment's own prefix.
  mkdir -p .venv/share
  ln -s /usr/share/proj .venv/share/proj
  echo "$PWD" >.venv/checkout
fi
if ! cmp -s pyproject.toml .venv/packaging; then
  # No dependencies: nothing may be installed over the libraries that QGIS was built with.
  .venv/bin/python -m pip install -q --no-deps --no-build-isolation --no-index -e .
  install -m 644 pyproject.toml .venv/packaging
fi

# Keeps pip from putting another NumPy in front of Debian's.
numpy=numpy==$(.venv/bin/python -c 'import numpy; print(numpy.__version__)')
if [[ ! -e .venv/bin/numba ]]; then
  .venv/bin/python -m pip install -q "$numpy" numba ||
    echo "numba could not be installed. All still works; it is only slower."
fi

if [[ ${1:-} == --tests ]] && ! cmp -s tests/requirements.txt .venv/test-tools; then
  .venv/bin/python -m pip install -q "$numpy" -r tests/requirements.txt
  # Alone, for pip does not see Debian's h5py, and its own build fails inside QGIS.
  .venv/bin/python -m pip install -q --no-deps openmatrix==0.4.0
  install -m 644 tests/requirements.txt .venv/test-tools
fi

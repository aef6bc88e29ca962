#!/usr/bin/env bash
# run.sh [STUDY]: runs a study, by default the bay-city example. With a display it does so in
# QGIS. Without one it writes the results, a QGIS project and a map to out/.
set -euo pipefail
study=${1:+$(realpath "$1")}
cd "$(dirname "$0")/.."
scripts/setup.sh

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
  TOLLSCAPE_STUDY=$study exec scripts/start_qgis.sh \
    "${XDG_DATA_HOME:-$HOME/.local/share}/tollscape" "$PWD/scripts/open_study.py"
fi
status=0
.venv/bin/tollscape run "${study:-resources/examples/bay-city/study.json}" --out out || status=$?
# Results that did not converge (3) are mapped too, and say so.
if ((status == 0 || status == 3)); then
  .venv/bin/python -m tollscape.ui.maps.headless out
fi
exit "$status"

#!/usr/bin/env bash
# start_qgis.sh PROFILES SCRIPT: starts QGIS with this checkout as a plugin, in a profile of its
# own under PROFILES, and runs the Python SCRIPT in it. The user's own profile is not touched.
set -euo pipefail
profile=$1/profiles/default
mkdir -p "$profile/python/plugins" "$profile/QGIS"
ln -sfn "$(cd "$(dirname "$0")/.." && pwd)" "$profile/python/plugins/tollscape"
[[ -f $profile/QGIS/QGIS3.ini ]] || cat >"$profile/QGIS/QGIS3.ini" <<'SETTINGS'
[PythonPlugins]
tollscape=true

[core]
NewsFeed\httpsfeedqgisorg\disabled=true
SETTINGS
# Lets QGIS see numba, which set-up puts in the checkout's environment.
packages=$("$(dirname "$0")/../.venv/bin/python" -c 'import site; print(site.getsitepackages()[0])')
export PYTHONPATH=$packages${PYTHONPATH:+:$PYTHONPATH}
exec qgis --nologo --noversioncheck --profiles-path "$1" --code "$2"

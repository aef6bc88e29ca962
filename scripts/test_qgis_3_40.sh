#!/usr/bin/env bash
# test_qgis_3_40.sh [ROOT]: runs all the tests on QGIS 3.40, in a Debian 13 system that it builds in
# ROOT (about 3 GB) and keeps for the next time. It needs root's rights.
set -euo pipefail
cd "$(dirname "$0")/.."
((EUID == 0)) || exec sudo "$PWD/scripts/test_qgis_3_40.sh" "$@"
root=${1:-/var/tmp/tollscape-debian-13}

if [[ ! -e $root/built ]]; then
  command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -q debootstrap; }
  debootstrap --variant=minbase trixie "$root"
  touch "$root/built"
fi
# It reaches the packages as this system does.
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/certificates.crt"
apt-config dump | grep '^Acquire::http' >"$root/etc/apt/apt.conf.d/90outside" || true

checkout=$root/source/tollscape
mkdir -p "$checkout" "$root/source/shared"
find "$checkout" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git ls-files -z --cached --others --exclude-standard |
  tar --null --ignore-failed-read -T - -cf - | tar -xf - -C "$checkout"

# The mounts end with this namespace.
unshare --mount bash -ec '
  mount -t proc proc "$1/proc"
  mount --rbind /dev "$1/dev"
  [[ ! -d ../shared ]] || mount --bind -o ro ../shared "$1/source/shared"
  exec chroot "$1" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin \
    PIP_CERT=/certificates.crt /source/tollscape/scripts/test.sh' - "$root"

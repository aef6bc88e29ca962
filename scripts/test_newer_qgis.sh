#!/usr/bin/env bash
# test_newer_qgis.sh 3.22|3.40|3.44 [COMMAND...]: runs COMMAND, by default all the tests, on a copy of
# this checkout with that QGIS. It builds the Debian release that has it (about 3 GB) under
# /var/tmp, or in $TOLLSCAPE_CHROOT, and reuses it the next time. It needs root's rights.
# With 3.22 it builds a bare Debian 12, which shows whether the scripts install all that they need.
set -euo pipefail
cd "$(dirname "$0")/.."
case ${1:-} in
3.22) suite=bookworm release=12 ;;
3.40) suite=trixie release=13 ;;
3.44) suite=forky release=14 ;;
*) echo "Give the version of QGIS: 3.22, 3.40 or 3.44." >&2 && exit 2 ;;
esac
root=${TOLLSCAPE_CHROOT:-/var/tmp/tollscape-debian-$release}
((EUID == 0)) || exec sudo TOLLSCAPE_CHROOT="$root" "$PWD/scripts/test_newer_qgis.sh" "$@"
shift
(($#)) || set -- scripts/test.sh

if [[ ! -e $root/built ]]; then
  command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -q debootstrap; }
  # With the recipe for sid, because an older debootstrap does not know the newer releases.
  debootstrap --variant=minbase "$suite" "$root" "" sid
  touch "$root/built"
fi
# It reaches the packages as this system does.
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/certificates.crt"
apt-config dump | grep -E '^Acquire::(http|Check-)' >"$root/etc/apt/apt.conf.d/90outside" || true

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
    PIP_CERT=/certificates.crt env -C /source/tollscape "${@:2}"' - "$root" "$@"

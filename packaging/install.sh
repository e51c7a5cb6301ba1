#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh DESTDIR PREFIX BUILD: "make install". With a DESTDIR, it only
# copies files. What was installed before stays until the build has succeeded.

. packaging/common.sh

destdir=$1 prefix=$2 build=$3

case $prefix in
/*) ;;
*) die "PREFIX must be an absolute path, not '$prefix'" ;;
esac

if [ -z "$destdir" ]; then
	is_root || die 'installing needs root: run "sudo make install", or give a DESTDIR'
	for package in lcdvt-dkms python3-lcdvt; do
		! is_installed $package ||
			die "the package $package is installed: upgrade that, or \"sudo apt remove\" it first"
	done
	packaging/dependencies.sh
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

# Root's files in someone's checkout would break their next make.
[ "$(stat -c %u .)" = "$(id -u)" ] || build=$work/build
case ${MAKEFLAGS-} in
*jobserver*) jobs= ;;
*) jobs=-j$(nproc) ;;
esac
# A new make, so that it sees the libraries that have just been installed.
echo "Building lcdctl, the LCDproc module and the overlays"
make -s ${jobs:+"$jobs"} install-files BUILD="$build" DESTDIR="$work/files"

upgraded=
if [ -e "$destdir$manifest" ]; then
	packaging/uninstall.sh "$destdir" upgrade
	upgraded=upgraded
fi

# The manifest goes first, so that a copy that fails half way can be undone.
install -D -m 644 /dev/null "$work/files$manifest"
find "$work/files" -mindepth 1 \( -type d -printf '/%P/\n' -o -printf '/%P\n' \) | LC_ALL=C sort |
	while IFS= read -r path; do
		[ -d "$destdir$path" ] || printf '%s\n' "$path"
	done >"$work/manifest"
install -D -m 644 "$work/manifest" "$destdir$manifest"
grep -vxF "$manifest" "$work/manifest" | while IFS= read -r path; do
	case $path in
	*/) mkdir -p "$destdir$path" ;;
	*) cp -P --preserve=mode --remove-destination "$work/files$path" "$destdir$path" ;;
	esac
done

[ "$destdir" ] || "$prefix/share/lcdvt/setup" install $upgraded

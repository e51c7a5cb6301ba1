#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# uninstall.sh DESTDIR [upgrade]: "make uninstall". It goes by the manifest, so
# it removes whichever version is there, under whichever prefix.

. packaging/common.sh

destdir=$1 reason=${2:-remove}

if [ ! -e "$destdir$manifest" ]; then
	echo "lcdvt: nothing to remove: \"make install\" has left no $destdir$manifest"
	exit 0
fi

if [ -z "$destdir" ]; then
	is_root || die 'removing needs root: run "sudo make uninstall"'
	setup=$(grep '/share/lcdvt/setup$' "$manifest")
	[ ! -e "$setup" ] || "$setup" "$reason"
fi

tac "$destdir$manifest" | while IFS= read -r path; do
	case $path in
	*/) [ ! -d "$destdir$path" ] || rmdir --ignore-fail-on-non-empty "$destdir$path" ;;
	*/lcdvt/__init__.py | */lcdvt/*/__init__.py) rm -rf "$destdir$path" "$destdir${path%/*}/__pycache__" ;;
	*) rm -f "$destdir$path" ;;
	esac
done

# systemd would go on listing the units whose files have gone.
[ "$destdir" ] || [ "$reason" = upgrade ] || [ ! -d /run/systemd/system ] || systemctl daemon-reload

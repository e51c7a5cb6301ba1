#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Get what "make install" needs: with apt where there is one.

. packaging/common.sh

if ! command -v apt-get >/dev/null; then
	for tool in "${CC:-cc}" dtc tic dkms; do
		command -v "$tool" >/dev/null || die "install $tool first: there is no apt-get to do it"
	done
	for library in libgpiod libpng16; do
		"${PKG_CONFIG:-pkg-config}" --exists $library ||
			die "install pkg-config and the headers of $library first: there is no apt-get to do it"
	done
	exit 0
fi

tools=$(missing gcc libc6-dev pkgconf libgpiod-dev libpng-dev device-tree-compiler ncurses-bin dkms)
headers=$(packaging/kernel-headers.sh)
# shellcheck disable=SC2086 # lists of names
headers=$(missing $headers)
[ "$tools$headers" ] || exit 0

apt_update
wanted=$tools
for package in $headers; do
	if apt-cache show "$package" 2>/dev/null | grep -q ^Filename:; then
		wanted="$wanted$package "
	else
		echo "lcdvt: apt does not offer $package" >&2
	fi
done
[ "$wanted" ] || exit 0

echo "Installing $wanted"
# shellcheck disable=SC2086
apt_get install --no-install-recommends $wanted || die "apt could not install $wanted"

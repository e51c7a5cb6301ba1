#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Unpack Debian 12's own arm64 kernel and udev, once, and print the folder. It
# has the kernel's Image, its headers/ to cross-build against, and udev/.

# shellcheck source=selftests/rig/archive.sh
. "$(dirname "$0")/../../rig/archive.sh"

udev=(udev kmod libkmod2 libacl1 libblkid1 libcap2 libselinux1 libpcre2-8-0 liblzma5 libzstd1
	libssl3)

unpack() {
	local release

	say "Fetching Debian's arm64 kernel and udev into $1 (once)"
	cd "$1"
	# As in the guest's root, on which these are laid.
	mkdir -p udev/usr/{bin,lib,sbin}
	ln -s usr/{bin,lib,sbin} udev
	unpack_packages udev bookworm arm64 "${udev[@]}"
	rm -r udev/usr/share

	release=$(in_suite bookworm arm64 apt-cache show linux-image-arm64 |
		sed -nE 's/^Depends: linux-image-([^ ]*).*/\1/p' | sort -V | tail -n 1)
	unpack_packages kernel bookworm arm64 "linux-image-$release" "linux-headers-$release" \
		"linux-headers-${release%-arm64}-common"
	# The tools of the build run here, not in the guest.
	unpack_packages kernel bookworm "$(dpkg --print-architecture)" linux-kbuild-6.1

	mv "kernel/boot/vmlinuz-$release" Image
	rm -r kernel/lib
	ln -s "kernel/usr/src/linux-headers-$release" headers
	sed -i "s|/usr/src/|$1/kernel&|" headers/Makefile
	echo "$release" >release
}

cached "debian-arm64-$(digest <"$0")" unpack

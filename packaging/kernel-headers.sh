#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the header packages that this system's kernels call for.

. packaging/common.sh

release=$(uname -r)
architecture=$(dpkg --print-architecture)

# In a chroot the running kernel is someone else's, and has no folder here.
if [ -d "/lib/modules/$release" ] && [ ! -d "/lib/modules/$release/build" ]; then
	case $architecture,$(uname -m) in
	armhf,aarch64 | armel,aarch64)
		die "this 32-bit system runs a 64-bit kernel ($release), for which it cannot build modules.
Use the 64-bit Raspberry Pi OS. A Pi 4 on bookworm can instead boot a 32-bit kernel, with
arm_64bit=0 in config.txt. Or do without the module:
    sudo apt install libgpiod-dev pkgconf && make lcdctl && sudo build/lcdctl setup"
		;;
	esac
	echo "linux-headers-$release"
fi

# A package such as linux-image-rpi-v8 or linux-image-arm64 brings each new
# kernel. Its twin brings the headers, without which DKMS would pass that by.
dpkg-query -Wf '${db:Status-Status} ${Architecture} ${Package}\n' |
	sed -nE "/-dbg$|[0-9]\.[0-9]+\.[0-9]/d
		s/^installed $architecture linux-image-/linux-headers-/p
		s/^installed $architecture (raspberrypi-kernel)$/\1-headers/p"

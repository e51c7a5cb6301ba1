#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# clean-root.sh 12|13: make a minimal Debian of that release, once, and print the
# folder. Its root/ is to be copied, never changed. Debian 12 gets the headers of
# Linux 6.12 as well, to stand for a kernel that arrives later.

# shellcheck source=selftests/rig/archive.sh
. "$(dirname "$0")/../../rig/archive.sh"

packages=adduser,git,make,sudo,udev
case ${1-} in
12) suite=bookworm packages+=,linux-headers-6.12-$(dpkg --print-architecture) ;;
13) suite=trixie ;;
*) die "usage: clean-root.sh 12|13" ;;
esac

sources() {
	echo "deb $(mirror Debian) $suite main"
	echo "deb $(mirror Debian-Security) $suite-security main"
}

bootstrap() {
	say "Installing Debian $suite into $1 (once)"
	sources >"$1/sources.list"
	apt-config dump | sed -nE '/^Acquire::(Check-|https?::)/p' >"$1/apt.conf"
	# It is never booted, so it needs no initramfs. Mounts end with the namespace.
	INITRD=No unshare --mount mmdebstrap --quiet --variant=apt --include="$packages" \
		--aptopt="$1/apt.conf" --dpkgopt=force-unsafe-io $suite "$1/root" - <"$1/sources.list"
}

cached "debian-$1-$(echo "$packages" | digest)" bootstrap

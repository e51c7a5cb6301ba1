#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# clean-root.sh 12|13 [PACKAGE...]: make a minimal Debian of that release with these
# packages, once, and print the folder. Its root/ is to be copied, never changed. Debian 12
# gets the headers of Linux 6.12 as well, to stand for a kernel that arrives later.

# shellcheck source=selftests/rig/archive.sh
. "$(dirname "$0")/../../rig/archive.sh"

architecture=$(dpkg --print-architecture)
packages=adduser,git,make,sudo,udev
case ${1-} in
12) suite=bookworm ;;
13) suite=trixie ;;
*) die "usage: clean-root.sh 12|13 [PACKAGE...]" ;;
esac
for package in "${@:2}"; do
	packages+=,$package
done

sources() {
	echo "deb $(mirror $suite) $suite main"
	echo "deb $(mirror $suite-security) $suite-security main"
}

# By its own name: during an update, the metapackage can name headers that are gone.
later_headers() {
	in_suite bookworm-security "$architecture" apt-cache pkgnames linux-headers-6.12. |
		grep -Ex "linux-headers-[^-]+-$architecture" | sort -V | tail -n 1 ||
		die "Debian 12 has no headers of Linux 6.12 for $architecture"
}

bootstrap() {
	say "Installing Debian $suite into $1 (once)"
	[ $suite != bookworm ] || packages+=,$(later_headers)
	sources >"$1/sources.list"
	apt-config dump | sed -nE '/^Acquire::(Check-|https?::)/p' >"$1/apt.conf"
	# Whoever boots the root makes its initramfs. Mounts end with the namespace.
	INITRD=No unshare --mount mmdebstrap --variant=apt --include="$packages" \
		--aptopt="$1/apt.conf" --dpkgopt=force-unsafe-io $suite "$1/root" - \
		<"$1/sources.list" >"$1/log" 2>&1 || die "$(tail -n 20 "$1/log")"
}

cached "debian-$1-$(cat - "$0" <<<"$packages" | digest)" bootstrap

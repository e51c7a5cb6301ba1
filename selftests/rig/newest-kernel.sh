#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Print the version of the newest kernel source in Debian's backports, such as 7.3.

# shellcheck source=selftests/rig/archive.sh
. "$(dirname "$0")/archive.sh"

in_suite stable-backports "$(dpkg --print-architecture)" apt-cache pkgnames linux-source- |
	sed -n 's/^linux-source-\([0-9.]*\)$/\1/p' | sort -V | tail -n 1 | grep . ||
	die "Debian's backports have no kernel source"

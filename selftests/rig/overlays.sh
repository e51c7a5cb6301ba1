#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# overlays.sh FOLDER SOURCE...: tests name a panel by its line in config.txt.
# Find each such line in the sources, and make the overlay that it would give.

# shellcheck source=selftests/rig/common.sh
. "$(dirname "$0")/common.sh"

out=$1
shift
rm -rf "$out"
mkdir -p "$out"
grep -hoE "dtoverlay=lcdvt[^\"' \\]*" "$@" | sort -u | while read -r line; do
	IFS=, read -ra words <<<"${line#dtoverlay=}"
	"$top/userspace/dtparam/overrides.py" "$build/overlays/${words[0]}.dtbo" \
		"$out/$line" "${words[@]:1}"
done

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Paths and helpers for the scripts of the rig. Source it.

top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
rig=$top/selftests/rig
build=$top/build
cache=${LCDVT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdvt}
export top rig build cache

# Standard output is kept for results: a path, or TAP.
say() {
	echo "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

digest() {
	sha256sum | cut -c1-12
}

# cached NAME COMMAND...: print the cache folder NAME, which COMMAND fills the
# first time. COMMAND gets the folder as its last argument.
cached() {
	local dir=$cache/$1

	shift
	mkdir -p "$cache"
	(
		flock 9
		[ -e "$dir/.complete" ] && exit
		rm -rf "$dir"
		mkdir "$dir"
		"$@" "$dir" >&2
		touch "$dir/.complete"
	) 9>"$dir.lock"
	echo "$dir"
}

# A failure inside $(cached ...) must not be recorded as complete.
set -euo pipefail
shopt -s inherit_errexit

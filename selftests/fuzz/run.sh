#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# run.sh [LIBFUZZER-OPTION...]: a short seeded run, unless the options say more,
# such as -runs=-1 -max_total_time=600.

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

check 'the glass equals the screen, whatever is written' build/fuzz/terminal -seed=1 \
	-runs=20000 -max_len=512 -len_control=20 -dict=selftests/fuzz/terminal.dict \
	-artifact_prefix=build/fuzz/ "$@"

# What it finds goes into the first folder, which starts empty so that runs are alike.
rm -rf build/fuzz/glyphs-found && mkdir build/fuzz/glyphs-found
check 'any glyph file gives glyphs or a message' build/fuzz/glyphs -seed=1 \
	-runs=30000 -max_len=1024 -dict=selftests/fuzz/glyphs.dict \
	-artifact_prefix=build/fuzz/ "$@" build/fuzz/glyphs-found selftests/fuzz/glyphs-seeds
finish

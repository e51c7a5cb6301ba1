#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The tests of the "describe" attribute on a 32-bit kernel, where one number is as wide as a pointer.

# shellcheck source=selftests/lib/pi.sh
. selftests/lib/pi.sh

pi_tree zero && install -D -t "$work/files" selftests/{lib/tap.sh,guest/driver/describe.sh} || exit
selftests/rig/guest.sh -k zero -p "$work/pi.dtb" -a "$work/files" -q -device -q "$backpack" \
	'echo reboot >/run/ending && describe.sh 1'

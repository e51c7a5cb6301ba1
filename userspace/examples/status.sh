#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# status.sh [DEVICE]: the host's name, load and the time, once a second.
# Clearing first costs nothing: only the cells that differ reach the panel.

exec >>"${1:-/dev/lcd0}"

# Long lines are cut, so that one cannot push the other out.
while read -r load _ </proc/loadavg; do
	printf '\f\033[?44782h%s\n%s  %s\033[?44782l' "$(uname -n)" "$(date +%T)" "$load" || exit
	sleep 1
done

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Plug the panels in. The driver numbers the first five as their sockets are numbered, the
# sixth is for a program without the module, and the third boot starts with none.

insmod /srv/tests/lcdvt-sim.ko || exit
grep -q lcdvt_boot=3 /proc/cmdline && exit
socket=0
for address in 0x27 0x38 0x39 0x3a 0x3b 0x20; do
	simctl plug "16x2 pcf8574=$address" $socket || exit
	socket=$((socket + 1))
done

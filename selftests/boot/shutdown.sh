#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What is on the glass when the power goes, after every driver has shut down.
# One boot has a panel for each choice.

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

log=$(selftests/rig/guest.sh "$@" "
	set -e
	simctl plug '16x2 bl=12' 0
	simctl apply 'dtoverlay=lcdvt,pin_bl=12,shutdown_message=Halted'
	simctl plug '16x2 pcf8574=0x27' 1
	simctl apply 'dtoverlay=lcdvt-i2c'
	simctl plug '16x2 pcf8574=0x20 rs=6 rw=5 en=4 data=0,1,2,3 bl=7 bl_low' 2
	simctl apply 'dtoverlay=lcdvt-i2c,mjkdz,addr=0x20,on_shutdown=keep'
	simctl plug '16x2 rw1063 spi=0' 3
	simctl apply 'dtoverlay=lcdvt-rw1063-spi'
	sleep 1
	for panel in /dev/lcd[0-3]; do echo last words >\$panel; done
	simctl log-at-power-off
	dmesg -n 8")
status=$?

left_with() {
	same "$2" "$(sed -n "s/.*lcdvt-sim: socket $1 \(row 0 \|\(backlight .\).*\)/\2/p" <<<"$log" |
		tr -s ' ' | xargs)"
}

check 'the guest ran' same 0 $status
check 'a message is left, lit' left_with 0 '|Halted | backlight 1'
check 'a backpack is left blank and dark' left_with 1 '| | backlight 0'
check 'a backpack keeps its text and light' left_with 2 '|last words | backlight 1'
check 'an SPI panel is left blank' left_with 3 '| | backlight 0'
finish

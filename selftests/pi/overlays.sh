#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The shipped overlays on emulated Raspberry Pis, with the kernel's own GPIO, I2C and
# SPI drivers. What crosses each bus is replayed into the panel model.

# shellcheck source=selftests/lib/pi.sh
. selftests/lib/pi.sh

# boot KIND: write the same text to each panel, and shut down.
boot() {
	timeout 300 selftests/rig/guest.sh -k "$1" -p "$work/pi.dtb" \
		-q -device -q "$backpack" -q -D -q "$work/trace" \
		-q -trace -q memory_region_ops_write -q -trace -q i2c_send "
		uname -m
		[ -e /dev/lcd0 ] && [ -e /dev/lcd1 ] || sleep 3
		for panel in /dev/lcd0 /dev/lcd1; do
			echo hello >\$panel && echo Ärger 21.5 >\$panel && sync \$panel || exit
		done
		echo reboot >/run/ending" >"$work/console"
}

boots_as() {
	boot "$2" && grep -qx "$1" "$work/console" && return
	cat "$work/console"
	false
}

shows() {
	same "$2" "$(build/boot/replay "$1" <"$work/trace")"
}

text='hello|Ärger 21.5'

pi_tree guest lcdvt-i2c,on_shutdown=keep lcdvt-spi-mainline,dogm162,on_shutdown=keep
# That overlay has no parameter for a light.
fdtput "$work/pi.dtb" /soc/spi@7e204000/lcdvt@0 backlight-gpios \
	"$(fdtget "$work/pi.dtb" /soc/gpio@7e200000 phandle)" 12 0
check 'a Pi 3 takes both overlays' boots_as aarch64 guest
check 'Pi 3: a backpack shows the text' shows '16x2 pcf8574=0x27' "$text (lit)"
check 'Pi 3: an SPI panel shows it, and keeps its light though its controller is removed' \
	shows '16x2 st7036 spi=0 bl=12' "$text (lit)"

pi_tree zero lcdvt-i2c,on_shutdown=keep lcdvt,pin_bl=12,on_shutdown=keep
check 'a Pi Zero takes both overlays' boots_as armv6l zero
check 'Pi Zero: a backpack shows the text' shows '16x2 pcf8574=0x27' "$text (lit)"
check 'Pi Zero: a panel on GPIO shows it' shows '16x2 bl=12' "$text (lit)"
finish

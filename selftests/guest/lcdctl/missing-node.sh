#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What lcdctl says when there is no /dev/lcd0.

STORE=/run/lock/none

# shellcheck source=selftests/guest/lcdctl/lcdctl-helpers.sh
. /lcdvt/lcdctl-helpers.sh

MODULES=/lib/modules/$(uname -r)

says() {
	refuses "$1" lcdctl write x
}

no_overlay() {
	simctl reset && says 'no overlay describes a panel: run "sudo lcdctl setup"' &&
		! says module
}
check "no overlay" no_overlay

not_rebooted() {
	mkdir -p /boot/firmware && echo '#dtoverlay=lcdvt' >/boot/firmware/config.txt && no_overlay &&
		echo dtoverlay=lcdvt >>/boot/firmware/config.txt &&
		says 'the line in /boot/firmware/config.txt is not in force'
}
check "a line that is not in force" not_rebooted

# The line has 92 characters before the idle time.
cut_line() {
	line=lcdvt-i2c,electrofun,addr=0x3f,display_width=20,display_height=4,rom=cyrillic,x=10
	printf 'dtoverlay=%s,idle=60000\r\n' $line >/boot/firmware/config.txt &&
		says 'so it drops "60000" from dtoverlay=lcdvt-i2c,' && bind 16x2 dtoverlay=lcdvt &&
		lcdctl info 2>&1 >/dev/null | grep 'drops "60000"' &&
		printf 'dtoverlay=%s,idle=\r\ndtparam=idle=60000\r\n#%0200d\r\n' $line 0 >/boot/firmware/config.txt &&
		same '' "$(lcdctl info 2>&1 >/dev/null)"
}
check "a line that the firmware cuts, with a panel and without" cut_line
rm -f /boot/firmware/config.txt

wrong_address() {
	plug '16x2 pcf8574=0x3f' && simctl apply dtoverlay=lcdvt-i2c &&
		says '0-0027 is waiting: no expander is working at its address'
}
check "a wrong address" wrong_address

wrong_size() {
	plug 16x2 && simctl apply dtoverlay=lcdvt,display_height=5 &&
		says 'refused the panel lcdvt@15: display-height-chars: must be from 1 to 4' &&
		echo 1 >/proc/sys/kernel/dmesg_restrict &&
		refuses 'with sudo, this says why' as member lcdctl clear
}
check "a refused property, and a user who may not read the log" wrong_size

deferred() {
	plug 16x2 && simctl apply dtoverlay=lcdvt,pin_rs=99 && says 'lcdvt@15 is waiting: ' &&
		says 'rs-gpios'
}
check "a probe that waits" deferred

other_number() {
	bind 16x2 dtoverlay=lcdvt &&
		refuses 'no /dev/lcd1; the first panel is /dev/lcd0' lcdctl --device /dev/lcd1 clear &&
		refuses 'hd44780 driver; lcdctl needs /dev/lcd0' lcdctl --device /dev/lcd clear
}
check "another number, and the node of the other protocol" other_number

no_module() {
	rmmod lcdvt && says "this kernel, $(uname -r), has no lcdvt module" && ! says 'no overlay' &&
		mkdir -p "$MODULES" && echo updates/dkms/lcdvt.ko.xz: >"$MODULES/modules.dep" &&
		says 'not loaded: run "sudo modprobe lcdvt"'
}
check "no module for this kernel, and one that is not loaded" no_module

rm -f "$MODULES/modules.dep"
simctl reset
insmod /lcdvt/lcdvt.ko
finish

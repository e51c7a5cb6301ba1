#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# describe.sh [BUS]: the parser behind the "describe" attribute, with each wrong type for each
# property, and with seeded random text. It needs only BusyBox and a chip that answers at 0x27,
# so the 32-bit guest runs it too. The rig fails a run in which the kernel has oopsed.

# shellcheck source=selftests/lib/tap.sh
. /lcdvt/tap.sh

BUS=/sys/bus/i2c/devices/i2c-${1:-0}
DEVICE=${1:-0}-0027
BACKPACK='compatible=hd44780u display-width-chars=16 display-height-chars=2 hit,expander=pcf8574'
BACKPACK="$BACKPACK hit,data-pins=4,5,6,7 hit,rs-pin=0 hit,rw-pin=1 hit,enable-pin=2"

STRINGS='compatible hit,boot-message hit,character-rom hit,expander hit,long-lines hit,on-shutdown
	hit,shutdown-message label'
NUMBERS='clock-frequency display-height-chars display-width-chars hit,backlight-pin hit,data-pins
	hit,default-contrast hit,enable-pin hit,enable-pulse-ns hit,enable2-pin hit,glyph-slots
	hit,idle-timeout-ms hit,repair-interval-ms hit,rs-pin hit,rw-pin hit,supply-microvolt
	internal-buffer-width'
SWITCHES='hit,backlight-active-low hit,read-back hit,split-row hit,tall-font'
REFERENCES='backlight backlight-gpios data-gpios leds power-supply reset-gpios'

[ $# = 1 ] || { simctl reset && simctl plug '16x2 pcf8574=0x27'; } || exit

forget() {
	[ ! -e "$BUS/$DEVICE" ] || echo 0x27 >"$BUS/delete_device"
}

write() {
	printf '%s\n' "$1" 2>/dev/null >/sys/bus/i2c/drivers/lcdvt/describe
}

# Of two properties with one name, the first counts.
describe() {
	forget && echo lcdvt 0x27 >"$BUS/new_device" && write "$DEVICE $1 $BACKPACK"
}

# logs TEXT COMMAND...: the command fails, and the kernel's log says why.
logs() {
	text=$1
	shift
	dmesg -c >/dev/null
	! "$@" && dmesg | grep "lcdvt .*: error -[A-Z0-9]*: $text" && return
	echo "no refusal in the log for: $*"
	false
}

# refuses NAMES VALUE...
refuses() {
	names=$1
	shift
	for name in $names; do
		for value; do
			logs "$name: " describe "$name$value" || return
		done
	done
}

# accepts NAMES VALUE...
accepts() {
	names=$1
	shift
	for name in $names; do
		for value; do
			describe "$name$value" && [ -e /dev/lcd0 ] && continue
			echo "no panel for $name$value"
			return 1
		done
	done
}

labels_stay_text() {
	for label in 1,2 42 0x41414141,0x41414141 1-1000000 '1st floor' ''; do
		describe "label=\"$label\"" && same "$label" "$(cat /sys/class/misc/lcd0/label)" || return
	done
}

other_refusals_are_logged() {
	logs 'describe: .*32 properties' describe "$(yes a | head -n 33 | xargs)" &&
		logs 'describe: .*first word' write 'label=x' && logs 'describe: .*first word' write '' &&
		describe '' && logs 'describe: .*only once' write "$DEVICE label=x"
}

warns_of_unknown_names() {
	dmesg -c >/dev/null && accepts lable =front && dmesg | grep 'lable: is not known'
}

# random_lines COUNT: up to four properties a line, and in half of the lines a few stray bytes.
random_lines() {
	awk -v count="$1" -v names="$(echo "$STRINGS $NUMBERS $SWITCHES $REFERENCES x" | xargs)" '
		function any(list, size) { return list[1 + int(rand() * size)] }
		BEGIN {
			srand(1)
			name_count = split(names, name, " ")
			piece_count = split("0 1 2 3 4 7 8 16 20 40 100 480 0x41414141 4294967295 " \
				"4294967296 5000000 010 , , , - \" = on a00 us2066-b mcp23008 scroll " \
				"message keep aqm0802 wh4004 ws0010 hd66717 dogm163 grove-rgb \033[ %s", piece, " ")
			while (count--) {
				line = ""
				for (words = 1 + int(rand() * 4); words--; line = line " ") {
					line = line any(name, name_count) (rand() < 0.9 ? "=" : "")
					do
						line = line any(piece, piece_count)
					while (rand() < 0.4)
				}
				while (rand() < 0.5) {
					at = int(rand() * length(line))
					byte = rand() < 0.5 ? any(piece, piece_count) : sprintf("%c", 11 + rand() * 244)
					line = substr(line, 1, at) byte substr(line, at + 2)
				}
				print line
			}
		}'
}

# The outcome of each write goes into the log too, after whatever the driver has said of it.
survives_random_text() {
	echo 'fuzz: start' >/dev/kmsg
	random_lines 700 | while IFS= read -r line; do
		if describe "$line"; then
			echo 'fuzz: accepted' >/dev/kmsg
		else
			echo 'fuzz: refused' >/dev/kmsg
		fi
	done
	sleep 1
	awk '/fuzz: start/ { accepted = refused = silent = 0 }
		/lcdvt .*: error -/ { logged = 1 }
		/fuzz: accepted/ { accepted++ }
		/fuzz: refused/ { refused++; silent += !logged }
		/fuzz: / { logged = 0 }
		END {
			print accepted " accepted, " refused " refused, " silent " of them in silence"
			exit silent || accepted < 100 || refused < 100 || accepted + refused != 700
		}' /run/log
}

check 'a label is text, also if it looks like numbers' labels_stay_text
check 'so are the other free texts' accepts 'compatible hit,boot-message hit,shutdown-message' =1 =1,2 =1-3
check 'a text is not a switch' refuses "$STRINGS" ''
check 'a choice is not a number' refuses 'hit,character-rom hit,expander hit,long-lines hit,on-shutdown' \
	=1 =1,2 =1,2,3,4
check 'a number is no switch, text, range or pair, and has 32 bits' refuses "$NUMBERS" \
	'' = =abc =-1 =4-7 =1,-1000000- =1,2 =1,2,3,4,5 =4294967296
check 'a number may be hexadecimal or octal' accepts display-width-chars =0x10 =020
check 'a switch is no text or list' refuses "$SWITCHES" =abc =0 =1,2
check 'a switch may be set to 1' accepts hit,backlight-active-low '' =1 =on
check 'what needs a device tree is passed over' accepts "$REFERENCES" '' =1 =1,2 =abc
check 'an unknown name gets a warning' warns_of_unknown_names
check 'and its range is refused' refuses x =1,-1000000- =1-3
check 'the other refusals are logged too' other_refusals_are_logged
check 'random text gives a panel or a line in the log' survives_random_text
forget
finish

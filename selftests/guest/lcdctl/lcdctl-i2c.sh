#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl through /dev/i2c-N on the simulated bus.

STORE=/run/lock/lcdctl-i2c-0

# shellcheck source=selftests/guest/lcdctl/lcdctl-helpers.sh
. /lcdvt/lcdctl-helpers.sh

USUAL='16x2 pcf8574=0x27'

i2c() {
	lcdctl --i2c 0 "$@"
}

without_i2c_dev() {
	refuses 'sudo modprobe i2c-dev' i2c clear && insmod /lcdvt/i2c-dev.ko
}
check "without i2c-dev, it says to load it" without_i2c_dev

# drives RECIPE OPTION...: from cold, and then from what the first run left.
drives() {
	recipe=$1
	shift
	plug "$recipe" && simctl i2c "${bus-}" && i2c "$@" write -n Ä && has violations=0 &&
		simctl reset-stats &&
		i2c "$@" write -n 'nd ok' && same 'Änd ok' "$(simctl glass | sed 's/|*$//')" &&
		has clears=0 && has backlight_changes=0
}

presets() {
	drives "$USUAL" "$@" && has backlight=1 &&
		drives '16x2 pcf8574=0x3f' --pcf8574a "$@" &&
		drives "$USUAL rs=6 rw=5 en=4 data=0,1,2,3 bl=7 bl_low" --mjkdz "$@" && has backlight=1 &&
		drives "$USUAL rs=4 rw=5 en=6 data=0,1,2,3 bl=7 bl_low" --electrofun "$@" &&
		drives '16x2 mcp23008=0x20' --adafruit "$@" && has backlight=1
}

# on BUS COMMAND...
on() (
	bus=$1
	shift
	"$@"
)

for hz in 100000 400000 1000000; do
	check "every preset at $hz Hz" on "hz=$hz" presets
	check "every preset at $hz Hz, untold" on "hz=$hz untold" presets
done
check "every preset where the user tells the speed" on 'hz=400000 untold' presets --i2c-speed 400000
check "every preset on an adapter with short messages" on max_write=7 presets
check "every preset on an SMBus adapter" on 'smbus untold' presets
check "an RW1063's own port" drives '16x2 rw1063 i2c=0x3d' --panel rw1063 --addr 0x3d
check "the same at 400 kHz" on hz=400000 drives '16x2 rw1063 i2c=0x3c' --panel rw1063
check "the same on an SMBus adapter" on smbus drives '16x2 rw1063 i2c=0x3c' --panel rw1063

# like_the_simulation RECIPE PANEL OPTION...: text, glyphs, cursor and contrast.
like_the_simulation() {
	recipe=$1 panel=$2
	shift 2
	drives "$recipe" --panel "$panel" "$@" && stream | i2c --panel "$panel" "$@" write -c &&
		shows "$(sim_glass "$panel")" && i2c --panel "$panel" "$@" write -cne 'ąćęłńś\e[?25h' &&
		same ąćęłńś "$(simctl glass | sed 's/|*$//')" && has cursors=1 || return
	case $recipe in
	*aip31068*) refuses potentiometer i2c --panel "$panel" contrast 9 ;;
	*) i2c --panel "$panel" "$@" contrast 9 && has contrast=9 && has violations=0 ;;
	esac
}

ports() {
	like_the_simulation '16x2 aip31068' grove-lcd &&
		like_the_simulation '8x2 st7032 slots=6' aqm0802 &&
		like_the_simulation '16x3 st7036 volts=5 i2c=0x3d' st7036:16x3 --addr 0x3d --volts 5 &&
		like_the_simulation '20x4 us2066' nhd-0420cw
}
check "the other ports at 100 kHz" ports
check "the same at 400 kHz" on hz=400000 ports
check "the same on an SMBus adapter of unknown speed" on 'hz=400000 smbus untold' ports

rgb_light() {
	drives '16x2 aip31068 pca9633=0x62' --panel grove-rgb && has leds=255,255,255,0 &&
		i2c --panel grove-rgb backlight off && has leds=0,0,0,0 &&
		plug '16x2 aip31068' && i2c --panel grove-rgb write unlit 2>errors && shows 'unlit|' &&
		same 1 "$(grep -c 'cannot switch the light at 0x62' errors)"
}
check "a module's PCA9633 lights, and is not needed for text" rgb_light

# At 1 kHz, a frame takes over a second, and the budget then holds the next back for a second.
light_does_not_wait() {
	plug "$USUAL" && simctl i2c hz=1000 && follow --i2c 0 && printf 'x\033[31b' >&3 && sleep 6 &&
		printf '\033[Hy\033[31b' >&3 && eventually shows 'yyyyyyyyyyyyyyyy|yyyyyyyyyyyyyyyy' &&
		printf '\033[Hz\033[?44781l' >&3 && usleep 300000 && has backlight=0 &&
		shows 'yyyyyyyyyyyyyyyy|yyyyyyyyyyyyyyyy' && unfollow && shows 'zyyyyyyyyyyyyyyy|yyyyyyyyyyyyyyyy'
}
check "the light does not wait for a flood's budget" light_does_not_wait

script_sets_the_colour() {
	drives '16x2 aip31068 pca9633=0x62' --panel grove-rgb && i2cset -y 0 0x62 2 0 &&
		i2c --panel grove-rgb write later && has leds=0,255,255,0 &&
		i2c --panel grove-rgb backlight white && has leds=255,255,255,0
}
check "a colour that a script gives a PCA9633 lasts, until lcdctl is asked for one" script_sets_the_colour

# coloured CHIP PANEL WHITE ORANGE: the levels of the chip's outputs for each.
coloured() {
	drives "16x2 aip31068 $1" --panel "$2" && has "leds=$3" && has led_changes=0 &&
		i2c --panel "$2" backlight 804000 && has "leds=$4" &&
		i2c --panel "$2" backlight off && has leds=0,0,0,0 &&
		i2c --panel "$2" backlight on && has "leds=$4" &&
		i2c --panel "$2" backlight White && has "leds=$3"
}
check "a PCA9633 keeps a colour" coloured pca9633=0x60 dfr0464 255,255,255,0 0,64,128,0
check "so does a Grove v5" coloured sgm31323=0x30 grove-rgb-v5 255,255,255,0 128,64,0,0
check "and DFRobot's v2.0" coloured dfrobot_rgb=0x2d dfr0464-v2 255,255,255,0 128,64,0,0
check "DFRobot's light of one colour is dimmed" coloured sn3193=0x6b gravity-mono 255,0,0,0 128,0,0,0
check "so is Waveshare's" coloured sn3193=0x6b lcd1602-i2c 255,0,0,0 128,0,0,0

colour_through_the_driver() {
	bind '16x2 aip31068 sgm31323=0x30' dtoverlay=lcdvt-i2c-port,grove-rgb-v5 &&
		lcdctl backlight off && lcdctl backlight orange && eventually has leds=255,128,0,0 &&
		bind '16x2 aip31068 sn3193=0x6b' dtoverlay=lcdvt-i2c-port,lcd1602-i2c &&
		lcdctl backlight '#202020' && eventually has leds=32,0,0,0 &&
		bind "$USUAL" dtoverlay=lcdvt-i2c && refuses 'only on or off' lcdctl backlight red &&
		plug "$USUAL" && refuses 'only on or off' i2c backlight red
}
check "a colour through the driver, and a light that has none" colour_through_the_driver

# outruns RECIPE OPTION...: from cold and from warm, at each speed but the told one.
outruns() {
	recipe=$1
	shift
	for hz in 100000 160000 200000 400000; do
		plug "$recipe" && simctl i2c "told=100000 hz=$hz" &&
			i2c "$@" write -n 0123456789abcdef 2>errors && i2c "$@" write Ärger 2>/dev/null &&
			shows '0123456789abcdef|Ärger' &&
			same $((hz > 100000)) "$(grep -c 'runs faster than 100000 Hz' errors)" || return
	done
}
every_panel_outruns() {
	outruns "$USUAL" && outruns '16x2 mcp23008=0x20' --adafruit &&
		outruns '16x2 rw1063 i2c=0x3c' --panel rw1063 && outruns '16x2 aip31068' --panel aip31068 &&
		outruns '16x2 st7032' --panel aqm1602 && outruns '16x2 st7036 i2c=0x3c' --panel st7036 &&
		outruns '16x2 us2066' --panel nhd-0216cw
}
check "a bus that is faster than the tree says loses nothing" every_panel_outruns

behind_a_multiplexer() {
	cells='#address-cells = <1>; #size-cells = <0>;'
	plug '16x2 aip31068 channel=0' && simctl i2c hz=400000 && simctl apply "}; &i2c_arm { $cells
		mux@70 { compatible = \"nxp,pca9548\"; reg = <0x70>; $cells
		i2c@0 { reg = <0>; clock-frequency = <100000>; }; }; }; &{/} {" &&
		lcdctl --i2c 1 --panel grove-lcd write 0123456789abcdef 2>errors &&
		shows '0123456789abcdef|' && same '' "$(cat errors)"
}
check "a channel's own speed is ignored" behind_a_multiplexer
check "an RW1063 behind a backpack" drives '16x2 rw1063 pcf8574=0x27' --panel rw1063 --pcf8574
check "two controllers" drives 'wh4004 pcf8574=0x27 rw=255 en=2,1' --panel wh4004 --pin-en2 1
check "the busy flag" drives "$USUAL" --read-back
check "options over a preset" drives '16x2 pcf8574=0x20 rs=5 rw=6 en=4 data=0,1,2,3 bl=7' \
	--pin-rs 5 --pin_rw=6 --bl-active-low=off --addr 0x20 --mjkdz

one_glass() {
	bind '20x4 pcf8574=0x27' dtoverlay=lcdvt-i2c,display_width=20,display_height=4 &&
		stream | lcdctl write && through_module=$(simctl glass) &&
		plug '20x4 pcf8574=0x27' && stream | lcdctl --i2c /dev/i2c-0 --panel 20x4 write &&
		shows "$through_module" && shows "$(sim_glass 20x4)"
}
check "one glass on all targets" one_glass

light_stays_off() {
	plug "$USUAL" && i2c backlight off && has backlight=0 && simctl reset-stats &&
		i2c write dark && shows 'dark|' && has backlight_changes=0 && same off "$(i2c backlight)"
}
check "the backlight stays off from run to run" light_stays_off

takes_turns() {
	plug "$USUAL" && follow --i2c 0 && printf one >&3 && eventually shows 'one|' &&
		i2c write -n +two && printf +three >&3 && eventually shows 'one+two+three|' && unfollow &&
		same "$(printf '%-16s\n' one+two+three '')" "$(i2c show)"
}
check "a long run gives way to another" takes_turns

two_panels() {
	plug "$USUAL" && simctl plug '16x2 pcf8574=0x26' 1 && i2c write -n left &&
		i2c --addr 0x26 write -n right && i2c write -n ! && shows 'left!|' &&
		same 'right|' "$(simctl glass 1)"
}
check "each address has a screen of its own" two_panels

heals() {
	plug "$USUAL" && follow --i2c 0 --repair 1 2>errors && echo kept >&3 &&
		eventually shows 'kept|' && simctl reset && sleep 3 && simctl plug "$USUAL" && sleep 6 &&
		simctl reset-stats && shows 'kept|' && unfollow && same 1 "$(grep -c 'tried again' errors)"
}
check "a long run repairs a panel that was unplugged" heals

bad_bus() {
	plug "$USUAL" && refuses 'no I2C bus 7; the buses: 0' lcdctl --i2c 7 clear &&
		refuses '/dev/null is not an I2C bus' lcdctl --i2c /dev/null clear &&
		refuses 'nothing answers at address 0x3f of i2c-0' i2c --pcf8574a clear &&
		refuses 'nothing answers at address 0x3c' i2c --panel rw1063 clear &&
		refuses 'check the power, and the preset' i2c --adafruit --addr 0x27 clear &&
		simctl reset-stats && simctl i2c stuck && refuses 'the bus is stuck' i2c clear && has transfers=0
}
check "a wrong bus, address or preset and a stuck bus are named" bad_bus

owned() {
	bind "$USUAL" dtoverlay=lcdvt-i2c && refuses 'leave --i2c out' i2c clear &&
		plug "$USUAL" && echo pcf8574 0x27 >/sys/bus/i2c/devices/i2c-0/new_device || return
	refuses 'the driver pcf857x owns address 0x27' i2c clear
	result=$?
	echo 0x27 >/sys/bus/i2c/devices/i2c-0/delete_device
	return $result
}
check "an address that a driver owns names the driver" owned

users() {
	plug "$USUAL" && chgrp gpio /dev/i2c-0 && chmod 660 /dev/i2c-0 &&
		refuses 'sudo usermod -aG gpio stranger' as stranger lcdctl --i2c 0 clear &&
		as member lcdctl --i2c 0 write -n one && as fellow lcdctl --i2c 0 write -n +two &&
		shows 'one+two|'
}
check "members of the group share the screen, and others are told how to join" users

describes() {
	plug "$USUAL" && i2c --adafruit info --json >json && grep '"expander": "mcp23008"' json &&
		grep '"addr": "0x20"' json && grep '"i2c_speed": 100000' json && grep '"pin_rs": 1' json
}
check "info gives the bus and the bits" describes

simctl reset
rmmod i2c_dev
finish

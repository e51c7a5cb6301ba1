# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For the suites that boot an emulated Raspberry Pi with its buses. Source it.

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

PATH=$(selftests/rig/qemu.sh):$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# It answers, and reads as a PCF8574 does whose panel has no pull-ups.
# shellcheck disable=SC2034 # for the suites
backpack=at24c-eeprom,bus=i2c-bus.1,address=0x27,rom-size=256,writable=false

# pi_tree KIND OVERLAY[,PARAMETER...]...: make $work/pi.dtb as the firmware would,
# from the tree that comes with that kernel.
pi_tree() {
	local kernel line words

	kernel=$(selftests/rig/kernel.sh 6.12 "$1") || return
	cp "$kernel"/arch/*/boot/dts/broadcom/*.dtb "$work/pi.dtb" &&
		fdtput -t s "$work/pi.dtb" /__symbols__ i2c_arm /soc/i2c@7e804000 || return
	for line in "${@:2}"; do
		IFS=, read -ra words <<<"$line"
		userspace/dtparam/overrides.py "build/overlays/${words[0]}.dtbo" "$work/one.dtbo" \
			"${words[@]:1}" &&
			fdtoverlay -i "$work/pi.dtb" -o "$work/pi.dtb" "$work/one.dtbo" || return
	done
}

#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Setup on a board without config.txt, which is booted twice through Debian's U-Boot and
# u-boot-menu. What the guest saves is carried to the second boot.
#
# Debian's U-Boot for QEMU's own boards cannot apply overlays, so the board is a Pi 3.

# shellcheck source=selftests/rig/archive.sh
. "$(dirname "$0")/../rig/archive.sh"
set +e
# shellcheck source=selftests/lib/tap.sh
. "$top/selftests/lib/tap.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root card=$work/card.img
append='console=ttyAMA0 loglevel=1 panic=-1 cryptomgr.notests'

unpack_u_boot() {
	unpack_packages "$1" trixie arm64 u-boot-rpi u-boot-menu
}

# make_root MODULES I2C-DEV: only what setup needs, since U-Boot reads a card slowly.
make_root() {
	local all

	all=$("$rig/sysroot.sh")/root
	rm -rf "$root" && mkdir -p "$root"/{lcdvt,boot,etc,usr/{bin,sbin,lib}} &&
		ln -s usr/{bin,sbin,lib} "$root" &&
		cp -a "$all"/usr/bin/{busybox,sh,dtc,fdtoverlay} "$root/usr/bin" &&
		cp -a "$all"/usr/lib/aarch64-linux-gnu/{ld-linux*,lib{c,m}.so*,lib{fdt,gpiod,yaml}*.so*} \
			"$root/usr/lib" &&
		cp "$build"/guest/{lcdctl,simctl} "$1"/{lcdvt,selftests/sim/lcdvt-sim}.ko "$2" "$root/lcdvt" &&
		aarch64-linux-gnu-strip -g "$root"/lcdvt/* &&
		cp "$top/selftests/install/boards/init" "$root"
}

pack_root() {
	(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initrd"
}

# add_board TREE: the simulated board, with no label for an overlay to find it by.
add_board() {
	{ dtc -q -I dtb "$1" -O dts && sed -E 's/^\t\t[a-z0-9_]+: /\t\t/' "$top/selftests/sim/board.dtsi"; } |
		dtc -q -o "$work/tree.dtb"
}

keep_saved_files() {
	cat "$work/console"
	sed -n 's/^saved: //p' "$work/console" | base64 -d | tar -C "$root" -xz &&
		test -e "$root/etc/is-set-up"
}

shows_the_text() {
	cat "$work/console"
	grep -x 'glass: Ärger|2|3|end' "$work/console"
}

prepare_u_boot() {
	kernel=$("$rig/kernel.sh" 6.12 guest) && u_boot=$(cached u-boot unpack_u_boot) &&
		make_root "$("$rig/modules.sh" 6.12 guest)" "$kernel/drivers/i2c/i2c-dev.ko" &&
		add_board "$kernel/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb" &&
		install -D -t "$root/usr/share/u-boot-menu" "$u_boot/usr/share/u-boot-menu/read-config" &&
		cp "$u_boot/usr/sbin/u-boot-update" "$root/usr/sbin" || return
	# The real one is in Perl. The guest has only the names of what is on the card.
	printf '#!/bin/sh\necho /boot/vmlinuz-6.12\n' | install /dev/stdin "$root/usr/bin/linux-version"
	touch "$root"/boot/{initrd.img,board.dtb} "$root/etc/fstab"
	printf '%s\n' U_BOOT_FDT=/boot/board.dtb "U_BOOT_PARAMETERS='$append'" U_BOOT_ROOT=rw \
		U_BOOT_TIMEOUT=1 | install -D /dev/stdin "$root/etc/default/u-boot"
	printf '%s\n' 'label first' 'linux /boot/vmlinuz-6.12' 'initrd /boot/initrd.img' \
		'fdt /boot/board.dtb' "append $append" | install -D /dev/stdin "$root/boot/extlinux/extlinux.conf"
}

# The Pi's U-Boot has no address for overlays, which other boards' have, so one is typed in.
boot_u_boot() {
	local line

	pack_root && rm -rf "${work:?}/boot" "$card" && cp -r "$root/boot" "$work" &&
		cp "$kernel/arch/arm64/boot/Image" "$work/boot/vmlinuz-6.12" &&
		cp "$work/initrd" "$work/boot/initrd.img" && cp "$work/tree.dtb" "$work/boot/board.dtb" &&
		truncate -s 64M "$card" && mformat -i "$card" -T 131072 && mcopy -s -i "$card" "$work/boot" :: ||
		return
	coproc board {
		exec timeout 600 qemu-system-aarch64 -M raspi3b -display none -monitor none -no-reboot \
			-kernel "$u_boot/usr/lib/u-boot/rpi_3/u-boot.bin" -dtb "$work/tree.dtb" \
			-drive "file=$card,format=raw,if=sd" -chardev stdio,id=console,mux=on \
			-serial chardev:console -serial chardev:console 2>&1
	}
	while IFS= read -r line && [[ $line != 'the end'* ]]; do
		echo "${line%$'\r'}"
		[[ $line != Net:* ]] || printf ' \n setenv fdtoverlay_addr_r 0x08000000; boot\n' >&"${board[1]}"
	done <&"${board[0]}" >"$work/console"
	kill $! 2>/dev/null
	wait
}

prepare_u_boot && boot_u_boot
check "U-Boot boots a board, and setup saves an overlay for u-boot-menu" keep_saved_files
boot_u_boot
check "at the next boot, echo reaches the glass" shows_the_text
finish

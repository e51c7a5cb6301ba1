#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The part of installing that is more than copying files: DKMS, the boot
# partition, the group, udev and the units. "make install" and the package both run it.
#
#   setup install [upgraded]   once the files are in place
#   setup upgrade              before they make way for another version's; keeps the group,
#                              and leaves the units running
#   setup remove               before they go for good
#   setup overlays             after a kernel update

set -eu

module=lcdvt/@VERSION@
overlays=$(dirname "$0")/overlays
# A group that was there before is not lcdvt's to delete.
made_group=/var/lib/lcdvt-made-group
# DKMS's status for a kernel that dkms.conf rules out.
excluded=77

settings=/etc/default/lcdvt-status
sample=$(dirname "$0")/lcdvt-status.default
pages=/etc/lcdvt/pages
units='lcdvt-status.service lcdvt-lcdproc.service'

# The folders that it had to make, as on Debian 12, which has no overlays of its own.
made_boot=/var/lib/lcdvt-made-overlays
# Ubuntu makes the firmware's folder anew at each kernel update, and adds what is here.
masters=/etc/flash-kernel/dtbs/overlays/
# Armbian on a Pi deletes that folder instead, and its hook zzz-copy-new-files fills it again.
# Hooks run in the order of their names.
kernel_hook=/etc/kernel/postinst.d/zzzz-lcdvt

warn() {
	printf 'lcdvt: %s\n' "$*" >&2
}

# What goes before an overlay's name, wherever config.txt lets the firmware look.
if ! places=$("$(dirname "$0")/../../bin/lcdctl" setup --where); then
	places=$(ls -d /boot/firmware/overlays/ /boot/firmware/current/overlays/ /boot/overlays/ \
		2>/dev/null) || true
	warn 'cannot tell where the firmware looks for overlays, so only the usual folders get them.'
	warn "if the panel is gone after a reboot, mend the fault above and run: sudo $0 install"
fi
[ -z "$places" ] || [ ! -d /etc/flash-kernel ] || places="$places $masters"

add_group() {
	getent group lcd >/dev/null && return
	groupadd --system lcd
	touch $made_group
}

remove_group() {
	[ -e $made_group ] || return 0
	! getent group lcd >/dev/null || groupdel lcd
	rm $made_group
}

# FAT has no modes or links, so neither install(1) nor dpkg can put files there.
add_overlays() {
	for place in $places; do
		if [ ! -d "${place%/*}" ]; then
			mkdir -p "${place%/*}"
			echo "${place%/*}" >>$made_boot
		fi
		for overlay in "$overlays"/*.dtbo; do
			cp "$overlay" "$place${overlay##*/}"
		done
	done
}

# A failure of the hook must not fail the kernel's package.
add_kernel_hook() {
	[ "$places" ] && [ -d "${kernel_hook%/*}" ] || return 0
	printf '#!/bin/sh\n# lcdvt puts its overlays back after a kernel update.\n%s\n' \
		"'$(realpath "$0")' overlays >&2 || true" | install /dev/stdin $kernel_hook
}

# Also from the folders that Ubuntu has set aside.
remove_overlays() {
	rm -f $kernel_hook
	for place in $places /boot/firmware/overlays/ /boot/firmware/*/overlays/; do
		for overlay in "$overlays"/*.dtbo; do
			rm -f "$place${overlay##*/}"
		done
	done
	[ -e $made_boot ] || return 0
	while read -r folder; do
		[ ! -d "$folder" ] || rmdir --ignore-fail-on-non-empty "$folder"
	done <$made_boot
	rm $made_boot
}

# They are the user's once they differ from the sample, and then outlast a removal.
add_settings() {
	[ -e $settings ] || install -D -m 644 "$sample" $settings
	mkdir -p $pages
}

remove_settings() {
	! cmp -s "$sample" $settings || rm $settings
	rmdir $pages "${pages%/*}" 2>/dev/null || true
}

has_systemd() {
	[ -d /run/systemd/system ]
}

# Only those that are running, and only once add_settings has put the pages back.
restart_units() {
	has_systemd || return 0
	systemctl daemon-reload
	for unit in $units; do
		! systemctl -q is-active "$unit" || systemctl restart "$unit" ||
			warn "$unit did not start again"
	done
}

# Both, also where another package has one: neither can start once the group has gone.
remove_units() {
	command -v systemctl >/dev/null || return 0
	for unit in $units; do
		systemctl -q disable "$unit" 2>/dev/null || true
		has_systemd || continue
		systemctl stop "$unit" 2>/dev/null || true
		systemctl reset-failed "$unit" 2>/dev/null || true
	done
}

is_built_for() {
	dkms status $module -k "$1" | grep -q ': installed'
}

# For every kernel: the next boot, or the next Pi, may use another than this one.
add_module() {
	failed=
	[ "$(dkms status $module)" ] || dkms add $module >/dev/null
	for headers in /lib/modules/*/build; do
		kernel=$(basename "${headers%/build}")
		if [ ! -d "$headers" ] || is_built_for "$kernel"; then
			continue
		fi
		echo "Building the module for Linux $kernel"
		dkms install $module -k "$kernel" >/dev/null || [ $? = $excluded ] ||
			failed="$failed $kernel"
	done
	[ "$failed" ] || return 0
	warn "the module did not build for Linux$failed; DKMS names its log above"
	return 1
}

remove_module() {
	[ -z "$(dkms status $module)" ] || dkms remove $module --all >/dev/null
}

reload_udev() {
	[ -S /run/udev/control ] || return 0
	udevadm control --reload
	udevadm trigger --subsystem-match=misc --sysname-match='lcd*'
	udevadm trigger --action=add --subsystem-match=leds --sysname-match='*:backlight*'
}

warn_of_obstacles() {
	copy=/etc/systemd/system/lcdvt-status.service
	if [ -f $copy ] && [ ! -L $copy ]; then
		warn "$copy hides the unit that comes with lcdvt. To use the new one, run:"
		warn "    sudo rm $copy && sudo systemctl reenable --now lcdvt-status"
	fi
	if grep -qs overlayroot=tmpfs /proc/cmdline || grep -qs '^overlayroot / ' /proc/mounts; then
		warn 'this system runs with overlayroot, so a reboot undoes this installation.'
		warn 'switch the overlay file system off, as in raspi-config; reboot; and install again.'
	fi
}

# print_next_steps [upgraded]
print_next_steps() {
	echo
	if [ "$places" ]; then
		echo "lcdvt is installed, with its overlays in $(echo "$places" | xargs)"
	else
		echo "lcdvt is installed. There is no config.txt in /boot/firmware or /boot, so the"
		echo "overlays are only in $overlays."
	fi
	if [ "$1" ]; then
		echo "Your panels keep their settings. Reboot, so that the new driver takes over."
	else
		echo "With the panel wired, this finds it and sets it up:"
		echo "    sudo lcdctl setup"
	fi
	is_built_for "$(uname -r)" ||
		warn "there is no module for the running kernel, $(uname -r). Install its headers," \
			"or boot a kernel that \"sudo dkms status lcdvt\" lists."
}

case ${1-} in
install)
	add_group
	add_overlays
	add_kernel_hook
	add_settings
	reload_udev
	restart_units
	add_module
	print_next_steps "${2-}"
	warn_of_obstacles
	;;
overlays)
	add_overlays
	;;
upgrade | remove)
	[ "$1" = upgrade ] || remove_units
	remove_module
	remove_overlays
	remove_settings
	[ "$1" = upgrade ] || remove_group
	;;
*)
	warn "usage: $0 install [upgraded]|upgrade|remove|overlays"
	exit 2
	;;
esac

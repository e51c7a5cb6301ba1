#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# debian.sh [COMMIT]: boot a whole Debian 13 with systemd, udev, cron, sudo and an ordinary
# user, three times, and run guest/boot-N.sh in each boot. COMMIT is installed there, and
# is the last one unless given. Needs root.
#
# Compiling in the emulated PC would take half an hour, so all is built beforehand in a chroot.
# DKMS then runs as usual in the guest, except that its compiler command is a copy.

# shellcheck source=selftests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"

# The release that is upgraded from.
release=09926c3
packages=(
	systemd-sysv dbus libpam-systemd cron procps kmod login python3 tiny-initramfs
	linux-image-amd64 linux-headers-amd64 dkms build-essential pkgconf libgpiod-dev libpng-dev
	device-tree-compiler ncurses-bin debhelper dh-dkms dh-python lcdproc
)

[ "$(id -u)" = 0 ] || die "this needs root, for chroot"
git -C "$top" cat-file -e "$release^{commit}" || die "this needs a clone that has the commit $release"
pristine=$("$top/selftests/install/debian/clean-root.sh" 13 "${packages[@]}")
work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT
root=$work/root
kernel=$(basename "$pristine"/root/lib/modules/*)

# This namespace takes its mounts with it.
inside() {
	env -i LC_ALL=C.UTF-8 HOME=/root PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
		kernel="$kernel" unshare --pid --fork --kill-child --mount-proc="$root/proc" \
		chroot "$root" sh -ec "$1" >"$work/log" 2>&1 || die "$1 failed: $(tail -n 30 "$work/log")"
}

# With all of Debian's modules, each depmod would take the guest minutes.
# shellcheck disable=SC2016 # the chroot's shell expands them
make_root() {
	cp -a "$pristine/root" "$root"
	inside 'mktirfs -o /boot/initrd -m no -M no --include-modules=virtio_pci,virtio_blk,ext4,crc32c_generic $kernel
		find /lib/modules/$kernel/kernel -type f ! -name "i2c-dev.ko*" -delete
		depmod $kernel
		echo "/dev/vda / ext4 defaults 0 0" >/etc/fstab
		echo pantry >/etc/hostname
		echo "127.0.0.1 localhost pantry" >/etc/hosts
		useradd -m -s /bin/bash member
		echo "member ALL=NOPASSWD: ALL" >/etc/sudoers.d/member
		systemctl mask getty.target apt-daily.timer apt-daily-upgrade.timer man-db.timer
		echo "set man-db/auto-update false" | debconf-communicate
		rm -f /var/lib/man-db/auto-update /var/lib/apt/lists/*_*'
}

# add_tree NAME COMMIT: its source, programs and packages, in /srv/NAME.
# shellcheck disable=SC2016
add_tree() {
	mkdir "$root/srv/$1"
	git -C "$top" archive "$2" | tar -x -C "$root/srv/$1"
	inside "cd /srv/$1"'
		make -s -j$(nproc) CFLAGS=-O0
		DEB_BUILD_OPTIONS="noopt parallel=$(nproc)" make deb'
}

# shellcheck disable=SC2016
install_and_keep_modules() {
	inside 'keep() { install -D $1 /srv/modules/$(packaging/version.sh)/lcdvt.ko; }
		cd /srv/new
		runuser -u member -- '"$(grep -m 1 '^sudo make ' "$top/README.md")"' CFLAGS=-O0
		xz -dc /lib/modules/$kernel/updates/dkms/lcdvt.ko.xz >/tmp/lcdvt.ko
		keep /tmp/lcdvt.ko
		cp -r /srv/old /tmp/old
		cd /tmp/old
		make -s -j$(nproc) module KDIR=/lib/modules/$kernel/build \
			CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES=
		keep lcdvt.ko
		rm -r /tmp/old /tmp/lcdvt.ko'
	echo 'MAKE[0]="cp /srv/modules/$PACKAGE_VERSION/lcdvt.ko . #"' >"$root/etc/dkms/lcdvt.conf"
}

# shellcheck disable=SC2016
add_tests() {
	mkdir -p "$root/tmp/board" "$root/srv/tests"
	git -C "$top" ls-files -co --exclude-standard Makefile packaging driver userspace selftests |
		tar -c -C "$top" --ignore-failed-read -T - | tar -x -C "$root/tmp/board"
	cp "$top"/selftests/{lib/tap.sh,system/guest/*.sh} "$top/README.md" "$top"/docs/*.md "$root/srv/tests"
	cp "$top"/selftests/system/guest/*.service "$root/etc/systemd/system"
	inside 'cd /tmp/board
		make -s -j$(nproc) build/simctl CFLAGS=-O0
		make -s -j$(nproc) -C /lib/modules/$kernel/build M=$PWD/selftests/sim \
			CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= modules
		cp build/simctl /usr/bin
		cp selftests/sim/lcdvt-sim.ko /srv/tests
		rm -r /tmp/board
		systemctl enable board.service tests.service'
}

# The guest prints TAP on its second serial port.
boot() {
	local start=$SECONDS

	timeout 3000 qemu-system-x86_64 -m 1G -display none -nic none -monitor none -no-reboot \
		-drive "file=$work/disk,format=raw,if=virtio,cache=unsafe" \
		-kernel "$root/boot/vmlinuz-$kernel" -initrd "$root/boot/initrd" \
		-append "root=/dev/vda rw console=ttyS0 quiet panic=-1 mitigations=off cryptomgr.notests lcdvt_boot=$1" \
		-serial "file:$work/console" -serial stdio </dev/null | sed -u 's/\r$//' | tee "$work/tap"
	echo "# boot $1 took $((SECONDS - start)) s"
	grep -q '^1\.\.' "$work/tap" || die "boot $1 did not run to its end: $(tail -n 30 "$work/console")"
	! grep -q '^not ok' "$work/tap" || failed=1
}

make_root
add_tree old $release
add_tree new "${1:-HEAD}"
install_and_keep_modules
add_tests
mkfs.ext4 -q -d "$root" "$work/disk" 3G >/dev/null
echo "# the disk took $SECONDS s"
failed=0
for number in 1 2 3; do
	boot $number
done
exit $failed

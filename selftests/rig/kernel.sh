#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# kernel.sh VERSION WHAT: make a part of Debian's kernel source ready, once,
# and print its folder in the cache. VERSION is 6.1, 6.12, or what
# newest-kernel.sh prints.
#
#   harness   the kselftest headers alone
#   source    the whole tree
#   guest     an arm64 kernel for QEMU
#   debug     the same with KASAN, UBSAN, lockdep and kmemleak
#   zero      an ARMv6 kernel for QEMU's Raspberry Pi Zero
#   debian    Debian 12's own arm64 kernel, which is only fetched; VERSION is 6.1
#   arm, x86  trees that are prepared for compiling a module, and no more

# shellcheck source=selftests/rig/archive.sh
. "$(dirname "$0")/archive.sh"

[ $# = 2 ] || die "usage: kernel.sh VERSION harness|source|guest|debug|zero|debian|arm|x86"
version=$1
what=$2

fetch() {
	local suite=stable-backports

	case $version in
	6.1) suite=bookworm ;;
	6.12) suite=trixie ;;
	esac
	say "Fetching the source of Linux $version from Debian's $suite (once)"
	unpack_packages "$1" $suite "$(dpkg --print-architecture)" "linux-source-$version"
}

# untar FOLDER TAR-ARGUMENT...
untar() {
	local package

	package=$(cached "package-$version" fetch)
	tar -xf "$package/usr/src/linux-source-$version.tar.xz" -I 'xz -T0' -C "$@"
}

unpack_harness() {
	untar "$1" --strip-components=4 --occurrence \
		"linux-source-$version"/tools/testing/selftests/kselftest{,_harness}.h
}

unpack_source() {
	say "Unpacking Linux $version into $1 (once)"
	untar "$1" --strip-components=1
}

# Its headers, with the Image where a build would leave it.
unpack_prebuilt() {
	local release

	say "Fetching Debian's arm64 kernel into $1 (once)"
	cd "$1"
	release=$(in_suite bookworm arm64 apt-cache show linux-image-arm64 |
		sed -nE 's/^Depends: linux-image-([^ ]*).*/\1/p' | sort -V | tail -n 1)
	unpack_packages files bookworm arm64 "linux-image-$release" "linux-headers-$release" \
		"linux-headers-${release%-arm64}-common"
	# The tools of the build run here, not in the guest.
	unpack_packages files bookworm "$(dpkg --print-architecture)" linux-kbuild-6.1
	rm -r files/lib

	headers=files/usr/src/linux-headers-$release
	sed -i "s|/usr/src/|$1/files&|" "$headers/Makefile"
	install -D "files/boot/vmlinuz-$release" "$headers/arch/arm64/boot/Image"
	printf '%s\n' ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CONFIG_DEBUG_INFO= \
		CONFIG_DEBUG_INFO_BTF_MODULES= >"$headers/toolchain"
}

# Turn kbuild's output into a line for each 5% of about $1 files.
progress() {
	local line files=0 shown=0 percent

	while read -r line; do
		[[ $line =~ ^(CC|AS)\  ]] || continue
		percent=$((++files * 100 / $1))
		((percent >= shown + 5 && percent < 100)) || continue
		shown=$percent
		say "  $version $what: $percent% ($files of about $1 files, $SECONDS s)"
	done
}

# The newest kernel may have done away with an option.
knows() {
	local name=${1#CONFIG_}

	grep -rqxE "(menu)?config ${name%%=*}" --include='Kconfig*' "$source"
}

compile() {
	local out=$1 option
	local kbuild=(make -C "$source" O="$out" ARCH="$arch" CROSS_COMPILE="$cross")

	say "Building Linux $version ($what) in $out"
	say "  This happens once and takes $takes; the log is build.log there."
	unset MAKEFLAGS MAKELEVEL
	"${kbuild[@]}" tinyconfig >"$out/build.log" 2>&1
	cat "${fragments[@]}" >>"$out/.config"
	"${kbuild[@]}" olddefconfig >>"$out/build.log" 2>&1
	while read -r option; do
		grep -qx "$option" "$out/.config" || ! knows "$option" || die "Kconfig dropped $option"
	done < <(grep -h ^CONFIG_ "${fragments[@]}")

	"${kbuild[@]}" -j"$(nproc)" "${targets[@]}" 2>&1 |
		tee -a "$out/build.log" | progress "$files" ||
		die "the build failed: $(tail -n 20 "$out/build.log")"
	printf 'ARCH=%s\nCROSS_COMPILE=%s\n' "$arch" "$cross" >"$out/toolchain"
	say "  $version $what: done in $SECONDS s"
}

fragments=("$rig/config/base.config")
case $what in
harness)
	cached "harness-$version" unpack_harness
	exit
	;;
source)
	cached "source-$version" unpack_source
	exit
	;;
debian)
	echo "$(cached debian-arm64-2 unpack_prebuilt)"/files/usr/src/linux-headers-*-arm64
	exit
	;;
guest | debug)
	arch=arm64 cross=aarch64-linux-gnu- takes="some minutes" files=670
	targets=(Image modules broadcom/bcm2837-rpi-3-b.dtb)
	fragments+=("$rig"/config/{optional,system,guest}.config)
	[ "$what" = guest ] || fragments+=("$rig/config/debug.config")
	# Networking is slow to build, so the one kernel that runs LCDd has it.
	if [ "$version $what" = '6.12 guest' ]; then
		fragments+=("$rig/config/loopback.config")
		files=790
	fi
	;;
zero)
	arch=arm cross=arm-linux-gnueabihf- takes="some minutes" files=570
	targets=(zImage modules broadcom/bcm2835-rpi-zero.dtb)
	fragments+=("$rig"/config/{optional,system,arm}.config)
	;;
arm)
	arch=arm cross=arm-linux-gnueabihf- takes=seconds files=740
	targets=(modules_prepare)
	fragments+=("$rig"/config/{optional,arm}.config)
	;;
x86)
	arch=x86 cross=x86_64-linux-gnu- takes=seconds files=740
	targets=(modules_prepare)
	fragments+=("$rig/config/x86.config")
	;;
*)
	die "unknown part '$what'"
	;;
esac

source=$("$0" "$version" source)
key=$({
	head -n 5 "$source/Makefile"
	"${cross}gcc" --version
	grep -hE '^(# )?CONFIG_' "${fragments[@]}"
} | digest)
cached "$what-$version-$key" compile

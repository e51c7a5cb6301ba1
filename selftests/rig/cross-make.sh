#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# cross-make.sh 1|2 MAKE-ARGUMENT...: make for the guest, with that libgpiod.

# shellcheck source=selftests/rig/common.sh
. "$(dirname "$0")/common.sh"

root=$("$rig/sysroot.sh")/libgpiod-$1
export PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_LIBDIR=$root/usr/lib/aarch64-linux-gnu/pkgconfig
# The library may want a newer C library than the compiler's. The guest has it.
exec make CC=aarch64-linux-gnu-gcc LDFLAGS=-Wl,--allow-shlib-undefined "${@:2}"

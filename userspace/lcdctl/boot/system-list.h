/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Each kind of system that setup can save a panel on. The includer defines BOOT_SYSTEM().
 * A row names a &struct boot_system without its prefix "boot_". The rows are tried in order.
 */

BOOT_SYSTEM(raspberry_pi)
BOOT_SYSTEM(armbian)
BOOT_SYSTEM(u_boot_menu)
BOOT_SYSTEM(other_tree)
BOOT_SYSTEM(udev_rule)

#undef BOOT_SYSTEM

// SPDX-License-Identifier: GPL-2.0-only
/* Debian's u-boot-menu, as Radxa's system has too. It lists the overlays in extlinux.conf. */

#include <sys/stat.h>

#include "overlay.h"
#include "system.h"

#define EXTLINUX	"/boot/extlinux/extlinux.conf"
#define UPDATE		"u-boot-update"

/*
 * Whether u-boot-menu is installed, and extlinux.conf has an fdt or fdtdir line. U-Boot applies
 * overlays only to a device tree that the menu entry itself loads.
 */
static bool has_menu(void)
{
	return system_has("/usr/sbin/" UPDATE) &&
	       (system_mentions(EXTLINUX, "fdt /") || system_mentions(EXTLINUX, "fdtdir /"));
}

/*
 * Read u-boot-menu's overlay folder through a shell, since its settings are shell scripts. Set
 * @has_list if U_BOOT_FDT_OVERLAYS is set: only the overlays in that list are then applied.
 */
static bool read_menu_settings(char folder[PATH_MAX / 2], bool *has_list)
{
	static const char script[] =
		"for file in /etc/default/u-boot /usr/share/u-boot-menu/conf.d/*.conf \\\n"
		"	/etc/u-boot-menu/conf.d/*.conf; do [ -e $file ] && . $file; done >&2\n"
		"echo ${U_BOOT_FDT_OVERLAYS_DIR:-/boot/dtbo} $U_BOOT_FDT_OVERLAYS";
	FILE *shell = popen(script, "re");
	int words = shell ? fscanf(shell, "%1000s %c", folder, &(char){ 0 }) : 0;

	if (shell)
		pclose(shell);
	*has_list = words == 2;
	return words > 0;
}

static int plan_menu(struct plan *plan, const struct boot_panel *panel)
{
	char folder[PATH_MAX / 2], path[PATH_MAX];
	struct stat root = {}, boot = {};
	struct overlay overlay;
	struct edit *edit;
	bool has_list;
	int status;

	if (!has_menu() || !overlay_make(&overlay, panel) || overlay.lacks_label)
		return 0;
	if (!read_menu_settings(folder, &has_list))
		return fail("cannot read the settings of u-boot-menu");
	/* The folder is relative to the partition that U-Boot reads, which may be /boot. */
	stat("/", &root);
	stat("/boot", &boot);
	sprintf(path, "%s/%s", root.st_dev == boot.st_dev ? "" : "/boot",
		folder + (*folder == '/'));
	plan->program = UPDATE;
	status = overlay_plan(plan, &overlay, path);
	if (status || !has_list)
		return status;

	sprintf(path, "/etc/u-boot-menu/conf.d/%s.conf", overlay.name);
	status = plan_add(plan, path, true, &edit);
	if (status)
		return status;
	edit->makes_folder = true;
	fprintf(edit->out, "U_BOOT_FDT_OVERLAYS=\"$U_BOOT_FDT_OVERLAYS %s.dtbo\"\n", overlay.name);
	return 0;
}

static int check_menu(const struct boot_panel *panel)
{
	struct overlay overlay;

	if (overlay_make(&overlay, panel) && system_mentions(EXTLINUX, overlay.name))
		return 0;
	return fail(UPDATE " has left the overlay out of " EXTLINUX "; %s",
		    "see U_BOOT_FDT_OVERLAYS_DIR in /etc/default/u-boot");
}

static const char *bus_advice(void)
{
	if (system_has("/usr/bin/rsetup"))
		return "switch on its I2C overlay in \"sudo rsetup\", under Overlays";
	if (system_has("/usr/sbin/" UPDATE))
		return "put the board's overlay for it in /boot/dtbo, run \"sudo " UPDATE "\"";
	return NULL;
}

const struct boot_system boot_u_boot_menu = {
	.plan = plan_menu,
	.check = check_menu,
	.bus_advice = bus_advice,
};

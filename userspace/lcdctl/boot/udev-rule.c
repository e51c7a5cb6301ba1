// SPDX-License-Identifier: GPL-2.0-only
/* A panel on I2C that no tree describes: making it now, and at each boot through udev. */

#include <fnmatch.h>
#include <glob.h>
#include <libgen.h>

#include "properties.h"
#include "system.h"

#define DESCRIBE	"/sys/bus/i2c/drivers/lcdvt/describe"
#define MAX_NAME	64
#define MAX_DESCRIPTION	1024

static bool read_name(const char *folder, char name[MAX_NAME])
{
	return system_read_line(name, MAX_NAME - 1, "%s/name", folder);
}

/*
 * Turn a bus's name into a udev pattern, in place. Special characters become "?". The end of a
 * USB bridge's name becomes "*", since its numbers change each time that it is plugged in.
 */
static void make_pattern(char *name)
{
	static const char *const ends[] = { " at bus ", " on hidraw", " USB bus ", " at usb" };

	for (char *letter = name; (letter = strpbrk(letter, "\"*[\\|"));)
		*letter = '?';
	for (size_t i = 0; i < ARRAY_SIZE(ends); i++)
		if (strstr(name, ends[i]))
			strcpy(strstr(name, ends[i]), "*");
}

static bool fits_several(const char *pattern)
{
	unsigned int count = 0;
	char name[MAX_NAME];
	glob_t buses = {};

	glob(SYSTEM_I2C "i2c-[0-9]*", 0, NULL, &buses);
	for (size_t i = 0; i < buses.gl_pathc; i++)
		count += read_name(buses.gl_pathv[i], name) && !fnmatch(pattern, name, 0);
	globfree(&buses);
	return count > 1;
}

/*
 * Plan a udev rule that creates the panel when its bus appears. Plan none if the device tree
 * gives the panel to another driver, since a rule cannot disable that node.
 */
static int plan_rule(struct plan *plan, const struct boot_panel *panel)
{
	unsigned int address = panel->wiring.address;
	char path[PATH_MAX], real[PATH_MAX], pattern[MAX_NAME], name[NAME_MAX];
	const char *parent = "";
	struct edit *edit;
	int status;

	if (!address || panel->rivals[0] || !system_has("/etc/udev") ||
	    !read_name(panel->place, pattern) || !realpath(panel->place, real))
		return 0;
	make_pattern(pattern);
	/* Several buses may share a name. Match the parent too, so that no other is written to. */
	if (fits_several(pattern))
		parent = basename(dirname(real));
	properties_name(name, *parent ? parent : pattern, address);
	sprintf(path, "/etc/udev/rules.d/61-%s.rules", name);
	status = plan_add(plan, path, true, &edit);
	if (status)
		return status;

	edit->makes_folder = true;
	fprintf(edit->out, "# \"lcdctl setup\" wrote this. It makes a panel when its bus appears.\n"
		"ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNEL==\"i2c-*\", ATTR{name}==\"%s\", ",
		pattern);
	if (*parent)
		fprintf(edit->out, "KERNELS==\"%s\", ", parent);
	/* Skip a device that exists: udev repeats the bus's "add" event from the early boot. */
	fprintf(edit->out, "TEST!=\"%%n-%04x\", ", address);
	fprintf(edit->out, "\\\n  RUN{builtin}+=\"kmod load lcdvt\", \\\n"
		"  RUN+=\"/bin/sh -c 'echo lcdvt %#x >%%S%%p/new_device && \\\n"
		"  echo %%n-%04x", address, address);
	properties_print(edit->out, PROPERTIES_FOR_DESCRIBE, panel);
	fputs(" >" DESCRIBE "'\"\n", edit->out);
	puts("A udev rule can make this panel at each boot, with no overlay.");
	return 0;
}

/* Create and describe the panel's I2C device now, as the udev rule will at each boot. */
static bool describe_panel(const struct boot_panel *panel)
{
	unsigned int address = panel->wiring.address;
	char text[MAX_DESCRIPTION] = "";
	FILE *out;

	sprintf(text, "lcdvt %#x", address);
	if (!address || panel->needs_line || !system_has(DESCRIBE) ||
	    !system_write(text, "%s/new_device", panel->place))
		return false;
	out = fmemopen(text, sizeof(text) - 1, "w");
	if (!out)
		return false;
	fprintf(out, "%u-%04x", panel->bus, address);
	properties_print(out, PROPERTIES_FOR_DESCRIBE, panel);
	fclose(out);
	return system_write(text, DESCRIBE);
}

static bool remove_panel(const struct boot_panel *panel)
{
	unsigned int address = panel->wiring.address;
	char text[16];

	sprintf(text, "%#x", address);
	return address && !system_has(SYSTEM_I2C "%u-%04x/of_node", panel->bus, address) &&
	       system_has(DESCRIBE) && system_write(text, "%s/delete_device", panel->place);
}

const struct boot_system boot_udev_rule = {
	.plan = plan_rule,
	.apply = describe_panel,
	.retract = remove_panel,
};

// SPDX-License-Identifier: GPL-2.0-only
/* A Raspberry Pi whose firmware applies one of lcdvt's overlays, for a line in config.txt. */

#include "config-file.h"
#include "ops.h"
#include "system.h"

#define MAX_PARAMETERS	48

/*
 * Plan the panel's line for config.txt. Debian generates that file from a source at each kernel
 * update, so edit both: the source for later, and config.txt for the boots until then.
 */
static int plan_line(struct plan *plan, const struct boot_panel *panel)
{
	const char *source = panel->config ?: config_source_path();
	const char *paths[2] = { source, panel->config ? NULL : config_txt_path() };
	struct config_findings all = {}, found = {};
	int status = 0;

	if (!*panel->line)
		return 0;
	puts("\nThis is the panel's line for config.txt:\n");
	config_print(stdout, panel->line, "  ", "\n");
	putchar('\n');
	for (size_t i = 0; i < ARRAY_SIZE(paths) && !status; i++) {
		status = paths[i] ? config_prepare(plan, paths[i], panel->line, &found) : 0;
		all.has_filtered_line |= found.has_filtered_line;
		if (*found.replaced)
			strcpy(all.replaced, found.replaced);
	}
	if (!status && all.has_filtered_line)
		puts("A [section] for some boards has a line for this panel too: check that one.");
	if (!status && *all.replaced)
		printf("It would replace dtoverlay=%s, which stays as a comment.\n", all.replaced);
	return status;
}

/* Apply the overlay now. Raspberry Pi OS has dtoverlay, and a kernel that allows that. */
static bool run_dtoverlay(const struct boot_panel *panel)
{
	const char *argv[MAX_PARAMETERS + 2] = { "dtoverlay" };
	char *rest = strdupa(panel->line);

	for (int i = 1; i <= MAX_PARAMETERS; i++)
		argv[i] = strsep(&rest, ",");
	return *panel->line && system_run(argv);
}

static const char *bus_advice(void)
{
	return config_txt_path() ? "add dtparam=i2c_arm=on to config.txt" : NULL;
}

const struct boot_system boot_raspberry_pi = {
	.plan = plan_line,
	.apply = run_dtoverlay,
	.bus_advice = bus_advice,
};

// SPDX-License-Identifier: GPL-2.0-only
/* Taking a panel from the driver, and giving it one without a reboot. */

#include <unistd.h>

#include "boot/missing.h"
#include "report.h"
#include "setup.h"
#include "system.h"

#define FIRST_NODE	"/dev/lcd0"

bool setup_is_bound(const struct setup *setup)
{
	char link[PATH_MAX], driver[PATH_MAX];

	snprintf(link, sizeof(link), "%s/driver", setup->device);
	return *setup->device && realpath(link, driver) && !strcmp(basename(driver), "lcdvt");
}

/* Unless it is the other driver's panel that is being taken, only from lcdvt. */
int setup_release(struct setup *setup, const char *device)
{
	struct binding *slot = &setup->released[setup->released_count];
	char link[PATH_MAX], driver[PATH_MAX] = "";

	if (device == setup->device && (setup->has_rival || !setup_is_bound(setup)))
		return 0;
	snprintf(link, sizeof(link), "%s/driver", device);
	if (realpath(link, driver) && !system_write(basename(device), "%s/unbind", driver))
		return fail("cannot take the panel from the driver %s: %m", basename(driver));
	snprintf(slot->device, sizeof(slot->device), "%s", device);
	snprintf(slot->driver, sizeof(slot->driver), "%.127s", driver);
	setup->released_count++;
	return 0;
}

void setup_rebind(struct setup *setup)
{
	while (setup->released_count) {
		setup->released_count--;
		system_write(basename(setup->released[setup->released_count].device), "%s/bind",
			     setup->released[setup->released_count].driver);
	}
}

bool setup_load_module(void)
{
	return system_has("/sys/bus/platform/drivers/lcdvt") ||
	       system_run((const char *[]){ "modprobe", "-q", "lcdvt", NULL });
}

static bool has_node(void *argument)
{
	struct setup *setup = argument;

	return system_find_node(setup->device, setup->node);
}

/* Wait for the driver's greeting, which proves the rest. */
static int await_greeting(struct setup *setup)
{
	struct options options = { .at[OPTION_DEVICE].value = setup->node };
	struct target *target;

	if (!system_await(has_node, setup)) {
		missing_explain();
		return STATUS_FAILED;
	}
	return target_open(&target, &options, TARGET_CHANGE) ?: target_close(target, 0);
}

/* Store whether the driver has the panel now, as @panel describes it. */
int setup_bind(struct setup *setup, const struct boot_panel *panel, bool *bound)
{
	const char *node = setup->node;
	int status;

	*bound = false;
	if (!setup_load_module()) {
		missing_explain_module();
		return STATUS_FAILED;
	}
	if (setup->has_rival)
		return 0;
	if (setup->released_count && boot_retract(panel))
		setup->released_count = 0;
	/* What a tree has told the kernel of a panel cannot be changed. */
	if (setup->released_count) {
		setup_rebind(setup);
		status = await_greeting(setup);
		if (!status)
			printf("The driver has %s again, with the settings that it had.\n", node);
		return status;
	}
	/* It would not outlast a reboot either, and meanwhile it takes the panel's name. */
	if (system_is_plain_file(FIRST_NODE) && !unlink(FIRST_NODE))
		puts("An echo had made a plain file of " FIRST_NODE ", which is gone now.");
	if (system_has("%s", setup->device) || !boot_apply(panel))
		return 0;

	/* The device on the bus is only its expander. */
	if (setup->is_plate)
		strcpy(setup->device, "/sys/bus/platform/devices/lcdvt-plate");
	status = await_greeting(setup);
	*bound = !status;
	return status;
}

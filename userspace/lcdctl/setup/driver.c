// SPDX-License-Identifier: GPL-2.0-only
/* Unbinding a panel for the trials, and binding it to lcdvt without a reboot. */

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

/*
 * Unbind @device from its driver, and record it for setup_rebind(). @setup->device itself is
 * unbound only from lcdvt. Any other @device is the hd44780 driver's panel or its expander, and
 * is unbound from whichever driver has it.
 */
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

/* Wait for the node, and then for the driver's greeting to be sent, which proves that it works. */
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

/* Try to give the panel to the driver now. Set @bound if the driver has @panel's settings. */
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
	/* A device from the device tree keeps its old properties, so it can only be rebound. */
	if (setup->released_count) {
		setup_rebind(setup);
		status = await_greeting(setup);
		if (!status)
			printf("The driver has %s again, with the settings that it had.\n", node);
		return status;
	}
	/*
	 * A plain file at /dev/lcd0 blocks the panel's node. Removing the file is safe, since a
	 * reboot would remove it too.
	 */
	if (system_is_plain_file(FIRST_NODE) && !unlink(FIRST_NODE))
		puts("An echo had made a plain file of " FIRST_NODE ", which is gone now.");
	if (system_has("%s", setup->device) || !boot_apply(panel))
		return 0;

	/* The plate's I2C device is only its expander. The panel is a platform device. */
	if (setup->is_plate)
		strcpy(setup->device, "/sys/bus/platform/devices/lcdvt-plate");
	status = await_greeting(setup);
	*bound = !status;
	return status;
}

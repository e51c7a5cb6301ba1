// SPDX-License-Identifier: GPL-2.0-only

#include "boot.h"
#include "config-file.h"
#include "system.h"

#define MODULES_FOLDER	"/etc/modules-load.d"

#define BOOT_SYSTEM(name)	&boot_##name,
static const struct boot_system *const systems[] = {
#include "system-list.h"
	NULL
};

#define for_each_system(row)	for (const struct boot_system *const *row = systems; *row; row++)

int boot_plan(struct plan *plan, const struct boot_panel *panel, const struct boot_system **system)
{
	*system = NULL;
	for_each_system(row) {
		int status = (*row)->plan(plan, panel);

		if (status)
			return status;
		if (plan->count) {
			*system = *row;
			return 0;
		}
	}
	return 0;
}

bool boot_apply(const struct boot_panel *panel)
{
	for_each_system(row)
		if ((*row)->apply && (*row)->apply(panel))
			return true;
	return false;
}

bool boot_retract(const struct boot_panel *panel)
{
	for_each_system(row)
		if ((*row)->retract && (*row)->retract(panel))
			return true;
	return false;
}

const char *boot_bus_advice(void)
{
	for_each_system(row)
		if ((*row)->bus_advice && (*row)->bus_advice())
			return (*row)->bus_advice();
	return "plug in the USB bridge, or load the bus's driver";
}

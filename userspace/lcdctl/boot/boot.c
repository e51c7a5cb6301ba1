// SPDX-License-Identifier: GPL-2.0-only

#include "boot.h"
#include "config-file.h"
#include "system.h"

#define MODULES_FOLDER	"/etc/modules-load.d"

#define BOOT_SYSTEM(name)	extern const struct boot_system boot_##name;
#include "system-list.h"

#define BOOT_SYSTEM(name)	&boot_##name,
static const struct boot_system *const systems[] = {
#include "system-list.h"
	NULL
};

#define for_each_system(row)	for (const struct boot_system *const *row = systems; *row; row++)

/* Setup may have switched the bus on with dtparam, which lasts only until a reboot. */
static int plan_header_bus(struct plan *plan, const struct boot_panel *panel)
{
	if (!panel->is_on_header_bus || !system_has(SYSTEM_TREE "/__symbols__/i2c_arm"))
		return 0;
	return config_prepare_i2c(plan, config_txt_path());
}

int boot_plan(struct plan *plan, const struct boot_panel *panel, const struct boot_system **system)
{
	*system = NULL;
	for_each_system(row) {
		int status = (*row)->plan(plan, panel);

		if (status)
			return status;
		if (plan->count) {
			*system = *row;
			/* lcdvt's own overlays switch their bus on. */
			return *panel->line ? 0 : plan_header_bus(plan, panel);
		}
	}
	return 0;
}

int boot_plan_without_driver(struct plan *plan, const struct boot_panel *panel)
{
	struct edit *edit;
	int status;

	if (!panel->wiring.address)
		return 0;
	status = plan_header_bus(plan, panel);
	if (status || !system_has(MODULES_FOLDER))
		return status;
	status = plan_add(plan, MODULES_FOLDER "/lcdctl.conf", true, &edit);
	if (!status)
		fputs("# \"lcdctl setup\" wrote this, for \"lcdctl --i2c\".\ni2c-dev\n", edit->out);
	return status;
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

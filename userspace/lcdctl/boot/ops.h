/* SPDX-License-Identifier: GPL-2.0-only */
/* What a kind of system does to have a panel at each boot, and what it is told of the panel. */
#ifndef LCDCTL_BOOT_OPS_H
#define LCDCTL_BOOT_OPS_H

#include "config-text.h"
#include "plan.h"
#include "wiring/settings.h"
#include "wiring/wiring.h"

#define BOOT_MAX_RIVALS	2

/**
 * struct boot_panel - all that setup has learnt
 * @wiring: the panel and its pins
 * @settings: by &enum setting_id
 * @line: what follows "dtoverlay=", or empty if none of lcdvt's overlays can describe the panel
 * @needs_line: nothing but @line can describe it
 * @config: a file to take for config.txt, or NULL for the system's own
 * @place: the bus or the GPIO chip in sysfs, or empty
 * @bus: the number of the bus, if @wiring has an address
 * @is_on_header_bus: that bus is the one on a Raspberry Pi's header
 * @rivals: the devices in sysfs that describe the panel for another driver, and then NULL
 */
struct boot_panel {
	struct wiring wiring;
	struct setting_value settings[SETTINGS];
	char line[CONFIG_MAX_LINE];
	bool needs_line;
	const char *config;
	const char *place;
	unsigned int bus;
	bool is_on_header_bus;
	const char *rivals[BOOT_MAX_RIVALS + 1];
};

/**
 * struct boot_system - one kind of system. All but @plan are optional
 * @plan: add the files that make @panel last to @plan. Add none on another kind of system,
 *	or for a panel that this kind cannot describe. Return 0 or an exit status
 * @check: once those files are written, object if the boot loader will not see them
 * @apply: give the panel to the driver now. Return false if this kind cannot
 * @retract: undo @apply, or what the files did at boot. Return false if there was no such panel
 * @bus_advice: return how to switch an I2C bus on, or NULL on another kind of system
 */
struct boot_system {
	int (*plan)(struct plan *plan, const struct boot_panel *panel);
	int (*check)(const struct boot_panel *panel);
	bool (*apply)(const struct boot_panel *panel);
	bool (*retract)(const struct boot_panel *panel);
	const char *(*bus_advice)(void);
};

#endif

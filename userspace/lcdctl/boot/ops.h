/* SPDX-License-Identifier: GPL-2.0-only */
/* The operations that save a panel on one kind of system, and the description that they get. */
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
 * @settings: the panel's other settings, indexed by &enum setting_id
 * @line: what follows "dtoverlay=", or empty if none of lcdvt's overlays can describe the panel
 * @needs_line: only @line can describe the panel, and no plain overlay or udev rule
 * @config: a file to edit in place of the system's config.txt, or NULL
 * @place: the sysfs path of the panel's I2C bus or GPIO chip, or empty
 * @bus: the number of the bus, if @wiring has an address
 * @is_on_header_bus: @bus is the I2C bus on a Raspberry Pi's header
 * @rivals: the sysfs paths of the devices that describe the panel for the hd44780 driver, ending
 *	with NULL
 */
struct boot_panel {
	struct wiring wiring;
	struct setting_value settings[SETTINGS];
	char line[CONFIG_LINE_SIZE];
	bool needs_line;
	const char *config;
	const char *place;
	unsigned int bus;
	bool is_on_header_bus;
	const char *rivals[BOOT_MAX_RIVALS + 1];
};

/**
 * struct boot_system - one kind of system. All but @plan are optional
 * @plan: add to @plan the files that set @panel up at each boot. Add none on another kind of
 *	system, or for a panel that this kind cannot describe. Return 0 or an exit status
 * @check: after the files of @plan are written, fail if the boot loader will not see them
 * @apply: give the panel to the driver now. Return false if this kind cannot
 * @retract: remove the device that @apply or the saved files made. Return false if there is none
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

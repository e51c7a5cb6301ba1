/* SPDX-License-Identifier: GPL-2.0-only */
/* Saving a panel for later boots, through the row of system-list.h that suits this system. */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "ops.h"

/* Fill @plan, and store in @system the boot system that did so, or NULL if none suits @panel. */
int boot_plan(struct plan *plan, const struct boot_panel *panel, const struct boot_system **system);

/* Plan what "lcdctl --i2c" needs after a reboot, for a panel that the driver is not to have. */
int boot_plan_without_driver(struct plan *plan, const struct boot_panel *panel);

/* Each of these tries the operation of that name in every &struct boot_system, in turn. */
bool boot_apply(const struct boot_panel *panel);
bool boot_retract(const struct boot_panel *panel);
const char *boot_bus_advice(void);

#endif

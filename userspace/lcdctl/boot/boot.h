/* SPDX-License-Identifier: GPL-2.0-only */
/* Making a panel last, by whichever row of system-list.h suits the running system. */
#ifndef LCDCTL_BOOT_H
#define LCDCTL_BOOT_H

#include "ops.h"

/* Store the kind of system that has filled @plan, or NULL if none can describe @panel. */
int boot_plan(struct plan *plan, const struct boot_panel *panel, const struct boot_system **system);

/* Plan what "lcdctl --i2c" needs after a reboot, for a panel that the driver is not to have. */
int boot_plan_without_driver(struct plan *plan, const struct boot_panel *panel);

/* Each of these asks the kinds in turn; see &struct boot_system. */
bool boot_apply(const struct boot_panel *panel);
bool boot_retract(const struct boot_panel *panel);
const char *boot_bus_advice(void);

#endif

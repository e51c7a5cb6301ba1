/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_TABLE_H
#define LCDCTL_TABLE_H

#include "wiring/wiring.h"

#define HEADER_GPIOS	28

/* The common 16-pin pinout, for a module that has no entry of its own. */
extern const struct lcdvt_pinout table_unnamed;
extern const char *const table_pin_names[LCDVT_PINS];

/* Print where to wire each pin of the module. @on_header: the lines are a Raspberry Pi's GPIOs. */
void table_print(const struct wiring *wiring, bool on_header);

#endif

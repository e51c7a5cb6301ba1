/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's properties, for an overlay or for the driver's "describe" attribute. */
#ifndef LCDCTL_PROPERTIES_H
#define LCDCTL_PROPERTIES_H

#include "ops.h"

/* The size of a bank, on GPIO chips whose specifier has a cell for the bank, as Allwinner's do. */
#define LINES_IN_A_BANK	32

enum properties_syntax { PROPERTIES_IN_DTS, PROPERTIES_FOR_DESCRIBE };

/* Print all of the panel's properties except its I2C address and its GPIO lines. */
void properties_print(FILE *out, enum properties_syntax syntax, const struct boot_panel *panel);

/* Print the GPIO lines as device tree source, for the chip with that label and #gpio-cells. */
void properties_print_lines(FILE *out, const struct wiring *wiring, const char *label,
			    unsigned int cells);

/* A name for a file or a node: lcdvt, the letters and digits of @place, and @number. */
void properties_name(char name[NAME_MAX], const char *place, unsigned int number);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Parsers for typed numbers. Each returns true only if the whole of @text is a valid number. */
#ifndef LCDCTL_NUMBER_H
#define LCDCTL_NUMBER_H

#include "core/env.h"

#define NUMBER_MAX_LENGTH	63

/* Parse an integer of at most @limit. Only digits are allowed: no sign, space or prefix. */
bool number_parse(const char *text, unsigned int base, u64 limit, u64 *value);

/*
 * Parse a decimal number with an optional sign and fraction. A comma may replace the point,
 * unless the comma could be a thousands separator.
 */
bool number_parse_real(const char *text, double *value);

struct unit {
	const char *name;
	double factor;
};

/*
 * Like number_parse_real(), but the name of one of @units may follow, and then @value is scaled
 * by its factor. @units is NULL, or an array that ends with a NULL name.
 */
bool number_parse_quantity(const char *text, const struct unit *units, double *value);

#endif

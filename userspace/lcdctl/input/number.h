/* SPDX-License-Identifier: GPL-2.0-only */
/* Numbers as people type them. Each function tells whether all of @text is one. */
#ifndef LCDCTL_NUMBER_H
#define LCDCTL_NUMBER_H

#include "core/env.h"

/* Digits alone: no sign, space or prefix. */
bool number_parse(const char *text, unsigned int base, u64 limit, u64 *value);

/* Decimal, with an optional sign and fraction. */
bool number_parse_real(const char *text, double *value);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* What the bytes mean that are not UTF-8. */
#ifndef LCDVT_LCDPROC_CHARSET_H
#define LCDVT_LCDPROC_CHARSET_H

#include "core/env.h"

/**
 * struct charset - an alphabet of one byte a character
 * @code_points: what each byte stands for, or U+FFFD
 * @only_utf8: there is none, since all clients speak UTF-8
 */
struct charset {
	u32 code_points[256];
	bool only_utf8;
};

/* @name is one of iconv's, or NULL for ISO 8859-1. Return NULL, or what is wrong with it. */
const char *charset_load(struct charset *charset, const char *name);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The Charset setting: how to decode client text that is not UTF-8. */
#ifndef LCDVT_LCDPROC_CHARSET_H
#define LCDVT_LCDPROC_CHARSET_H

#include "core/env.h"

/**
 * struct charset - a single-byte encoding
 * @code_points: the code point of each byte, or U+FFFD if the byte has none
 * @only_utf8: the setting is UTF-8, so no string is taken to be in a single-byte encoding
 */
struct charset {
	u32 code_points[256];
	bool only_utf8;
};

/*
 * Load the encoding that iconv calls @name, or ISO 8859-1 if @name is NULL. Return NULL on
 * success, or the reason why the encoding cannot be used.
 */
const char *charset_load(struct charset *charset, const char *name);

#endif

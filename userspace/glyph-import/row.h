/* SPDX-License-Identifier: GPL-2.0-only */
/* Parses one row of a glyph from a word of text art or a number. */
#ifndef GLYPH_IMPORT_ROW_H
#define GLYPH_IMPORT_ROW_H

#include "core/term/glyphs.h"

#define FEWEST_ROWS	7

/* Return how many dots @word draws, or 0 if it is not text art. */
unsigned int glyph_row_art(const char *word, u64 *dots);

/*
 * Parse @word as a number into @dots, and return whether that succeeded. A word with no prefix
 * is binary if it has five digits. Otherwise the word is decimal if @in_array is set, and two
 * hexadecimal digits if not.
 */
bool glyph_row_number(const char *word, bool in_array, u64 *dots);

static inline bool is_glyph_height(unsigned int rows)
{
	return rows == FEWEST_ROWS || rows == 8 || rows == 10 || rows == 11;
}

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The built-in font: look-ups in the table that font/table.awk generates.
 */

#include "font.h"

struct glyph {
	u32 code_point;
	u8 rows[LCDVT_FONT_ROWS];
	u32 original;
};

static const struct glyph glyphs[] = {
#include "font-table.h"
};

static int glyph_compare(const void *key, const void *element)
{
	const struct glyph *glyph = element;
	const u32 *code_point = key;

	return *code_point < glyph->code_point ? -1 : *code_point > glyph->code_point;
}

static const struct glyph *glyph_find(u32 code_point)
{
	return bsearch(&code_point, glyphs, ARRAY_SIZE(glyphs), sizeof(*glyphs), glyph_compare);
}

const u8 *lcdvt_font_glyph(u32 code_point)
{
	const struct glyph *glyph = glyph_find(code_point);

	return glyph ? glyph->rows : NULL;
}

u32 lcdvt_font_original(u32 code_point)
{
	const struct glyph *glyph = glyph_find(code_point);

	return glyph ? glyph->original : code_point;
}

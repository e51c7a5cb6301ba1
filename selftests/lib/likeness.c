// SPDX-License-Identifier: GPL-2.0-only
/* Whether the dots on a desk's glass are what its screen calls for. */

#include "core/text/font.h"
#include "core/text/unicode.h"
#include "desk.h"

/* The ROM's character @seen is @wanted, or is declared to look the same. */
static bool looks_like(const struct desk *desk, u32 seen, u32 wanted)
{
	u8 seen_dots[MODEL_MAX_DOT_ROWS], wanted_dots[MODEL_MAX_DOT_ROWS];

	if (seen == wanted)
		return true;
	/* Two uses of the A00's kana punctuation that its chart does not name. */
	if (desk->panel.rom == &lcdvt_roms[LCDVT_ROM_A00] && (seen == 0xff9f || seen == 0xff65))
		return lcdvt_font_original(wanted) == (seen == 0xff9f ? 0xb0 : 0xb7);
	return model_drawing(seen, seen_dots) && model_drawing(wanted, wanted_dots) &&
	       !memcmp(seen_dots, wanted_dots, 8);
}

bool desk_cell_shows(const struct desk *desk, int cell, u32 code_point, bool or_stand_in)
{
	const struct lcdvt_glyph *user = lcdvt_glyphs_find(&desk->term.glyphs, code_point);
	unsigned int row = cell / desk->panel.columns, column = cell % desk->panel.columns;
	u8 dots[MODEL_MAX_DOT_ROWS], wanted[MODEL_MAX_DOT_ROWS] = {};
	u32 seen = model_char(&desk->model, row, column);

	if (model_is_glyph(&desk->model, row, column)) {
		unsigned int height = model_glyph_dots(&desk->model, row, column, dots);

		if (user)
			return !memcmp(dots, user->rows, height);
		return model_drawing(code_point, wanted) && !memcmp(dots, wanted, height);
	}
	if (user && !or_stand_in)
		return false;
	if (code_point >= LCDVT_RAW_BASE + 0x10 && code_point <= LCDVT_RAW_BASE + 0xff)
		return model_code(&desk->model, row, column) == (code_point & 0xff);

	/* The first of the chain that the ROM has is the only right one. */
	while (or_stand_in && lcdvt_rom_code(desk->panel.rom, code_point) < 0)
		code_point = lcdvt_unicode_stand_in(code_point) ?: '?';
	return looks_like(desk, seen, code_point);
}

static bool cursor_equals_screen(const struct desk *desk)
{
	struct model_cursor seen = {};
	unsigned int count = model_cursors(&desk->model, &seen);
	struct lcdvt_cursor cursor;

	lcdvt_term_get_cursor(&desk->term, &cursor);
	if (!(cursor.flags & LCDVT_CURSOR_VISIBLE) || (cursor.flags & LCDVT_CURSOR_SCROLL_PENDING))
		return count == 0;
	return count == 1 && seen.row == cursor.row && seen.column == cursor.column &&
	       seen.style == ((cursor.flags & LCDVT_CURSOR_BLINK ? MODEL_CURSOR_BLINK : 0) |
			      (cursor.flags & LCDVT_CURSOR_UNDERLINE ? MODEL_CURSOR_UNDERLINE : 0));
}

/* A character that has a glyph makes do with less only when no slot is left. */
static bool is_short_of_slots(const struct desk *desk, int cell)
{
	unsigned int half = desk->model.spec.chips > 1 ? cell / desk->panel.columns & 2 : 0;
	unsigned int rows = desk->model.spec.chips > 1 ? 2 : desk->panel.rows;
	unsigned int slots = desk->model.spec.tall || desk->model.spec.controller == MODEL_HD66717 ?
			     4 : 8;
	unsigned int row, column, used = 0;

	for (row = half; row < half + rows; row++)
		for (column = 0; column < desk->panel.columns; column++)
			if (model_is_glyph(&desk->model, row, column))
				used |= BIT(model_code(&desk->model, row, column));
	return __builtin_popcount(used) == slots;
}

bool desk_glass_equals_screen(const struct desk *desk)
{
	const struct lcdvt_screen *screen = &desk->term.screen;
	int cell;

	for (cell = 0; cell < screen->rows; cell++)
		if (model_is_lit(&desk->model, cell) != desk->term.display_on)
			return false;
	if (!desk->term.display_on)
		return true;

	for (cell = 0; cell < lcdvt_screen_size(screen); cell++) {
		u32 code_point = screen->cells[cell];

		if (desk_cell_shows(desk, cell, code_point, false))
			continue;
		if (!desk_cell_shows(desk, cell, code_point, true))
			return false;
		if ((lcdvt_font_glyph(code_point) ||
		     lcdvt_glyphs_find(&desk->term.glyphs, code_point)) &&
		    !is_short_of_slots(desk, cell))
			return false;
	}
	return cursor_equals_screen(desk);
}

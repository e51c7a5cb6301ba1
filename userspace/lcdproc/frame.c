// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "core/term/escapes.h"
#include "core/text/font.h"
#include "core/text/utf8.h"
#include "frame.h"
#include "server.h"
#include "shapes.h"

/* Undo what another writer may have left: modes, ISO 8859-1, the display off, long rows. */
#define START_AFRESH	"\033[!p\033%G" LCDVT_SET(DISPLAY) "\033[2J"

static char *define_glyph(char *out, const struct lcdvt_glyph *glyph)
{
	out += sprintf(out, LCDVT_OSC LCDVT_OSC_GLYPH "%X;", glyph->code_point);
	for (int row = 0; row < LCDVT_FONT_ROWS; row++)
		out += sprintf(out, "%02X", glyph->rows[row]);
	return stpcpy(out, LCDVT_OSC_END);
}

static bool is_first_occurrence(const struct canvas *canvas, int row, int column)
{
	for (int cell = 0; cell < row * LCDVT_MAX_COLUMNS + column; cell++)
		if (canvas->cells[cell / LCDVT_MAX_COLUMNS][cell % LCDVT_MAX_COLUMNS] ==
		    canvas->cells[row][column])
			return false;
	return true;
}

static char *define_glyphs(char *out, const struct canvas *canvas)
{
	for (int row = 0; row < canvas->size.rows; row++) {
		for (int column = 0; column < canvas->size.columns; column++) {
			const struct lcdvt_glyph *glyph;

			glyph = shapes_find_glyph(canvas->cells[row][column]);
			if (glyph && is_first_occurrence(canvas, row, column))
				out = define_glyph(out, glyph);
		}
	}
	return out;
}

static char *place_cursor(char *out, const struct canvas *canvas, struct size size)
{
	if (canvas->cursor_shape == CURSOR_OFF ||
	    !size_holds(size, canvas->cursor_x, canvas->cursor_y))
		return stpcpy(out, "\033[H");
	return out + sprintf(out, "\033[%d;%dH\033[%d q\033[?25h", canvas->cursor_y,
			     canvas->cursor_x, canvas->cursor_shape == CURSOR_UNDERLINE ? 4 : 1);
}

size_t frame_compose(const struct canvas *canvas, struct size panel, bool with_backlight,
		     char *bytes)
{
	struct size size = {
		min(canvas->size.columns, panel.columns), min(canvas->size.rows, panel.rows)
	};
	/* The hold makes the frame appear all at once, even if a pty splits the write. */
	char *out = stpcpy(bytes, LCDVT_SET(HOLD) START_AFRESH);

	out = define_glyphs(out, canvas);
	/* No row passes the last column, so nothing wraps, scrolls or starts to move. */
	for (int row = 0; row < size.rows; row++) {
		out += sprintf(out, "\033[%dH", row + 1);
		for (int column = 0; column < size.columns; column++)
			out += lcdvt_utf8_encode(canvas->cells[row][column], out);
	}
	out = place_cursor(out, canvas, size);
	if (with_backlight)
		out = stpcpy(out,
			     canvas->backlight ? LCDVT_SET(BACKLIGHT) : LCDVT_RESET(BACKLIGHT));
	/* Ending the hold also ends the terminal's wait for more text after the erase. */
	return stpcpy(out, LCDVT_RESET(HOLD)) - bytes;
}

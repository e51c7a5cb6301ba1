// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "core/text/font.h"
#include "core/text/utf8.h"
#include "frame.h"
#include "server.h"
#include "shapes.h"

/*
 * HOLD and RELEASE make a frame appear all at once, even if a pty splits the write. RELEASE also
 * ends the delay with which the terminal waits for more text after an erase.
 */
#define HOLD		"\033[?2026h"
#define RELEASE		"\033[?2026l"
/* Undo what another writer may have left: modes, ISO 8859-1, the display off, long rows. */
#define START_AFRESH	"\033[!p\033%G\033[?44780h\033[2J"

static char *define_glyph(char *out, const struct lcdvt_glyph *glyph)
{
	out += sprintf(out, "\033]44780;glyph;%X;", glyph->code_point);
	for (int row = 0; row < LCDVT_FONT_ROWS; row++)
		out += sprintf(out, "%02X", glyph->rows[row]);
	return stpcpy(out, "\a");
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
	char *out = define_glyphs(stpcpy(bytes, HOLD START_AFRESH), canvas);

	/* No row passes the last column, so nothing wraps, scrolls or starts to move. */
	for (int row = 0; row < size.rows; row++) {
		out += sprintf(out, "\033[%dH", row + 1);
		for (int column = 0; column < size.columns; column++)
			out += lcdvt_utf8_encode(canvas->cells[row][column], out);
	}
	out = place_cursor(out, canvas, size);
	if (with_backlight)
		out += sprintf(out, "\033[?44781%c", canvas->backlight ? 'h' : 'l');
	return stpcpy(out, RELEASE) - bytes;
}

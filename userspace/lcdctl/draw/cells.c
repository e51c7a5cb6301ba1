// SPDX-License-Identifier: GPL-2.0-only

#include "cells.h"
#include "core/term/parser.h"
#include "lib/pen.h"

/* The terminal splits a voiced kana in two, unless the user has defined a glyph for the kana. */
static bool must_split(struct target *target, u32 code_point)
{
	struct lcdvt_glyph glyph = { .code_point = code_point };

	return lcdvt_unicode_split_voicing(&code_point) &&
	       target->ops->request(target, LCDVT_GET_GLYPH, &glyph);
}

size_t cells_from_text(struct target *target, const char *text, u32 *cells, size_t room)
{
	struct lcdvt_input input = { .next = (const u8 *)text };
	struct pen pen = { .cells = cells, .room = room };
	struct lcdvt_parser parser = {};
	enum lcdvt_token token;

	/* Feed the NUL to the parser too, so that it ends a truncated UTF-8 sequence. */
	input.end = input.next + strlen(text) + 1;
	while (pen.next <= room &&
	       (token = lcdvt_parser_next(&parser, &input)) != LCDVT_TOKEN_NONE) {
		u32 value = parser.value;

		if (token == LCDVT_TOKEN_CONTROL && (value == '\t' || value == '\n'))
			pen_print(&pen, ' ', false);
		else if (token == LCDVT_TOKEN_TEXT && (value < 0x80 || value >= 0xa0))
			pen_print(&pen, value, must_split(target, value));
	}
	return min((size_t)pen.next, room);
}

size_t cells_cut(const u32 *cells, size_t count, size_t width)
{
	if (count <= width)
		return count;
	return width - (width > 1 && (cells[width] == LCDVT_VOICED_MARK ||
				      cells[width] == LCDVT_SEMI_VOICED_MARK));
}

/* Match the spaces at which a row may be broken, which excludes the no-break spaces. */
static bool is_space(u32 cell)
{
	return cell == ' ' || cell == 0x3000 ||
	       (cell >= 0x2000 && cell <= 0x200a && cell != 0x2007);
}

/* A word ends before a space or after a hyphen, unless the hyphen is a number's sign. */
static bool ends_word(const u32 *cells, size_t length)
{
	return !is_space(cells[length - 1]) &&
	       (is_space(cells[length]) ||
		(length > 1 && cells[length - 1] == '-' && !is_space(cells[length - 2])));
}

size_t cells_wrap(const u32 *cells, size_t count, size_t width, size_t *next)
{
	size_t length = min(count, width);

	while (length && length < count && !ends_word(cells, length))
		length--;
	length = length ?: cells_cut(cells, count, width);
	for (*next = length; *next < count && is_space(cells[*next]);)
		++*next;
	while (length && is_space(cells[length - 1]))
		length--;
	return length;
}

char *cells_to_text(const u32 *cells, size_t count, char *text)
{
	while (count--)
		text += lcdvt_utf8_encode(*cells++, text);
	*text = '\0';
	return text;
}

void cells_blank(u32 *cells, size_t count)
{
	while (count--)
		*cells++ = ' ';
}

// SPDX-License-Identifier: GPL-2.0-only

#include "cells.h"
#include "core/term/parser.h"
#include "core/text/unicode.h"

size_t cells_from_text(const char *text, u32 *cells, size_t room)
{
	struct lcdvt_input input = { .next = (const u8 *)text };
	struct lcdvt_parser parser = {};
	enum lcdvt_token token;
	size_t count = 0;

	/* The NUL goes in too, and ends a character that was cut off. */
	input.end = input.next + strlen(text) + 1;
	while ((token = lcdvt_parser_next(&parser, &input)) != LCDVT_TOKEN_NONE) {
		u32 value = parser.value;

		if (token == LCDVT_TOKEN_CONTROL && (value == '\t' || value == '\n'))
			value = ' ';
		else if (token != LCDVT_TOKEN_TEXT || (value >= 0x80 && value < 0xa0))
			continue;

		if (!lcdvt_unicode_is_zero_width(value)) {
			if (count == room)
				break;
			cells[count++] = value;
		} else if (count) {
			cells[count - 1] = lcdvt_unicode_compose(cells[count - 1], value) ?:
					   cells[count - 1];
		}
	}
	return count;
}

void cells_blank(u32 *cells, size_t count)
{
	while (count--)
		*cells++ = ' ';
}

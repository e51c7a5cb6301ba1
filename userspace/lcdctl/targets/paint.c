// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "core/term/parser.h"
#include "core/text/unicode.h"
#include "paint.h"

/* Saving the cursor also saves the origin mode and character sets that are set aside here. */
#define BEGIN_PAINT	"\0337\033[?6l\033(B\017"
#define END_PAINT	"\0338"
#define LONGEST_MOVE	sizeof("\033[4H")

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

int rows_option(const struct options *options, const struct target *target, unsigned int *row)
{
	u32 number = 1;
	int status = option_integer(options, OPTION_ROW, 1, target->info.rows, &number);

	*row = number - 1;
	return status;
}

int rows_paint(struct target *target, unsigned int first, unsigned int count, const u32 *cells)
{
	char text[sizeof(BEGIN_PAINT END_PAINT) + LCDVT_MAX_ROWS * LONGEST_MOVE + LCDVT_MAX_TEXT];
	char *out = stpcpy(text, BEGIN_PAINT);

	for (unsigned int row = first; row < first + count; row++) {
		out += sprintf(out, "\033[%uH", row + 1);
		for (unsigned int column = 0; column < target->info.columns; column++)
			out += lcdvt_utf8_encode(*cells++, out);
	}
	strcpy(out, END_PAINT);
	return target_print(target, text);
}

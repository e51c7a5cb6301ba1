// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "cells.h"
#include "paint.h"

/*
 * BEGIN_PAINT resets the origin mode, the character set and blink. Saving the cursor saves these
 * modes too, so END_PAINT restores them.
 */
#define BEGIN_PAINT	"\0337\033[?6l\033(B\017\033[m"
#define END_PAINT	"\0338"
/*
 * Clear the row by deleting its characters. That also removes a long row's text beyond the last
 * column and, unlike an erase, does not make the terminal delay the next update.
 */
#define BEGIN_ROW	"\033[%uH\033[256P"
/* Turn insert mode off, or writing a field would push the rest of the row to the right. */
#define BEGIN_FIELD	"\033[4l\033[%u;%uH"

struct option option_row = { "row", "N", "the row to replace (1)", 'r' };

int paint_first_row(const struct target *target, unsigned int *row)
{
	u32 number = 1;
	int status = option_integer(&option_row, 1, target->info.rows, &number);

	*row = number - 1;
	return status;
}

int paint_box(struct target *target, const struct box *box, const u32 *cells)
{
	char text[sizeof(BEGIN_PAINT END_PAINT) +
		  LCDVT_MAX_ROWS * (sizeof(BEGIN_FIELD) + LCDVT_MAX_LINE * LCDVT_UTF8_MAX)];
	char *out = stpcpy(text, BEGIN_PAINT);

	for (unsigned int row = box->row; row < box->row + box->rows; row++, cells += box->width) {
		if (box->is_field)
			out += sprintf(out, BEGIN_FIELD, row + 1, box->column + 1);
		else
			out += sprintf(out, BEGIN_ROW, row + 1);
		out = cells_to_text(cells, box->width, out);
	}
	strcpy(out, END_PAINT);
	return target_print(target, text);
}

int paint_rows(struct target *target, unsigned int first, unsigned int count, const u32 *cells)
{
	return paint_box(target, &(struct box){ first, count, 0, target->info.columns }, cells);
}

int paint_line(struct target *target, unsigned int row, const u32 *cells, unsigned int length)
{
	struct lcdvt_cursor cursor = {};
	int status = target_request(target, LCDVT_GET_CURSOR, &cursor, "get the cursor");

	if (!(cursor.flags & LCDVT_CURSOR_LINES_SCROLL))
		length = cells_cut(cells, length, target->info.columns);
	return status ?: paint_box(target, &(struct box){ row, 1, 0, length }, cells);
}

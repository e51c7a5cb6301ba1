// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "core/text/utf8.h"
#include "paint.h"

/* Saving the cursor also saves the origin mode and character sets that are set aside here. */
#define BEGIN_PAINT	"\0337\033[?6l\033(B\017"
#define END_PAINT	"\0338"
#define LONGEST_MOVE	sizeof("\033[4H")

int paint_first_row(const struct options *options, const struct target *target, unsigned int *row)
{
	u32 number = 1;
	int status = option_integer(options, OPTION_ROW, 1, target->info.rows, &number);

	*row = number - 1;
	return status;
}

int paint_rows(struct target *target, unsigned int first, unsigned int count, const u32 *cells)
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

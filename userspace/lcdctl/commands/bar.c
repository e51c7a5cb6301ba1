// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl bar */

#include <stdio.h>

#include "commands.h"
#include "input/cells.h"
#include "input/number.h"
#include "input/text.h"
#include "report.h"
#include "targets/follow.h"
#include "targets/paint.h"

#define PERCENT_CELLS	4
#define MAX_VALUE	64

/* By the columns of dots that are filled. */
static const u32 blocks[LCDVT_GLYPH_WIDTH + 1] = { ' ', 0x258f, 0x258d, 0x258c, 0x258a, 0x2588 };

/**
 * struct bar - a row with a label, a bar and a percentage
 * @target: the panel
 * @row: the row
 * @max: the value that fills the bar
 * @start: the bar's first cell
 * @width: its cells
 * @cells: the row
 */
struct bar {
	struct target *target;
	unsigned int row;
	double max;
	unsigned int start;
	unsigned int width;
	u32 cells[LCDVT_MAX_COLUMNS];
};

/* "42", "42%" or "3/7". */
static bool parse_fraction(const char *text, double whole, double *fraction)
{
	char value[MAX_VALUE], *end = value, *mark;
	bool gap = false;

	for (; *text; text++) {
		if (*text == ' ' || *text == '\t') {
			gap = end != value && end[-1] != '/';
			continue;
		}
		if (end == value + sizeof(value) - 1 || (gap && *text != '%' && *text != '/'))
			return false;
		*end++ = *text;
		gap = false;
	}
	*end = '\0';

	mark = value + strcspn(value, "%/");
	if (!strcmp(mark, "%"))
		whole = 100;
	else if (*mark && (*mark != '/' || !number_parse_real(mark + 1, &whole) || whole <= 0))
		return false;
	*mark = '\0';
	if (!number_parse_real(value, fraction))
		return false;
	*fraction = clamp(*fraction / whole, 0.0, 1.0);
	return true;
}

static int draw_bar(void *context, const char *line, unsigned long number)
{
	static const char forms[] = "is not a value such as 42, 0.5, 42% or 3/7";
	struct bar *bar = context;
	char percent[16];
	double fraction;
	int dots;

	if (number && !line[strspn(line, " \t")])
		return 0;
	if (!parse_fraction(line, bar->max, &fraction))
		return number ? fail("%s:%lu: \"%.40s\" %s", file_name("-"), number, line, forms) :
				misuse("\"%s\" %s", line, forms);

	dots = fraction * bar->width * LCDVT_GLYPH_WIDTH + 0.5;
	for (unsigned int i = 0; i < bar->width; i++, dots -= LCDVT_GLYPH_WIDTH)
		bar->cells[bar->start + i] = blocks[clamp(dots, 0, LCDVT_GLYPH_WIDTH)];
	snprintf(percent, sizeof(percent), "%3d%%", (int)(100 * fraction + 0.5));
	cells_from_text(percent, bar->cells + bar->start + bar->width, PERCENT_CELLS);
	return paint_rows(bar->target, bar->row, 1, bar->cells);
}

static int lay_out(struct bar *bar, const struct options *options)
{
	char *const label[] = { (char *)options->value[OPTION_LABEL], NULL };
	unsigned int columns = bar->target->info.columns;
	struct text text = {};
	int status = options_text(options, label, &text);

	cells_blank(bar->cells, ARRAY_SIZE(bar->cells));
	if (!status && text.length)
		bar->start = cells_from_text(text.bytes, bar->cells, columns) + 1;
	free(text.bytes);
	if (!status && bar->start + PERCENT_CELLS >= columns)
		return misuse("%u columns leave no room for the bar; shorten --label", columns);
	bar->width = columns - bar->start - PERCENT_CELLS;
	return status;
}

int command_bar(const struct options *options)
{
	struct bar bar = { .max = 100 };

	return option_real(options, OPTION_MAX, 0.000001, 1e18, &bar.max) ?:
	       target_open(&bar.target, options, TARGET_CHANGE) ?:
	       target_close(bar.target, paint_first_row(options, bar.target, &bar.row) ?:
					lay_out(&bar, options) ?:
					follow_each_line(options, bar.target, draw_bar, &bar));
}

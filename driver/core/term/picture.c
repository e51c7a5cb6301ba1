// SPDX-License-Identifier: GPL-2.0-only

#include "picture.h"

/* A row that is cleared and soon written again, as by two commands, keeps its place. */
#define REWRITE_NS	NSEC_PER_SEC

static u64 step_ns(const struct lcdvt_picture *picture)
{
	return (u64)picture->step_ms * NSEC_PER_MSEC;
}

static void show_long_row(struct lcdvt_picture *picture, int row)
{
	const struct lcdvt_long_row *long_row = &picture->long_rows[row];

	lcdvt_marquee_view(&long_row->marquee, long_row->line.cells, long_row->line.length,
			   picture->cells + row * picture->columns, picture->columns);
}

static void take_row(struct lcdvt_picture *picture, int row, const struct lcdvt_line *line, u64 now)
{
	struct lcdvt_long_row *long_row = &picture->long_rows[row];
	size_t screenful = picture->columns * sizeof(u32);
	int length = line->length;

	while (length > picture->columns && line->cells[length - 1] == ' ')
		length--;
	if (length == picture->columns) {
		memcpy(picture->cells + row * picture->columns, line->cells, screenful);
		long_row->shown = false;
		return;
	}

	if (memcmp(long_row->line.cells, line->cells, screenful) ||
	    (!long_row->shown && now > long_row->marquee.due + REWRITE_NS))
		lcdvt_marquee_start(&long_row->marquee, step_ns(picture), now);
	memcpy(long_row->line.cells, line->cells, length * sizeof(u32));
	long_row->line.length = length;
	long_row->shown = true;
	show_long_row(picture, row);
}

void lcdvt_picture_take(struct lcdvt_picture *picture, const struct lcdvt_screen *screen, u64 now)
{
	int row;

	picture->columns = screen->columns;
	for (row = 0; row < screen->rows; row++)
		take_row(picture, row, &screen->lines[row], now);
	picture->cursor_cell = lcdvt_screen_cursor_cell(screen);
}

static bool moves(const struct lcdvt_picture *picture, int row)
{
	return picture->long_rows[row].shown && picture->on && picture->step_ms;
}

bool lcdvt_picture_move(struct lcdvt_picture *picture, u64 now)
{
	bool moved = false;
	int row;

	for (row = 0; row < LCDVT_MAX_ROWS; row++) {
		struct lcdvt_long_row *long_row = &picture->long_rows[row];

		if (moves(picture, row) &&
		    lcdvt_marquee_step(&long_row->marquee, long_row->line.length, step_ns(picture),
				       now)) {
			show_long_row(picture, row);
			moved = true;
		}
	}
	return moved;
}

u64 lcdvt_picture_due(const struct lcdvt_picture *picture)
{
	u64 due = LCDVT_NEVER;
	int row;

	for (row = 0; row < LCDVT_MAX_ROWS; row++)
		if (moves(picture, row))
			due = min(due, picture->long_rows[row].marquee.due);
	return due;
}

void lcdvt_picture_set_step(struct lcdvt_picture *picture, u32 ms, u64 now)
{
	int row;

	picture->step_ms = ms;
	for (row = 0; row < LCDVT_MAX_ROWS; row++) {
		lcdvt_marquee_start(&picture->long_rows[row].marquee, step_ns(picture), now);
		if (picture->long_rows[row].shown)
			show_long_row(picture, row);
	}
}

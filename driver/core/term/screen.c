// SPDX-License-Identifier: GPL-2.0-only

#include "screen.h"

#define EVERY_EIGHTH_COLUMN	0x0101010101010101ULL

void lcdvt_screen_soft_reset(struct lcdvt_screen *screen)
{
	screen->top = 0;
	screen->bottom = screen->rows - 1;
	screen->autowrap = true;
	screen->insert = false;
	screen->origin = false;
	screen->cursor.scroll_pending &= screen->cursor.row == screen->bottom;
}

void lcdvt_screen_reset(struct lcdvt_screen *screen)
{
	lcdvt_screen_soft_reset(screen);
	screen->newline = true;
	screen->tab_stops = EVERY_EIGHTH_COLUMN;
	lcdvt_screen_move_to(screen, 0, 0);
}

void lcdvt_screen_fill(struct lcdvt_screen *screen, int from, int to, u32 code_point)
{
	while (from < to)
		screen->cells[from++] = code_point;
}

/* Move a span's cells toward its start, or its end if @count is negative. */
static void shift(struct lcdvt_screen *screen, int from, int to, int count)
{
	int gap = min(count < 0 ? -count : count, to - from);
	size_t kept = (to - from - gap) * sizeof(u32);
	u32 *start = screen->cells + from;

	if (count > 0) {
		memmove(start, start + gap, kept);
		lcdvt_screen_fill(screen, to - gap, to, ' ');
	} else {
		memmove(start + gap, start, kept);
		lcdvt_screen_fill(screen, from, from + gap, ' ');
	}
}

static void shift_rows(struct lcdvt_screen *screen, int first, int count)
{
	int columns = screen->columns;

	shift(screen, first * columns, (screen->bottom + 1) * columns, count * columns);
}

void lcdvt_screen_scroll_up(struct lcdvt_screen *screen, int count)
{
	shift_rows(screen, screen->top, count);
}

void lcdvt_screen_delete_rows(struct lcdvt_screen *screen, int count)
{
	int row = screen->cursor.row;

	if (!screen->cursor.scroll_pending && row >= screen->top && row <= screen->bottom)
		shift_rows(screen, row, count);
}

void lcdvt_screen_delete_cells(struct lcdvt_screen *screen, int count)
{
	if (!screen->cursor.scroll_pending)
		shift(screen, lcdvt_screen_cursor_cell(screen),
		      (screen->cursor.row + 1) * screen->columns, count);
}

static void scroll_in_imaginary_row(struct lcdvt_screen *screen)
{
	if (screen->cursor.scroll_pending)
		lcdvt_screen_scroll_up(screen, 1);
	screen->cursor.scroll_pending = false;
}

static void next_row(struct lcdvt_screen *screen)
{
	struct lcdvt_position *cursor = &screen->cursor;

	scroll_in_imaginary_row(screen);
	cursor->wrap_pending = false;
	if (cursor->row == screen->bottom)
		cursor->scroll_pending = true;
	else if (cursor->row < screen->rows - 1)
		cursor->row++;
}

void lcdvt_screen_index(struct lcdvt_screen *screen)
{
	next_row(screen);
	scroll_in_imaginary_row(screen);
}

void lcdvt_screen_line_feed(struct lcdvt_screen *screen)
{
	next_row(screen);
	if (screen->newline)
		screen->cursor.column = 0;
	else
		scroll_in_imaginary_row(screen);
}

void lcdvt_screen_reverse_index(struct lcdvt_screen *screen)
{
	if (screen->cursor.row == screen->top && !screen->cursor.scroll_pending)
		lcdvt_screen_scroll_up(screen, -1);
	lcdvt_screen_move_rows(screen, -1);
}

int lcdvt_screen_print(struct lcdvt_screen *screen, u32 code_point)
{
	struct lcdvt_position *cursor = &screen->cursor;
	int cell;

	if (cursor->wrap_pending && screen->autowrap) {
		next_row(screen);
		cursor->column = 0;
	}
	scroll_in_imaginary_row(screen);
	if (screen->insert)
		lcdvt_screen_delete_cells(screen, -1);

	cell = lcdvt_screen_cursor_cell(screen);
	screen->cells[cell] = code_point;
	if (cursor->column < screen->columns - 1)
		cursor->column++;
	else
		cursor->wrap_pending = screen->autowrap;
	return cell;
}

void lcdvt_screen_move_to_column(struct lcdvt_screen *screen, int column)
{
	screen->cursor.column = clamp(column, 0, screen->columns - 1);
	screen->cursor.wrap_pending = false;
}

void lcdvt_screen_move_to(struct lcdvt_screen *screen, int row, int column)
{
	if (screen->origin)
		screen->cursor.row = clamp(screen->top + row, screen->top, screen->bottom);
	else
		screen->cursor.row = clamp(row, 0, screen->rows - 1);
	screen->cursor.scroll_pending = false;
	lcdvt_screen_move_to_column(screen, column);
}

void lcdvt_screen_move_rows(struct lcdvt_screen *screen, int count)
{
	struct lcdvt_position *cursor = &screen->cursor;
	int first = cursor->row >= screen->top ? screen->top : 0;
	int last = cursor->row <= screen->bottom ? screen->bottom : screen->rows - 1;

	/* The first step up is the one from the imaginary row. */
	if (cursor->scroll_pending && count < 0) {
		cursor->scroll_pending = false;
		count++;
	}
	cursor->row = clamp(cursor->row + count, first, last);
	cursor->wrap_pending = false;
}

void lcdvt_screen_tab(struct lcdvt_screen *screen, int count)
{
	int step = count < 0 ? -1 : 1;
	int edge = count < 0 ? 0 : screen->columns - 1;
	int column = screen->cursor.column;

	while (count && column != edge) {
		column += step;
		if (screen->tab_stops & BIT_ULL(column))
			count -= step;
	}
	/* A tab that goes nowhere must not cost the last column its character. */
	if (column != screen->cursor.column)
		lcdvt_screen_move_to_column(screen, column);
}

void lcdvt_screen_restore(struct lcdvt_screen *screen, const struct lcdvt_position *position)
{
	lcdvt_screen_move_to(screen, position->row - (screen->origin ? screen->top : 0),
			     position->column);
	screen->cursor.wrap_pending = position->wrap_pending;
	screen->cursor.scroll_pending = position->scroll_pending && position->row == screen->bottom;
}

void lcdvt_screen_set_margins(struct lcdvt_screen *screen, int top, int bottom)
{
	bottom = min(bottom, screen->rows - 1);
	if (top < 0 || top > bottom) {
		top = 0;
		bottom = screen->rows - 1;
	}
	screen->top = top;
	screen->bottom = bottom;
	lcdvt_screen_move_to(screen, 0, 0);
}

size_t lcdvt_screen_text(const struct lcdvt_screen *screen, char text[LCDVT_MAX_TEXT])
{
	size_t length = 0;
	int cell;

	for (cell = 0; cell < lcdvt_screen_size(screen); cell++) {
		length += lcdvt_utf8_encode(screen->cells[cell], text + length);
		if ((cell + 1) % screen->columns == 0)
			text[length++] = '\n';
	}
	return length;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A grid of Unicode cells with a cursor, margins and tab stops. Rows and
 * columns count from 0, and any position or count may be given: it is clamped.
 */
#ifndef LCDVT_SCREEN_H
#define LCDVT_SCREEN_H

#include "core/text/utf8.h"

#define LCDVT_MAX_COLUMNS	40
#define LCDVT_MAX_ROWS		4
#define LCDVT_MAX_CELLS		(LCDVT_MAX_COLUMNS * LCDVT_MAX_ROWS)
#define LCDVT_MAX_TEXT		(LCDVT_MAX_CELLS * LCDVT_UTF8_MAX + LCDVT_MAX_ROWS)

/**
 * struct lcdvt_position - where the cursor is
 * @row: a row of the screen
 * @column: a column of the screen
 * @wrap_pending: the last column has been written; the next character wraps
 * @scroll_pending: a line feed has left @row, the bottom margin, for an
 *	imaginary empty row that scrolls in only when something needs it
 */
struct lcdvt_position {
	int row;
	int column;
	bool wrap_pending;
	bool scroll_pending;
};

/**
 * struct lcdvt_screen - what has been written
 * @cells: code points, row after row
 * @columns: the width
 * @rows: the height
 * @top: the first row that scrolls
 * @bottom: the last row that scrolls
 * @cursor: where the next character goes
 * @tab_stops: a bit for each column
 * @autowrap: DECAWM
 * @insert: IRM
 * @origin: DECOM
 * @newline: LNM, which here also defers the scroll of a line feed
 */
struct lcdvt_screen {
	u32 cells[LCDVT_MAX_CELLS];
	int columns;
	int rows;
	int top;
	int bottom;
	struct lcdvt_position cursor;
	u64 tab_stops;
	bool autowrap;
	bool insert;
	bool origin;
	bool newline;
};

static inline int lcdvt_screen_size(const struct lcdvt_screen *screen)
{
	return screen->columns * screen->rows;
}

/* The index in @screen->cells that the cursor's row and column name. */
static inline int lcdvt_screen_cursor_cell(const struct lcdvt_screen *screen)
{
	return screen->cursor.row * screen->columns + screen->cursor.column;
}

/* Reset the margins, and insert, origin and autowrap modes. */
void lcdvt_screen_soft_reset(struct lcdvt_screen *screen);
/* Also reset newline mode and the tab stops, and home. The cells stay. */
void lcdvt_screen_reset(struct lcdvt_screen *screen);

/* Write a character at the cursor, and return the index of its cell. */
int lcdvt_screen_print(struct lcdvt_screen *screen, u32 code_point);
/* Set the cells from index @from up to, but not including, @to. */
void lcdvt_screen_fill(struct lcdvt_screen *screen, int from, int to, u32 code_point);

/* In origin mode, @row counts from the top margin. */
void lcdvt_screen_move_to(struct lcdvt_screen *screen, int row, int column);
void lcdvt_screen_move_to_column(struct lcdvt_screen *screen, int column);
/* Down by @count, or up if it is negative, stopping at a margin. */
void lcdvt_screen_move_rows(struct lcdvt_screen *screen, int count);
/* Forward by @count tab stops, or back if it is negative. */
void lcdvt_screen_tab(struct lcdvt_screen *screen, int count);
/* Return to a position that was taken under other margins, perhaps. */
void lcdvt_screen_restore(struct lcdvt_screen *screen, const struct lcdvt_position *position);

void lcdvt_screen_line_feed(struct lcdvt_screen *screen);
void lcdvt_screen_index(struct lcdvt_screen *screen);
void lcdvt_screen_reverse_index(struct lcdvt_screen *screen);

/* Margins that leave no row between them select the whole screen. Homes. */
void lcdvt_screen_set_margins(struct lcdvt_screen *screen, int top, int bottom);

/* For these three, a negative @count scrolls down or inserts. */
void lcdvt_screen_scroll_up(struct lcdvt_screen *screen, int count);
void lcdvt_screen_delete_rows(struct lcdvt_screen *screen, int count);
void lcdvt_screen_delete_cells(struct lcdvt_screen *screen, int count);

/* Store each row in full as a line of UTF-8, with no NUL; return the length. */
size_t lcdvt_screen_text(const struct lcdvt_screen *screen, char text[LCDVT_MAX_TEXT]);

#endif

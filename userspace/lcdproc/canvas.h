/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen that LCDd draws afresh for each frame. Columns and rows count from 1. */
#ifndef LCDVT_LCDPROC_CANVAS_H
#define LCDVT_LCDPROC_CANVAS_H

#include "core/term/screen.h"

struct size {
	int columns;
	int rows;
};

/**
 * struct canvas - one frame; the struct has no padding, so memcmp() can compare canvases
 * @size: the screen size that was reported to LCDd
 * @cells: code points that each take one cell of the terminal
 * @cursor_x: the cursor's column
 * @cursor_y: the cursor's row
 * @cursor_shape: LCDd's number for the shape, such as CURSOR_OFF or CURSOR_UNDERLINE
 * @backlight: nonzero for on
 */
struct canvas {
	struct size size;
	u32 cells[LCDVT_MAX_ROWS][LCDVT_MAX_COLUMNS];
	int cursor_x;
	int cursor_y;
	int cursor_shape;
	int backlight;
};

static inline bool size_holds(struct size size, long long x, long long y)
{
	return x >= 1 && x <= size.columns && y >= 1 && y <= size.rows;
}

static inline bool size_is_possible(struct size size)
{
	return size_holds((struct size){ LCDVT_MAX_COLUMNS, LCDVT_MAX_ROWS }, size.columns,
			  size.rows);
}

/* @x and @y are long long because callers add offsets to a position, which can be any int. */
static inline void canvas_put(struct canvas *canvas, long long x, long long y, u32 code_point)
{
	if (size_holds(canvas->size, x, y))
		canvas->cells[y - 1][x - 1] = code_point;
}

static inline void canvas_clear(struct canvas *canvas)
{
	for (int y = 1; y <= canvas->size.rows; y++)
		for (int x = 1; x <= canvas->size.columns; x++)
			canvas_put(canvas, x, y, ' ');
}

#endif

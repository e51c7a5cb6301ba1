// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: seven-segment digits, three cells wide and two or four rows high. */

#include <stdio.h>

#include "commands.h"
#include "report.h"
#include "targets/cells.h"
#include "targets/follow.h"
#include "targets/paint.h"

#define DIGIT_WIDTH	3

#define UPPER_HALF	0x2580
#define LOWER_QUARTER	0x2582
#define LOWER_HALF	0x2584
#define FULL_BLOCK	0x2588
#define LEFT_HALF	0x258c
#define LOW_QUADRANT	0x2596
#define HIGH_QUADRANT	0x2598
#define SQUARE		0x25aa
#define DEGREE		0x00b0
/* Unicode has these two, and the built-in font has not. */
#define BOTH_EDGES	0x1fb80
#define UPPER_QUARTER	0x1fb82

enum {
	TOP = 0x01, UPPER_RIGHT = 0x02, LOWER_RIGHT = 0x04, BOTTOM = 0x08,
	LOWER_LEFT = 0x10, UPPER_LEFT = 0x20, MIDDLE = 0x40,
};

static const u8 digit_segments[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };

struct sign {
	struct target *target;
	unsigned int row;
	unsigned int height;
	bool has_glyphs;
	int status;
	u32 cells[LCDVT_MAX_CELLS];
};

/**
 * struct layout - a line, and how it is set
 * @text: its characters
 * @count: how many they are
 * @large: how many of them are large; the rest are plain text
 * @close: digits are narrower, and have no cell between them
 */
struct layout {
	u32 text[LCDVT_MAX_COLUMNS + 1];
	size_t count;
	size_t large;
	bool close;
};

static bool is_digit(u32 character)
{
	return character >= '0' && character <= '9';
}

/* Between two digits, a colon or a space takes the place of the gap. */
static unsigned int width_of(const struct layout *layout, size_t i)
{
	if (i >= layout->large || !is_digit(layout->text[i]))
		return 1;
	return DIGIT_WIDTH +
	       (!layout->close && i + 1 < layout->large && is_digit(layout->text[i + 1]));
}

/* Where a clock's seconds or a number's fraction begin, or the end. */
static size_t find_small_part(const struct layout *layout)
{
	for (size_t i = layout->count; i-- > 1;)
		if (layout->text[i] < 0x80 && strchr(":.,", layout->text[i]) &&
		    is_digit(layout->text[i - 1]))
			return i;
	return layout->count;
}

/* Take the first way that fits: whole, with a small end, close, or both. Return its width. */
static unsigned int fit(struct layout *layout, unsigned int columns)
{
	unsigned int width = 0;

	for (int way = 0; way < 4 && (!way || width > columns); way++) {
		layout->large = way % 2 ? find_small_part(layout) : layout->count;
		layout->close = way / 2;
		width = 0;
		for (size_t i = 0; i < layout->count; i++)
			width += width_of(layout, i);
	}
	return width;
}

/* The segments that cross column @x of a digit. */
static u8 segments_at(u32 digit, unsigned int x)
{
	static const u8 uprights[DIGIT_WIDTH] = {
		UPPER_LEFT | LOWER_LEFT, 0, UPPER_RIGHT | LOWER_RIGHT
	};

	return digit_segments[digit - '0'] & (TOP | MIDDLE | BOTTOM | uprights[x]);
}

static u32 cell_of_two(u8 segments, unsigned int y)
{
	static const u32 edges[] = { ' ', UPPER_QUARTER, LOWER_QUARTER, BOTH_EDGES };

	if (segments & (y ? LOWER_LEFT | LOWER_RIGHT : UPPER_LEFT | UPPER_RIGHT))
		return FULL_BLOCK;
	if (y)
		return segments & BOTTOM ? LOWER_QUARTER : ' ';
	return edges[!!(segments & TOP) + 2 * !!(segments & MIDDLE)];
}

static u32 cell_of_four(u8 segments, unsigned int y)
{
	enum { UPPER = UPPER_LEFT | UPPER_RIGHT, LOWER = LOWER_LEFT | LOWER_RIGHT };
	static const u8 halves[] = {
		TOP | UPPER, UPPER, UPPER, MIDDLE | UPPER | LOWER,
		LOWER, LOWER, LOWER, BOTTOM | LOWER,
	};
	static const u32 blocks[] = { ' ', UPPER_HALF, LOWER_HALF, FULL_BLOCK };

	return blocks[!!(segments & halves[2 * y]) + 2 * !!(segments & halves[2 * y + 1])];
}

/* Digits that are close get their gap from the right half of their last cells. */
static u32 left_half_of(u32 block)
{
	switch (block) {
	case FULL_BLOCK:
		return LEFT_HALF;
	case UPPER_HALF:
		return HIGH_QUADRANT;
	case LOWER_HALF:
		return LOW_QUADRANT;
	default:
		return ' ';
	}
}

static u32 cell_of(const struct sign *sign, const struct layout *layout, size_t i, unsigned int x,
		   unsigned int y)
{
	unsigned int below_middle = sign->height / 2;
	u32 character = layout->text[i];

	if (i >= layout->large && character != DEGREE)
		return y == sign->height - 1 ? character : ' ';
	if (is_digit(character)) {
		u8 segments = x < DIGIT_WIDTH ? segments_at(character, x) : 0;
		u32 block = (sign->height == 2 ? cell_of_two : cell_of_four)(segments, y);

		return layout->close && x == DIGIT_WIDTH - 1 ? left_half_of(block) : block;
	}
	switch (character) {
	case ':':
		return y == below_middle || y + 1 == below_middle ? SQUARE : ' ';
	case '-':
		return y + 1 != below_middle ? ' ' : sign->height == 2 ? LOWER_QUARTER : LOWER_HALF;
	case DEGREE:
		return y == 0 ? character : ' ';
	default:
		return y == sign->height - 1 ? character : ' ';
	}
}

static int define_glyphs(struct sign *sign)
{
	struct lcdvt_glyph glyph = { .code_point = UPPER_QUARTER, .rows = { 0x1f, 0x1f } };
	int status;

	if (sign->height != 2 || sign->has_glyphs)
		return 0;
	sign->has_glyphs = true;
	status = target_request(sign->target, LCDVT_SET_GLYPH, &glyph, "define a glyph");
	glyph.code_point = BOTH_EDGES;
	memset(glyph.rows + 6, 0x1f, 2);
	return status ?: target_request(sign->target, LCDVT_SET_GLYPH, &glyph, "define a glyph");
}

static int refuse(struct sign *sign, const char *line, unsigned long number, unsigned int width)
{
	char reason[64];

	sprintf(reason, "needs %u columns or more, and there are %u", width,
		sign->target->info.columns);
	if (!number)
		return fail("\"%.40s\" %s", line, reason);
	input_pass_over(&sign->status, line, number, reason);
	return 0;
}

static int draw_sign(void *context, const char *line, unsigned long number)
{
	struct sign *sign = context;
	unsigned int columns = sign->target->info.columns, width, left;
	struct layout layout;

	layout.count = cells_from_text(sign->target, line, layout.text, ARRAY_SIZE(layout.text));
	width = fit(&layout, columns);
	if (width > columns)
		return refuse(sign, line, number, width);
	left = (columns - width) / 2;

	cells_blank(sign->cells, ARRAY_SIZE(sign->cells));
	for (size_t i = 0; i < layout.count; i++)
		for (unsigned int x = 0; x < width_of(&layout, i); x++, left++)
			for (unsigned int y = 0; y < sign->height; y++)
				sign->cells[y * columns + left] = cell_of(sign, &layout, i, x, y);
	return define_glyphs(sign) ?:
	       paint_rows(sign->target, sign->row, sign->height, sign->cells);
}

int command_big(const struct options *options)
{
	struct sign sign = {};
	unsigned int rows;
	int status = target_open(&sign.target, options, TARGET_CHANGE);

	if (status)
		return status;
	rows = sign.target->info.rows;
	sign.height = rows == 4 && !options->value[OPTION_ROW] ? 4 : 2;
	status = paint_first_row(options, sign.target, &sign.row);
	if (!status && sign.row + sign.height > rows)
		status = misuse("large digits need two rows, and row %u is the last", rows);
	status = status ?: follow_lines(options, sign.target, true, draw_sign, &sign);
	return target_close(sign.target, status ?: sign.status);
}

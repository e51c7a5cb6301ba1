// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl big: seven-segment digits, three cells wide and two or four rows high. */

#include "commands.h"
#include "input/cells.h"
#include "report.h"
#include "targets/follow.h"
#include "targets/paint.h"

#define DIGIT_WIDTH	3

#define UPPER_HALF	0x2580
#define LOWER_QUARTER	0x2582
#define LOWER_HALF	0x2584
#define FULL_BLOCK	0x2588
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
	u32 cells[LCDVT_MAX_CELLS];
};

static bool is_digit(u32 character)
{
	return character >= '0' && character <= '9';
}

/* Between two digits, a colon or a space takes the place of the gap. */
static unsigned int width_of(const u32 *text, size_t i, size_t count)
{
	if (!is_digit(text[i]))
		return 1;
	return DIGIT_WIDTH + (i + 1 < count && is_digit(text[i + 1]));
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

static u32 cell_of(const struct sign *sign, u32 character, unsigned int x, unsigned int y)
{
	unsigned int below_middle = sign->height / 2;

	if (is_digit(character)) {
		u8 segments = x < DIGIT_WIDTH ? segments_at(character, x) : 0;

		return sign->height == 2 ? cell_of_two(segments, y) : cell_of_four(segments, y);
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

static int draw_sign(void *context, const char *line, unsigned long number)
{
	struct sign *sign = context;
	unsigned int columns = sign->target->info.columns, left = 0;
	u32 text[LCDVT_MAX_COLUMNS + 1];
	size_t count = cells_from_text(line, text, ARRAY_SIZE(text));

	for (size_t i = 0; i < count; i++)
		left += width_of(text, i, count);
	if (left > columns)
		return fail("\"%.40s\" needs %u columns, and there are %u", line, left, columns);
	left = (columns - left) / 2;

	cells_blank(sign->cells, ARRAY_SIZE(sign->cells));
	for (size_t i = 0; i < count; i++)
		for (unsigned int x = 0; x < width_of(text, i, count); x++, left++)
			for (unsigned int y = 0; y < sign->height; y++)
				sign->cells[y * columns + left] = cell_of(sign, text[i], x, y);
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
	return target_close(sign.target,
			    status ?: follow_each_line(options, sign.target, draw_sign, &sign));
}

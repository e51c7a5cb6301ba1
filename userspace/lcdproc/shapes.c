// SPDX-License-Identifier: GPL-2.0-only

#include "lib/big-digits.h"
#include "server.h"
#include "shapes.h"

static const struct {
	int icon;
	u32 code_point;
} icons[] = {
	{ ICON_BLOCK, U'█' },
	{ ICON_HEART_OPEN, U'♡' },
	{ ICON_HEART_FILLED, U'♥' },
	{ ICON_UP, U'↑' },
	{ ICON_DOWN, U'↓' },
	{ ICON_LEFT, U'←' },
	{ ICON_RIGHT, U'→' },
	{ ICON_CHECKBOX_OFF, U'☐' },
	{ ICON_CHECKBOX_ON, U'☑' },
	{ ICON_CHECKBOX_GRAY, U'▣' },
	{ ICON_SELECTOR_AT_LEFT, U'▶' },
	{ ICON_SELECTOR_AT_RIGHT, U'◀' },
	{ ICON_ELLIPSIS, U'…' },
	{ ICON_STOP, U'■' },
	{ ICON_PAUSE, U'⏸' },
	{ ICON_PLAY, U'▶' },
	{ ICON_PLAY_BACKWARDS, U'◀' },
	{ ICON_FORWARD, U'⏩' },
	{ ICON_REWIND, U'⏪' },
	{ ICON_NEXT, U'⏭' },
	{ ICON_PREVIOUS, U'⏮' },
	{ ICON_RECORD, U'●' },
};

static const struct lcdvt_glyph icon_glyphs[] = {
	{ .code_point = U'♡', .rows = { 0x00, 0x0a, 0x15, 0x11, 0x0a, 0x04 } },
	{ .code_point = U'▣', .rows = { 0x1f, 0x11, 0x15, 0x15, 0x15, 0x11, 0x1f } },
};

/* Element n is the character for a cell in which the bar fills n + 1 columns or rows of dots. */
static const u32 hbar_steps[] = { U'▏', U'▍', U'▌', U'▊', U'█' };
static const u32 vbar_steps[] = { U'▁', U'▂', U'▃', U'▄', U'▅', U'▆', U'▇', U'█' };

/* LCDd rounded the client's length in dots down to @promille, so round up to recover it. */
static int count_dots(int cells, int dots_in_cell, int promille)
{
	int all = clamp(cells, 0, PROMILLE) * dots_in_cell;

	return DIV_ROUND_UP(all * clamp(promille, 0, PROMILLE), PROMILLE);
}

void shapes_draw_hbar(struct canvas *canvas, int x, int y, int cells, int promille)
{
	int width = ARRAY_SIZE(hbar_steps), dots = count_dots(cells, width, promille);

	for (long long column = x; dots > 0; dots -= width)
		canvas_put(canvas, column++, y, hbar_steps[min(dots, width) - 1]);
}

void shapes_draw_vbar(struct canvas *canvas, int x, int y, int cells, int promille)
{
	int height = ARRAY_SIZE(vbar_steps), dots = count_dots(cells, height, promille);

	for (long long row = y; dots > 0; dots -= height)
		canvas_put(canvas, x, row--, vbar_steps[min(dots, height) - 1]);
}

bool shapes_draw_icon(struct canvas *canvas, int x, int y, int icon)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if (icons[i].icon == icon) {
			canvas_put(canvas, x, y, icons[i].code_point);
			return true;
		}
	}
	return false;
}

void shapes_draw_number(struct canvas *canvas, int x, int number)
{
	int height = canvas->size.rows == 4 ? 4 : 2;

	if (number < 0 || number > NUMBER_COLON)
		return;
	if (canvas->size.rows == 1) {
		canvas_put(canvas, x, 1, number == NUMBER_COLON ? ':' : '0' + number);
		return;
	}
	for (int y = 0; y < height; y++) {
		if (number == NUMBER_COLON) {
			canvas_put(canvas, x, 1 + y, big_colon_cell(y, height));
			continue;
		}
		/* Use close-set digits, because clients leave no blank cell between digits. */
		for (long long i = 0; i < BIG_DIGIT_WIDTH; i++)
			canvas_put(canvas, x + i, 1 + y,
				   big_digit_cell('0' + number, i, y, height, true));
	}
}

static const struct lcdvt_glyph *find_among(const struct lcdvt_glyph *glyphs, size_t count,
					    u32 code_point)
{
	while (count--)
		if (glyphs[count].code_point == code_point)
			return &glyphs[count];
	return NULL;
}

const struct lcdvt_glyph *shapes_find_glyph(u32 code_point)
{
	return find_among(icon_glyphs, ARRAY_SIZE(icon_glyphs), code_point) ?:
	       find_among(big_glyphs, ARRAY_SIZE(big_glyphs), code_point);
}

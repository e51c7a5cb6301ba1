// SPDX-License-Identifier: GPL-2.0-only
/* Convert characters to dots and back, using the drawings in the font folders. */
#include "chip.h"
#include "dots.h"

static const struct drawing {
	u32 character;
	u8 dots[SHORT_DOT_ROWS];
	u32 original;
} drawings[] = {
#include "model-font-table.h"
};

static int compare_character(const void *key, const void *element)
{
	const struct drawing *drawing = element;
	const u32 *character = key;

	return (*character > drawing->character) - (*character < drawing->character);
}

bool model_drawing(u32 character, u8 *dots)
{
	const struct drawing *drawing = bsearch(&character, drawings, ARRAY_SIZE(drawings),
						sizeof(*drawing), compare_character);

	if (drawing)
		memcpy(dots, drawing->dots, SHORT_DOT_ROWS);
	return drawing;
}

unsigned int model_dots(const struct model *model, unsigned int row, unsigned int column,
			u8 *dots)
{
	static const u8 chequer[SHORT_DOT_ROWS] = { 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x15 };
	unsigned int rows = model_glyph_dots(model, row, column, dots);
	u32 character = model_char(model, row, column);

	if (model_is_glyph(model, row, column))
		return rows;
	if (character == MODEL_CHAR_UNKNOWN || !model_drawing(character, dots))
		memcpy(dots, chequer, sizeof(chequer));
	return rows;
}

u32 model_legible_char(const struct model *model, unsigned int row, unsigned int column)
{
	u8 dots[MODEL_MAX_DOT_ROWS];
	unsigned int i;

	if (model_is_glyph(model, row, column)) {
		model_glyph_dots(model, row, column, dots);
		for (i = 0; i < ARRAY_SIZE(drawings); i++)
			if (!memcmp(drawings[i].dots, dots, SHORT_DOT_ROWS))
				return drawings[i].original;
	}
	return model_char(model, row, column);
}

char *model_legible_row(const struct model *model, unsigned int row, char *text)
{
	return model_format_row(model, row, text, model_legible_char);
}

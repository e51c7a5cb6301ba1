/* SPDX-License-Identifier: GPL-2.0-only */
/* What an eye would see of a panel. */
#ifndef LCDVT_MODEL_GLASS_H
#define LCDVT_MODEL_GLASS_H

#include "model.h"

#define MODEL_MAX_DOT_ROWS	11
#define MODEL_ROW_SIZE		(4 * MODEL_MAX_WIDTH + 1)

/*
 * Special results of model_char(): a cell that shows a CGRAM slot, and a ROM character
 * whose code point is uncertain.
 */
#define MODEL_CHAR_GLYPH(slot)	(0xf000U + (slot))
#define MODEL_CHAR_UNKNOWN	0xfffdU

struct model_cursor {
	u8 row;
	u8 column;
	u8 style;	/* MODEL_CURSOR_* */
};

/**
 * model_is_lit() - tell whether a row shows anything
 * @model: the panel
 * @row: the row
 *
 * A row is dark without power, with the display or its supply off, asleep, in
 * graphic mode, and in a mode that garbles it: the wrong lines, direction or
 * segment order, double height, reverse, fading or a scroll by dots. The functions
 * below report spaces in a dark row, as they do beyond the edges of the glass.
 *
 * Return: true if the row is not dark.
 */
bool model_is_lit(const struct model *model, unsigned int row);

/**
 * model_code() - look at a cell, with the display shift applied
 * @model: the panel
 * @row: the cell's row
 * @column: the cell's column
 *
 * Return: the character code that the cell shows.
 */
u8 model_code(const struct model *model, unsigned int row, unsigned int column);

/**
 * model_is_glyph() - tell whether a cell is drawn from CGRAM
 * @model: the panel
 * @row: the cell's row
 * @column: the cell's column
 *
 * Return: true for a CGRAM glyph, false for a ROM character.
 */
bool model_is_glyph(const struct model *model, unsigned int row, unsigned int column);

/**
 * model_char() - read a cell as Unicode
 * @model: the panel
 * @row: the cell's row
 * @column: the cell's column
 *
 * Return: as model_rom_char(), or MODEL_CHAR_GLYPH() of the slot.
 */
u32 model_char(const struct model *model, unsigned int row, unsigned int column);

/**
 * model_rom_char() - look a code up in a character ROM
 * @rom: the ROM
 * @code: the code
 *
 * Return: the code point, a space where the ROM is blank, or %MODEL_CHAR_UNKNOWN
 * if the character's code point is uncertain.
 */
u32 model_rom_char(enum model_rom rom, u8 code);

/**
 * model_row() - read a row as UTF-8, a model_char() for each column
 * @model: the panel
 * @row: the row
 * @text: room for %MODEL_ROW_SIZE bytes
 *
 * Return: @text.
 */
char *model_row(const struct model *model, unsigned int row, char *text);

/**
 * model_glyph_dots() - get the dots of a cell that is drawn from CGRAM
 * @model: the panel
 * @row: the cell's row
 * @column: the cell's column
 * @dots: receives %MODEL_MAX_DOT_ROWS rows from the top, bit 4 leftmost, without the cursor.
 *	Rows that the glass lacks are 0, and so are all rows of a ROM character.
 *
 * Return: how many rows the glass has, 8 or 11.
 */
unsigned int model_glyph_dots(const struct model *model, unsigned int row, unsigned int column,
			      u8 *dots);

/**
 * model_cursors() - look for cursors
 * @model: the panel
 * @cursor: receives the first visible cursor, if there is one; may be NULL
 *
 * Return: the number of visible cursors; each chip can show one.
 */
unsigned int model_cursors(const struct model *model, struct model_cursor *cursor);

/**
 * model_contrast() - get the contrast
 * @model: the panel
 *
 * Return: 0 to 15 on an HD66717, to 63 on an ST703x, and to 255 on a US2066.
 */
unsigned int model_contrast(const struct model *model);

/**
 * model_drive_settings() - sum up the settings that make the glass fainter or stronger
 * @model: the panel
 *
 * The settings are the contrast; an ST703x's bias, oscillator, gain and icons; and a
 * US2066's clock, phases, VCOMH, VSL and duty. The right values depend on the module,
 * so the model treats the rows as legible with any values.
 *
 * Return: an opaque value that changes when any of these settings does.
 */
u64 model_drive_settings(const struct model *model);

/**
 * model_is_asleep() - tell whether a chip saves all the power that it can
 * @model: the panel
 *
 * Return: true for an HD66717 in sleep or standby, an ST703x with both booster and
 * follower off, and a US2066 with its display off.
 */
bool model_is_asleep(const struct model *model);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The views of the glass that need drawings of the ROM's characters. They are separate from
 * glass.h so that a kernel module can use the model without the font table.
 */
#ifndef LCDVT_MODEL_DOTS_H
#define LCDVT_MODEL_DOTS_H

#include "glass.h"

/**
 * model_drawing() - get the drawing that stands for a character
 * @character: the code point
 * @dots: receives 8 rows from the top, bit 4 leftmost
 *
 * Return: false if the model has no drawing for @character.
 */
bool model_drawing(u32 character, u8 *dots);

/**
 * model_dots() - get the dots of any cell
 * @model: the panel
 * @row: the cell's row
 * @column: the cell's column
 * @dots: as for model_glyph_dots(). A ROM character gets the model's own drawing, which only
 *	resembles the chip's dots, or a chequered pattern if there is no drawing.
 *
 * Return: how many rows the glass has, 8 or 11.
 */
unsigned int model_dots(const struct model *model, unsigned int row, unsigned int column,
			u8 *dots);

/**
 * model_legible_char() - read a cell as a person would
 * @model: the panel
 * @row: the cell's row
 * @column: the cell's column
 *
 * Return: as model_char(), except that a CGRAM glyph whose dots match a known
 * drawing gives the character that the drawing was made for.
 */
u32 model_legible_char(const struct model *model, unsigned int row, unsigned int column);

/**
 * model_legible_row() - read a row as UTF-8, a model_legible_char() for each column
 * @model: the panel
 * @row: the row
 * @text: room for %MODEL_ROW_SIZE bytes
 *
 * Return: @text.
 */
char *model_legible_row(const struct model *model, unsigned int row, char *text);

#endif

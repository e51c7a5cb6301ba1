/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The built-in font, for characters that a ROM lacks. The drawings are the
 * text files in the font folder.
 */
#ifndef LCDVT_FONT_H
#define LCDVT_FONT_H

#include "core/env.h"

#define LCDVT_FONT_ROWS 8

/**
 * lcdvt_font_glyph() - get the dots of a character
 * @code_point: any value
 *
 * Return: %LCDVT_FONT_ROWS rows from the top, with the leftmost dot in bit 4,
 * or NULL if the font lacks the character.
 */
const u8 *lcdvt_font_glyph(u32 code_point);

/**
 * lcdvt_font_original() - map a look-alike to the character that it is drawn as
 * @code_point: any value
 *
 * Return: the character whose drawing @code_point borrows, such as Latin A for
 * Cyrillic A, or @code_point itself if it borrows none. No two such originals
 * have the same dots.
 */
u32 lcdvt_font_original(u32 code_point);

#endif

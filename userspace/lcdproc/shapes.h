/* SPDX-License-Identifier: GPL-2.0-only */
/* Bars, icons and big numbers, as characters. */
#ifndef LCDVT_LCDPROC_SHAPES_H
#define LCDVT_LCDPROC_SHAPES_H

#include <linux/lcdvt.h>

#include "canvas.h"

/* Draw a bar over @promille of @cells, rightwards or upwards. Cells past its end are unchanged. */
void shapes_draw_hbar(struct canvas *canvas, int x, int y, int cells, int promille);
void shapes_draw_vbar(struct canvas *canvas, int x, int y, int cells, int promille);

/* Return false if @icon is unknown. */
bool shapes_draw_icon(struct canvas *canvas, int x, int y, int icon);

void shapes_draw_number(struct canvas *canvas, int x, int number);

/* Return the drawing of a shape that the built-in font lacks, or NULL. */
const struct lcdvt_glyph *shapes_find_glyph(u32 code_point);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Convert a client's string to cells. No control character or escape reaches the terminal. */
#ifndef LCDVT_LCDPROC_TEXT_H
#define LCDVT_LCDPROC_TEXT_H

#include "canvas.h"
#include "charset.h"

void text_draw(struct canvas *canvas, int x, int y, const char *text,
	       const struct charset *charset);

#endif

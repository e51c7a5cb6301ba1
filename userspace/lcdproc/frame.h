/* SPDX-License-Identifier: GPL-2.0-only */
/* Turns what LCDd has drawn into the text and escape sequences for one write(). */
#ifndef LCDVT_LCDPROC_FRAME_H
#define LCDVT_LCDPROC_FRAME_H

#include "canvas.h"

/* The most bytes that a panel takes as one write. A frame needs less than a third of that. */
#define FRAME_ROOM	4096

/**
 * frame_compose() - encode a whole canvas, to show correctly in any state of the terminal
 * @canvas: the canvas to encode
 * @panel: the terminal's size, to which @canvas is cropped
 * @with_backlight: also include the escape sequence that switches the backlight
 * @bytes: the output buffer, of FRAME_ROOM bytes
 *
 * Return: the number of bytes stored.
 */
size_t frame_compose(const struct canvas *canvas, struct size panel, bool with_backlight,
		     char *bytes);

#endif

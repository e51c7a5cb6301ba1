/* SPDX-License-Identifier: GPL-2.0-only */
/* A canvas as text and escape sequences. */
#ifndef LCDVT_LCDPROC_FRAME_H
#define LCDVT_LCDPROC_FRAME_H

#include "canvas.h"

/* The most that a panel takes as one write. A frame needs under a third of it. */
#define FRAME_ROOM	4096

/**
 * frame_compose() - say all of a canvas, whatever state the terminal is in
 * @canvas: the canvas
 * @panel: the terminal's size, to which it is cut
 * @with_backlight: say that too
 * @bytes: room for FRAME_ROOM
 *
 * Return: the length.
 */
size_t frame_compose(const struct canvas *canvas, struct size panel, bool with_backlight,
		     char *bytes);

#endif

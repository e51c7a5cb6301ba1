/* SPDX-License-Identifier: GPL-2.0-only */
/* Just enough of PNG for a picture of flat colours. */
#ifndef LCDCTL_PNG_H
#define LCDCTL_PNG_H

#include <stdio.h>

#include "core/env.h"

/**
 * struct picture - pixels that are indices into a palette
 * @width: in pixels
 * @height: in pixels
 * @pixels: row after row
 * @palette: colours as 0xRRGGBB; the first is transparent
 * @colours: how many there are, at most 256
 */
struct picture {
	int width;
	int height;
	u8 *pixels;
	const u32 *palette;
	unsigned int colours;
};

/* Return false if memory ran out. An error in writing is left in @file. */
bool png_write(FILE *file, const struct picture *picture);

#endif

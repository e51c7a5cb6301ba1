/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture of flat colours, as a PNG file. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include <stdio.h>

#include "core/env.h"

/**
 * struct picture - pixels that are indices into a palette
 * @width: the width in pixels
 * @height: the height in pixels
 * @pixels: one index into @palette for each pixel, row after row
 * @palette: colours as 0xRRGGBB; the first is transparent
 * @colours: the number of entries in @palette, at most 256
 */
struct picture {
	int width;
	int height;
	u8 *pixels;
	const u32 *palette;
	unsigned int colours;
};

/* Fail with a message if this build has no libpng. */
int picture_check_support(void);

/* Write @picture as a PNG. I/O errors are not reported: the caller must check ferror(@file). */
int picture_write(FILE *file, const struct picture *picture);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture of flat colours, as a PNG file. */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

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

/* Fail if this build cannot write one. */
int picture_check_support(void);

/* An error in writing is not reported, but left in @file. */
int picture_write(FILE *file, const struct picture *picture);

#endif

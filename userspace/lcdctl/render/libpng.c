// SPDX-License-Identifier: GPL-2.0-only

#include <png.h>

#include "picture.h"
#include "report.h"

int picture_check_support(void)
{
	return 0;
}

int picture_write(FILE *file, const struct picture *picture)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = picture->width,
		.height = picture->height,
		.format = PNG_FORMAT_RGBA_COLORMAP,
		.colormap_entries = picture->colours,
	};
	u8 colormap[256][4];

	for (unsigned int i = 0; i < picture->colours; i++) {
		colormap[i][0] = picture->palette[i] >> 16;
		colormap[i][1] = picture->palette[i] >> 8;
		colormap[i][2] = picture->palette[i];
		colormap[i][3] = i ? 0xff : 0;
	}
	if (png_image_write_to_stdio(&image, file, false, picture->pixels, 0, colormap))
		return 0;
	return ferror(file) ? 0 : fail("cannot make the picture: %s", image.message);
}

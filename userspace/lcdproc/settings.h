/* SPDX-License-Identifier: GPL-2.0-only */
/* The section [lcdvt] of LCDd's configuration. */
#ifndef LCDVT_LCDPROC_SETTINGS_H
#define LCDVT_LCDPROC_SETTINGS_H

#include <limits.h>

#include "canvas.h"
#include "charset.h"

#define CONTRAST_UNSET	(-1)

/**
 * struct settings - the validated values of the configuration keys
 * @device: the panel's node, or a tty
 * @charset: the encoding of client text that is not UTF-8
 * @size: the size to report to LCDd if the panel is missing at the start
 * @contrast: in promille, or CONTRAST_UNSET
 */
struct settings {
	char device[PATH_MAX];
	struct charset charset;
	struct size size;
	int contrast;
};

/* Return false after reporting what is wrong. */
bool settings_read(struct settings *settings);

#endif

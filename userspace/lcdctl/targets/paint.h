/* SPDX-License-Identifier: GPL-2.0-only */
/* Whole rows of cells, for the commands that own a part of the screen. */
#ifndef LCDCTL_PAINT_H
#define LCDCTL_PAINT_H

#include "target.h"

/* Store the first @room cells of @text, without its escape sequences. Return how many. */
size_t cells_from_text(const char *text, u32 *cells, size_t room);

void cells_blank(u32 *cells, size_t count);

/* Get --row, which is 1 unless given, counted from 0. */
int rows_option(const struct options *options, const struct target *target, unsigned int *row);

/* Replace @count rows from @first in one write, and put the cursor back. */
int rows_paint(struct target *target, unsigned int first, unsigned int count, const u32 *cells);

#endif

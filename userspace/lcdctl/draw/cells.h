/* SPDX-License-Identifier: GPL-2.0-only */
/* A line of text as the code points of the cells that it takes on a panel. */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "targets/target.h"

/* Convert @text to at most @room cells, skipping escape sequences. Return the cell count. */
size_t cells_from_text(struct target *target, const char *text, u32 *cells, size_t room);

/* Return how many of @count cells fit in @width, keeping a kana with its voicing mark. */
size_t cells_cut(const u32 *cells, size_t count, size_t width);

/*
 * Like cells_cut(), but break after the last whole word that fits, if any does. Store in @next
 * the index of the cell that begins the next row.
 */
size_t cells_wrap(const u32 *cells, size_t count, size_t width, size_t *next);

/* Encode @cells as a UTF-8 string in @text, and return a pointer to its terminating NUL. */
char *cells_to_text(const u32 *cells, size_t count, char *text);

void cells_blank(u32 *cells, size_t count);

#endif

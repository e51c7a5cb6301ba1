/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little that lcdctl needs of libgpiod, from libgpiod-v1.c or libgpiod-v2.c as the
 * build finds it. A failure is NULL or -1, with errno set and nothing reported.
 */
#ifndef LCDCTL_LIBGPIOD_H
#define LCDCTL_LIBGPIOD_H

#include "core/env.h"

#define LINES_MAX	8
#define LINES_NAME_SIZE	33
#define LINES_CONSUMER	"lcdctl"

struct chip;
struct lines;

/* The version of libgpiod. */
const char *lines_library(void);

struct chip *chip_open(const char *path);
void chip_close(struct chip *chip);
const char *chip_label(struct chip *chip);
unsigned int chip_line_count(struct chip *chip);
/* Return the offset of the line that has @name. */
int chip_find_line(struct chip *chip, const char *name);
/* Return whether a line is in use; if so, @holder may still be empty. */
bool chip_line_holder(struct chip *chip, unsigned int offset, char holder[LINES_NAME_SIZE]);

/* Take up to LINES_MAX lines as outputs. Bit n of any @levels is the line at @offsets[n]. */
struct lines *lines_request(struct chip *chip, const unsigned int *offsets, unsigned int count,
			    u32 levels);
void lines_release(struct lines *lines);
int lines_set(struct lines *lines, u32 levels);
/* Return the levels of the lines, as a bit mask. */
int lines_get(struct lines *lines);
/* Make all of @lines inputs or, if @input is false, outputs that are low. */
int lines_set_input(struct lines *lines, bool input);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* libgpiod 1.5 and 1.6. A request's lines can be set and read only all together. */

#include <gpiod.h>
#include <stdio.h>

#include "libgpiod.h"

struct chip {
	struct gpiod_chip *gpiod;
};

struct lines {
	struct gpiod_line_bulk bulk;
};

const char *lines_library(void)
{
	return gpiod_version_string();
}

struct chip *chip_open(const char *path)
{
	struct chip *chip = malloc(sizeof(*chip));

	if (!chip)
		return NULL;
	chip->gpiod = gpiod_chip_open(path);
	if (chip->gpiod)
		return chip;
	free(chip);
	return NULL;
}

void chip_close(struct chip *chip)
{
	gpiod_chip_close(chip->gpiod);
	free(chip);
}

const char *chip_label(struct chip *chip)
{
	return gpiod_chip_label(chip->gpiod);
}

unsigned int chip_line_count(struct chip *chip)
{
	return gpiod_chip_num_lines(chip->gpiod);
}

int chip_find_line(struct chip *chip, const char *name)
{
	struct gpiod_line *line = gpiod_chip_find_line(chip->gpiod, name);

	return line ? (int)gpiod_line_offset(line) : -1;
}

bool chip_line_holder(struct chip *chip, unsigned int offset, char holder[LINES_NAME_SIZE])
{
	/* Getting a line reads its information afresh. */
	struct gpiod_line *line = gpiod_chip_get_line(chip->gpiod, offset);

	if (!line || !gpiod_line_is_used(line))
		return false;
	snprintf(holder, LINES_NAME_SIZE, "%s", gpiod_line_consumer(line) ?: "");
	return true;
}

static const int *unpack(u32 levels, int values[LINES_MAX])
{
	for (int i = 0; i < LINES_MAX; i++)
		values[i] = levels >> i & 1;
	return values;
}

struct lines *lines_request(struct chip *chip, const unsigned int *offsets, unsigned int count,
			    u32 levels)
{
	struct lines *lines = malloc(sizeof(*lines));
	int values[LINES_MAX];

	if (!lines)
		return NULL;
	if (!gpiod_chip_get_lines(chip->gpiod, (unsigned int *)offsets, count, &lines->bulk) &&
	    !gpiod_line_request_bulk_output(&lines->bulk, LINES_CONSUMER, unpack(levels, values)))
		return lines;
	free(lines);
	return NULL;
}

void lines_release(struct lines *lines)
{
	gpiod_line_release_bulk(&lines->bulk);
	free(lines);
}

int lines_set(struct lines *lines, u32 levels)
{
	int values[LINES_MAX];

	return gpiod_line_set_value_bulk(&lines->bulk, unpack(levels, values));
}

int lines_get(struct lines *lines)
{
	int values[LINES_MAX], levels = 0;

	if (gpiod_line_get_value_bulk(&lines->bulk, values))
		return -1;
	for (unsigned int i = 0; i < gpiod_line_bulk_num_lines(&lines->bulk); i++)
		levels |= values[i] << i;
	return levels;
}

int lines_set_input(struct lines *lines, bool input)
{
	int values[LINES_MAX];

	if (input)
		return gpiod_line_set_direction_input_bulk(&lines->bulk);
	return gpiod_line_set_direction_output_bulk(&lines->bulk, unpack(0, values));
}

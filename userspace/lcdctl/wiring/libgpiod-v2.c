// SPDX-License-Identifier: GPL-2.0-only
/* The calls of libgpiod.h, on version 2 of the library. */

#include <gpiod.h>
#include <stdio.h>

#include "libgpiod.h"

struct chip {
	struct gpiod_chip *gpiod;
	struct gpiod_chip_info *info;
};

struct lines {
	struct gpiod_line_request *request;
	unsigned int offsets[LINES_MAX];
	unsigned int count;
};

const char *lines_library(void)
{
	return gpiod_api_version();
}

struct chip *chip_open(const char *path)
{
	struct chip *chip = calloc(1, sizeof(*chip));

	if (!chip)
		return NULL;
	chip->gpiod = gpiod_chip_open(path);
	if (chip->gpiod)
		chip->info = gpiod_chip_get_info(chip->gpiod);
	if (chip->info)
		return chip;
	chip_close(chip);
	return NULL;
}

void chip_close(struct chip *chip)
{
	gpiod_chip_info_free(chip->info);
	gpiod_chip_close(chip->gpiod);
	free(chip);
}

const char *chip_label(struct chip *chip)
{
	return gpiod_chip_info_get_label(chip->info);
}

unsigned int chip_line_count(struct chip *chip)
{
	return gpiod_chip_info_get_num_lines(chip->info);
}

int chip_find_line(struct chip *chip, const char *name)
{
	return gpiod_chip_get_line_offset_from_name(chip->gpiod, name);
}

bool chip_line_holder(struct chip *chip, unsigned int offset, char holder[LINES_NAME_SIZE])
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip->gpiod, offset);
	bool used = info && gpiod_line_info_is_used(info);

	if (used)
		snprintf(holder, LINES_NAME_SIZE, "%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);
	return used;
}

static const enum gpiod_line_value *unpack(u32 levels, enum gpiod_line_value values[LINES_MAX])
{
	for (int i = 0; i < LINES_MAX; i++)
		values[i] = levels & BIT(i) ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
	return values;
}

static struct gpiod_line_config *configure(const struct lines *lines, bool input, u32 levels)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();
	enum gpiod_line_value values[LINES_MAX];

	if (!settings || !config ||
	    gpiod_line_settings_set_direction(settings, input ? GPIOD_LINE_DIRECTION_INPUT :
								GPIOD_LINE_DIRECTION_OUTPUT) ||
	    gpiod_line_config_add_line_settings(config, lines->offsets, lines->count, settings) ||
	    gpiod_line_config_set_output_values(config, unpack(levels, values), lines->count)) {
		gpiod_line_config_free(config);
		config = NULL;
	}
	gpiod_line_settings_free(settings);
	return config;
}

struct lines *lines_request(struct chip *chip, const unsigned int *offsets, unsigned int count,
			    u32 levels)
{
	struct lines *lines = calloc(1, sizeof(*lines));
	struct gpiod_request_config *request_config;
	struct gpiod_line_config *line_config;

	if (!lines)
		return NULL;
	memcpy(lines->offsets, offsets, count * sizeof(*offsets));
	lines->count = count;

	request_config = gpiod_request_config_new();
	line_config = configure(lines, false, levels);
	if (request_config && line_config) {
		gpiod_request_config_set_consumer(request_config, LINES_CONSUMER);
		lines->request = gpiod_chip_request_lines(chip->gpiod, request_config, line_config);
	}
	gpiod_line_config_free(line_config);
	gpiod_request_config_free(request_config);
	if (lines->request)
		return lines;
	free(lines);
	return NULL;
}

void lines_release(struct lines *lines)
{
	gpiod_line_request_release(lines->request);
	free(lines);
}

int lines_set(struct lines *lines, u32 levels)
{
	enum gpiod_line_value values[LINES_MAX];

	return gpiod_line_request_set_values(lines->request, unpack(levels, values));
}

int lines_get(struct lines *lines)
{
	enum gpiod_line_value values[LINES_MAX];
	int levels = 0;

	if (gpiod_line_request_get_values(lines->request, values))
		return -1;
	for (unsigned int i = 0; i < lines->count; i++)
		levels |= (values[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
	return levels;
}

int lines_set_input(struct lines *lines, bool input)
{
	struct gpiod_line_config *config = configure(lines, input, 0);
	int result = config ? gpiod_line_request_reconfigure_lines(lines->request, config) : -1;

	gpiod_line_config_free(config);
	return result;
}

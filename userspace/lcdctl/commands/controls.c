// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl show, clear, redraw, backlight and contrast */

#include <stdio.h>

#include "commands.h"
#include "input/number.h"
#include "report.h"
#include "targets/target.h"

int command_show(const struct options *options)
{
	char text[LCDVT_MAX_TEXT];
	struct target *target;
	size_t length;
	int status = target_open(&target, options, TARGET_LOOK);

	if (status)
		return status;
	status = target->ops->read(target, text, &length);
	if (!status)
		fwrite(text, 1, length, stdout);
	return target_close(target, status);
}

int command_clear(const struct options *options)
{
	struct target *target;

	/* A full reset, so that it also ends whatever mode a program left behind. */
	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, target_print(target, "\033c"));
}

int command_redraw(const struct options *options)
{
	struct target *target;

	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, target_request(target, LCDVT_REDRAW, NULL, "redraw"));
}

static int get_or_set_backlight(struct target *target, const char *word)
{
	struct lcdvt_level level = {};
	int status;

	if (!(target->info.flags & LCDVT_INFO_BACKLIGHT))
		return fail("no line switches the backlight: name one with pin_bl or --pin-bl");
	status = target_request(target, LCDVT_GET_BACKLIGHT, &level, "get the backlight");
	if (status)
		return status;
	if (!word) {
		puts(level.value ? "on" : "off");
		return 0;
	}

	if (!strcasecmp(word, "on") || !strcmp(word, "1"))
		level.value = 1;
	else if (!strcasecmp(word, "off") || !strcmp(word, "0"))
		level.value = 0;
	else if (!strcasecmp(word, "toggle"))
		level.value = !level.value;
	else
		return misuse("backlight takes on, off or toggle, not \"%s\"", word);
	return target_request(target, LCDVT_SET_BACKLIGHT, &level, "set the backlight");
}

static int get_or_set_contrast(struct target *target, const char *word)
{
	unsigned int most = target->info.max_contrast;
	struct lcdvt_level level = {};
	u64 value;
	int status;

	if (!most)
		return fail("the %s has no contrast setting: turn the potentiometer at its V0 pin",
			    target->info.model);
	if (!word) {
		status = target_request(target, LCDVT_GET_CONTRAST, &level, "get the contrast");
		if (!status)
			printf("%u\n", level.value);
		return status;
	}

	if (!number_parse(word, 10, most, &value))
		return misuse("contrast takes a whole number from 0 to %u, not \"%s\"", most, word);
	level.value = value;
	return target_request(target, LCDVT_SET_CONTRAST, &level, "set the contrast");
}

int command_backlight(const struct options *options)
{
	struct target *target;

	return target_open(&target, options, options->count ? TARGET_CHANGE : TARGET_LOOK) ?:
	       target_close(target, get_or_set_backlight(target, options->operands[0]));
}

int command_contrast(const struct options *options)
{
	struct target *target;

	return target_open(&target, options, options->count ? TARGET_CHANGE : TARGET_LOOK) ?:
	       target_close(target, get_or_set_contrast(target, options->operands[0]));
}

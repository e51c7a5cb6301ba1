// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl backlight */

#include <stdio.h>

#include "commands.h"
#include "report.h"
#include "targets/target.h"

static int get_or_set_backlight(struct target *target, const char *word)
{
	struct lcdvt_level level = {};
	int status;

	if (!(target->info.flags & LCDVT_INFO_BACKLIGHT))
		return fail("nothing switches the backlight: name a line with pin_bl or --pin-bl");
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

int command_backlight(const struct options *options)
{
	struct target *target;

	return target_open(&target, options, options->count ? TARGET_CHANGE : TARGET_LOOK) ?:
	       target_close(target, get_or_set_backlight(target, options->operands[0]));
}

// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "targets/target.h"

static int show(struct target *target, const struct options *options)
{
	char text[LCDVT_MAX_TEXT];
	size_t length;
	int status = target->ops->read(target, text, &length);

	if (!status)
		fwrite(text, 1, length, stdout);
	return status;
}

COMMAND = {
	"show", "", "print the screen",
	.help = "Print what is on the screen, as one line of UTF-8 for each row.",
	.example = "lcdctl show | head -n 1",
	.use = show, .is_query = true,
};

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl show */

#include <stdio.h>

#include "commands.h"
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

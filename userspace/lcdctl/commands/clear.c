// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl clear */

#include "commands.h"
#include "targets/target.h"

int command_clear(const struct options *options)
{
	struct target *target;

	/* A full reset, so that it also ends whatever mode a program left behind. */
	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, target_print(target, "\033c"));
}

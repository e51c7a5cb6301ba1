// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl redraw */

#include "commands.h"
#include "targets/target.h"

int command_redraw(const struct options *options)
{
	struct target *target;

	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, target_request(target, LCDVT_REDRAW, NULL, "redraw"));
}

// SPDX-License-Identifier: GPL-2.0-only

#include <grp.h>
#include <unistd.h>

#include "core/env.h"
#include "group.h"
#include "server.h"

void group_join(void)
{
	const struct group *lcd = geteuid() ? NULL : getgrnam("lcd");
	int count = getgroups(0, NULL);
	gid_t *groups;

	if (!lcd)
		return;
	groups = calloc(count + 1, sizeof(*groups));
	if (groups)
		groups[count] = lcd->gr_gid;
	if (!groups || getgroups(count, groups) < 0 || setgroups(count + 1, groups))
		report(REPORT_WARNING, "lcdvt: cannot join the group lcd: %s", strerror(errno));
	free(groups);
}

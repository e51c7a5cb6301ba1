// SPDX-License-Identifier: GPL-2.0-only
/* Which panel is which /dev/lcdN, and which of them /dev/lcd leads to. */

#include <linux/idr.h>
#include <linux/namei.h>
#include <linux/path.h>

#include "device.h"

static DEFINE_MUTEX(panels_lock);
static DEFINE_IDR(panels);

/* imon and usblcd name nodes lcdN too. Their class has no lookup, so look in /dev. */
static bool is_taken(const char *node)
{
	struct path path;

	if (kern_path(node, 0, &path))
		return false;
	path_put(&path);
	return true;
}

static int take_number(struct lcdvt_device *lcd)
{
	char node[sizeof("/dev/") + sizeof(lcd->node.name)];
	int number;

	lockdep_assert_held(&panels_lock);
	for (number = 0;; number++) {
		if (idr_find(&panels, number))
			continue;
		snprintf(lcd->node.name, sizeof(lcd->node.name), "lcd%d", number);
		snprintf(node, sizeof(node), "/dev/%s", lcd->node.name);
		if (!is_taken(node))
			return idr_alloc(&panels, lcd, number, number + 1, GFP_KERNEL);
		dev_info(lcd->dev, "%s is something else's\n", node);
	}
}

static void give_legacy_node_to_first(void)
{
	int number = 0;

	lockdep_assert_held(&panels_lock);
	lcdvt_legacy_move_to(idr_get_next(&panels, &number));
}

int lcdvt_nodes_add(struct lcdvt_device *lcd)
{
	int err;

	lcd->node.misc.minor = MISC_DYNAMIC_MINOR;
	lcd->node.misc.name = lcd->node.name;
	lcd->node.misc.fops = &lcdvt_fops;
	lcd->node.misc.parent = lcd->dev;
	lcd->node.misc.groups = lcdvt_groups;

	mutex_lock(&panels_lock);
	lcd->node.number = take_number(lcd);
	err = lcd->node.number < 0 ? lcd->node.number : misc_register(&lcd->node.misc);
	if (!err)
		give_legacy_node_to_first();
	else if (lcd->node.number >= 0)
		idr_remove(&panels, lcd->node.number);
	mutex_unlock(&panels_lock);
	return err;
}

void lcdvt_nodes_remove(struct lcdvt_device *lcd)
{
	mutex_lock(&panels_lock);
	misc_deregister(&lcd->node.misc);
	idr_remove(&panels, lcd->node.number);
	give_legacy_node_to_first();
	mutex_unlock(&panels_lock);
}

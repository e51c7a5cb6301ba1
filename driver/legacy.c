// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd, with the protocol of the kernel's charlcd drivers, if none of those needs the name. */

#include <linux/module.h>
#include <linux/of.h>

#include "device.h"

bool lcdvt_claim_hd44780;
module_param_named(claim_hd44780, lcdvt_claim_hd44780, bool, 0444);
MODULE_PARM_DESC(claim_hd44780, "Also bind \"hit,hd44780\" panels (default: no)");

static bool offer_node = true;
module_param_named(charlcd, offer_node, bool, 0444);
MODULE_PARM_DESC(charlcd, "Offer /dev/lcd if it is free (default: yes)");

/* The panel behind /dev/lcd. It changes only while the node is gone, so open() needs no lock. */
static struct lcdvt_device *owner;

static int legacy_open(struct inode *inode, struct file *filp)
{
	/* charlcd also refuses to open for reading. */
	if (filp->f_mode & FMODE_READ)
		return -EPERM;
	return nonseekable_open(inode, filp) ?: lcdvt_file_open(filp, owner, true);
}

static const struct file_operations legacy_fops = {
	.owner = THIS_MODULE,
	.open = legacy_open,
	.release = lcdvt_file_release,
	.write_iter = lcdvt_file_write,
	.fsync = lcdvt_file_fsync,
};

/* With charlcd's minor, the second driver to register gets -EBUSY, and no sysfs warning. */
static struct miscdevice legacy_misc = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &legacy_fops,
};

/* The kernel's hd44780 may load after lcdvt, and its probe fails if /dev/lcd is taken. */
static bool is_wanted_by_hd44780(void)
{
	struct device_node *node;

	if (lcdvt_claim_hd44780)
		return false;
	for_each_compatible_node(node, NULL, "hit,hd44780") {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}
	return false;
}

/* Make /dev/lcd lead to @lcd, or remove it for NULL. nodes.c's panels_lock orders the calls. */
void lcdvt_legacy_move_to(struct lcdvt_device *lcd)
{
	if (lcd == owner)
		return;
	if (owner)
		misc_deregister(&legacy_misc);
	owner = offer_node && !is_wanted_by_hd44780() ? lcd : NULL;
	if (!owner)
		return;
	legacy_misc.parent = lcd->dev;
	if (misc_register(&legacy_misc))
		owner = NULL;
}

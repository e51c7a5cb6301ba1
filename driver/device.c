// SPDX-License-Identifier: GPL-2.0-only
/* A panel's memory, which its binding and its open files share. */

#include <linux/slab.h>

#include "device.h"

static void free_device(struct kref *kref)
{
	struct lcdvt_device *lcd = container_of(kref, struct lcdvt_device, kref);

	mutex_destroy(&lcd->term_lock);
	mutex_destroy(&lcd->bus_lock);
	kfree(lcd->display);
	kfree(lcd);
}

void lcdvt_device_put(struct lcdvt_device *lcd)
{
	kref_put(&lcd->kref, free_device);
}

static void put_device_action(void *lcd)
{
	lcdvt_device_put(lcd);
}

struct lcdvt_device *devm_lcdvt_device_alloc(struct device *dev)
{
	struct lcdvt_device *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int err;

	if (!lcd)
		return ERR_PTR(-ENOMEM);
	kref_init(&lcd->kref);
	lcd->dev = dev;
	lcdvt_worker_init(lcd);
	err = devm_add_action_or_reset(dev, put_device_action, lcd);
	if (err)
		return ERR_PTR(err);

	/* A separate allocation, since kmalloc() would round the sum of both up to 32 KiB. */
	lcd->display = kzalloc(sizeof(*lcd->display), GFP_KERNEL);
	return lcd->display ? lcd : ERR_PTR(-ENOMEM);
}

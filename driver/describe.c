// SPDX-License-Identifier: GPL-2.0-only
/*
 * Properties for a panel on I2C that no firmware describes. They become a software node of
 * the device that new_device has made, and last until delete_device.
 *
 * A software node does not check types: device_property_read_string() would take numbers
 * for a pointer. So a property's name alone decides its type, and a name that is in none of
 * the three lists below never reaches the node.
 */

#include <linux/ctype.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "device.h"

#define MAX_PROPERTIES	32
#define MAX_CELLS	4

static const char *const string_properties[] = {
	"compatible", "hit,boot-message", "hit,character-rom", "hit,expander", "hit,long-lines",
	"hit,on-shutdown", "hit,shutdown-message", "label",
};

static const char *const number_properties[] = {
	"clock-frequency", "display-height-chars", "display-width-chars", "hit,backlight-pin",
	"hit,data-pins", "hit,default-contrast", "hit,enable-pin", "hit,enable-pulse-ns",
	"hit,enable2-pin", "hit,glyph-slots", "hit,idle-timeout-ms", "hit,repair-interval-ms",
	"hit,rs-pin", "hit,rw-pin", "hit,supply-microvolt", "internal-buffer-width",
};

static const char *const switch_properties[] = {
	"hit,backlight-active-low", "hit,read-back", "hit,split-row", "hit,tall-font",
};

#define is_among(words, word)	(match_string(words, ARRAY_SIZE(words), word) >= 0)

/**
 * struct description - one write to the attribute
 * @device: the first word, which names the I2C device
 * @entries: the properties, and then an empty entry
 * @cells: the numbers of each of @entries
 * @count: of @entries
 * @text: a copy of the write, into which @device and @entries point
 */
struct description {
	char *device;
	struct property_entry entries[MAX_PROPERTIES + 1];
	u32 cells[MAX_PROPERTIES][MAX_CELLS];
	unsigned int count;
	char text[];
};

bool lcdvt_awaits_description(struct i2c_client *client)
{
	return !strcmp(client->name, LCDVT_UNDESCRIBED) && !dev_fwnode(&client->dev);
}

/* The line has the form of dev_err_probe()'s, which "lcdctl info" looks for in the log. */
static int refuse(const struct description *description, int err, const char *subject,
		  const char *reason)
{
	pr_err("lcdvt %.32s: error %pe: %.32s: %s\n", description->device, ERR_PTR(err), subject,
	       reason);
	return err;
}

/* Return how many numbers @list has, or 0 if it is not a list of at most MAX_CELLS. */
static unsigned int parse_cells(char *list, u32 cells[MAX_CELLS])
{
	unsigned int count = 0;

	while (list && *list)
		if (count == MAX_CELLS || kstrtou32(strsep(&list, ","), 0, &cells[count++]))
			return 0;
	return count;
}

static int add_property(struct description *description, const char *name, char *value)
{
	static const char *const ways_to_say_on[] = { "1", "on", "true", "yes" };
	struct property_entry *entry = &description->entries[description->count];
	u32 *cells = description->cells[description->count];
	unsigned int count;

	if (is_among(string_properties, name)) {
		if (!value)
			return refuse(description, -EINVAL, name, "needs \"=\" and a text");
		*entry = PROPERTY_ENTRY_STRING(name, value);
	} else if (is_among(switch_properties, name)) {
		if (value && !is_among(ways_to_say_on, value))
			return refuse(description, -EINVAL, name,
				      "is a switch: name it alone, or leave it out");
		*entry = PROPERTY_ENTRY_BOOL(name);
	} else if (is_among(number_properties, name)) {
		count = parse_cells(value, cells);
		if (!count)
			return refuse(description, -EINVAL, name,
				      "needs one to four numbers with commas between, and no range");
		*entry = PROPERTY_ENTRY_U32_ARRAY_LEN(name, cells, count);
	} else {
		if (value && isdigit(*value) && !parse_cells(value, cells))
			return refuse(description, -EINVAL, name,
				      "is not known, and its value is no list of numbers");
		pr_warn("lcdvt %.32s: %.32s: is not known, and is ignored\n", description->device,
			name);
		return 0;
	}
	description->count++;
	return 0;
}

/* Each word is NAME or NAME=VALUE. Double quotes keep the spaces of a value. */
static int parse(struct description *description, char *words)
{
	for (int i = 0; *words; i++) {
		char *name, *value;
		int err;

		if (i == MAX_PROPERTIES)
			return refuse(description, -E2BIG, "describe", "takes up to 32 properties");
		words = next_arg(words, &name, &value);
		err = add_property(description, name, value);
		if (err)
			return err;
	}
	return 0;
}

/* This avoids device_create_managed_software_node(): some kernels' I2C core frees that twice. */
static int attach(struct device *dev, const struct description *description)
{
	struct fwnode_handle *node = fwnode_create_software_node(description->entries, NULL);
	struct i2c_client *client = i2c_verify_client(dev);
	int err = -EBUSY;

	if (IS_ERR(node))
		return PTR_ERR(node);
	device_lock(dev);
	if (client && lcdvt_awaits_description(client))
		err = device_add_software_node(dev, to_software_node(node));
	device_unlock(dev);

	/* A probe that fails logs its own reason. */
	if (err)
		refuse(description, err, "describe",
		       "takes a new device of the name \"" LCDVT_UNDESCRIBED "\", and only once");
	else if (device_attach(dev) <= 0)
		err = -EINVAL;
	/*
	 * delete_device drops the device's reference to the node without waiting for a probe,
	 * so this function's reference must last until device_attach() has returned.
	 */
	fwnode_remove_software_node(node);
	return err;
}

static int describe(struct description *description)
{
	struct device *dev;
	char *words, *unused;
	int err;

	words = next_arg(skip_spaces(description->text), &description->device, &unused);
	dev = bus_find_device_by_name(&i2c_bus_type, NULL, description->device);
	if (!dev)
		return refuse(description, -ENODEV, "describe",
			      "the first word must name a device on I2C, such as 1-0027");
	err = parse(description, words) ?: attach(dev, description);
	put_device(dev);
	return err;
}

static ssize_t describe_store(struct device_driver *driver, const char *buf, size_t count)
{
	struct description *description;
	int err;

	description = kzalloc(struct_size(description, text, count + 1), GFP_KERNEL);
	if (!description)
		return -ENOMEM;
	memcpy(description->text, buf, count);
	err = describe(description);
	kfree(description);
	return err ?: count;
}
static DRIVER_ATTR_WO(describe);

static struct attribute *describe_attrs[] = { &driver_attr_describe.attr, NULL };
static const struct attribute_group describe_group = { .attrs = describe_attrs };
const struct attribute_group *lcdvt_describe_groups[] = { &describe_group, NULL };

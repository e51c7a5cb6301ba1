// SPDX-License-Identifier: GPL-2.0-only
/* The device-tree properties that are not wiring. */

#include <linux/of.h>
#include <linux/property.h>

#include "core/controllers/models.h"
#include "device.h"

const char *const lcdvt_farewell_names[LCDVT_FAREWELLS] = {
	[LCDVT_BLANK] = "blank",
	[LCDVT_KEEP] = "keep",
	[LCDVT_MESSAGE] = "message",
};

static int refuse(struct device *dev, const char *property, const char *reason)
{
	return dev_err_probe(dev, -EINVAL, "%s: %s\n", property, reason);
}

/* The most specific compatible that is known; any other is a plain HD44780. */
static const struct lcdvt_panel *find_model(struct device *dev)
{
	const struct lcdvt_panel *model;
	struct property *property;
	const char *name;

	of_property_for_each_string(dev_of_node(dev), "compatible", property, name) {
		model = lcdvt_model_find(name);
		if (model)
			return model;
	}
	return lcdvt_model_find("hit,hd44780u");
}

static int read_number(struct device *dev, const char *property, u32 *value, bool required)
{
	if (!device_property_present(dev, property))
		return required ? refuse(dev, property, "is missing") : 0;
	if (device_property_count_u32(dev, property) != 1)
		return refuse(dev, property, "must be one 32-bit cell");
	return device_property_read_u32(dev, property, value);
}

/* Leaves @value alone if there is no such property. */
static int read_string(struct device *dev, const char *property, const char **value)
{
	if (device_property_present(dev, property) &&
	    device_property_read_string(dev, property, value))
		return refuse(dev, property, "must be a string");
	return 0;
}

static int copy_string(struct device *dev, const char *property, char *buffer, size_t size)
{
	const char *value = "";
	int err = read_string(dev, property, &value);

	if (!err && strscpy(buffer, value, size) < 0)
		err = dev_err_probe(dev, -EINVAL, "%s: is longer than %zu bytes\n", property,
				    size - 1);
	return err;
}

static int read_panel(struct device *dev, struct lcdvt_panel *panel)
{
	u32 columns, rows;
	const char *rom;
	int err;

	*panel = *find_model(dev);
	columns = panel->columns;
	rows = panel->rows;
	rom = panel->rom->name;
	err = read_number(dev, "display-width-chars", &columns, !columns) ?:
	      read_number(dev, "display-height-chars", &rows, !rows) ?:
	      read_number(dev, "internal-buffer-width", &panel->buffer_width, false) ?:
	      read_number(dev, "clock-frequency", &panel->clock_hz, false) ?:
	      read_string(dev, "hit,character-rom", &rom);
	if (err)
		return err;

	panel->rom = lcdvt_rom_find(rom);
	if (!panel->rom)
		return dev_err_probe(dev, -EINVAL, "hit,character-rom: \"%s\" is not known\n", rom);
	lcdvt_panel_resize(panel, columns, rows);
	panel->split_row |= device_property_read_bool(dev, "hit,split-row");
	panel->tall_font = device_property_read_bool(dev, "hit,tall-font");
	panel->read_back = device_property_read_bool(dev, "hit,read-back");
	return 0;
}

static int read_farewell(struct lcdvt_device *lcd)
{
	struct device *dev = lcd->dev;
	const char *name;
	int err, farewell;

	err = copy_string(dev, "hit,shutdown-message", lcd->message, sizeof(lcd->message));
	if (err)
		return err;
	name = lcdvt_farewell_names[*lcd->message ? LCDVT_MESSAGE : LCDVT_BLANK];
	err = read_string(dev, "hit,on-shutdown", &name);
	if (err)
		return err;

	farewell = match_string(lcdvt_farewell_names, LCDVT_FAREWELLS, name);
	if (farewell < 0)
		return refuse(dev, "hit,on-shutdown", "must be blank, keep or message");
	lcd->farewell = farewell;
	return 0;
}

int lcdvt_read_properties(struct lcdvt_device *lcd)
{
	return read_panel(lcd->dev, &lcd->panel) ?: read_farewell(lcd);
}

int lcdvt_read_label(struct lcdvt_device *lcd)
{
	return copy_string(lcd->dev, "label", lcd->info.label, sizeof(lcd->info.label));
}

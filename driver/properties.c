// SPDX-License-Identifier: GPL-2.0-only
/* The properties that are not GPIO lines, from a device tree, ACPI or a software node. */

#include <linux/property.h>

#include "core/controllers/models.h"
#include "device.h"

#define MAX_COMPATIBLES	8

const char *const lcdvt_on_shutdown_names[LCDVT_ON_SHUTDOWN_CHOICES] = {
	[LCDVT_BLANK] = "blank",
	[LCDVT_KEEP] = "keep",
	[LCDVT_MESSAGE] = "message",
};

static int refuse(struct device *dev, const char *property, const char *reason)
{
	return dev_err_probe(dev, -EINVAL, "%s: %s\n", property, reason);
}

/* Return the model of the first compatible string that lcdvt knows, or NULL. */
static const struct lcdvt_panel *find_compatible(struct device *dev)
{
	int i, count = device_property_string_array_count(dev, "compatible");
	const struct lcdvt_panel *model = NULL;
	const char *names[MAX_COMPATIBLES];

	if (count > 0)
		count = device_property_read_string_array(dev, "compatible", names,
							  min(count, MAX_COMPATIBLES));
	for (i = 0; i < count && !model; i++)
		model = lcdvt_model_find(names[i]);
	return model;
}

/* A device that has only a name, as from new_device, has no size properties, so assume a size. */
static void find_model(struct device *dev, const char *name, struct lcdvt_panel *panel)
{
	const struct lcdvt_panel *model = find_compatible(dev);
	const struct lcdvt_panel *plain = lcdvt_model_find("hit,hd44780u");

	if (model) {
		*panel = *model;
	} else if (name) {
		*panel = *(lcdvt_model_find(name) ?: plain);
		if (!lcdvt_model_for_i2c(name, panel))
			lcdvt_panel_assume_size(panel);
	} else {
		*panel = *plain;
		if (device_property_match_string(dev, "compatible", "hit,hd44780") < 0)
			dev_warn(dev, "compatible: names no known model, so it is taken for %s\n",
				 plain->compatible);
	}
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

static int read_pulse(struct device *dev, struct lcdvt_panel *panel)
{
	u32 ns = LCDVT_DEFAULT_PULSE_NS;
	int err = read_number(dev, "hit,enable-pulse-ns", &ns, false);

	if (ns < LCDVT_MIN_PULSE_NS || ns > LCDVT_MAX_PULSE_NS)
		return refuse(dev, "hit,enable-pulse-ns", "must be from 480 to 100000");
	panel->pulse_ns = ns;
	return err;
}

static int read_drive(struct device *dev, struct lcdvt_panel *panel)
{
	u32 microvolts = 3300000, slots = 0;
	const char *reason = NULL;
	int err;

	err = read_number(dev, "hit,supply-microvolt", &microvolts, false) ?:
	      read_number(dev, "hit,default-contrast", &panel->contrast, false) ?:
	      read_number(dev, "hit,glyph-slots", &slots, false);
	if (err)
		return err;
	panel->five_volts = microvolts == 5000000;
	if (!panel->five_volts && microvolts != 3300000)
		return refuse(dev, "hit,supply-microvolt", "must be 3300000 or 5000000");
	if (device_property_present(dev, "hit,glyph-slots"))
		reason = lcdvt_panel_set_slots(panel, slots);
	return reason ? refuse(dev, "hit,glyph-slots", reason) : 0;
}

static int read_panel(struct device *dev, struct lcdvt_panel *panel)
{
	u32 columns, rows;
	const char *rom;
	int err;

	columns = panel->columns;
	rows = panel->rows;
	rom = panel->rom->name;
	err = read_number(dev, "display-width-chars", &columns, !columns) ?:
	      read_number(dev, "display-height-chars", &rows, !rows) ?:
	      read_number(dev, "internal-buffer-width", &panel->buffer_width, false) ?:
	      read_number(dev, "clock-frequency", &panel->clock_hz, false) ?:
	      read_pulse(dev, panel) ?: read_drive(dev, panel) ?:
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

/* Leaves @choice alone if there is no such property. */
static int read_choice(struct device *dev, const char *property, const char *const *names,
		       size_t count, int *choice, const char *reason)
{
	const char *name = names[*choice];
	int err = read_string(dev, property, &name);

	*choice = match_string(names, count, name);
	return *choice < 0 ? refuse(dev, property, reason) : err;
}

static int read_on_shutdown(struct lcdvt_device *lcd)
{
	struct device *dev = lcd->dev;
	int err, on_shutdown;

	err = copy_string(dev, "hit,shutdown-message", lcd->shutdown_message,
			  sizeof(lcd->shutdown_message));
	if (err)
		return err;
	on_shutdown = *lcd->shutdown_message ? LCDVT_MESSAGE : LCDVT_BLANK;
	err = read_choice(dev, "hit,on-shutdown", lcdvt_on_shutdown_names,
			  LCDVT_ON_SHUTDOWN_CHOICES, &on_shutdown,
			  "must be blank, keep or message");
	lcd->on_shutdown = on_shutdown;
	return err;
}

int lcdvt_read_properties(struct lcdvt_device *lcd, const char *name)
{
	find_model(lcd->dev, name, &lcd->panel);
	return read_panel(lcd->dev, &lcd->panel) ?: read_on_shutdown(lcd);
}

/* Leaves @ms alone if the property is absent. */
int lcdvt_read_interval(struct device *dev, const char *property, u32 *ms)
{
	int err = read_number(dev, property, ms, false);

	if (!lcdvt_is_interval(*ms))
		return refuse(dev, property, "must be 0, or from 100 to 86400000 milliseconds");
	return err;
}

int lcdvt_read_long_lines(struct device *dev, int *mode)
{
	*mode = LCDVT_WRAP;
	return read_choice(dev, "hit,long-lines", lcdvt_long_lines_names, LCDVT_LONG_LINE_MODES,
			   mode, "must be wrap, cut or scroll");
}

/*
 * Leaves @text alone if the panel is to have the usual greeting. The text is copied, since
 * the I2C core frees a software node before it unbinds the driver.
 */
int lcdvt_read_greeting(struct device *dev, const char **text)
{
	const char *value = NULL;
	int err = read_string(dev, "hit,boot-message", &value);

	if (err || !value)
		return err;
	if (strlen(value) >= LCDVT_MESSAGE_SIZE)
		return refuse(dev, "hit,boot-message", "is longer than 255 bytes");
	*text = devm_kstrdup(dev, value, GFP_KERNEL);
	return *text ? 0 : -ENOMEM;
}

int lcdvt_read_label(struct lcdvt_device *lcd)
{
	return copy_string(lcd->dev, "label", lcd->info.label, sizeof(lcd->info.label));
}

static int read_bits(struct device *dev, const char *property, u8 *masks, int count, bool required)
{
	u32 bits[4];
	int i;

	if (!device_property_present(dev, property))
		return required ? refuse(dev, property, "is missing") : 0;
	if (device_property_count_u32(dev, property) != count ||
	    device_property_read_u32_array(dev, property, bits, count))
		return refuse(dev, property,
			      count == 1 ? "must be one cell" : "must be four cells");
	for (i = 0; i < count; i++) {
		if (bits[i] >= LCDVT_EXPANDER_BITS)
			return refuse(dev, property, "an expander has bits 0 to 7");
		masks[i] = BIT(bits[i]);
	}
	return 0;
}

int lcdvt_read_board(struct device *dev, struct lcdvt_board *board)
{
	static const struct {
		const char *property;
		u8 pin;
		u8 count;
		bool required;
	} lists[] = {
		{ "hit,data-pins", LCDVT_PIN_D4, 4, true },
		{ "hit,rs-pin", LCDVT_PIN_RS, 1, true },
		{ "hit,rw-pin", LCDVT_PIN_RW, 1, false },
		{ "hit,enable-pin", LCDVT_PIN_E1, 1, true },
		{ "hit,enable2-pin", LCDVT_PIN_E2, 1, false },
		{ "hit,backlight-pin", LCDVT_PIN_BACKLIGHT, 1, false },
	};
	const char *name = "";
	int i, err, expander;

	err = read_string(dev, "hit,expander", &name);
	if (err)
		return err;
	expander = match_string(lcdvt_expander_names, LCDVT_EXPANDERS, name);
	if (expander < 0)
		return refuse(dev, "hit,expander", "must be pcf8574 or mcp23008");
	board->expander = expander;
	board->backlight_active_low = device_property_read_bool(dev, "hit,backlight-active-low");

	for (i = 0; i < ARRAY_SIZE(lists); i++) {
		err = read_bits(dev, lists[i].property, board->masks + lists[i].pin, lists[i].count,
				lists[i].required);
		if (err)
			return err;
		if (lcdvt_board_find_clash(board) >= 0)
			return refuse(dev, lists[i].property, "names a bit that is in use already");
	}
	return 0;
}

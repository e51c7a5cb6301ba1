// SPDX-License-Identifier: GPL-2.0-only
/* Taking over a "rival": a panel that the device tree describes for the hd44780 driver. */

#include <glob.h>
#include <libgen.h>

#include "ask.h"
#include "boot/properties.h"
#include "setup.h"
#include "wiring/wiring.h"

#define MAX_CELLS	(8 * 4)
#define LAST_DATA_PIN	(LCDVT_PIN_D4 + 3)

/**
 * struct rival - what the device tree says of a panel of the hd44780 driver
 * @device: the panel's sysfs path
 * @chip: the sysfs path of the GPIO chip that has all of the panel's lines
 * @parent: the sysfs path of the parent device of @chip
 * @phandle: the phandle of @chip
 * @stride: the number of cells that name one GPIO line, the phandle included
 * @lines: the line's offset on @chip, for each &enum lcdvt_pin in @wired
 * @wired: a bit for each &enum lcdvt_pin that has a line
 * @is_light_low: the backlight's line is active low
 * @size: the panel's width and height, in characters
 * @bus: the number of the I2C bus, if @chip is a backpack's expander
 * @address: the expander's I2C address, or 0 if @chip is not a backpack's expander
 * @is_mcp23008: the expander is an MCP23008, and not a PCF8574
 */
struct rival {
	char device[128];
	char chip[64];
	char parent[PATH_MAX];
	u32 phandle;
	unsigned int stride;
	u32 lines[LCDVT_PINS];
	u32 wired;
	bool is_light_low;
	u32 size[2];
	unsigned int bus;
	unsigned int address;
	bool is_mcp23008;
};

static bool find_chip(struct rival *rival)
{
	glob_t chips = {};
	u32 phandle, cells = 0;

	glob("/sys/bus/gpio/devices/*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc && !cells; i++) {
		snprintf(rival->chip, sizeof(rival->chip), "%s", chips.gl_pathv[i]);
		if (system_read_cells(&phandle, 1, "%s/of_node/phandle", rival->chip) &&
		    phandle == rival->phandle)
			system_read_cells(&cells, 1, "%s/of_node/#gpio-cells", rival->chip);
	}
	globfree(&chips);
	rival->stride = 1 + cells;
	return (cells == 2 || cells == 3) && realpath(rival->chip, rival->parent) &&
	       dirname(rival->parent);
}

/*
 * Read the property "@name-gpios". Its lines belong to consecutive pins that end at @last, so
 * four data lines are D4 to D7. Return false if there are too many, or one is on another chip.
 */
static bool read_lines(struct rival *rival, const char *name, enum lcdvt_pin last)
{
	u32 cells[MAX_CELLS];
	unsigned int count = system_read_cells(cells, MAX_CELLS, "%s/of_node/%s-gpios",
					       rival->device, name) / rival->stride;

	if (count > (last == LAST_DATA_PIN ? 8 : 1))
		return false;
	for (unsigned int i = 0; i < count; i++) {
		const u32 *line = cells + i * rival->stride;
		unsigned int pin = last + 1 - count + i;

		if (line[0] != rival->phandle)
			return false;
		rival->lines[pin] = line[rival->stride - 2];
		/* Allwinner's GPIO chips have an extra cell, for the bank. */
		if (rival->stride == 4)
			rival->lines[pin] += line[1] * LINES_IN_A_BANK;
		rival->wired |= BIT(pin);
		if (pin == LCDVT_PIN_BACKLIGHT)
			rival->is_light_low = line[rival->stride - 1] & 1;
	}
	return true;
}

static bool read_node(struct rival *rival, const char *device)
{
	char text[32];

	*rival = (struct rival){};
	snprintf(rival->device, sizeof(rival->device), "%s", device);
	system_read(text, sizeof(text), "%s/of_node/compatible", device);
	if (strcmp(text, "hit,hd44780") ||
	    !system_read_cells(&rival->size[0], 1, "%s/of_node/display-width-chars", device) ||
	    !system_read_cells(&rival->size[1], 1, "%s/of_node/display-height-chars", device) ||
	    !system_read_cells(&rival->phandle, 1, "%s/of_node/rs-gpios", device) ||
	    !find_chip(rival))
		return false;

	system_read(text, sizeof(text), "%s/name", rival->parent);
	rival->is_mcp23008 = strstr(text, "mcp23008");
	if ((rival->is_mcp23008 || strstr(text, "8574")) &&
	    sscanf(strrchr(rival->parent, '/'), "/%u-%x", &rival->bus, &rival->address) != 2)
		return false;
	return read_lines(rival, "data", LAST_DATA_PIN) && read_lines(rival, "rs", LCDVT_PIN_RS) &&
	       read_lines(rival, "rw", LCDVT_PIN_RW) && read_lines(rival, "enable", LCDVT_PIN_E1) &&
	       read_lines(rival, "backlight", LCDVT_PIN_BACKLIGHT);
}

static bool suits_options(const struct rival *rival, const struct options *known)
{
	const char *bus = known->at[OPTION_I2C].value, *address = known->at[OPTION_ADDR].value;

	return known->target != (rival->address ? OPTION_GPIO : OPTION_I2C) &&
	       !presets_are_given(known) && !known->at[OPTION_CHIP].value &&
	       (!bus || atoi(strchr(bus, '-') ? strrchr(bus, '-') + 1 : bus) == rival->bus) &&
	       (!address || strtoul(address, NULL, 0) == rival->address);
}

static void learn_backpack(struct setup *setup, const struct rival *rival)
{
	const struct lcdvt_board *board = USUAL_BOARD;

	for_each_board(row)
		if (rival->is_mcp23008 && row->expander == LCDVT_MCP23008)
			board = row;
	setup->known.target = OPTION_I2C;
	setup_learn(setup, preset_of(board), "on");
	sprintf(setup->strings.bus, "%u", rival->bus);
	setup_learn(setup, OPTION_I2C, setup->strings.bus);
	sprintf(setup->strings.address, "%#x", rival->address);
	setup_learn(setup, OPTION_ADDR, setup->strings.address);
	for_each_pin(pin, rival->wired)
		if (board->masks[pin] != BIT(rival->lines[pin] % LCDVT_EXPANDER_BITS))
			setup_learn_pin(setup, pin, rival->lines[pin]);
}

static void learn_lines(struct setup *setup, const struct rival *rival)
{
	char node[PATH_MAX], header[PATH_MAX];

	setup->known.target = OPTION_GPIO;
	system_read(header, sizeof(header), SYSTEM_TREE "/__symbols__/gpio");
	if (!config_txt_path() || !system_tree_path(node, "%s", rival->chip) ||
	    strcmp(node, header)) {
		snprintf(setup->strings.chip, sizeof(setup->strings.chip), "%s",
			 strrchr(rival->chip, '/') + 1);
		setup_learn(setup, OPTION_CHIP, setup->strings.chip);
	}
	for_each_pin(pin, rival->wired)
		if (!(PINS_NEEDED & BIT(pin)) || atoi(default_lines[pin]) != rival->lines[pin])
			setup_learn_pin(setup, pin, rival->lines[pin]);
}

static int take(struct setup *setup, const struct rival *rival)
{
	char expander[64];
	int status;

	if (rival->address)
		learn_backpack(setup, rival);
	else
		learn_lines(setup, rival);
	if (rival->is_light_low && !setup->known.at[OPTION_BL_ACTIVE_LOW].given)
		setup_learn(setup, OPTION_BL_ACTIVE_LOW, "on");
	if (!setup->columns) {
		setup->columns = rival->size[0];
		setup->rows = rival->size[1];
	}
	setup->has_rival = true;
	setup->may_try = true;
	sprintf(expander, SYSTEM_I2C "%u-%04x", rival->bus, rival->address);
	status = setup_release(setup, rival->device);
	if (status || !rival->address)
		return status;
	return setup_release(setup, expander);
}

int setup_take_from_rival(struct setup *setup)
{
	bool agreed = false;
	glob_t devices = {};
	struct rival rival;
	int status = 0;

	glob("/sys/bus/platform/devices/*", 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc && !status && !agreed; i++) {
		char place[48] = "on GPIO lines";

		if (!read_node(&rival, devices.gl_pathv[i]) ||
		    !suits_options(&rival, &setup->known))
			continue;
		if (rival.address)
			sprintf(place, "at address %#x of I2C bus %u", rival.address, rival.bus);
		/* --try counts as consent if --addr or --gpio also points to this panel. */
		agreed = setup->may_try && (rival.address ? setup->known.at[OPTION_ADDR].given :
							    setup->known.target == OPTION_GPIO);
		if (!agreed)
			status = ask_consent(&agreed,
					     "The kernel's driver hd44780 has a %ux%u panel %s.\n"
					     "Set that one up for lcdvt, in its place?",
					     rival.size[0], rival.size[1], place);
	}
	globfree(&devices);
	if (status || !agreed)
		return status;
	return take(setup, &rival);
}

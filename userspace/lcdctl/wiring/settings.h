/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's settings other than its wiring. Each has three names: an option of lcdctl, a
 * parameter of the Raspberry Pi overlays, and a property of the device tree.
 */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "core/panel/panel.h"
#include "options.h"

enum setting_id {
	SETTING_MODEL,
	SETTING_WIDTH,
	SETTING_HEIGHT,
	SETTING_SPLIT_ROW,
	SETTING_ROM,
	SETTING_BUFFER_WIDTH,
	SETTING_OSCILLATOR,
	SETTING_TALL_FONT,
	SETTING_PULSE,
	SETTING_READ_BACK,
	SETTING_VOLTS,
	SETTING_CONTRAST,
	SETTING_GLYPH_SLOTS,
	SETTING_REPAIR,
	SETTING_IDLE,
	SETTING_LONG_LINES,
	SETTINGS
};

enum setting_type { SETTING_IS_SWITCH, SETTING_IS_NUMBER, SETTING_IS_TEXT };

/**
 * struct setting - a row of setting_table[]
 * @option: the lcdctl option that gives the setting
 * @parameter: the overlay parameter's name in config.txt
 * @property: the property's name in the device tree
 * @type: the type of the setting's value
 * @carries_over: setup does not ask for the setting, so a value in an old config.txt line is kept
 * @is_required: the property is written even if the value is the model's own
 * @scale: the factor from the parameter's value to the property's, or 0 if they are equal
 */
struct setting {
	enum option_id option;
	const char *parameter;
	const char *property;
	enum setting_type type;
	bool carries_over;
	bool is_required;
	u32 scale;
};

/**
 * struct setting_value - the value of one setting for one panel
 * @is_chosen: the value is not the default, and so must be written down
 * @number: a numeric value, in the units of the overlay parameter
 * @text: a text value, as the property has it. The overlay parameter omits a model's vendor
 */
struct setting_value {
	bool is_chosen;
	u32 number;
	const char *text;
};

extern const struct setting setting_table[SETTINGS];

/* Fill in @values from @panel, and from @options for the settings that @panel does not hold. */
int settings_read(struct setting_value values[SETTINGS], const struct lcdvt_panel *panel,
		  const struct options *options);

#endif

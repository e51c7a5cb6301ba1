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
 * @option: the option that gives it
 * @parameter: its name in config.txt
 * @property: its name in the device tree
 * @type: of its value
 * @carries_over: setup does not ask for it, so an earlier line in config.txt keeps its value
 * @is_required: the property is written even if the value is the model's own
 * @scale: the property's units in one of the parameter's, or 0 if the units are the same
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
 * struct setting_value - one panel's
 * @is_chosen: the value is not the default, and so must be written down
 * @number: in the parameter's units
 * @text: as the property has it. The parameter leaves out the vendor of a model
 */
struct setting_value {
	bool is_chosen;
	u32 number;
	const char *text;
};

extern const struct setting setting_table[SETTINGS];

/* Fill in @values from @panel, and from those of the @options that the panel does not hold. */
int settings_read(struct setting_value values[SETTINGS], const struct lcdvt_panel *panel,
		  const struct options *options);

#endif

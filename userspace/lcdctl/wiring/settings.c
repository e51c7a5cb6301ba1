// SPDX-License-Identifier: GPL-2.0-only

#include "core/controllers/models.h"
#include "core/term/screen.h"
#include "settings.h"

const struct setting setting_table[SETTINGS] = {
	[SETTING_MODEL] = { OPTION_PANEL, "model", "compatible", SETTING_IS_TEXT,
			    .is_required = true },
	[SETTING_WIDTH] = { OPTION_PANEL, "display_width", "display-width-chars",
			    SETTING_IS_NUMBER, .is_required = true },
	[SETTING_HEIGHT] = { OPTION_PANEL, "display_height", "display-height-chars",
			     SETTING_IS_NUMBER, .is_required = true },
	[SETTING_SPLIT_ROW] = { OPTION_SPLIT_ROW, "split_row", "hit,split-row", SETTING_IS_SWITCH },
	[SETTING_ROM] = { OPTION_ROM, "rom", "hit,character-rom", SETTING_IS_TEXT },
	[SETTING_BUFFER_WIDTH] = { OPTION_BUFFER_WIDTH, "buffer_width", "internal-buffer-width",
				   SETTING_IS_NUMBER },
	[SETTING_OSCILLATOR] = { OPTION_OSCILLATOR, "oscillator", "clock-frequency",
				 SETTING_IS_NUMBER },
	[SETTING_TALL_FONT] = { OPTION_TALL_FONT, "tall_font", "hit,tall-font", SETTING_IS_SWITCH },
	[SETTING_PULSE] = { OPTION_PULSE, "pulse", "hit,enable-pulse-ns", SETTING_IS_NUMBER,
			    .carries_over = true },
	[SETTING_READ_BACK] = { OPTION_READ_BACK, "read_back", "hit,read-back", SETTING_IS_SWITCH,
				.carries_over = true },
	[SETTING_VOLTS] = { OPTION_VOLTS, "volts", "hit,supply-microvolt", SETTING_IS_NUMBER,
			    .scale = 1000000 },
	[SETTING_CONTRAST] = { OPTION_CONTRAST, "contrast", "hit,default-contrast",
			       SETTING_IS_NUMBER, .carries_over = true },
	[SETTING_GLYPH_SLOTS] = { OPTION_GLYPH_SLOTS, "glyph_slots", "hit,glyph-slots",
				  SETTING_IS_NUMBER },
	[SETTING_REPAIR] = { OPTION_REPAIR, "repair", "hit,repair-interval-ms", SETTING_IS_NUMBER,
			     .carries_over = true },
	[SETTING_IDLE] = { OPTION_IDLE, "idle", "hit,idle-timeout-ms", SETTING_IS_NUMBER,
			   .carries_over = true },
	[SETTING_LONG_LINES] = { OPTION_LONG_LINES, "long_lines", "hit,long-lines", SETTING_IS_TEXT,
				 .carries_over = true },
};

#define VALUE(...)	((struct setting_value){ __VA_ARGS__ })

static void read_panel(struct setting_value *values, const struct lcdvt_panel *panel)
{
	const struct lcdvt_panel *model = lcdvt_model_find(panel->compatible);
	struct lcdvt_panel usual = *model;

	lcdvt_panel_assume_size(&usual);
	/* No model= for an I2C port here: setup's add_overlay() names those models itself. */
	values[SETTING_MODEL] = VALUE(!panel->on_port && model != lcdvt_model_find("hd44780u"),
				      .text = panel->compatible);
	values[SETTING_WIDTH] = VALUE(panel->columns != usual.columns, panel->columns);
	values[SETTING_HEIGHT] = VALUE(panel->rows != usual.rows, panel->rows);
	values[SETTING_SPLIT_ROW] = VALUE(panel->split_row && !usual.split_row);
	values[SETTING_ROM] = VALUE(panel->rom != usual.rom, .text = panel->rom->name);
	values[SETTING_BUFFER_WIDTH] = VALUE(panel->buffer_width, panel->buffer_width);
	values[SETTING_OSCILLATOR] = VALUE(panel->clock_hz != usual.clock_hz, panel->clock_hz);
	values[SETTING_TALL_FONT] = VALUE(panel->tall_font);
	values[SETTING_PULSE] = VALUE(panel->pulse_ns, panel->pulse_ns);
	values[SETTING_READ_BACK] = VALUE(panel->read_back);
	values[SETTING_VOLTS] = VALUE(panel->five_volts && panel->controller->port.serial_only, 5);
	values[SETTING_CONTRAST] = VALUE(panel->contrast != usual.contrast, panel->contrast);
	values[SETTING_GLYPH_SLOTS] = VALUE(panel->missing_slots != usual.missing_slots,
					    lcdvt_panel_glyph_slots(panel));
}

int settings_read(struct setting_value values[SETTINGS], const struct lcdvt_panel *panel,
		  const struct options *options)
{
	const struct option *at = options->at;
	int status, mode = LCDVT_WRAP;

	read_panel(values, panel);
	status = option_choice(&at[OPTION_LONG_LINES], lcdvt_long_lines_names,
			       LCDVT_LONG_LINE_MODES, &mode);
	values[SETTING_LONG_LINES] = VALUE(at[OPTION_LONG_LINES].value,
					   .text = lcdvt_long_lines_names[mode]);
	for (int id = SETTING_REPAIR; id <= SETTING_IDLE && !status; id++) {
		const struct option *time = &at[setting_table[id].option];

		values[id] = VALUE(time->value);
		status = option_time(time, 0, &values[id].number);
	}
	return status;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Turning what setup has learnt into a &struct boot_panel, or into lcdctl's own options. */

#include "setup.h"
#include "targets/local.h"

#define add(line, ...)	append_to(line, CONFIG_LINE_SIZE, __VA_ARGS__)

/* Reject the options that lcdctl accepts but an overlay cannot express. */
int setup_check_options(struct setup *setup)
{
	const struct option *at = setup->known.at;
	u64 number;

	if (at[OPTION_DEVICE].typed || at[OPTION_SIM].typed)
		return misuse("setup is for a panel on --i2c or --gpio");
	for (int pin = OPTION_PIN; pin < OPTION_PIN + LCDVT_PINS; pin++)
		if (at[pin].value && !number_parse(at[pin].value, 10, U16_MAX, &number))
			return misuse("setup takes a number for --%s, as the overlay does",
				      at[pin].name);
	for (int id = OPTION_REPAIR; id <= OPTION_IDLE; id++) {
		u32 ms = 0;

		if (option_time(&at[id], 0, &ms))
			return STATUS_MISUSED;
		if (ms && ms < 100)
			return misuse("the driver %s 0.1 s",
				      id == OPTION_IDLE ? "stays lit for at least" :
							  "repairs at most every");
	}
	return 0;
}

static void add_wiring(const struct setup *setup, const struct wiring *wiring, char *line)
{
	const struct options *known = &setup->known;
	const struct option *low = &known->at[OPTION_BL_ACTIVE_LOW];

	for_each_board(board)
		if (known->at[preset_of(board)].value && has_own_pins(board))
			add(line, ",%s", board->name);
	if (known->target == OPTION_I2C)
		add(line, ",addr=%#x%s", wiring->address, setup->bus_setting);

	for (int pin = 0; pin < LCDVT_PINS; pin++) {
		const char *number = known->at[OPTION_PIN + pin].value;

		/*
		 * The overlay adds E2 by itself only for a named module, so otherwise give the
		 * pin.
		 */
		if (pin == LCDVT_PIN_E2 && !lcdvt_model_find(wiring->panel.compatible)->columns)
			number = number ?: wiring->lines[pin];
		/* Print the number anew, since the firmware takes a leading 0 to mean octal. */
		if (number)
			add(line, ",pin_%s=%d", pin_name(pin), atoi(number));
	}
	if (low->given && wiring->panel.has_backlight)
		add(line, ",bl_active_low%s", low->value ? "" : "=off");
}

/*
 * Start @line with the overlay's name and, for an I2C port, the model. The model is a preset, so
 * it must come before any parameter that overrides one of its values.
 */
static void add_overlay(const struct setup *setup, const struct lcdvt_panel *panel, char *line)
{
	if (setup->known.target != OPTION_I2C)
		add(line, "lcdvt");
	else if (!panel->on_port)
		add(line, "lcdvt-i2c");
	else if (panel->controller == &lcdvt_rw1063)
		add(line, "lcdvt-rw1063-i2c");
	else
		add(line, "lcdvt-i2c-port,%s%s", setup_model(setup)->columns ? "" : "model=",
		    setup->model);
}

static void add_settings(const struct setting_value *values, char *line)
{
	for (int id = 0; id < SETTINGS; id++) {
		const struct setting *setting = &setting_table[id];
		const char *text = values[id].text;

		if (!values[id].is_chosen)
			continue;
		add(line, ",%s", setting->parameter);
		if (setting->type == SETTING_IS_NUMBER)
			add(line, "=%u", values[id].number);
		else if (setting->type == SETTING_IS_TEXT)
			add(line, "=%s", strchr(text, ',') ? strchr(text, ',') + 1 : text);
	}
}

static void make_line(const struct setup *setup, struct boot_panel *panel)
{
	if (setup->is_plate) {
		add(panel->line, "lcdvt-plate%s", setup->bus_setting);
	} else {
		add_overlay(setup, &panel->wiring.panel, panel->line);
		add_wiring(setup, &panel->wiring, panel->line);
	}
	add_settings(panel->settings, panel->line);
}

int setup_summarise(struct setup *setup, struct boot_panel *panel)
{
	const struct lcdvt_panel *description = &panel->wiring.panel;
	int status;

	*panel = (struct boot_panel){
		.needs_line = setup->is_plate,
		.config = setup->config,
		.place = setup->place,
		.bus = setup->bus_number,
		.is_on_header_bus = setup_is_on_header_bus(setup),
	};
	status = setup_parse(setup, &panel->wiring) ?:
		 settings_read(panel->settings, description, &setup->known);
	if (status)
		return status;
	if (description->on_port && (description->tall_font || description->pulse_ns))
		return misuse("the overlay for that port has neither tall_font nor pulse");

	for (unsigned int i = 0; setup->has_rival && i < setup->released_count; i++)
		panel->rivals[i] = setup->released[i].device;
	if (!setup->has_no_overlay && (setup->config || config_has_overlays()))
		make_line(setup, panel);
	return 0;
}

void setup_print_options(struct setup *setup)
{
	struct options options;

	setup_describe(setup, &options);
	if (options.target == OPTION_I2C)
		printf("\n  export " OPTIONS_VARIABLE "='--i2c %u", setup->bus_number);
	else
		printf("\n  export " OPTIONS_VARIABLE "='--gpio");
	for (int option = OPTION_PANEL; option < OPTION_TRACE; option++) {
		const char *value = options.at[option].value;

		if (value && !strcmp(value, "on"))
			printf(" --%s", option_table[option].name);
		else if (value || setup->known.at[option].given)
			printf(" --%s=%s", option_table[option].name, value ?: "off");
	}
	if (options.at[OPTION_LONG_LINES].value)
		printf(" --long-lines=%s", options.at[OPTION_LONG_LINES].value);
	puts("'\n");
}

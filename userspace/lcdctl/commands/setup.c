// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl setup: from a panel that nobody knows to a working /dev/lcdN. */

#include <unistd.h>

#include "events.h"
#include "report.h"
#include "setup/ask.h"
#include "setup/setup.h"
#include "wiring/wiring.h"

static struct option try = { "try", NULL, "yes, drive those pins or that --addr" };
static struct option save = { "save", NULL, "yes, save the settings" };
static struct option config = { "config", "FILE", "where to save it (the system's config.txt)" };
static struct option join = { "join", NULL, "yes, add me to the group lcd" };
static struct option with_status = { "status", NULL, "yes, start the status screen" };
static struct option where = { "where", NULL, "only print where the Pi looks for overlays" };

/*
 * Take the model and the size from --panel. A bare size leaves the model unknown, since the
 * panel may be an OLED, unless --rom or --tall-font is given too.
 */
static int take_panel_option(struct setup *setup)
{
	const struct option *at = setup->known.at;
	const char *text = at[OPTION_PANEL].value;
	struct lcdvt_panel panel;

	if (at[OPTION_TALL_FONT].value)
		setup->model = "hd44780u";
	if (!text)
		return 0;
	if (wiring_parse_panel(&panel, text))
		return STATUS_MISUSED;
	if (!wiring_is_only_a_size(text) || at[OPTION_ROM].value)
		setup->model = model_name(&panel);
	if (wiring_is_only_a_size(text) || strchr(text, ':') ||
	    panel.controller == &lcdvt_hd66717 || lcdvt_model_find(panel.compatible)->columns) {
		setup->columns = panel.columns;
		setup->rows = panel.rows;
	}
	return 0;
}

static bool has_i2c_option(const struct setup *setup)
{
	bool is_i2c = setup_model(setup) && setup_model(setup)->controller->port.serial_only;

	for (int id = OPTION_ADDR; id < OPTION_TRACE; id++)
		is_i2c |= setup->known.at[id].given;
	return is_i2c;
}

static int find_on(struct setup *setup, enum option_id target)
{
	int status;

	setup->known.target = target;
	status = options_check(&setup->known);
	if (status)
		return status;
	return target == OPTION_I2C ? setup_find_on_bus(setup) : setup_find_on_header(setup);
}

static int ask_and_find(struct setup *setup)
{
	static const char *const choices[] = {
		"By four wires, to I2C: it has a small board on its back, or pins named\n"
		"     SDA and SCL",
		"Straight to the GPIO header, by six wires or more",
	};
	bool is_off = setup_header_bus_is_off();
	unsigned int index;
	int status;

	if (is_off)
		puts("I2C is switched off on this Pi. If you choose 1, setup switches it on.");
	setup->may_switch_bus_on = is_off;
	status = ask_choice(&index, choices, ARRAY_SIZE(choices), true, "--i2c or --gpio",
			    "How is the panel connected?");
	if (status)
		return status;
	return find_on(setup, index ? OPTION_GPIO : OPTION_I2C);
}

static int find_panel(struct setup *setup)
{
	const struct options *known = &setup->known;
	int status;

	if (known->target == OPTION_GPIO || known->target == OPTION_I2C)
		return find_on(setup, known->target);
	if (setup->offline)
		return misuse("--try=off needs --i2c or --gpio");
	if (has_i2c_option(setup))
		return find_on(setup, OPTION_I2C);
	if (!setup_has_header_bus() || known->at[OPTION_CHIP].given || presets_are_given(known))
		return ask_and_find(setup);

	setup->autodetect = true;
	status = find_on(setup, OPTION_I2C);
	setup->autodetect = false;
	if (status != SETUP_NOT_FOUND)
		return status;
	*setup->device = '\0';
	return ask_and_find(setup);
}

static int learn_panel(struct setup *setup)
{
	int status = setup_check_options(setup) ?: take_panel_option(setup);

	if (status)
		return status;
	if (setup->offline && !setup->columns)
		return misuse("--try=off needs the size or the module in --panel");
	if (!setup->offline)
		status = setup_take_from_rival(setup);
	if (!status)
		status = find_panel(setup);
	if (status || setup->offline || setup->is_plate)
		return status;
	return setup_identify(setup);
}

static int run_setup(const struct options *options)
{
	int status = SETUP_AGAIN;
	struct setup setup = {};

	if (where.value && !config.value && !config_txt_path())
		return 0;
	if (where.value)
		return config_print_overlay_paths(stdout, config.value ?: config_txt_path());
	if (geteuid() && !config.value && (try.value || !try.given))
		return fail("setup needs root: run \"sudo lcdctl setup\"");
	setvbuf(stdout, NULL, _IOLBF, 0);
	events_catch_signals();

	while (status == SETUP_AGAIN) {
		setup = (struct setup){
			*options, try.value, config.value, &save, &join, &with_status,
			.offline = try.given && !try.value, .tries = setup.tries,
		};
		status = learn_panel(&setup) ?: setup_finish(&setup);
		setup_close_target(&setup);
		setup_rebind(&setup);
	}
	return status;
}

COMMAND = {
	"setup", "", "find a panel, learn what it is, and configure the driver",
	.help = "Find a panel, ask what it shows, and save its settings for the driver.\n"
		"Nothing is written to the panel or to a file before you agree. The options of\n"
		"\"lcdctl --help panel\" answer its questions, as do these; each switch takes =off.",
	.example = "sudo lcdctl setup",
	.run = run_setup, .chooses_target = true,
	.options = OWN_OPTIONS(&try, &save, &config, &join, &with_status, &where),
};

// SPDX-License-Identifier: GPL-2.0-only
/* A panel on GPIO lines: which module it is, and which lines. */

#include "ask.h"
#include "boot/properties.h"
#include "report.h"
#include "setup.h"
#include "table.h"

#define MAX_MODULES	16
#define LAST_LINE	1023

/* Check the GPIO lines here, since with --try=off no trial would reveal a mistake. */
static int check_lines(const struct wiring *wiring)
{
	const struct lcdvt_panel *panel = &wiring->panel;
	unsigned int offsets[LCDVT_PINS];

	for_each_pin(pin, wiring->wired)
		offsets[pin] = atoi(wiring->lines[pin]);
	if (panel->pinout && strstr(panel->pinout->pins, "E2") && panel->chips < 2)
		return misuse("the overlay's %s has two controllers: give the size alone",
			      model_name(panel));
	return wiring_check_clash(wiring, offsets);
}

static int choose_module(struct setup *setup)
{
	const char *titles[MAX_MODULES] = { table_unnamed.title };
	const struct lcdvt_panel *models[MAX_MODULES] = {};
	unsigned int count = 1, index = 0;
	int status;

	for (const struct lcdvt_panel *model = lcdvt_models; model->compatible; model++) {
		if (!model->pinout)
			continue;
		models[model->pinout->choice - 1] = model;
		titles[model->pinout->choice - 1] = model->pinout->title;
		count++;
	}
	status = ask_choice(&index, titles, count, true, "--panel", "Which is it?");
	if (index && !setup->model) {
		setup->model = model_name(models[index]);
		setup->columns = models[index]->columns;
		setup->rows = models[index]->rows;
	}
	return status;
}

static int ask_line(struct setup *setup, enum lcdvt_pin pin, const char *usual)
{
	unsigned int last = setup->has_no_overlay ? LAST_LINE : HEADER_GPIOS - 1;
	unsigned int line = UINT_MAX;
	char question[64];
	int status;

	snprintf(question, sizeof(question), "Which GPIO is %s wired to?",
		 pin == LCDVT_PIN_BACKLIGHT ? "the light's transistor" : table_pin_names[pin]);
	status = ask_number(&line, 0, last, usual, "--pin-rs, with the other pins,", question);
	if (line != UINT_MAX)
		setup_learn_pin(setup, pin, line);
	return status;
}

static int ask_lines(struct setup *setup, const struct wiring *wiring)
{
	int status = 0;

	puts(setup->has_no_overlay ?
	     "\nGive each line's number on the chip, as gpioinfo lists it." :
	     "\nGive each GPIO's own number, and not the place of its pin on the header.");
	for_each_pin(pin, wiring->wired) {
		status = ask_line(setup, pin, setup->has_no_overlay ? NULL : wiring->lines[pin]);
		if (status)
			return status;
	}
	if (!wiring->lines[LCDVT_PIN_RW])
		status = ask_line(setup, LCDVT_PIN_RW, "GND");
	if (!status && !wiring->lines[LCDVT_PIN_BACKLIGHT])
		status = ask_line(setup, LCDVT_PIN_BACKLIGHT, "none");
	return status;
}

/*
 * Store the sysfs path of the panel's platform device. Its name is the one that lcdvt's
 * Raspberry Pi overlay gives it or, where that overlay does not apply, the name in the plain
 * overlay that an earlier run of setup may have written.
 */
static void name_device(struct setup *setup, unsigned int enable)
{
	char node[PATH_MAX], name[NAME_MAX];

	sprintf(name, "lcdvt@%x", enable);
	if ((setup->has_no_overlay || !config_txt_path()) &&
	    system_tree_path(node, "%s", setup->place))
		properties_name(name, basename(node), enable);
	snprintf(setup->device, sizeof(setup->device), "/sys/bus/platform/devices/%.100s", name);
}

static int ask_if_wired(const struct setup *setup, bool *agreed)
{
	return ask_consent(agreed, "\n%sIs it wired so, and may those GPIOs be driven?",
			   setup_is_bound(setup) ? "lcdvt has a panel there. " : "");
}

/* Show the wiring table, and ask for other lines until the user agrees that it is right. */
static int agree_on_lines(struct setup *setup, struct wiring *wiring, bool must_ask)
{
	bool agreed = setup->may_try || setup->offline;
	int status;

	do {
		status = must_ask ? ask_lines(setup, wiring) : 0;
		if (!status)
			status = setup_parse(setup, wiring);
		if (status)
			return status;
		status = check_lines(wiring);
		if (status && must_ask)
			continue;
		if (status)
			return status;
		name_device(setup, atoi(wiring->lines[LCDVT_PIN_E1]));
		if (setup->has_rival)
			return 0;
		table_print(wiring, !setup->has_no_overlay);
		if (!agreed)
			status = ask_if_wired(setup, &agreed);
		if (status || agreed)
			return status;
		status = ask_consent(&must_ask, "Is it wired to other GPIOs, or should it be?");
		if (status)
			return status;
	} while (must_ask);
	return fail("nothing has been changed; run this again once it is wired");
}

int setup_find_on_header(struct setup *setup)
{
	const struct option *at = setup->known.at;
	bool was_named = at[OPTION_CHIP].value;
	struct wiring wiring;
	bool must_ask;
	int status = 0;

	if (!at[OPTION_PANEL].given && !setup->has_rival)
		status = choose_module(setup);
	status = status ?: setup_choose_chip(setup) ?: setup_parse(setup, &wiring);
	if (status)
		return status;
	/* The default lines are a Pi's, so ask for each line if the user had to pick a chip. */
	must_ask = !was_named && at[OPTION_CHIP].value && !at[OPTION_PIN + LCDVT_PIN_E1].value;
	status = agree_on_lines(setup, &wiring, must_ask);
	if (status || setup->offline)
		return status;
	return setup_release(setup, setup->device);
}

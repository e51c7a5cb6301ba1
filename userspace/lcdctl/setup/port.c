// SPDX-License-Identifier: GPL-2.0-only
/* Controllers with an I2C port of their own. They share addresses, and most cannot be read. */

#include "ask.h"
#include "setup.h"
#include "wiring/wiring.h"

#define MAX_CHOICES	24
#define MAX_TITLE	64

static bool may_be_at(const struct lcdvt_panel *model, unsigned int address)
{
	if (model->controller == &lcdvt_us2066)
		return address <= model->port_address + 1;
	return model->port_address == address || model->port_address == FIRST_PORT;
}

static void describe(const struct lcdvt_panel *model, char title[MAX_TITLE])
{
	const char *name = model_name(model);

	if (model->columns)
		snprintf(title, MAX_TITLE, "%s, by %.*s", name, (int)(name - 1 - model->compatible),
			 model->compatible);
	else
		snprintf(title, MAX_TITLE, "Another, with the controller %s", name);
}

int setup_ask_for_port(struct setup *setup, bool may_be_backpack)
{
	const struct lcdvt_panel *models[MAX_CHOICES + 1] = {};
	const char *choices[MAX_CHOICES + 1];
	char titles[MAX_CHOICES][MAX_TITLE];
	unsigned int count = 0, index;
	int status;

	for (int is_module = 1; is_module >= 0; is_module--) {
		for (const struct lcdvt_panel *model = lcdvt_models; model->compatible; model++) {
			if (!!model->columns != is_module || !may_be_at(model, setup->address) ||
			    count == MAX_CHOICES)
				continue;
			describe(model, titles[count]);
			choices[count] = titles[count];
			models[count++] = model;
		}
	}
	if (may_be_backpack)
		choices[count++] = "A panel with 16 pins, and a small board on its back";

	status = ask_choice(&index, choices, count, false, "--panel with a model, or a preset,",
			    "Several kinds share this address. What name is on the box or board?");
	if (status)
		return status;
	setup->needs_check = true;
	setup->may_be_backpack = !models[index];
	if (models[index])
		setup->model = model_name(models[index]);
	return 0;
}

/*
 * Ask for the size and the supply voltage of a panel with a serial-only controller. No trial can
 * find them: with a wrong number of lines or a wrong voltage, the glass stays blank.
 */
int setup_complete_port(struct setup *setup)
{
	const struct lcdvt_panel *model = setup_model(setup);
	bool five_volts = false;
	int status = 0;

	if (!model || !model->controller->port.serial_only)
		return 0;
	if (!setup->columns && model->columns) {
		setup->columns = model->columns;
		setup->rows = model->rows;
	} else if (!setup->columns) {
		setup->needs_check = true;
		status = ask_number(&setup->rows, 1, LCDVT_MAX_ROWS, NULL, "--panel",
				    "How many rows does it have?") ?:
			 ask_number(&setup->columns, 1, LCDVT_MAX_COLUMNS, NULL, "--panel",
				    "How many characters does a row have?");
	}
	if (!status && model->controller->max_contrast && !model->only_3v3 &&
	    !setup->known.at[OPTION_VOLTS].given)
		status = ask_yes(&five_volts, true, "--volts",
				 "Does it get 5 V, rather than 3.3 V?");
	if (five_volts)
		setup_learn(setup, OPTION_VOLTS, "5");
	return status;
}

// SPDX-License-Identifier: GPL-2.0-only
/* Learning the panel's size, by showing a ruler that numbers the columns of the top row. */

#include "ask.h"
#include "setup.h"
#include "wiring/wiring.h"

#define RULER		"...4...8..12..16..20..24..28..32..36..40"
#define SECOND_LINE	"========================================"
#define LEAST_USUAL	8

/*
 * Have the user confirm where the second controller's E pin is wired. A backpack has no spare
 * bit, so there the second E takes the bit of R/W.
 */
static int add_second_enable(struct setup *setup)
{
	bool on_i2c = setup->known.target == OPTION_I2C, agreed;
	unsigned int line = atoi(default_lines[LCDVT_PIN_E2]), taken = 0;
	struct lcdvt_board board;
	int status;

	if (setup->known.at[OPTION_PIN + LCDVT_PIN_E2].value)
		return 0;
	if (on_i2c && !presets_parse(&board, &setup->known)) {
		for (int pin = 0; pin < LCDVT_PINS; pin++)
			taken |= pin == LCDVT_PIN_RW ? 0 : board.masks[pin];
		line = __builtin_ctz(~taken);
	}
	status = ask_consent(&agreed, "Such a panel has a second E. Is that wired to %s %u?",
			     on_i2c ? "the backpack's bit" : "GPIO", line);
	setup_learn_pin(setup, LCDVT_PIN_E2, line);
	if (status)
		return status;
	return agreed ? 0 : fail("--pin-en2 says where it is");
}

static int ask_width(unsigned int *columns, bool split)
{
	bool is_sure = false;
	int status = 0;

	while (!status && !is_sure) {
		status = ask_number(columns, 1, LCDVT_MAX_COLUMNS >> split, NULL, "--panel",
				    "How far does it count?");
		is_sure = *columns >= LEAST_USUAL;
		if (!status && !is_sure)
			status = ask_yes(&is_sure, true, "--panel",
					 "Panels have 8 or more side by side. Does yours really have %u?",
					 *columns);
	}
	return status;
}

static int ask_another_size(struct setup *setup)
{
	bool split = setup->known.at[OPTION_SPLIT_ROW].value;
	unsigned int columns = 0, rows = 1;
	int status;

	status = ask_number(&rows, 1, LCDVT_MAX_ROWS, NULL, "--panel",
			    "How many rows does the panel have, blank ones too?");
	if (!status && setup->lines == 2 && rows == 1 && !setup->known.at[OPTION_SPLIT_ROW].given)
		status = ask_yes(&split, false, "--split-row", "Is its right half \"====\"?");
	status = status ?: ask_width(&columns, split);
	if (status)
		return status;

	setup->columns = columns << split;
	setup->rows = rows;
	if (split)
		setup_learn(setup, OPTION_SPLIT_ROW, "on");
	return rows > 2 && 2 * columns > LCDVT_MAX_COLUMNS ? add_second_enable(setup) : 0;
}

int setup_learn_size(struct setup *setup)
{
	static const char *const choices[] = {
		"2 rows, and the top one counts to 16 (a 1602)",
		"4 rows, and the top one counts to 20 (a 2004)",
		"Another size",
	};
	unsigned int index = 2;
	int status;

	setup->needs_check = true;
	status = setup_show(setup, LCDVT_MAX_COLUMNS, setup->lines, "a00",
			    setup->lines == 1 ? RULER : RULER SECOND_LINE);
	if (status)
		return status;
	puts("\nThe panel's top row now counts its own cells, in steps of four.");
	if (setup->lines == 2 && !setup->known.at[OPTION_SPLIT_ROW].value)
		status = ask_choice(&index, choices, ARRAY_SIZE(choices), true, "--panel",
				    "What size is the panel?");
	if (status)
		return status;
	if (index == 2)
		return ask_another_size(setup);
	setup->columns = index ? 20 : 16;
	setup->rows = index ? 4 : 2;
	return 0;
}

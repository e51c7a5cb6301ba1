// SPDX-License-Identifier: GPL-2.0-only

#include "presets.h"
#include "report.h"

#define PINS_ABSENT	(0x0f | BIT(LCDVT_PIN_RESET))

bool presets_are_given(const struct options *options)
{
	for (int id = OPTION_PIN; id < OPTION_TRACE; id++)
		if (options->at[id].value && (id < OPTION_BL_ACTIVE_LOW || id >= OPTION_PRESET))
			return true;
	return false;
}

/*
 * A preset gives the expander's address, its pin mapping, or both. Two presets may be combined,
 * unless both give the same part.
 */
static int apply_presets(struct lcdvt_board *board, const struct options *options)
{
	const struct lcdvt_board *chip = NULL, *pins = NULL, *conflict;

	for_each_board(row) {
		if (!options->at[preset_of(row)].value)
			continue;
		if (row->address && chip)
			conflict = chip;
		else
			conflict = has_own_pins(row) ? pins : NULL;
		if (conflict)
			return misuse("--%s and --%s are different boards", conflict->name,
				      row->name);
		chip = row->address ? row : chip;
		pins = has_own_pins(row) ? row : pins;
	}
	*board = *(pins ?: USUAL_BOARD);
	board->address = (chip ?: USUAL_BOARD)->address;
	return 0;
}

static int apply_pin(struct lcdvt_board *board, enum lcdvt_pin pin, const char *text)
{
	const char *name = option_table[OPTION_PIN + pin].name;
	u64 bit;

	if (!strcasecmp(text, "none")) {
		if (PINS_NEEDED & BIT(pin))
			return misuse("a backpack cannot do without --%s", name);
		board->masks[pin] = 0;
		return 0;
	}
	if (PINS_ABSENT & BIT(pin))
		return misuse("a backpack has no bit to spare for --%s", name);
	if (!number_parse(text, 10, LCDVT_EXPANDER_BITS - 1, &bit))
		return misuse("--%s takes a bit of the expander, 0 to 7, not \"%s\"", name, text);
	board->masks[pin] = BIT(bit);
	return 0;
}

int presets_parse(struct lcdvt_board *board, const struct options *options)
{
	const struct option *given = options->at + OPTION_PIN;
	int clash, status = apply_presets(board, options);

	for (int pin = 0; pin < LCDVT_PINS && !status; pin++)
		if (given[pin].value)
			status = apply_pin(board, pin, given[pin].value);
	if (status)
		return status;
	/* A backpack has no spare bit, so a second E replaces R/W unless --pin-rw is given. */
	if (board->masks[LCDVT_PIN_E2] && !given[LCDVT_PIN_RW].value)
		board->masks[LCDVT_PIN_RW] = 0;
	if (options->at[OPTION_BL_ACTIVE_LOW].given)
		board->backlight_active_low = options->at[OPTION_BL_ACTIVE_LOW].value;

	clash = lcdvt_board_find_clash(board);
	if (clash >= 0)
		return misuse("--%s is bit %d, which another pin has", given[clash].name,
			      __builtin_ctz(board->masks[clash]));
	return 0;
}

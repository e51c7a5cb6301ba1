// SPDX-License-Identifier: GPL-2.0-only
/*
 * Learning the wiring, the backlight's polarity and the ROM, by showing a test word and three
 * signs that differ between ROMs. Each try has a new word, since a wrong wiring leaves the
 * previous word on the glass.
 */

#include "ask.h"
#include "draw/rom-sample.h"
#include "setup.h"
#include "wiring/wiring.h"

/* What the user can answer. The values below OTHER_SIGNS are ROMs, by &enum lcdvt_rom_id. */
enum { OTHER_SIGNS = SETUP_NO_ROM, NOTHING, DARK, ANSWERS };

/*
 * Whether the ROM need not be asked for. A named module or a serial controller implies its ROM,
 * and an OLED's font is selected by software.
 */
static bool is_rom_known(const struct setup *setup)
{
	const struct lcdvt_panel *model = setup_model(setup);

	return model && (setup->known.at[OPTION_ROM].value || model->columns ||
			 model->controller == &lcdvt_ws0010 || model->controller->port.serial_only);
}

/* Show the next test word, and store in @answer what the user sees. Offer answers up to @last. */
static int try_word(struct setup *setup, const char *font, unsigned int last, unsigned int *answer)
{
	/* Four letters, a space and three signs fit the narrowest panel, of 8 columns. */
	static const char *const words[] = {
		"Fish", "Moon", "Tree", "Star", "Bird", "Cake", "Lamp", "Rose", "Duck", "Ship",
		"King", "Snow", "Wolf", "Gold", "Hand", "Rain", "Frog", "Milk", "Nest", "Pear",
	};
	const char *word = words[setup->tries++ % ARRAY_SIZE(words)], *choices[ANSWERS];
	unsigned int first = is_rom_known(setup) ? OTHER_SIGNS : 0;
	char titles[ANSWERS][64], text[32], signs[ROM_SAMPLE_SIZE];
	int status;

	for (int rom = 0; rom < SETUP_NO_ROM; rom++)
		sprintf(titles[rom], "%s %s", word, rom_signs(&lcdvt_roms[rom], signs));
	sprintf(titles[OTHER_SIGNS], first ? "%s" : "%s, with other signs than these", word);
	sprintf(titles[NOTHING], "Anything else, or nothing");
	sprintf(titles[DARK], "%s, but the panel's light is off", word);
	for (int i = 0; i < ANSWERS; i++)
		choices[i] = titles[i];
	sprintf(text, "%s %s", word, first ? "" : rom_signs(NULL, signs));

	setup->needs_check = true;
	status = setup_show(setup, LCDVT_MAX_COLUMNS, setup->lines, font, text);
	if (status)
		return status;
	printf("\nTry %u: the word %s should be at the top left of the panel.\n",
	       setup->tries, word);
	if (setup->tries == 1)
		puts("If you see only blocks or nothing, turn the contrast knob, which is usually\n"
		     "blue and on the back, slowly from end to end with a small screwdriver.");
	status = ask_choice(answer, choices + first, last + 1 - first, true,
			    "a preset, with --panel and --rom,", "What does the panel show?");
	*answer += first;
	return status;
}

/*
 * Return whether the wiring has a backlight pin whose polarity no option has fixed. For a
 * backpack, also store in @is_low whether its preset has the pin active low.
 */
static bool has_light_to_try(struct setup *setup, bool *is_low)
{
	const struct options *known = &setup->known;
	struct lcdvt_board board;

	if (known->at[OPTION_BL_ACTIVE_LOW].given)
		return false;
	if (known->target == OPTION_GPIO)
		return known->at[OPTION_PIN + LCDVT_PIN_BACKLIGHT].value;
	if (!presets_are_given(known) || presets_parse(&board, known))
		return false;
	*is_low = board.backlight_active_low;
	return board.masks[LCDVT_PIN_BACKLIGHT];
}

/*
 * Try one wiring, with both polarities of the backlight if need be. The trials select the
 * Cyrillic font: only an OLED obeys, which later tells it from an LCD.
 */
static int try_board(struct setup *setup, const struct lcdvt_board *board, unsigned int *answer)
{
	struct options before = setup->known;
	bool is_low = false;
	int status;

	if (setup->may_be_backpack)
		setup->known.at[preset_of(board)].value = "on";
	setup->is_synced = false;
	status = try_word(setup, "cyrillic", has_light_to_try(setup, &is_low) ? DARK : NOTHING,
			  answer);
	if (!status && *answer == DARK) {
		setup_learn(setup, OPTION_BL_ACTIVE_LOW, is_low ? NULL : "on");
		status = try_word(setup, "cyrillic", DARK, answer);
	}
	setup->is_unlit = *answer == DARK;
	if (!status && setup->is_unlit) {
		puts("Then it has no light, or the jumper on the backpack is off.");
		status = try_word(setup, "cyrillic", NOTHING, answer);
	}
	if (*answer == NOTHING)
		setup->known = before;
	return status;
}

static int try_boards(struct setup *setup, unsigned int *answer)
{
	int status = 0;

	for_each_board(board)
		if (!status && *answer == NOTHING && setup->may_be_backpack &&
		    board->expander == LCDVT_PCF8574 && has_own_pins(board))
			status = try_board(setup, board, answer);
	return status;
}

static int learn_wiring(struct setup *setup, unsigned int *answer)
{
	int status = try_board(setup, USUAL_BOARD, answer);

	if (!status && *answer == NOTHING) {
		puts("\nMost often the contrast is to blame. Turn the knob until you see blocks,\n"
		     "and then back until they just fade. This is the same wiring once more.");
		status = try_board(setup, USUAL_BOARD, answer) ?: try_boards(setup, answer);
	}
	/* Glass that is made for one line may show nothing in two-line mode. */
	if (!status && *answer == NOTHING && !setup->columns) {
		setup->lines = 1;
		status = try_board(setup, USUAL_BOARD, answer) ?: try_boards(setup, answer);
	}
	/* Retry the usual wiring: the user may have set the contrast only during later tries. */
	if (!status && *answer == NOTHING && setup->may_be_backpack) {
		setup->lines = 2;
		status = try_board(setup, USUAL_BOARD, answer);
	}
	if (status || *answer != NOTHING)
		return status;
	report("no wiring that is known shows text");
	report("if the panel was always blank, check the contrast and the 5 V supply");
	report("if it showed blocks, check each wire and solder joint");
	return fail("a backpack that is wired in another way needs --pin-rs and the others");
}

/*
 * Select another font, and ask again. A different answer means an OLED or a mistake by the user,
 * so a third try, with the first font, decides which.
 */
static int tell_oled_from_lcd(struct setup *setup, unsigned int *rom)
{
	unsigned int other;
	int status;

	puts("\nOn an OLED, the signs will change now.");
	status = try_word(setup, "a00", OTHER_SIGNS, &other);
	if (status || other == *rom)
		return status;
	status = try_word(setup, "cyrillic", OTHER_SIGNS, rom);
	if (other == LCDVT_ROM_A00 && *rom != other) {
		puts("Its signs changed, so it is an OLED.");
		setup->model = "ws0010";
	}
	return status;
}

int setup_learn_from_words(struct setup *setup)
{
	const char *given = setup->known.at[OPTION_ROM].value;
	bool was_known = is_rom_known(setup);
	unsigned int rom = SETUP_NO_ROM;
	int status = 0;

	setup->lines = 2;
	if (setup->may_be_backpack || !setup->columns || !was_known)
		status = learn_wiring(setup, &rom);
	if (!status && !setup->model && (rom == LCDVT_ROM_CYRILLIC || rom == OTHER_SIGNS))
		status = tell_oled_from_lcd(setup, &rom);
	setup->rom = rom;
	if (status || was_known)
		return status;

	if (is_rom_known(setup) && !given)
		setup->rom = LCDVT_ROM_A00;
	else if (is_rom_known(setup))
		setup->rom = SETUP_NO_ROM;
	else if (rom == SETUP_NO_ROM)
		puts("Plain letters will be right, and others may not: see \"lcdctl test chart\".");
	else if (!given && rom != LCDVT_ROM_A00)
		setup_learn(setup, OPTION_ROM, lcdvt_roms[rom].name);
	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Running the steps that identify the panel from what its glass shows. A final check has the
 * user confirm every result, so that a single wrong answer is not saved.
 */

#include "ask.h"
#include "draw/rom-sample.h"
#include "setup.h"
#include "wiring/wiring.h"

#define SIGNS	3

enum step { STEP_SIZE, STEP_WORDS, STEP_START, STEP_STOP, STEPS };

/*
 * Make one row of the test pattern. A digit and a letter mark its ends, and so reveal a wrong
 * size. The three signs in row 0 are as @rom draws them or, if @rom is NULL, are the raw codes
 * to send to the panel.
 */
static void make_row(char *text, const struct setup *setup, unsigned int row,
		     const struct lcdvt_rom *rom)
{
	bool has_signs = !row && setup->rom != SETUP_NO_ROM && setup->columns >= SIGNS + 2;
	int dashes = setup->columns - 2 - has_signs * SIGNS;
	char signs[ROM_SAMPLE_SIZE];

	text += sprintf(text, "%c%s", '1' + row, has_signs ? rom_signs(rom, signs) : "");
	if (dashes >= 0)
		sprintf(memset(text, '-', dashes) + dashes, "%c", 'A' + row);
}

static int ask_if_right(struct setup *setup, bool *right)
{
	/*
	 * Select a font other than the one that the user saw. An LCD ignores the choice, but an
	 * OLED that was mistaken for an LCD shows different signs, and fails the check.
	 */
	const char *font = setup->rom == LCDVT_ROM_CYRILLIC ? "a00" : "cyrillic";
	const struct option *at = setup->known.at;
	char text[LCDVT_MAX_CELLS + ROM_SAMPLE_SIZE] = "";
	const char *supply = "", *light = "";
	struct wiring wiring;
	int status;

	for (unsigned int row = 0; row < setup->rows; row++)
		make_row(strchr(text, '\0'), setup, row, NULL);
	status = setup_parse(setup, &wiring);
	if (status)
		return status;
	status = setup_show(setup, 0, 0, setup->model ? NULL : font, text);
	if (status || (!setup->needs_check && setup->may_try))
		return status;

	if (at[OPTION_VOLTS].value)
		supply = wiring.panel.five_volts ? " on 5 V" : " on 3.3 V";
	if (setup->is_unlit)
		light = ", and still unlit";
	else if (wiring.panel.has_backlight)
		light = ", with the light on";
	printf("\nSetup thinks that this is a %ux%u %s%s. It should now show this:\n\n",
	       setup->columns, setup->rows, setup->model ?: "LCD", supply);
	for (unsigned int row = 0; row < setup->rows; row++) {
		make_row(text, setup, row, &lcdvt_roms[setup->rom]);
		printf("  |%s|\n", text);
	}
	return ask_yes(right, false, "--try, with all the other answers,",
		       "\nIs that right, from edge to edge%s?", light);
}

static int give_up(struct setup *setup)
{
	report("then an answer or a wire is wrong, and nothing has been saved");
	if (setup_model(setup) && setup_model(setup)->controller->max_contrast)
		report("if the panel is blank or all blocks, try another --contrast");
	report("with the options below, \"lcdctl test\" says what each fault looks like");
	setup_print_options(setup);
	return STATUS_FAILED;
}

/* Ask which &enum step to go back to, offering only those from @first on. */
static int ask_what_is_wrong(unsigned int first, unsigned int *step)
{
	static const char *const choices[STEPS] = {
		"The size: the rows do not fill the panel, or do not fit",
		"The three signs or the light, or the text is missing",
		"The kind of panel, or its wiring: start again",
		"I cannot tell: stop, and save nothing",
	};
	int status = ask_choice(step, choices + first, STEPS - first, false,
				"--try, with all the other answers,", "What is wrong?");

	*step += first;
	return status;
}

static void forget_size(struct setup *setup, const struct options *before)
{
	setup->columns = 0;
	setup->rows = 0;
	setup->known.at[OPTION_SPLIT_ROW] = before->at[OPTION_SPLIT_ROW];
	setup->known.at[OPTION_PIN + LCDVT_PIN_E2] = before->at[OPTION_PIN + LCDVT_PIN_E2];
}

int setup_identify(struct setup *setup)
{
	unsigned int step = STEP_WORDS, tries = setup->tries;
	bool may_ask_size = !setup->columns || setup->has_rival;
	const struct options before = setup->known;
	const char *model = setup->model;

	for (;;) {
		unsigned int first;
		bool right = true;
		int status = step == STEP_WORDS ? setup_learn_from_words(setup) : 0;

		if (!status && !setup->columns)
			status = setup_learn_size(setup);
		if (!status)
			status = ask_if_right(setup, &right);
		if (status)
			return status;
		if (right)
			break;
		if (may_ask_size)
			first = STEP_SIZE;
		else if (tries != setup->tries)
			first = STEP_WORDS;
		else
			first = STEP_START;
		status = ask_what_is_wrong(first, &step);
		if (status)
			return status;
		if (step >= STEP_START)
			return step == STEP_START ? SETUP_AGAIN : give_up(setup);
		if (may_ask_size)
			forget_size(setup, &before);
		if (step == STEP_WORDS) {
			setup->known = before;
			setup->model = model;
		}
	}
	if (setup->is_unlit)
		setup->known.at[OPTION_BL_ACTIVE_LOW] = before.at[OPTION_BL_ACTIVE_LOW];
	setup->model = setup->model ?: "hd44780u";
	return 0;
}

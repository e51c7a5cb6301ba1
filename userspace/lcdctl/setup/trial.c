// SPDX-License-Identifier: GPL-2.0-only
/* Putting text on a panel of which not all is known yet. */

#include "setup.h"

/* It gives an HD44780's instructions the time that an OLED needs. */
#define SLOW_OSCILLATOR	"19000"

/* The options for all that is known. */
void setup_describe(struct setup *setup, struct options *options)
{
	*options = setup->known;
	snprintf(setup->words.panel, sizeof(setup->words.panel), "%s:%ux%u",
		 setup->model ?: "hd44780u", setup->columns ?: 16, setup->rows ?: 2);
	options->value[OPTION_PANEL] = setup->words.panel;
}

/* Between trials the lines stay taken, or the user might look at a panel that has lost them. */
void setup_let_go(struct setup *setup)
{
	if (setup->target)
		setup->target->ops->close(setup->target);
	setup->target = NULL;
}

static int start(struct setup *setup, const struct options *options, const char *text)
{
	struct target *target;
	int status;

	setup_let_go(setup);
	status = target_open(&target, options, TARGET_CHANGE);
	if (status)
		return status;
	setup->target = target;
	return target_print(target, text) ?: target->ops->sync(target);
}

/**
 * setup_show() - start the panel afresh, and write to it
 * @setup: what is known
 * @columns: the width to assume, if the size is not
 * @rows: the same for the height
 * @font: the one to select, if it may be an OLED; NULL once all is known
 * @text: what to write
 *
 * An OLED's start suits an LCD too, once an LCD's has brought that into step.
 *
 * Return: 0, or an exit status.
 */
int setup_show(struct setup *setup, unsigned int columns, unsigned int rows, const char *font,
	       const char *text)
{
	static const enum option need_the_size[] = {
		OPTION_SPLIT_ROW, OPTION_TALL_FONT, OPTION_PIN + LCDVT_PIN_E2,
	};
	struct options trial = setup->known;
	char panel[64];
	int status;

	if (setup->columns) {
		columns = setup->columns;
		rows = setup->rows;
	}
	for (size_t i = 0; i < ARRAY_SIZE(need_the_size) && !setup->columns; i++)
		trial.value[need_the_size[i]] = NULL;
	trial.value[OPTION_PANEL] = panel;
	/* Over a wrong wiring, the answers would be errors. */
	if (font)
		trial.value[OPTION_READ_BACK] = NULL;
	trial.value[OPTION_STATE] = NULL;
	trial.stateless = true;

	if (!setup->model && !setup->in_step) {
		snprintf(panel, sizeof(panel), "%ux%u", columns, rows);
		trial.value[OPTION_OSCILLATOR] = SLOW_OSCILLATOR;
		status = start(setup, &trial, "");
		if (status)
			return status;
		setup->in_step = true;
	}
	if (!setup->model) {
		trial.value[OPTION_OSCILLATOR] = NULL;
		trial.value[OPTION_ROM] = font;
	}
	snprintf(panel, sizeof(panel), "%s:%ux%u", setup->model ?: "ws0010", columns, rows);
	return start(setup, &trial, text);
}

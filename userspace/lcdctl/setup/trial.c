// SPDX-License-Identifier: GPL-2.0-only
/* Putting text on a panel of which not all is known yet. */

#include "setup.h"

/* A clock in Hz so slow that the HD44780's delays become long enough for an OLED too. */
#define SLOW_OSCILLATOR	"19000"

static void describe_as(struct setup *setup, struct options *options, const char *model,
			unsigned int columns, unsigned int rows)
{
	snprintf(setup->strings.panel, sizeof(setup->strings.panel), "%s:%ux%u",
		 setup->model ?: model, setup->columns ?: columns, setup->rows ?: rows);
	options->at[OPTION_PANEL].value = setup->strings.panel;
}

/* Fill @options with all that is known. An unknown model or size becomes an hd44780u or 16x2. */
void setup_describe(struct setup *setup, struct options *options)
{
	*options = setup->known;
	describe_as(setup, options, "hd44780u", 16, 2);
}

int setup_parse(struct setup *setup, struct wiring *wiring)
{
	struct options options;

	setup_describe(setup, &options);
	return wiring_parse(wiring, &options);
}

/*
 * Close the panel of the last trial. It stays open until the next trial starts, since releasing
 * its GPIO lines could change the glass while the user is looking.
 */
void setup_close_target(struct setup *setup)
{
	if (setup->target)
		setup->target->ops->close(setup->target);
	setup->target = NULL;
}

static int start(struct setup *setup, const struct options *options, const char *text)
{
	struct target *target;
	int status;

	setup_close_target(setup);
	status = target_open(&target, options, TARGET_CHANGE);
	if (status)
		return status;
	setup->target = target;
	return target_print(target, text) ?: target->ops->sync(target);
}

/**
 * setup_show() - initialise the panel again, and write to it
 * @setup: what is known of the panel
 * @columns: the width to assume while the size is unknown
 * @rows: the height to assume while the size is unknown
 * @font: the font to select in case the panel is an OLED; NULL once the model is known
 * @text: what to write
 *
 * An unknown model is driven as a WS0010 OLED. The WS0010's initialisation suits an LCD too,
 * provided that an HD44780's initialisation has first synchronised the LCD's 4-bit interface.
 *
 * Return: 0, or an exit status.
 */
int setup_show(struct setup *setup, unsigned int columns, unsigned int rows, const char *font,
	       const char *text)
{
	static const enum option_id need_the_size[] = {
		OPTION_SPLIT_ROW, OPTION_TALL_FONT, OPTION_PIN + LCDVT_PIN_E2,
	};
	struct options trial = setup->known;
	int status;

	for (size_t i = 0; i < ARRAY_SIZE(need_the_size) && !setup->columns; i++)
		trial.at[need_the_size[i]].value = NULL;
	/* Do not read back yet: if the wiring on trial is wrong, the reads would fail. */
	if (font)
		trial.at[OPTION_READ_BACK].value = NULL;
	trial.at[OPTION_STATE].value = NULL;
	trial.at[OPTION_IDLE].value = NULL;
	trial.stateless = true;

	if (!setup->model && !setup->is_synced) {
		describe_as(setup, &trial, "hd44780u", columns, rows);
		trial.at[OPTION_OSCILLATOR].value = SLOW_OSCILLATOR;
		status = start(setup, &trial, "");
		if (status)
			return status;
		setup->is_synced = true;
	}
	if (!setup->model) {
		trial.at[OPTION_OSCILLATOR].value = NULL;
		trial.at[OPTION_ROM].value = font;
	}
	describe_as(setup, &trial, "ws0010", columns, rows);
	return start(setup, &trial, text);
}

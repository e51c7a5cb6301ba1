/* SPDX-License-Identifier: GPL-2.0-only */
/* The backpack that the options describe, with the presets and defaults of the overlay. */
#ifndef LCDCTL_PRESETS_H
#define LCDCTL_PRESETS_H

#include "options.h"

#define PINS_NEEDED	(0xf0 | BIT(LCDVT_PIN_RS) | BIT(LCDVT_PIN_E1))
#define USUAL_BOARD	(&lcdvt_boards[LCDVT_BOARD_USUAL])

#define preset_of(board)	(OPTION_PRESET + ((board) - lcdvt_boards))
#define has_own_pins(board)	memcmp((board)->masks, USUAL_BOARD->masks, LCDVT_PINS)
#define for_each_board(row) \
	for (const struct lcdvt_board *row = lcdvt_boards; preset_of(row) < OPTION_TRACE; row++)

/* Whether the options have a backpack's preset or any --pin-* option. */
bool presets_are_given(const struct options *options);

/* Fill @board from the presets in @options, and then apply the --pin-* options on top. */
int presets_parse(struct lcdvt_board *board, const struct options *options);

#endif

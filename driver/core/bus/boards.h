/* SPDX-License-Identifier: GPL-2.0-only */
/* The I2C backpacks on sale: the expander of each, and which of its bits drives which pin. */
#ifndef LCDVT_BOARDS_H
#define LCDVT_BOARDS_H

#include "core/panel/panel.h"
#include "io.h"

#define LCDVT_EXPANDER_BITS	8

enum lcdvt_expander { LCDVT_PCF8574, LCDVT_MCP23008, LCDVT_EXPANDERS };

extern const char *const lcdvt_expander_names[LCDVT_EXPANDERS];

/**
 * struct lcdvt_board - a backpack
 * @expander: the type of I2C expander on the board
 * @masks: for each &enum lcdvt_pin, the mask of the port bit that drives the pin, or 0 if the
 *	pin is not wired
 * @backlight_active_low: a low level lights the backlight
 * @name: the name of the board's preset, if it has one
 * @address: the I2C address that the preset implies, or 0 for none
 */
struct lcdvt_board {
	enum lcdvt_expander expander;
	u8 masks[LCDVT_PINS];
	bool backlight_active_low;
	const char *name;
	u8 address;
};

#define LCDVT_BOARD(...)	+ 1

enum {
	LCDVT_BOARD_USUAL,
	LCDVT_BOARDS = 0
#include "board-list.h"
};

extern const struct lcdvt_board lcdvt_boards[LCDVT_BOARDS];

/* Return the first pin that shares its expander bit with an earlier pin, or -1 if none does. */
int lcdvt_board_find_clash(const struct lcdvt_board *board);

/* Set the fields of @panel that describe its wiring and follow from @board. */
void lcdvt_board_wire(const struct lcdvt_board *board, struct lcdvt_panel *panel);

#endif

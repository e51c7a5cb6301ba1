/* SPDX-License-Identifier: GPL-2.0-only */
/* Update a controller's RAM from its shadow to the wanted bytes, in the fewest transfers. */
#ifndef LCDVT_DIFF_H
#define LCDVT_DIFF_H

#include "core/controllers/chip.h"

/**
 * lcdvt_diff() - queue the addresses and data that update one memory
 * @chip: the controller
 * @ram: the memory to update, DDRAM or CGRAM
 * @wanted: for each position of @ram, the byte to store, or LCDVT_ANY if any will do
 * @finish: the position at which the address counter must end, because the cursor is shown
 *	there; or LCDVT_NOWHERE
 */
void lcdvt_diff(struct lcdvt_chip *chip, enum lcdvt_ram ram, const u16 *wanted, int finish);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* From what a chip holds to what it should hold, in the fewest transfers. */
#ifndef LCDVT_DIFF_H
#define LCDVT_DIFF_H

#include "core/controllers/chip.h"

/**
 * lcdvt_diff() - queue the addresses and data that update one memory
 * @chip: the controller
 * @ram: the memory
 * @wanted: a byte or LCDVT_ANY for each of its positions
 * @finish: where the counter must end, to show the cursor; or LCDVT_NOWHERE
 */
void lcdvt_diff(struct lcdvt_chip *chip, enum lcdvt_ram ram, const u16 *wanted, int finish);

#endif

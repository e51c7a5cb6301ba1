// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each stale byte costs one transfer in any order, so only seeks can be saved. A run of
 * adjacent stale bytes needs one seek, with two exceptions: a run that starts at the
 * address counter needs none, and writing last a run that ends at the cursor saves the
 * final seek to the cursor.
 */

#include "diff.h"

struct plan {
	struct lcdvt_chip *chip;
	enum lcdvt_ram ram;
	int size;
	bool write[LCDVT_MAX_RAM];
};

/* Return the start of the run of planned writes that leaves the address counter at @position. */
static int run_start(const struct plan *plan, int position)
{
	while (position && plan->write[position - 1] &&
	       lcdvt_chip_next(plan->chip, plan->ram, position - 1) == position)
		position--;
	return position;
}

/* Queue the planned writes, starting at @position and wrapping round at the end of the RAM. */
static void sweep(struct plan *plan, const u16 *wanted, int position)
{
	int count;

	for (count = plan->size; count--; position = position + 1 < plan->size ? position + 1 : 0)
		if (plan->write[position])
			lcdvt_chip_store(plan->chip, plan->ram, position, wanted[position]);
}

void lcdvt_diff(struct lcdvt_chip *chip, enum lcdvt_ram ram, const u16 *wanted, int finish)
{
	int counter = chip->counter_ram == ram ? chip->counter : LCDVT_NOWHERE;
	struct plan plan = { .chip = chip, .ram = ram, .size = lcdvt_chip_ram_size(chip, ram) };
	int i, start = counter != LCDVT_NOWHERE ? counter : max(finish, 0);
	int tail = finish;

	for (i = 0; i < plan.size; i++)
		plan.write[i] = wanted[i] != LCDVT_ANY && wanted[i] != chip->ram[ram][i];

	/* Write last the run that ends at the cursor, so that no seek to the cursor is needed. */
	if (finish != LCDVT_NOWHERE && !plan.write[finish])
		tail = run_start(&plan, finish);
	for (i = tail; i < finish; i++)
		plan.write[i] = false;
	sweep(&plan, wanted, start);
	for (i = tail; i < finish; i++)
		lcdvt_chip_store(chip, ram, i, wanted[i]);

	if (finish != LCDVT_NOWHERE)
		lcdvt_chip_seek(chip, ram, finish);
}

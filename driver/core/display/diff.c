// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each stale byte costs a transfer whatever the order, so all that can be saved
 * is seeks. A run of neighbours needs one, except that the run under the
 * counter needs none, and a run that ends at the cursor spares the final one.
 */

#include "diff.h"

struct plan {
	struct lcdvt_chip *chip;
	enum lcdvt_ram ram;
	int size;
	bool wraps;
	bool write[LCDVT_MAX_RAM];
};

/* Whether the counter arrives at @position by a write that is planned. */
static bool follows_write(const struct plan *plan, int position)
{
	if (position)
		return plan->write[position - 1];
	return plan->wraps && plan->write[plan->size - 1];
}

/* The first position of the run that leads up to @position. */
static int run_start(const struct plan *plan, int position)
{
	int steps;

	for (steps = 0; steps < plan->size && follows_write(plan, position); steps++)
		position = (position ?: plan->size) - 1;
	return position;
}

/* Do the planned writes among @count positions from @position, going round. */
static void sweep(struct plan *plan, const u16 *wanted, int position, int count)
{
	for (; count--; position = position + 1 < plan->size ? position + 1 : 0)
		if (plan->write[position])
			lcdvt_chip_store(plan->chip, plan->ram, position, wanted[position]);
}

void lcdvt_diff(struct lcdvt_chip *chip, enum lcdvt_ram ram, const u16 *wanted, int finish)
{
	int counter = chip->counter_ram == ram ? chip->counter : LCDVT_NOWHERE;
	struct plan plan = { .chip = chip, .ram = ram, .size = lcdvt_chip_ram_size(chip, ram) };
	int i, start, tail = 0, tail_length = 0;

	plan.wraps = lcdvt_chip_next(chip, ram, plan.size - 1) == 0;
	for (i = 0; i < plan.size; i++)
		plan.write[i] = wanted[i] != LCDVT_ANY && wanted[i] != chip->ram[ram][i];

	if (counter != LCDVT_NOWHERE)
		start = counter;
	else
		start = finish != LCDVT_NOWHERE ? finish : run_start(&plan, 0);

	/* Keep the run that ends at the cursor for last. */
	if (finish != LCDVT_NOWHERE && !plan.write[finish]) {
		tail = run_start(&plan, finish);
		tail_length = (finish - tail + plan.size) % plan.size;
	}
	for (i = 0; i < tail_length; i++)
		plan.write[(tail + i) % plan.size] = false;
	sweep(&plan, wanted, start, plan.size);

	for (i = 0; i < tail_length; i++)
		plan.write[(tail + i) % plan.size] = true;
	sweep(&plan, wanted, tail, tail_length);

	if (finish != LCDVT_NOWHERE)
		lcdvt_chip_seek(chip, ram, finish);
}

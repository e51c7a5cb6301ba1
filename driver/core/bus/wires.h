/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A host's pins and clock, with a cache of the pins' levels. The first error is kept, and
 * no pin is set and no wait is made until lcdvt_wires_take_error() clears it.
 */
#ifndef LCDVT_WIRES_H
#define LCDVT_WIRES_H

#include "core/panel/panel.h"
#include "io.h"

/* The CPU time that going to sleep and waking up may take. A host spins for a shorter wait. */
#define LCDVT_SLEEP_COST_NS	(20 * NSEC_PER_USEC)

/**
 * struct lcdvt_wires - the state of the bus to a panel
 * @panel: the description of the panel
 * @io: the host's operations
 * @host: the first argument of each operation in @io
 * @sent_at: when E last fell, or a serial write ended
 * @slept_ns: the sum of the time that lcdvt_wires_wait_until() has left the CPU idle
 * @levels: the levels of the pins as last set, a bit for each &enum lcdvt_pin
 * @known: the pins for which @levels can be trusted
 * @released: the data lines are inputs
 * @error: the first error since the last lcdvt_wires_take_error(), or 0
 */
struct lcdvt_wires {
	const struct lcdvt_panel *panel;
	const struct lcdvt_io *io;
	void *host;
	u64 sent_at;
	u64 slept_ns;
	u32 levels;
	u32 known;
	bool released;
	int error;
};

/* Set the pins in @mask to @levels, skipping any pin that is known to be at its level. */
void lcdvt_wires_set(struct lcdvt_wires *wires, u32 mask, u32 levels);
/* Make sure that every change has reached the pins. A failure is kept in wires->error. */
void lcdvt_wires_commit(struct lcdvt_wires *wires);

/* Return the bus time. It may differ from real time, so use it only to time the bus's waits. */
static inline u64 lcdvt_wires_now(const struct lcdvt_wires *wires)
{
	if (wires->io->bus_time)
		return wires->io->bus_time(wires->host);
	return wires->io->now(wires->host);
}

void lcdvt_wires_wait_until(struct lcdvt_wires *wires, u64 time);

/* Store @result in wires->error if it is negative and no earlier error is pending. */
static inline void lcdvt_wires_save_error(struct lcdvt_wires *wires, int result)
{
	if (result < 0 && !wires->error)
		wires->error = result;
}

static inline int lcdvt_wires_take_error(struct lcdvt_wires *wires)
{
	int error = wires->error;

	wires->error = 0;
	return error;
}

#endif

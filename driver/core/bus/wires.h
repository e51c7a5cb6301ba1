/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A host's pins and clock, and what is known of them. The first error sticks,
 * and nothing more is set or waited for until it is taken.
 */
#ifndef LCDVT_WIRES_H
#define LCDVT_WIRES_H

#include "core/panel/panel.h"
#include "io.h"

/**
 * struct lcdvt_wires - the bus
 * @panel: what is at the other end
 * @io: the host's operations
 * @host: their argument
 * @sent_at: when E last fell, or a serial write ended
 * @levels: of the pins, as last set
 * @known: the pins for which @levels can be trusted
 * @released: the data lines are inputs
 * @error: the first since the last lcdvt_wires_take_error()
 */
struct lcdvt_wires {
	const struct lcdvt_panel *panel;
	const struct lcdvt_io *io;
	void *host;
	u64 sent_at;
	u32 levels;
	u32 known;
	bool released;
	int error;
};

/* Set the pins in @mask that are not known to have their bits of @levels. */
void lcdvt_wires_set(struct lcdvt_wires *wires, u32 mask, u32 levels);
/* See that what was set has arrived. */
void lcdvt_wires_commit(struct lcdvt_wires *wires);

/* The time on the bus, which is good only for its waits. */
static inline u64 lcdvt_wires_now(const struct lcdvt_wires *wires)
{
	return (wires->io->bus_time ?: wires->io->now)(wires->host);
}

void lcdvt_wires_wait_until(struct lcdvt_wires *wires, u64 time);

/* Keep @result if it is the first error. */
static inline void lcdvt_wires_note(struct lcdvt_wires *wires, int result)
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

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The way to a panel's controllers. Bytes queue for each, and go out as soon as
 * their controller is ready, so that one of two is written while the other
 * executes.
 */
#ifndef LCDVT_LINK_H
#define LCDVT_LINK_H

#include "transfer.h"
#include "wires.h"

/* Room for a frame and its glyphs. More than that costs only an early drain. */
#define LCDVT_QUEUE_LENGTH	192

/**
 * struct lcdvt_queue - what one controller is still to get
 * @transfers: from @head up to @tail
 * @head: the next to go
 * @tail: the next free one
 * @ready_at: when the controller is ready or, with @must_poll, can be asked
 * @must_poll: its busy flag has yet to be seen low
 */
struct lcdvt_queue {
	struct lcdvt_transfer transfers[LCDVT_QUEUE_LENGTH];
	unsigned int head;
	unsigned int tail;
	u64 ready_at;
	bool must_poll;
};

/**
 * struct lcdvt_link - the queues and their timing
 * @panel: what is at the other end
 * @wires: the way there
 * @instruction_ns: the wait after an ordinary transfer
 * @clear_ns: the wait after Clear or Home
 * @queues: one for each controller
 * @transfers: a count of all that were sent
 * @wrong_answers: a count of the errors that were the panel's, and not the host's
 */
struct lcdvt_link {
	const struct lcdvt_panel *panel;
	struct lcdvt_wires wires;
	u32 instruction_ns;
	u32 clear_ns;
	struct lcdvt_queue queues[LCDVT_MAX_CHIPS];
	u64 transfers;
	u32 wrong_answers;
};

void lcdvt_link_init(struct lcdvt_link *link, const struct lcdvt_panel *panel,
		     const struct lcdvt_io *io, void *host);

/* Assume nothing of the pins, bring them to rest, and send nothing for @wait_ns. */
void lcdvt_link_restart(struct lcdvt_link *link, u32 wait_ns);

void lcdvt_link_queue(struct lcdvt_link *link, unsigned int chip, u8 value, u8 flags, u32 wait_ns);
/* Send all that is queued. The last transfer's wait is left to whoever is next. */
void lcdvt_link_drain(struct lcdvt_link *link);
/* Leave @chip alone for @wait_ns more after the last transfer that was sent. */
void lcdvt_link_pause(struct lcdvt_link *link, unsigned int chip, u32 wait_ns);

#endif

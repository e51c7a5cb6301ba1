/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The transfer queues of a panel's controllers. A queued byte is sent as soon as its
 * controller is ready, so on a panel with two controllers, one is written while the other
 * executes.
 */
#ifndef LCDVT_LINK_H
#define LCDVT_LINK_H

#include "transfer.h"
#include "wires.h"

/* Enough for a frame and its glyphs. A queue that fills up is merely drained early. */
#define LCDVT_QUEUE_LENGTH	192

/**
 * struct lcdvt_queue - the transfers that wait to be sent to one controller
 * @transfers: the queue; the entries from @head up to @tail are pending
 * @head: the index of the next transfer to send
 * @tail: the index of the first free entry
 * @ready_at: the bus time at which the controller is ready or, with @must_poll, at which its
 *	busy flag may be read
 * @must_poll: the busy flag must be read as low before the next write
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
 * @panel: the description of the panel
 * @wires: the pins and clock of the bus
 * @instruction_ns: the wait after an ordinary transfer
 * @clear_ns: the wait after Clear or Home
 * @queues: a queue for each controller
 * @transfers: the total number of transfers sent
 * @panel_errors: the number of errors caused by the panel and not by the host: a busy flag
 *	that stayed high, or a wrong address counter
 */
struct lcdvt_link {
	const struct lcdvt_panel *panel;
	struct lcdvt_wires wires;
	u32 instruction_ns;
	u32 clear_ns;
	struct lcdvt_queue queues[LCDVT_MAX_CHIPS];
	u64 transfers;
	u32 panel_errors;
};

void lcdvt_link_init(struct lcdvt_link *link, const struct lcdvt_panel *panel,
		     const struct lcdvt_io *io, void *host);

/*
 * Forget the cached pin levels, drive a parallel bus to its idle state, and delay the next
 * transfer by @wait_ns.
 */
void lcdvt_link_restart(struct lcdvt_link *link, u32 wait_ns);

void lcdvt_link_queue(struct lcdvt_link *link, unsigned int chip, u8 value, u8 flags, u32 wait_ns);
/*
 * Send all queued transfers. This does not wait for the last transfer to execute; the next
 * transfer to that controller does.
 */
void lcdvt_link_drain(struct lcdvt_link *link);
/* Lengthen by @wait_ns the wait after the last transfer that was sent to @chip. */
void lcdvt_link_pause(struct lcdvt_link *link, unsigned int chip, u32 wait_ns);

#endif

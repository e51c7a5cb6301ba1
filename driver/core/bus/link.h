/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The way to a panel's controllers. Bytes queue for each, and go out as soon as
 * their controller is ready, so that one of two is written while the other
 * executes. The first error sticks, and nothing more is sent until it is taken.
 */
#ifndef LCDVT_LINK_H
#define LCDVT_LINK_H

#include "core/panel/panel.h"
#include "io.h"

/* Room for a frame and its glyphs. More than that costs only an early drain. */
#define LCDVT_QUEUE_LENGTH	192

#define LCDVT_DATA		0x1	/* RS is high */
#define LCDVT_ONE_STROBE	0x2	/* a 4-bit bus carries the upper half alone */
#define LCDVT_TIMED		0x4	/* the busy flag cannot replace the wait */
#define LCDVT_EXPECT		0x8	/* no write: -ENXIO unless the counter has this value */

struct lcdvt_transfer {
	u32 wait_ns;
	u8 value;
	u8 flags;
};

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
 * struct lcdvt_link - the bus and its timing
 * @panel: what is at the other end
 * @io: the host's operations
 * @host: their argument
 * @instruction_ns: the wait after an ordinary transfer
 * @clear_ns: the wait after Clear or Home
 * @queues: one for each controller
 * @sent_at: when E last fell, or a serial write ended
 * @levels: of the pins, as last set
 * @known: the pins for which @levels can be trusted
 * @released: the data lines are inputs
 * @error: the first since the last lcdvt_link_take_error()
 * @transfers: a count of all that were sent
 */
struct lcdvt_link {
	const struct lcdvt_panel *panel;
	const struct lcdvt_io *io;
	void *host;
	u32 instruction_ns;
	u32 clear_ns;
	struct lcdvt_queue queues[LCDVT_MAX_CHIPS];
	u64 sent_at;
	u32 levels;
	u32 known;
	bool released;
	int error;
	u64 transfers;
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

/* Set the pins in @mask that are not known to have their bits of @levels. */
void lcdvt_link_set_pins(struct lcdvt_link *link, u32 mask, u32 levels);
/* Ask the host whether its pins still lead anywhere. */
void lcdvt_link_check(struct lcdvt_link *link);

static inline u64 lcdvt_link_now(const struct lcdvt_link *link)
{
	return link->io->now(link->host);
}

void lcdvt_link_wait_until(struct lcdvt_link *link, u64 time);

/* Keep @result if it is the first error. */
static inline void lcdvt_link_note(struct lcdvt_link *link, int result)
{
	if (result < 0 && !link->error)
		link->error = result;
}

static inline int lcdvt_link_take_error(struct lcdvt_link *link)
{
	int error = link->error;

	link->error = 0;
	return error;
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * How text that is longer than its row moves through it: it waits at its start,
 * runs to its end, and comes round after a gap.
 */
#ifndef LCDVT_MARQUEE_H
#define LCDVT_MARQUEE_H

#include "core/env.h"

#define LCDVT_MARQUEE_GAP	4
#define LCDVT_MARQUEE_PAUSE_NS	((u64)NSEC_PER_SEC)

/**
 * struct lcdvt_marquee - the movement alone; its owner has the text
 * @offset: the cell of the text that is in the first column
 * @due: when the next step is
 */
struct lcdvt_marquee {
	int offset;
	u64 due;
};

/* Go to the start, and wait there. */
void lcdvt_marquee_start(struct lcdvt_marquee *marquee, u64 step_ns, u64 now);

/* Take one step through @length cells if it is due, and return whether it was. */
bool lcdvt_marquee_step(struct lcdvt_marquee *marquee, int length, u64 step_ns, u64 now);

/* Store the @columns cells that are in view of the @length in @text. */
void lcdvt_marquee_view(const struct lcdvt_marquee *marquee, const u32 *text, int length,
			u32 *view, int columns);

#endif

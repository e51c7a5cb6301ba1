/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Horizontal scrolling of text that is longer than its row. The text pauses at its start,
 * scrolls to its end, and repeats after a gap.
 */
#ifndef LCDVT_MARQUEE_H
#define LCDVT_MARQUEE_H

#include "core/env.h"

#define LCDVT_MARQUEE_GAP	4
#define LCDVT_MARQUEE_PAUSE_NS	((u64)NSEC_PER_SEC)

/**
 * struct lcdvt_marquee - the scroll position of a text, which the caller stores
 * @offset: the cell of the text that is in the first column
 * @due: when the next step is
 */
struct lcdvt_marquee {
	int offset;
	u64 due;
};

/* Rewind to the start of the text, and pause there before the first step. */
void lcdvt_marquee_start(struct lcdvt_marquee *marquee, u64 step_ns, u64 now);

/* If a step is due, scroll a text of @length cells by one cell. Return whether it moved. */
bool lcdvt_marquee_step(struct lcdvt_marquee *marquee, int length, u64 step_ns, u64 now);

/* Copy the @columns cells now visible of @text, which has @length cells, into @view. */
void lcdvt_marquee_view(const struct lcdvt_marquee *marquee, const u32 *text, int length,
			u32 *view, int columns);

#endif

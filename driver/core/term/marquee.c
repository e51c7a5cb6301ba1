// SPDX-License-Identifier: GPL-2.0-only

#include "marquee.h"

void lcdvt_marquee_start(struct lcdvt_marquee *marquee, u64 step_ns, u64 now)
{
	marquee->offset = 0;
	marquee->due = now + max(step_ns, LCDVT_MARQUEE_PAUSE_NS);
}

bool lcdvt_marquee_step(struct lcdvt_marquee *marquee, int length, u64 step_ns, u64 now)
{
	if (now < marquee->due)
		return false;

	/* Step at a fixed rate, but after a long delay do not catch up on missed steps. */
	marquee->due += step_ns;
	if (marquee->due <= now)
		marquee->due = now + step_ns;
	if (++marquee->offset >= length + LCDVT_MARQUEE_GAP)
		lcdvt_marquee_start(marquee, step_ns, now);
	return true;
}

void lcdvt_marquee_view(const struct lcdvt_marquee *marquee, const u32 *text, int length,
			u32 *view, int columns)
{
	int column;

	for (column = 0; column < columns; column++) {
		int cell = (marquee->offset + column) % (length + LCDVT_MARQUEE_GAP);

		view[column] = cell < length ? text[cell] : ' ';
	}
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A backlight that is not on one of the panel's pins, such as an LED chip. The lamp may fail
 * while the panel works, or the reverse, so the lamp has an error and retries of its own.
 */
#ifndef LCDVT_LAMP_H
#define LCDVT_LAMP_H

#include "core/term/term.h"

/**
 * struct lcdvt_lamp - a light; the host fills in @set, @host and @is_steady, or none of them
 * @set: switch the light, and give it the lamp's @colour
 * @host: the first argument of @set
 * @is_steady: calling @set again with the same values does not make the light blink
 * @error: what @set last returned
 * @colour: the terminal's colour, as 0xRRGGBB
 * @colour_is_new: a user has asked for @colour since @set last succeeded
 */
struct lcdvt_lamp {
	int (*set)(void *host, bool lit);
	void *host;
	bool is_steady;
	int error;
	u32 colour;
	bool colour_is_new;

	/* private: */
	bool known;
	bool lit;
	u64 retry_at;
};

/* Call @set if the light may differ from what is wanted. After a failure, wait for the retry. */
void lcdvt_lamp_update(struct lcdvt_lamp *lamp, bool lit, u64 now);

/* Make the next lcdvt_lamp_update() call @set, whatever the light is thought to be. */
static inline void lcdvt_lamp_forget(struct lcdvt_lamp *lamp)
{
	lamp->known = false;
	lamp->retry_at = 0;
}

static inline u64 lcdvt_lamp_due(const struct lcdvt_lamp *lamp)
{
	return lamp->error ? lamp->retry_at : LCDVT_NEVER;
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A backlight that is none of the panel's pins, such as an LED chip. Either of the
 * two may fail while the other works, so it has an error and retries of its own.
 */
#ifndef LCDVT_LAMP_H
#define LCDVT_LAMP_H

#include "core/term/term.h"

/**
 * struct lcdvt_lamp - the host fills in the first three, or none
 * @set: switch the light, and give it the lamp's @colour
 * @host: the argument of that
 * @is_steady: setting it again does not make it blink
 * @error: why it is not as it should be, or 0
 * @colour: the terminal's, as 0xRRGGBB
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

/* Set it if it may differ, unless it has failed and its next try is not yet due. */
void lcdvt_lamp_update(struct lcdvt_lamp *lamp, bool lit, u64 now);

/* Make the next update set it in any case. */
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

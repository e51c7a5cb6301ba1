/* SPDX-License-Identifier: GPL-2.0-only */
/* Decides when the backlight is on, from the user's switch and the timers that override it. */
#ifndef LCDVT_LIGHT_H
#define LCDVT_LIGHT_H

#include "picture.h"

#define LCDVT_BELL_NS		(100 * NSEC_PER_MSEC)
/* One day: the limit for both the timed light and the idle timeout. */
#define LCDVT_MAX_LIGHT_MS	86400000

enum lcdvt_timer {
	LCDVT_TIMER_BELL,	/* inverts the light while it runs */
	LCDVT_TIMER_FLASH,	/* forces the light on while it runs */
	LCDVT_TIMER_TIMED,	/* forces the light on, and sets dozing on expiry */
	LCDVT_TIMER_IDLE,	/* sets dozing on expiry; a changed cell restarts it */
	LCDVT_TIMERS
};

/**
 * struct lcdvt_lighting - the rules for one light
 * @on: the user has switched the light on
 * @dozing: the timed or the idle timer has run out, so the light is off in spite of @on
 * @idle_ms: how long the light stays on after a cell changes, or 0 for ever
 * @timers: the expiry time of each &enum lcdvt_timer, or 0 if it is stopped
 * @now: the time given to the last lcdvt_lighting_advance()
 * @next_bell: bells before this time are ignored
 * @dirty: the light may have changed since the last lcdvt_lighting_advance()
 */
struct lcdvt_lighting {
	bool on;
	bool dozing;
	u32 idle_ms;
	u64 timers[LCDVT_TIMERS];
	u64 now;
	u64 next_bell;
	bool dirty;
};

/* Expire the timers up to @now. Return whether the light may have changed since the last call. */
bool lcdvt_lighting_advance(struct lcdvt_lighting *light, u64 now);
/* Return when to advance next: 0 for at once, the earliest timer's expiry, or LCDVT_NEVER. */
u64 lcdvt_lighting_due(const struct lcdvt_lighting *light);

/* The state that is reported to the user, which ignores a bell or a flash. */
static inline bool lcdvt_lighting_is_on(const struct lcdvt_lighting *light)
{
	return light->timers[LCDVT_TIMER_TIMED] || (light->on && !light->dozing);
}

/* Whether the light should shine now, bell and flash included. @force counts as switched on. */
bool lcdvt_lighting_is_lit(const struct lcdvt_lighting *light, bool force);

/*
 * The functions below start their timers from the time of the last lcdvt_lighting_advance().
 * lcdvt_lighting_wake() clears @light->dozing and restarts the idle timer.
 */
void lcdvt_lighting_wake(struct lcdvt_lighting *light);
void lcdvt_lighting_note_change(struct lcdvt_lighting *light);
void lcdvt_lighting_switch(struct lcdvt_lighting *light, bool on);
void lcdvt_lighting_set_idle(struct lcdvt_lighting *light, u32 ms);
/* Start @timer, which is LCDVT_TIMER_FLASH or LCDVT_TIMER_TIMED, to run out in @ms. */
void lcdvt_lighting_start(struct lcdvt_lighting *light, enum lcdvt_timer timer, u32 ms);
void lcdvt_lighting_ring_bell(struct lcdvt_lighting *light);
/* End a bell or a flash. */
void lcdvt_lighting_finish(struct lcdvt_lighting *light);

#endif

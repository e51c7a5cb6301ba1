// SPDX-License-Identifier: GPL-2.0-only

#include "light.h"

bool lcdvt_lighting_advance(struct lcdvt_lighting *light, u64 now)
{
	bool dirty = light->dirty;
	int i;

	light->now = now;
	light->dirty = false;
	for (i = 0; i < LCDVT_TIMERS; i++) {
		if (!light->timers[i] || light->timers[i] > now)
			continue;
		light->timers[i] = 0;
		light->dozing |= i >= LCDVT_TIMER_TIMED;
		dirty = true;
	}
	/* The light stays on until both the timed and the idle timer have run out. */
	if (light->timers[LCDVT_TIMER_TIMED] || light->timers[LCDVT_TIMER_IDLE])
		light->dozing = false;
	return dirty;
}

u64 lcdvt_lighting_due(const struct lcdvt_lighting *light)
{
	u64 due = light->dirty ? 0 : LCDVT_NEVER;
	int i;

	for (i = 0; i < LCDVT_TIMERS; i++)
		due = min(due, light->timers[i] ?: LCDVT_NEVER);
	return due;
}

bool lcdvt_lighting_is_lit(const struct lcdvt_lighting *light, bool force)
{
	bool lit = force || lcdvt_lighting_is_on(light) || light->timers[LCDVT_TIMER_FLASH];

	return light->timers[LCDVT_TIMER_BELL] ? !lit : lit;
}

static u64 in_ms(const struct lcdvt_lighting *light, u32 ms)
{
	return light->now + (u64)ms * NSEC_PER_MSEC;
}

void lcdvt_lighting_wake(struct lcdvt_lighting *light)
{
	light->timers[LCDVT_TIMER_IDLE] = light->idle_ms ? in_ms(light, light->idle_ms) : 0;
	light->dirty |= light->dozing;
	light->dozing = false;
}

void lcdvt_lighting_note_change(struct lcdvt_lighting *light)
{
	if (light->idle_ms)
		lcdvt_lighting_wake(light);
}

void lcdvt_lighting_switch(struct lcdvt_lighting *light, bool on)
{
	light->dirty |= on != lcdvt_lighting_is_on(light);
	light->timers[LCDVT_TIMER_TIMED] = 0;
	light->on = on;
	if (on)
		lcdvt_lighting_wake(light);
}

void lcdvt_lighting_set_idle(struct lcdvt_lighting *light, u32 ms)
{
	light->idle_ms = ms;
	lcdvt_lighting_wake(light);
}

void lcdvt_lighting_start(struct lcdvt_lighting *light, enum lcdvt_timer timer, u32 ms)
{
	/* An expiry time of 0 means that the timer is stopped, so use at least 1. */
	light->timers[timer] = in_ms(light, ms) ?: 1;
	if (timer == LCDVT_TIMER_TIMED) {
		light->timers[LCDVT_TIMER_IDLE] = 0;
		light->dozing = false;
	}
	light->dirty = true;
}

void lcdvt_lighting_ring_bell(struct lcdvt_lighting *light)
{
	/*
	 * Ignore a bell during or just after another, or a run of bells would keep the light
	 * inverted.
	 */
	if (light->now < light->next_bell)
		return;
	light->timers[LCDVT_TIMER_BELL] = light->now + LCDVT_BELL_NS;
	light->next_bell = light->now + 2 * LCDVT_BELL_NS;
	light->dirty = true;
}

void lcdvt_lighting_finish(struct lcdvt_lighting *light)
{
	light->timers[LCDVT_TIMER_BELL] = 0;
	light->timers[LCDVT_TIMER_FLASH] = 0;
}

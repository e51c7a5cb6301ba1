/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A terminal: all that writers can change. That is a page, the pop-ups in front of
 * it, and what they share. It lives in memory alone; display.h takes it to the glass.
 */
#ifndef LCDVT_TERM_H
#define LCDVT_TERM_H

#include "glyphs.h"
#include "light.h"
#include "page.h"

#define LCDVT_WHITE	0xffffff

/**
 * struct lcdvt_term - one panel's terminal
 * @page: the panel's own
 * @front: the newest pop-up, or @page
 * @glyphs: the user's glyphs
 * @light: when the backlight is on
 * @has_light: something switches that; if not, its timers switch the display
 * @colour: that of a backlight which has one, as 0xRRGGBB
 * @colour_is_new: @colour has been set, perhaps to what it was; the display clears this
 * @contrast: for a controller that has the setting
 * @usual_contrast: what it started as
 * @fresh: the display has something to catch up with
 */
struct lcdvt_term {
	struct lcdvt_page page;
	struct lcdvt_page *front;
	struct lcdvt_glyphs glyphs;
	struct lcdvt_lighting light;
	bool has_light;
	u32 colour;
	bool colour_is_new;
	u8 contrast;
	u8 usual_contrast;
	bool fresh;
};

/* Start blank and lit, with the cursor hidden and the highest contrast. */
void lcdvt_term_init(struct lcdvt_term *term, const struct lcdvt_info *info);

/* Let time pass. Return when the display next has work: 0 for at once, or LCDVT_NEVER. */
u64 lcdvt_term_advance(struct lcdvt_term *term, u64 now);

/* As lcdvt_page_settle(), for the page in front. */
static inline void lcdvt_term_settle(struct lcdvt_term *term)
{
	lcdvt_page_settle(term->front);
}

/* As lcdvt_page_finish(), and end a bell or a flash. */
void lcdvt_term_finish(struct lcdvt_term *term);

/* Choose the contrast to start with. */
static inline void lcdvt_term_set_contrast(struct lcdvt_term *term, u8 level)
{
	term->usual_contrast = level;
	term->contrast = level;
}

static inline void lcdvt_term_set_colour(struct lcdvt_term *term, u32 colour)
{
	term->colour = colour;
	term->colour_is_new = true;
	term->fresh = true;
}

/* Choose the mode for long lines, now and after each reset. */
void lcdvt_term_set_long_lines(struct lcdvt_term *term, enum lcdvt_long_lines mode);

/* As lcdvt_picture_set_step(). */
void lcdvt_term_set_step(struct lcdvt_term *term, u32 ms, u64 now);

/* Return when a hold on the frame in front runs out, or 0 if there is none. */
static inline u64 lcdvt_term_held_until(const struct lcdvt_term *term)
{
	return term->front->held_until;
}

/* Whether the backlight and the display should be on at this moment. */
bool lcdvt_term_is_lit(const struct lcdvt_term *term);
bool lcdvt_term_is_on(const struct lcdvt_term *term);

/* A protocol brackets each write to one of the pages with these two. */
void lcdvt_term_begin_write(struct lcdvt_term *term, struct lcdvt_page *page, u64 now);
void lcdvt_term_end_write(struct lcdvt_term *term, struct lcdvt_page *page);

/*
 * Make @popup a blank page in front, and begin a write to it; and take it away, wherever it
 * is by then. Neither takes longer for more pop-ups. The memory is the caller's.
 */
void lcdvt_term_raise(struct lcdvt_term *term, struct lcdvt_page *popup);
void lcdvt_term_drop(struct lcdvt_term *term, struct lcdvt_page *popup);

#endif

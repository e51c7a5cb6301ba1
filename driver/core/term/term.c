// SPDX-License-Identifier: GPL-2.0-only

#include "term.h"

/*
 * Pass @page's published and changed flags on to the terminal, and clear them. A change to the
 * front page restarts the idle timer. A pop-up that keeps the light on must not affect that
 * timer, so its own changes do not count, and changes to the pages that it hides do.
 */
static void collect_changes(struct lcdvt_term *term, struct lcdvt_page *page)
{
	if (page->changed && !page->lights && (page == term->front || term->front->lights))
		lcdvt_lighting_note_change(&term->light);
	term->dirty |= page->published;
	page->published = false;
	page->changed = false;
}

u64 lcdvt_term_advance(struct lcdvt_term *term, u64 now)
{
	struct lcdvt_picture *picture = &term->front->picture;
	u64 next = lcdvt_page_advance(term->front, now);

	term->dirty |= lcdvt_lighting_advance(&term->light, now);
	collect_changes(term, term->front);
	if (lcdvt_term_is_on(term)) {
		term->dirty |= lcdvt_picture_move(picture, now);
		next = min(next, lcdvt_picture_due(picture));
	}
	return term->dirty ? 0 : min(next, lcdvt_lighting_due(&term->light));
}

void lcdvt_term_set_long_lines(struct lcdvt_term *term, enum lcdvt_long_lines mode)
{
	term->page.screen.default_long_lines = mode;
	term->page.screen.long_lines = mode;
}

void lcdvt_term_set_step(struct lcdvt_term *term, u32 ms, u64 now)
{
	term->page.picture.step_ms = ms;
	lcdvt_picture_set_step(&term->front->picture, ms, now);
	term->dirty = true;
}

void lcdvt_term_finish(struct lcdvt_term *term)
{
	lcdvt_page_finish(term->front);
	lcdvt_lighting_finish(&term->light);
	term->dirty = true;
}

bool lcdvt_term_is_lit(const struct lcdvt_term *term)
{
	return lcdvt_lighting_is_lit(&term->light, term->front->lights);
}

u64 lcdvt_term_light_due(const struct lcdvt_term *term)
{
	if (term->composed_lit != lcdvt_term_is_lit(term) || term->colour_is_new)
		return 0;
	return lcdvt_lighting_due(&term->light);
}

bool lcdvt_term_is_on(const struct lcdvt_term *term)
{
	return term->front->picture.on &&
	       (term->has_light || term->front->lights || !term->light.dozing);
}

void lcdvt_term_begin_write(struct lcdvt_term *term, struct lcdvt_page *page, u64 now)
{
	lcdvt_term_advance(term, now);
	lcdvt_page_begin_write(page, now);
}

void lcdvt_term_end_write(struct lcdvt_term *term, struct lcdvt_page *page)
{
	lcdvt_page_end_write(page);
	collect_changes(term, page);
	/*
	 * No timer runs for a hidden page, so its erase wait or hold never triggers an update.
	 * Request one now, because the writer may have changed a glyph that is visible.
	 */
	term->dirty |= page != term->front;
}

void lcdvt_term_raise(struct lcdvt_term *term, struct lcdvt_page *popup)
{
	lcdvt_page_init_over(popup, term->front, term->light.now);
	popup->screen.default_long_lines = term->page.screen.default_long_lines;
	popup->screen.long_lines = term->page.screen.default_long_lines;
	popup->picture.step_ms = term->page.picture.step_ms;
	popup->behind = term->front;
	term->front->hidden_by = popup;
	term->front = popup;
}

void lcdvt_term_drop(struct lcdvt_term *term, struct lcdvt_page *popup)
{
	struct lcdvt_page *behind = popup->behind;

	popup->behind = NULL;
	behind->hidden_by = popup->hidden_by;
	if (popup->hidden_by) {
		popup->hidden_by->behind = behind;
		return;
	}
	term->front = behind;
	behind->changed |= !popup->lights;
	lcdvt_page_advance(behind, term->light.now);
	lcdvt_term_set_step(term, term->page.picture.step_ms, term->light.now);
}

void lcdvt_term_init(struct lcdvt_term *term, const struct lcdvt_info *info)
{
	memset(term, 0, sizeof(*term));
	lcdvt_page_init(&term->page, info->columns, info->rows);
	term->page.changed = false;
	term->front = &term->page;
	term->light.on = true;
	term->has_light = info->flags & LCDVT_INFO_BACKLIGHT;
	term->colour = LCDVT_WHITE;
	term->contrast = info->max_contrast;
	term->dirty = true;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Characters to cells by the terminal's rules, for lcdctl and the LCDproc module. */
#ifndef LCDVT_PEN_H
#define LCDVT_PEN_H

#include "core/text/unicode.h"

struct pen {
	u32 *cells;
	size_t room;	/* the length of @cells */
	long long next;	/* the index of the next cell; a cell outside @cells is dropped */
	u32 last;	/* the previous cell, even if it was dropped; 0 at the start */
};

static inline void pen_put(struct pen *pen, long long index, u32 code_point)
{
	if (index >= 0 && index < pen->room)
		pen->cells[index] = code_point;
	pen->last = code_point;
}

/* An accent joins the previous cell. A kana's voicing mark takes its own cell if @split_kana. */
static inline void pen_print(struct pen *pen, u32 code_point, bool split_kana)
{
	u32 voicing_mark = split_kana ? lcdvt_unicode_split_voicing(&code_point) : 0;
	bool joins = lcdvt_unicode_is_zero_width(code_point);

	if (joins && pen->last)
		pen_put(pen, pen->next - 1,
			lcdvt_unicode_compose(pen->last, code_point) ?: pen->last);
	else if (!joins && code_point)
		pen_put(pen, pen->next++, code_point);
	if (voicing_mark)
		pen_put(pen, pen->next++, voicing_mark);
}

#endif

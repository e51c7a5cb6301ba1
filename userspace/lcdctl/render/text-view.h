/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated panel as text: in plain rows, or drawn live on a terminal. */
#ifndef LCDCTL_TEXT_VIEW_H
#define LCDCTL_TEXT_VIEW_H

#include "core/term/term.h"
#include "model/model.h"

/* Room for the frame, and for every row with its escape sequences. */
#define GLASS_MAX_DRAWING	2048

/**
 * struct glass - a view of a panel
 * @model: the panel
 * @term: what was written, to choose among characters that look the same
 * @lit: the backlight is on
 * @drawing: what the terminal shows, or empty
 */
struct glass {
	const struct model *model;
	const struct lcdvt_term *term;
	bool lit;
	char drawing[GLASS_MAX_DRAWING];
};

void glass_print(const struct glass *glass);

/* Draw over the last drawing, and leave the terminal's cursor below. */
void glass_draw(struct glass *glass);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in one controller's terms: character codes, and glyphs in slots. */
#ifndef LCDVT_FRAME_H
#define LCDVT_FRAME_H

#include "core/term/term.h"
#include "slots.h"

/**
 * struct lcdvt_frame - what one controller should hold; starts as all zero
 * @ram: a byte or LCDVT_ANY for each position
 * @plain: the same DDRAM with a stand-in for each glyph
 * @slots: these carry over from frame to frame
 * @cursor: the position of the cursor, or LCDVT_NOWHERE
 * @mode: the mode
 */
struct lcdvt_frame {
	u16 ram[LCDVT_RAMS][LCDVT_MAX_RAM];
	u8 plain[LCDVT_MAX_RAM];
	struct lcdvt_slots slots;
	int cursor;
	struct lcdvt_mode mode;
};

/* Make @frame into controller @chip's part of the terminal's picture. @wishes is room to work. */
void lcdvt_frame_compose(struct lcdvt_frame *frame, const struct lcdvt_panel *panel,
			 unsigned int chip, const struct lcdvt_term *term,
			 struct lcdvt_wishes *wishes);

#endif

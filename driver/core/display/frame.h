/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in one controller's terms: character codes, and glyphs in slots. */
#ifndef LCDVT_FRAME_H
#define LCDVT_FRAME_H

#include "core/term/term.h"
#include "slots.h"

/**
 * struct lcdvt_frame - what one controller should hold; starts as all zero
 * @ram: the wanted byte, or LCDVT_ANY, for each position of DDRAM and CGRAM
 * @plain: the DDRAM of @ram, but with a stand-in from the ROM in each cell that shows a glyph
 * @slots: the assignment of glyphs to slots, which is kept from one frame to the next
 * @cursor: the position of the cursor, or LCDVT_NOWHERE
 * @mode: the wanted display, cursor, contrast and sleep settings
 */
struct lcdvt_frame {
	u16 ram[LCDVT_RAMS][LCDVT_MAX_RAM];
	u8 plain[LCDVT_MAX_RAM];
	struct lcdvt_slots slots;
	int cursor;
	struct lcdvt_mode mode;
};

/*
 * Compose in @frame the part of the terminal's picture that controller @chip shows. @requests
 * is scratch space.
 */
void lcdvt_frame_compose(struct lcdvt_frame *frame, const struct lcdvt_panel *panel,
			 unsigned int chip, const struct lcdvt_term *term,
			 struct lcdvt_glyph_requests *requests);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A picture in one controller's terms: character codes, and glyphs in slots. */
#ifndef LCDVT_FRAME_H
#define LCDVT_FRAME_H

#include "core/controllers/chip.h"
#include "core/term/term.h"

#define LCDVT_MAX_SLOTS		8

/**
 * struct lcdvt_glyph_id - whose glyph a slot has; all zero for nobody's
 * @built_in: the font's drawing, which characters that look alike share
 * @user: the code point of a user's glyph
 */
struct lcdvt_glyph_id {
	const u8 *built_in;
	u32 user;
};

static inline bool lcdvt_glyph_id_equal(struct lcdvt_glyph_id a, struct lcdvt_glyph_id b)
{
	return a.built_in == b.built_in && a.user == b.user;
}

/**
 * struct lcdvt_slot - one glyph's place in CGRAM
 * @id: the glyph that has it, or last had it
 * @last_used: the latest frame that showed it
 */
struct lcdvt_slot {
	struct lcdvt_glyph_id id;
	u64 last_used;
};

/**
 * struct lcdvt_frame - what one controller should hold; starts as all zero
 * @ram: a byte or LCDVT_ANY for each position
 * @plain: the same DDRAM with a stand-in for each glyph
 * @slots: these carry over from frame to frame, as the glyph cache
 * @number: counts the frames, from 1
 * @cursor: the position of the cursor, or LCDVT_NOWHERE
 * @mode: the mode
 */
struct lcdvt_frame {
	u16 ram[LCDVT_RAMS][LCDVT_MAX_RAM];
	u8 plain[LCDVT_MAX_RAM];
	struct lcdvt_slot slots[LCDVT_MAX_SLOTS];
	u64 number;
	int cursor;
	struct lcdvt_mode mode;
};

/* Make @frame into controller @chip's part of the terminal's picture. */
void lcdvt_frame_compose(struct lcdvt_frame *frame, const struct lcdvt_panel *panel,
			 unsigned int chip, const struct lcdvt_term *term);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Which glyphs get a controller's few slots: the users', and then those that help most. */
#ifndef LCDVT_SLOTS_H
#define LCDVT_SLOTS_H

#include "core/controllers/chip.h"

#define LCDVT_MAX_SLOTS		8
#define LCDVT_MAX_SHAPES	3

/**
 * struct lcdvt_glyph_id - whose glyph a slot has; all zero for nobody's
 * @built_in: the character that the font has the drawing for, which look-alikes share
 * @user: the code point of a user's glyph
 */
struct lcdvt_glyph_id {
	u32 built_in;
	u32 user;
};

static inline bool lcdvt_glyph_id_equal(struct lcdvt_glyph_id a, struct lcdvt_glyph_id b)
{
	return a.built_in == b.built_in && a.user == b.user;
}

/**
 * struct lcdvt_slots - the glyph cache of one controller; starts as all zero
 * @count: the slots that there are
 * @frame: counts the frames, from 1
 * @ids: the glyph that each has, or last had
 * @last_used: the latest frame that showed each
 */
struct lcdvt_slots {
	unsigned int count;
	u64 frame;
	struct lcdvt_glyph_id ids[LCDVT_MAX_SLOTS];
	u64 last_used[LCDVT_MAX_SLOTS];
};

/**
 * struct lcdvt_wish - the drawings that would show one cell better than the ROM does
 * @cell: the cell
 * @count: how many they are
 * @drawings: the best first, as places in &struct lcdvt_wishes
 * @gains: how much less each would lose than the ROM's character
 */
struct lcdvt_wish {
	u8 cell;
	u8 count;
	u8 drawings[LCDVT_MAX_SHAPES];
	u8 gains[LCDVT_MAX_SHAPES];
};

/* The wishes of one frame. They are too many for the stack. */
struct lcdvt_wishes {
	unsigned int count;
	unsigned int drawing_count;
	struct lcdvt_wish wishes[LCDVT_MAX_RAM];
	u32 drawings[LCDVT_MAX_RAM];
};

/* Return the code in @rom that is most like @code_point, and note what would be better. */
u8 lcdvt_wishes_add(struct lcdvt_wishes *wishes, const struct lcdvt_rom *rom, u32 code_point,
		    unsigned int cell);

/* Return the slot that has @id, and count it as in view; or -ENOENT. */
int lcdvt_slots_use(struct lcdvt_slots *slots, struct lcdvt_glyph_id id);

/* The same for a user's glyph, which takes any slot that no other in view has. */
int lcdvt_slots_claim(struct lcdvt_slots *slots, u32 code_point);

/* Give the other slots to drawings. With the same @wishes again, none changes. */
void lcdvt_slots_grant(struct lcdvt_slots *slots, const struct lcdvt_wishes *wishes);

/* As lcdvt_slots_use(), for the best of a wish's drawings that has a slot. */
int lcdvt_slots_use_best(struct lcdvt_slots *slots, const struct lcdvt_wishes *wishes,
			 const struct lcdvt_wish *wish);

#endif

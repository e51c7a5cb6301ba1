/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The assignment of a controller's few CGRAM slots. Users' glyphs come first, and the
 * remaining slots go to the font drawings that improve the screen most.
 */
#ifndef LCDVT_SLOTS_H
#define LCDVT_SLOTS_H

#include "core/controllers/chip.h"

#define LCDVT_MAX_SLOTS		8
#define LCDVT_MAX_CANDIDATES	3

/**
 * struct lcdvt_glyph_id - the glyph that a slot holds; all zero for an empty slot
 * @built_in: for a drawing of the built-in font, the code point that it was drawn for.
 *	Look-alike characters share that code point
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
 * @count: the number of slots that the controller has
 * @frame: the number of the current frame, counted from 1
 * @ids: for each slot, the glyph that it holds or last held
 * @last_used: for each slot, the number of the last frame that showed it
 */
struct lcdvt_slots {
	unsigned int count;
	u64 frame;
	struct lcdvt_glyph_id ids[LCDVT_MAX_SLOTS];
	u64 last_used[LCDVT_MAX_SLOTS];
};

/**
 * struct lcdvt_glyph_request - the drawings that would show one cell better than the ROM does
 * @cell: the index of the cell on the screen
 * @count: the number of entries in @drawings and @gains
 * @drawings: the candidate drawings, best first, as indexes into &lcdvt_glyph_requests.drawings
 * @gains: for each candidate, how much lower its loss (&enum lcdvt_loss) is than the loss of
 *	the ROM's stand-in
 */
struct lcdvt_glyph_request {
	u8 cell;
	u8 count;
	u8 drawings[LCDVT_MAX_CANDIDATES];
	u8 gains[LCDVT_MAX_CANDIDATES];
};

/* The requests of all cells in a frame, and the drawings they name. Too large for the stack. */
struct lcdvt_glyph_requests {
	unsigned int count;
	unsigned int drawing_count;
	struct lcdvt_glyph_request entries[LCDVT_MAX_RAM];
	u32 drawings[LCDVT_MAX_RAM];
};

/*
 * Return the code in @rom that is most like @code_point. If the font has drawings that
 * would be closer, add them to @requests as a request for @cell.
 */
u8 lcdvt_glyph_requests_add(struct lcdvt_glyph_requests *requests, const struct lcdvt_rom *rom,
			    u32 code_point, unsigned int cell);

/* Return the slot that holds @id, and mark it as used in this frame; or return -ENOENT. */
int lcdvt_slots_use(struct lcdvt_slots *slots, struct lcdvt_glyph_id id);

/*
 * As lcdvt_slots_use(), for the user's glyph at @code_point. If no slot holds the glyph, it
 * takes the least recently used slot that no other user's glyph needs in this frame.
 */
int lcdvt_slots_claim(struct lcdvt_slots *slots, u32 code_point);

/*
 * Assign to font drawings the slots that users' glyphs do not need in this frame. A second
 * call with the same @requests changes no slot.
 */
void lcdvt_slots_assign(struct lcdvt_slots *slots, const struct lcdvt_glyph_requests *requests);

/* As lcdvt_slots_use(), for the best of a request's drawings that has a slot. */
int lcdvt_slots_use_best(struct lcdvt_slots *slots, const struct lcdvt_glyph_requests *requests,
			 const struct lcdvt_glyph_request *request);

#endif

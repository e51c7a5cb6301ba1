// SPDX-License-Identifier: GPL-2.0-only
/*
 * One drawing can serve several characters: a capital can stand in for its small letter,
 * for example. So the value of a drawing depends on what the other slots hold. The slots
 * are assigned greedily, by making the best replacement of a single slot until no
 * replacement gains anything. Slots that are already well used stay as they are, and a
 * second pass over the same screen changes nothing.
 */

#include "core/text/font.h"
#include "core/text/unicode.h"
#include "slots.h"

#define REPLACEMENT_MARK	'?'
#define FIRST_ROM_CODE		0x10

static int rom_code(const struct lcdvt_rom *rom, u32 code_point)
{
	u32 raw = code_point - LCDVT_RAW_BASE;

	return raw >= FIRST_ROM_CODE && raw <= 0xff ? (int)raw : lcdvt_rom_code(rom, code_point);
}

/* Return the index of @drawing in requests->drawings, or drawing_count if it is absent. */
static unsigned int find_drawing(const struct lcdvt_glyph_requests *requests, u32 drawing)
{
	unsigned int i = 0;

	while (i < requests->drawing_count && requests->drawings[i] != drawing)
		i++;
	return i;
}

static void add_drawing(struct lcdvt_glyph_requests *requests, struct lcdvt_glyph_request *request,
			u32 code_point)
{
	u32 drawing = lcdvt_font_original(code_point);
	unsigned int place = find_drawing(requests, drawing);

	if (request->count == LCDVT_MAX_CANDIDATES || place == ARRAY_SIZE(requests->drawings) ||
	    (request->count && request->drawings[request->count - 1] == place))
		return;
	if (place == requests->drawing_count)
		requests->drawings[requests->drawing_count++] = drawing;
	request->drawings[request->count++] = place;
}

u8 lcdvt_glyph_requests_add(struct lcdvt_glyph_requests *requests, const struct lcdvt_rom *rom,
			    u32 code_point, unsigned int cell)
{
	struct lcdvt_glyph_request request = { .cell = cell };
	int code;

	while ((code = rom_code(rom, code_point)) < 0) {
		struct lcdvt_stand_in next = lcdvt_unicode_stand_in(code_point);
		unsigned int i;

		if (lcdvt_font_glyph(code_point))
			add_drawing(requests, &request, code_point);
		for (i = 0; i < request.count; i++)
			request.gains[i] += next.loss;
		code_point = next.code_point ?: REPLACEMENT_MARK;
	}
	if (request.count)
		requests->entries[requests->count++] = request;
	return code;
}

int lcdvt_slots_use(struct lcdvt_slots *slots, struct lcdvt_glyph_id id)
{
	unsigned int i;

	for (i = 0; i < slots->count; i++) {
		if (lcdvt_glyph_id_equal(slots->ids[i], id)) {
			slots->last_used[i] = slots->frame;
			return i;
		}
	}
	return -ENOENT;
}

int lcdvt_slots_use_best(struct lcdvt_slots *slots, const struct lcdvt_glyph_requests *requests,
			 const struct lcdvt_glyph_request *request)
{
	int i, slot = -ENOENT;

	for (i = 0; i < request->count && slot < 0; i++) {
		struct lcdvt_glyph_id id = { .built_in = requests->drawings[request->drawings[i]] };

		slot = lcdvt_slots_use(slots, id);
	}
	return slot;
}

static bool is_taken_by_user(const struct lcdvt_slots *slots, unsigned int slot)
{
	return slots->ids[slot].user && slots->last_used[slot] == slots->frame;
}

int lcdvt_slots_claim(struct lcdvt_slots *slots, u32 code_point)
{
	struct lcdvt_glyph_id id = { .user = code_point };
	int slot = lcdvt_slots_use(slots, id);
	unsigned int i;

	if (slot >= 0)
		return slot;
	for (i = 0; i < slots->count; i++)
		if (!is_taken_by_user(slots, i) &&
		    (slot < 0 || slots->last_used[i] < slots->last_used[slot]))
			slot = i;
	if (slot >= 0)
		slots->ids[slot] = id;
	return lcdvt_slots_use(slots, id);
}

/*
 * For each drawing, store in @gains how much the screen would improve if that drawing had a
 * slot in addition to the drawings that @has_slot marks.
 */
static void compute_gains(const struct lcdvt_glyph_requests *requests, const bool *has_slot,
			  u16 *gains)
{
	const struct lcdvt_glyph_request *request;

	memset(gains, 0, (requests->drawing_count + 1) * sizeof(*gains));
	for (request = requests->entries; request < requests->entries + requests->count;
	     request++) {
		unsigned int i, better = 0, present;

		while (better < request->count && !has_slot[request->drawings[better]])
			better++;
		present = better < request->count ? request->gains[better] : 0;
		for (i = 0; i < better; i++)
			gains[request->drawings[i]] += request->gains[i] - present;
	}
}

static bool make_best_exchange(struct lcdvt_slots *slots,
			       const struct lcdvt_glyph_requests *requests)
{
	/* The index after the last drawing stands for any slot content that no cell wants. */
	bool has_slot[LCDVT_MAX_RAM + 1] = {};
	u16 gains[LCDVT_MAX_RAM + 1];
	unsigned int places[LCDVT_MAX_SLOTS];
	unsigned int slot, place, best_slot = 0, best_place = 0;
	int best = 0;

	for (slot = 0; slot < slots->count; slot++) {
		places[slot] = find_drawing(requests, slots->ids[slot].built_in);
		has_slot[places[slot]] = true;
	}
	for (slot = 0; slot < slots->count; slot++) {
		if (is_taken_by_user(slots, slot))
			continue;
		has_slot[places[slot]] = false;
		compute_gains(requests, has_slot, gains);
		has_slot[places[slot]] = true;

		for (place = 0; place < requests->drawing_count; place++) {
			int gain = gains[place] - gains[places[slot]];
			bool is_older = slots->last_used[slot] < slots->last_used[best_slot];

			if (gain > best || (gain == best && is_older)) {
				best = gain;
				best_slot = slot;
				best_place = place;
			}
		}
	}
	if (best)
		slots->ids[best_slot] =
			(struct lcdvt_glyph_id){ .built_in = requests->drawings[best_place] };
	return best;
}

void lcdvt_slots_assign(struct lcdvt_slots *slots, const struct lcdvt_glyph_requests *requests)
{
	while (requests->count && make_best_exchange(slots, requests))
		;
}

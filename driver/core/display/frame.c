// SPDX-License-Identifier: GPL-2.0-only

#include "core/text/font.h"
#include "core/text/unicode.h"
#include "frame.h"

#define REPLACEMENT_MARK	'?'
#define FIRST_ROM_CODE		0x10

struct composer {
	struct lcdvt_frame *frame;
	const struct lcdvt_panel *panel;
	const struct lcdvt_term *term;
	/* The cells that would like a slot. */
	u8 waiting[LCDVT_MAX_RAM];
	unsigned int waiting_count;
};

static int rom_code(const struct lcdvt_rom *rom, u32 code_point)
{
	u32 raw = code_point - LCDVT_RAW_BASE;

	return raw >= FIRST_ROM_CODE && raw <= 0xff ? (int)raw : lcdvt_rom_code(rom, code_point);
}

static u8 stand_in_code(const struct lcdvt_rom *rom, u32 code_point)
{
	while ((code_point = lcdvt_unicode_stand_in(code_point))) {
		int code = lcdvt_rom_code(rom, code_point);

		if (code >= 0)
			return code;
	}
	return REPLACEMENT_MARK;
}

static struct lcdvt_glyph_id glyph_of(const struct composer *composer, unsigned int cell)
{
	u32 code_point = composer->term->picture.cells[cell];
	const struct lcdvt_glyph *user = lcdvt_glyphs_find(&composer->term->glyphs, code_point);

	if (user)
		return (struct lcdvt_glyph_id){ .user = user->code_point };
	return (struct lcdvt_glyph_id){ .built_in = lcdvt_font_glyph(code_point) };
}

static struct lcdvt_slot *find_slot(const struct composer *composer, struct lcdvt_glyph_id id)
{
	unsigned int i;

	for (i = 0; i < lcdvt_panel_glyph_slots(composer->panel); i++)
		if (lcdvt_glyph_id_equal(composer->frame->slots[i].id, id))
			return &composer->frame->slots[i];
	return NULL;
}

/* The slot longest out of view; failing that, for a user, a built-in glyph's. */
static struct lcdvt_slot *claim_slot(const struct composer *composer, struct lcdvt_glyph_id id)
{
	struct lcdvt_frame *frame = composer->frame;
	struct lcdvt_slot *best = NULL;
	unsigned int i;

	for (i = 0; i < lcdvt_panel_glyph_slots(composer->panel); i++) {
		struct lcdvt_slot *slot = &frame->slots[i];
		bool available = slot->last_used != frame->number || (id.user && !slot->id.user);

		if (available && (!best || slot->last_used < best->last_used))
			best = slot;
	}
	if (best) {
		best->id = id;
		best->last_used = frame->number;
	}
	return best;
}

/* Give a cell the best code that needs no slot, and note if a glyph is better. */
static void place_plain(struct composer *composer, unsigned int cell)
{
	const struct lcdvt_rom *rom = composer->panel->rom;
	unsigned int position = lcdvt_panel_position(composer->panel, cell);
	u32 code_point = composer->term->picture.cells[cell];
	struct lcdvt_frame *frame = composer->frame;
	int code = rom_code(rom, code_point);
	struct lcdvt_glyph_id id;
	struct lcdvt_slot *slot;

	frame->plain[position] = code >= 0 ? code : stand_in_code(rom, code_point);
	frame->ram[LCDVT_DDRAM][position] = frame->plain[position];
	if (code >= 0 && !lcdvt_glyphs_find(&composer->term->glyphs, code_point))
		return;

	id = glyph_of(composer, cell);
	if (!id.user && !id.built_in)
		return;
	composer->waiting[composer->waiting_count++] = cell;
	slot = find_slot(composer, id);
	if (slot)
		slot->last_used = frame->number;
}

static void place_glyph(struct composer *composer, unsigned int cell, struct lcdvt_glyph_id id)
{
	const struct lcdvt_slot *slot = find_slot(composer, id) ?: claim_slot(composer, id);
	const struct lcdvt_panel *panel = composer->panel;
	struct lcdvt_frame *frame = composer->frame;
	unsigned int row, drawn_rows = LCDVT_FONT_ROWS;
	const u8 *dots = id.built_in;
	u8 code;

	if (!slot)
		return;
	if (id.user) {
		dots = lcdvt_glyphs_find(&composer->term->glyphs, id.user)->rows;
		drawn_rows = LCDVT_GLYPH_ROWS;
	}
	code = lcdvt_panel_slot_code(panel, slot - frame->slots);
	frame->ram[LCDVT_DDRAM][lcdvt_panel_position(panel, cell)] = code;
	for (row = 0; row < lcdvt_panel_glyph_height(panel); row++)
		frame->ram[LCDVT_CGRAM][code * LCDVT_SLOT_BYTES + row] =
			row < drawn_rows ? dots[row] : 0;
}

static void place_glyphs(struct composer *composer, bool users)
{
	unsigned int i;

	for (i = 0; i < composer->waiting_count; i++) {
		struct lcdvt_glyph_id id = glyph_of(composer, composer->waiting[i]);

		if (!!id.user == users)
			place_glyph(composer, composer->waiting[i], id);
	}
}

void lcdvt_frame_compose(struct lcdvt_frame *frame, const struct lcdvt_panel *panel,
			 unsigned int chip, const struct lcdvt_term *term)
{
	struct composer composer = { .frame = frame, .panel = panel, .term = term };
	const struct lcdvt_picture *picture = &term->picture;
	unsigned int first = lcdvt_panel_first_cell(panel, chip);
	unsigned int end = lcdvt_panel_first_cell(panel, chip + 1);
	unsigned int i, cursor = picture->cursor_cell;

	frame->number++;
	for (i = 0; i < LCDVT_MAX_RAM; i++) {
		frame->ram[LCDVT_DDRAM][i] = LCDVT_ANY;
		frame->ram[LCDVT_CGRAM][i] = LCDVT_ANY;
	}
	for (i = first; i < end; i++)
		place_plain(&composer, i);
	place_glyphs(&composer, true);
	place_glyphs(&composer, false);

	frame->mode = (struct lcdvt_mode){ .on = picture->on, .contrast = term->contrast };
	frame->cursor = LCDVT_NOWHERE;
	if (picture->cursor_shape && cursor >= first && cursor < end) {
		frame->mode.cursor_shape = picture->cursor_shape;
		frame->cursor = lcdvt_panel_position(panel, cursor);
	}
}

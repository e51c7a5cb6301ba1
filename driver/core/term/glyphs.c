// SPDX-License-Identifier: GPL-2.0-only

#include "core/text/unicode.h"
#include "glyphs.h"

/* As on the controller, raw codes 8 to 15 repeat the classic slots. */
static u32 canonical(u32 code_point)
{
	if (code_point - LCDVT_RAW_BASE < 2 * LCDVT_CLASSIC_SLOTS)
		return code_point & ~LCDVT_CLASSIC_SLOTS;
	return code_point;
}

static bool takes_a_cell(u32 code_point)
{
	if (code_point < 0xa0)
		return code_point >= ' ' && code_point <= '~';
	if (code_point > 0x10ffff || (code_point >= 0xd800 && code_point <= 0xdfff))
		return false;
	return !lcdvt_unicode_is_zero_width(code_point);
}

static bool uses_reserved(const struct lcdvt_glyph *glyph)
{
	return glyph->reserved[0] || glyph->reserved[1] || glyph->reserved[2];
}

static bool is_valid_request(const struct lcdvt_glyph *glyph)
{
	return !uses_reserved(glyph) && takes_a_cell(glyph->code_point);
}

static unsigned int first_at_or_after(const struct lcdvt_glyphs *glyphs, u32 code_point)
{
	unsigned int low = 0, high = glyphs->count;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (glyphs->entries[middle].code_point < code_point)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

const struct lcdvt_glyph *lcdvt_glyphs_find(const struct lcdvt_glyphs *glyphs, u32 code_point)
{
	unsigned int i;

	code_point = canonical(code_point);
	i = first_at_or_after(glyphs, code_point);
	if (i == glyphs->count || glyphs->entries[i].code_point != code_point)
		return NULL;
	return &glyphs->entries[i];
}

int lcdvt_glyphs_set(struct lcdvt_glyphs *glyphs, const struct lcdvt_glyph *glyph)
{
	u32 code_point = canonical(glyph->code_point);
	unsigned int i = first_at_or_after(glyphs, code_point);
	struct lcdvt_glyph *entry = glyphs->entries + i;
	unsigned int row;

	if (!is_valid_request(glyph))
		return -EINVAL;
	for (row = 0; row < LCDVT_GLYPH_ROWS; row++)
		if (glyph->rows[row] & ~LCDVT_DOT_MASK)
			return -EINVAL;

	if (!lcdvt_glyphs_find(glyphs, code_point)) {
		if (glyphs->count == LCDVT_MAX_GLYPHS)
			return -ENOSPC;
		memmove(entry + 1, entry, (glyphs->count++ - i) * sizeof(*entry));
	}
	*entry = *glyph;
	entry->code_point = code_point;
	return 0;
}

int lcdvt_glyphs_delete(struct lcdvt_glyphs *glyphs, const struct lcdvt_glyph *glyph)
{
	const struct lcdvt_glyph *entry = lcdvt_glyphs_find(glyphs, glyph->code_point);
	unsigned int i;

	if (!is_valid_request(glyph))
		return -EINVAL;
	if (!entry)
		return -ENOENT;
	i = entry - glyphs->entries;
	memmove(glyphs->entries + i, entry + 1, (--glyphs->count - i) * sizeof(*entry));
	return 0;
}

int lcdvt_glyphs_get(const struct lcdvt_glyphs *glyphs, struct lcdvt_glyph *glyph)
{
	const struct lcdvt_glyph *entry = lcdvt_glyphs_find(glyphs, glyph->code_point);

	if (!is_valid_request(glyph))
		return -EINVAL;
	if (!entry)
		return -ENOENT;
	*glyph = *entry;
	return 0;
}

int lcdvt_glyphs_next(const struct lcdvt_glyphs *glyphs, struct lcdvt_glyph *glyph)
{
	unsigned int i = first_at_or_after(glyphs, glyph->code_point);

	if (uses_reserved(glyph))
		return -EINVAL;
	if (i == glyphs->count)
		return -ENOENT;
	*glyph = glyphs->entries[i];
	return 0;
}

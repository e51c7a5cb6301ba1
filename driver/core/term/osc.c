// SPDX-License-Identifier: GPL-2.0-only

#include "escapes.h"
#include "osc.h"

/* Take up to @limit hex digits from *@text. Return how many there were. */
static int take_hex(const char **text, int limit, u32 *value)
{
	int digits;

	*value = 0;
	for (digits = 0; digits < limit && hex_to_bin(**text) >= 0; digits++)
		*value = *value << 4 | hex_to_bin(*(*text)++);
	return digits;
}

/*
 * @text is a code point in hex, ';', and two hex digits for each row of dots. If there are no
 * rows, delete the glyph.
 */
static void define_glyph(struct lcdvt_term *term, const char *text)
{
	struct lcdvt_glyph glyph = {};
	int row;
	u32 dots;

	if (!take_hex(&text, 6, &glyph.code_point) || *text++ != ';')
		return;

	for (row = 0; *text; row++) {
		if (row == LCDVT_GLYPH_ROWS || take_hex(&text, 2, &dots) != 2)
			return;
		glyph.rows[row] = dots;
	}
	if (row)
		lcdvt_glyphs_set(&term->glyphs, &glyph);
	else
		lcdvt_glyphs_delete(&term->glyphs, &glyph);
}

/* Switch the light on for the number of milliseconds that @text gives in decimal. */
static void time_light(struct lcdvt_term *term, const char *text)
{
	u32 ms = 0;

	do {
		if (*text < '0' || *text > '9')
			return;
		ms = min(ms * 10 + *text - '0', (u32)LCDVT_MAX_LIGHT_MS);
	} while (*++text);
	lcdvt_lighting_start(&term->light, LCDVT_TIMER_TIMED, ms);
}

void lcdvt_osc_apply(struct lcdvt_term *term, const char *text)
{
	if (!strncmp(text, LCDVT_OSC_GLYPH, strlen(LCDVT_OSC_GLYPH)))
		define_glyph(term, text + strlen(LCDVT_OSC_GLYPH));
	else if (!strncmp(text, LCDVT_OSC_LIGHT, strlen(LCDVT_OSC_LIGHT)))
		time_light(term, text + strlen(LCDVT_OSC_LIGHT));
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Voiced kana, and the plain kana and mark that each is made of.
 */

#include "unicode.h"

#define FIRST_KANA		0x3041
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define KATAKANA_OFFSET		0x60

/* Return how many code points before @hiragana its unvoiced form is, or 0 if it is unvoiced. */
static int distance_to_plain(u32 hiragana)
{
	switch (hiragana) {
	case 0x304b ... 0x3062:		/* か to ぢ, in pairs */
		return (hiragana - 0x304b) % 2;
	case 0x3064 ... 0x3069:		/* つ to ど */
		return (hiragana - 0x3064) % 2;
	case 0x306f ... 0x307d:		/* は to ぽ, in threes */
		return (hiragana - 0x306f) % 3;
	case 0x3094:			/* ゔ */
		return hiragana - 0x3046;
	default:
		return 0;
	}
}

u32 lcdvt_unicode_split_voicing(u32 *code_point)
{
	u32 kana = *code_point;
	int distance;

	if (kana < FIRST_KANA)
		return 0;
	if (kana == COMBINING_VOICED || kana == COMBINING_SEMI_VOICED) {
		*code_point = 0;
		return kana - COMBINING_VOICED + LCDVT_VOICED_MARK;
	}
	if (kana >= 0x30f7 && kana <= 0x30fa)	/* ヷヸヹヺ have no hiragana */
		distance = 0x30f7 - 0x30ef;
	else
		distance = distance_to_plain(kana) ?: distance_to_plain(kana - KATAKANA_OFFSET);
	*code_point -= distance;
	if (!distance)
		return 0;
	return distance == 2 ? LCDVT_SEMI_VOICED_MARK : LCDVT_VOICED_MARK;
}

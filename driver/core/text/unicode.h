/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a character panel needs to know about Unicode.
 */
#ifndef LCDVT_UNICODE_H
#define LCDVT_UNICODE_H

#include "core/env.h"

/**
 * lcdvt_unicode_is_zero_width() - tell whether a character takes no cell
 * @code_point: any value
 *
 * As with wcwidth(), a soft hyphen does take a cell. Control characters give
 * false, because the parser handles them.
 *
 * Return: true for combining marks and invisible format characters.
 */
bool lcdvt_unicode_is_zero_width(u32 code_point);

/**
 * lcdvt_unicode_compose() - join a combining mark to a letter
 * @base: the letter, which may have an accent already
 * @mark: the mark that follows @base; a letter's two marks may come in either order
 *
 * Return: the precomposed letter, or 0 if none is known.
 */
u32 lcdvt_unicode_compose(u32 base, u32 mark);

/**
 * lcdvt_unicode_base() - take an accent off a letter
 * @letter: any value
 *
 * If a Vietnamese letter has a dot below and another accent, the dot is removed
 * first: the dot only marks the tone, while the other accent selects the vowel.
 *
 * Return: the base that lcdvt_unicode_compose() makes @letter from, or 0.
 */
u32 lcdvt_unicode_base(u32 letter);

#define LCDVT_VOICED_MARK	0x309b
#define LCDVT_SEMI_VOICED_MARK	0x309c

/**
 * lcdvt_unicode_split_voicing() - take the voicing mark off a kana
 * @code_point: any value; a voiced kana is replaced by the plain kana, a combining mark by 0
 *
 * A cell is too small for a kana with its mark, so the mark gets a cell of its own.
 *
 * Return: the spacing form of the mark, or 0 if @code_point has no voicing mark.
 */
u32 lcdvt_unicode_split_voicing(u32 *code_point);

/*
 * How much legibility a stand-in costs. The losses along any chain of stand-ins must add up to
 * less than 256.
 */
enum lcdvt_loss {
	LCDVT_LOSS_NONE		= 0,
	LCDVT_LOSS_CAPITAL	= 1,	/* a capital for a small letter of the same shape */
	LCDVT_LOSS_SIMILAR	= 2,	/* a similar shape, as the digit 3 for Cyrillic ze */
	LCDVT_LOSS_ACCENT	= 8,
	LCDVT_LOSS_SHAPE	= 32,	/* a rough shape, legible only in context */
	LCDVT_LOSS_ALL		= 64,
};

struct lcdvt_stand_in {
	u32 code_point;
	u32 loss;
};

/**
 * lcdvt_unicode_stand_in() - get a plainer character to show instead
 * @code_point: any value
 *
 * The result may have a stand-in of its own. Every such chain ends within a
 * few steps: a kana's chain ends in half-width katakana, which few ROMs have,
 * and any other chain ends in an ASCII character that all ROMs have.
 *
 * Return: the stand-in, or 0 with LCDVT_LOSS_ALL if there is none.
 */
struct lcdvt_stand_in lcdvt_unicode_stand_in(u32 code_point);

#endif

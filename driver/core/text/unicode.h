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
 * As with wcwidth(), a soft hyphen does take a cell. Control characters are
 * the parser's business and give false.
 *
 * Return: true for combining marks and invisible format characters.
 */
bool lcdvt_unicode_is_zero_width(u32 code_point);

/**
 * lcdvt_unicode_compose() - join a combining mark to a letter
 * @base: the letter, which may have an accent already
 * @mark: the mark that follows it; of two marks, either may come first
 *
 * Return: the precomposed letter, or 0 if none is known.
 */
u32 lcdvt_unicode_compose(u32 base, u32 mark);

/**
 * lcdvt_unicode_base() - take an accent off a letter
 * @letter: any value
 *
 * Of two, a dot below goes first: it is a tone, and the other makes the vowel.
 *
 * Return: the base that lcdvt_unicode_compose() makes @letter from, or 0.
 */
u32 lcdvt_unicode_base(u32 letter);

#define LCDVT_VOICED_MARK	0x309b
#define LCDVT_SEMI_VOICED_MARK	0x309c

/**
 * lcdvt_unicode_split() - take the voicing mark off a kana
 * @code_point: any value; it becomes the plain kana, or 0 if it is such a mark alone
 *
 * A cell has no room for both.
 *
 * Return: the mark in the form that takes a cell, or 0 if there is none.
 */
u32 lcdvt_unicode_split(u32 *code_point);

/* What a reader loses by a stand-in. Those of a whole chain add up to less than 256. */
enum lcdvt_loss {
	LCDVT_LOSS_NONE		= 0,
	LCDVT_LOSS_CAPITAL	= 1,	/* the same shape, larger */
	LCDVT_LOSS_LIKENESS	= 2,	/* 3 for Cyrillic ze */
	LCDVT_LOSS_ACCENT	= 8,
	LCDVT_LOSS_SHAPE	= 32,	/* only the neighbours tell what is meant */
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
 * few steps: that of a kana in half-width katakana, which few ROMs have, and
 * any other in an ASCII character that all ROMs have.
 *
 * Return: the stand-in, or 0 with LCDVT_LOSS_ALL if there is none.
 */
struct lcdvt_stand_in lcdvt_unicode_stand_in(u32 code_point);

#endif

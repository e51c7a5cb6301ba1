/* SPDX-License-Identifier: GPL-2.0-only */
/* UTF-8, decoded a byte at a time so that a character can span two writes. */
#ifndef LCDVT_UTF8_H
#define LCDVT_UTF8_H

#include "core/env.h"

#define LCDVT_UTF8_MAX		4
#define LCDVT_REPLACEMENT	0xfffd

/**
 * struct lcdvt_utf8 - a decoder; all zero between characters
 * @code_point: the bits decoded so far
 * @taken: how many bytes of an unfinished character have been taken
 * @missing: how many more bytes the character needs
 */
struct lcdvt_utf8 {
	u32 code_point;
	u8 taken;
	u8 missing;
};

/**
 * lcdvt_utf8_decode() - offer a decoder one byte
 * @utf8: the decoder
 * @byte: the byte
 *
 * Return: the code point that @byte completes, -EAGAIN if more must follow, or
 * -EILSEQ if @byte cannot come here. An error leaves the decoder unchanged.
 */
int lcdvt_utf8_decode(struct lcdvt_utf8 *utf8, u8 byte);

/* Return the character at *@text and move past it, or return -EILSEQ. */
static inline int lcdvt_utf8_take(const char **text)
{
	struct lcdvt_utf8 utf8 = {};
	int code_point;

	do {
		code_point = lcdvt_utf8_decode(&utf8, *(*text)++);
	} while (code_point == -EAGAIN);
	return code_point;
}

/* Store up to LCDVT_UTF8_MAX bytes and return how many. */
size_t lcdvt_utf8_encode(u32 code_point, char *out);

#endif

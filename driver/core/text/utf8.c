// SPDX-License-Identifier: GPL-2.0-only

#include "utf8.h"

/* Reject overlong forms, surrogates and values past U+10FFFF: the second byte reveals each. */
static bool second_byte_fits(const struct lcdvt_utf8 *utf8, u8 byte)
{
	u32 top = utf8->code_point << 6 | (byte & 0x3f);

	if (utf8->missing == 2)
		return top >= 0x800 >> 6 && (top < 0xd800 >> 6 || top > 0xdfff >> 6);
	if (utf8->missing == 3)
		return top >= 0x10000 >> 12 && top <= 0x10ffff >> 12;
	return true;
}

int lcdvt_utf8_decode(struct lcdvt_utf8 *utf8, u8 byte)
{
	if (!utf8->taken) {
		if (byte < 0x80)
			return byte;
		if (byte < 0xc2 || byte > 0xf4)
			return -EILSEQ;
		utf8->missing = 1 + (byte >= 0xe0) + (byte >= 0xf0);
		utf8->code_point = byte & (0x3f >> utf8->missing);
		utf8->taken = 1;
		return -EAGAIN;
	}

	if ((byte & 0xc0) != 0x80 || (utf8->taken == 1 && !second_byte_fits(utf8, byte)))
		return -EILSEQ;
	utf8->code_point = utf8->code_point << 6 | (byte & 0x3f);
	utf8->taken++;
	if (--utf8->missing)
		return -EAGAIN;
	utf8->taken = 0;
	return utf8->code_point;
}

size_t lcdvt_utf8_encode(u32 code_point, char *out)
{
	static const u8 lead[LCDVT_UTF8_MAX] = { 0x00, 0xc0, 0xe0, 0xf0 };
	size_t extra = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
	size_t i;

	for (i = extra; i; i--, code_point >>= 6)
		out[i] = 0x80 | (code_point & 0x3f);
	out[0] = lead[extra] | code_point;
	return extra + 1;
}

// SPDX-License-Identifier: GPL-2.0-only

#include <linux/lcdvt.h>

#include "core/text/utf8.h"
#include "lib/pen.h"
#include "text.h"

/*
 * Decode the UTF-8 character at @text into @code_point. Return its length in bytes, 0 if the
 * string ends before a character is complete, or -EILSEQ.
 */
static int peek(const char *text, int *code_point)
{
	struct lcdvt_utf8 utf8 = {};

	for (int length = 0; text[length]; length++) {
		*code_point = lcdvt_utf8_decode(&utf8, text[length]);
		if (*code_point != -EAGAIN)
			return *code_point < 0 ? *code_point : length + 1;
	}
	return 0;
}

/* LCDd scrolls and cuts by bytes, so a string may begin in the middle of a UTF-8 character. */
static const char *skip_tail(const char *text)
{
	for (int i = 1; i < LCDVT_UTF8_MAX && (*text & 0xc0) == 0x80; i++)
		text++;
	return text;
}

/*
 * Two letters of an 8-bit encoding can be valid UTF-8 by chance. So take @text as UTF-8 only if
 * more bytes are in valid multibyte characters than are invalid.
 */
static bool is_mostly_utf8(const char *text)
{
	int score = 0, length, code_point;

	for (text = skip_tail(text); (length = peek(text, &code_point)); text += max(length, 1)) {
		if (length < 0)
			score--;
		else if (length > 1)
			score += length;
	}
	return score > 0;
}

static u32 sanitize(u32 code_point)
{
	if (code_point < ' ' || (code_point >= 0x7f && code_point < 0xa0))
		return ' ';
	if (code_point >= LCDVT_RAW_BASE && code_point <= LCDVT_RAW_BASE + 0xff)
		return LCDVT_REPLACEMENT;
	return code_point;
}

void text_draw(struct canvas *canvas, int x, int y, const char *text,
	       const struct charset *charset)
{
	struct pen pen = { .room = canvas->size.columns, .next = x - 1LL };
	int length, code_point;

	if (!size_holds(canvas->size, 1, y))
		return;
	pen.cells = canvas->cells[y - 1];
	if (!charset->only_utf8 && !is_mostly_utf8(text)) {
		while (*text)
			pen_print(&pen, sanitize(charset->code_points[(u8)*text++]), true);
		return;
	}
	for (text = skip_tail(text); (length = peek(text, &code_point)); text += max(length, 1)) {
		if (length < 0)
			code_point = charset->code_points[(u8)*text];
		pen_print(&pen, sanitize(code_point), true);
	}
}

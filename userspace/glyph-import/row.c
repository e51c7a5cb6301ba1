// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>

#include "core/text/utf8.h"
#include "lib/number.h"
#include "row.h"

unsigned int glyph_row_art(const char *word, u64 *dots)
{
	unsigned int width = 0;

	for (*dots = 0; *word; width++) {
		switch (lcdvt_utf8_take(&word)) {
		case '#': case 'X': case 'x': case '*': case '@': case 0x2588:
			*dots = *dots << 1 | 1;
			break;
		case '.': case '-': case '_': case 0xb7:
			*dots <<= 1;
			break;
		default:
			return 0;
		}
	}
	return width;
}

bool glyph_row_number(const char *word, bool in_array, u64 *dots)
{
	size_t length = strlen(word);

	if (!strncasecmp(word, "0x", 2))
		return number_parse(word + 2, 16, U64_MAX, dots);
	if (!strncasecmp(word, "0b", 2) && length > 2)
		return number_parse(word + 2, 2, U64_MAX, dots);
	if (tolower((u8)*word) == 'b' && (in_array || length > 2))
		return number_parse(word + 1, 2, U64_MAX, dots);
	if (length == LCDVT_GLYPH_WIDTH)
		return number_parse(word, 2, U64_MAX, dots);
	/* Refuse a leading zero in an array: the number could be octal or hexadecimal. */
	if (in_array)
		return (*word != '0' || length == 1) && number_parse(word, 10, U64_MAX, dots);
	return length == 2 && number_parse(word, 16, U64_MAX, dots);
}

// SPDX-License-Identifier: GPL-2.0-only

#include <iconv.h>

#include "charset.h"
#include "core/text/utf8.h"

/* Convert @bytes, and return the code point of the first character, or a negative errno. */
static int convert(iconv_t converter, const char *bytes, size_t length)
{
	char utf8[4 * LCDVT_UTF8_MAX] = {}, *in = (char *)bytes, *out = utf8;
	size_t room = sizeof(utf8) - 1;
	const char *result = utf8;

	if (iconv(converter, &in, &length, &out, &room) == (size_t)-1)
		return -errno;
	/* Flush the converter: some encodings hold a letter back in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	return lcdvt_utf8_take(&result);
}

static const char *fill(struct charset *charset, iconv_t converter)
{
	charset->only_utf8 = convert(converter, "\xe2\x82\xac", 3) == 0x20ac;
	if (convert(converter, "A", 1) != 'A')
		return "it does not extend ASCII";

	for (int byte = 0x80; byte <= 0xff; byte++) {
		int code_point = convert(converter, &(char){ byte }, 1);

		if (code_point == -EINVAL && !charset->only_utf8)
			return "it has characters of more than one byte, and is not UTF-8";
		charset->code_points[byte] = code_point > 0 ? code_point : LCDVT_REPLACEMENT;
	}
	return NULL;
}

const char *charset_load(struct charset *charset, const char *name)
{
	const char *problem;
	iconv_t converter;

	charset->only_utf8 = false;
	for (int byte = 0; byte <= 0xff; byte++)
		charset->code_points[byte] = byte;
	if (!name)
		return NULL;

	converter = iconv_open("UTF-8", name);
	if (converter == (iconv_t)-1)
		return "it is not among those that \"iconv -l\" lists";
	problem = fill(charset, converter);
	iconv_close(converter);
	return problem;
}

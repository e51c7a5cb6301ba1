// SPDX-License-Identifier: GPL-2.0-only

#include "number.h"

bool number_parse(const char *text, unsigned int base, u64 limit, u64 *value)
{
	*value = 0;
	do {
		int digit = hex_to_bin(*text);

		if (digit < 0 || digit >= base || digit > limit || *value > (limit - digit) / base)
			return false;
		*value = *value * base + digit;
	} while (*++text);
	return true;
}

bool number_parse_real(const char *text, double *value)
{
	char *end;

	/* strtod() would also take "nan", "inf" and hexadecimal. */
	if (text[strspn(text, "+-.0123456789eE")])
		return false;
	errno = 0;
	*value = strtod(text, &end);
	return end != text && !*end && !errno;
}

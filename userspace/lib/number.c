// SPDX-License-Identifier: GPL-2.0-only

#include "number.h"

#define DIGITS	"0123456789"
#define MINUS	"\u2212"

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

/* Detect an ambiguous comma: "1,234" means 1234 in some countries, and 1.234 in others. */
static bool may_separate_thousands(const char *text, const char *comma)
{
	text += strspn(text, "+-");
	return *text != '0' && comma > text && comma - text <= 3 && strspn(comma + 1, DIGITS) == 3;
}

bool number_parse_real(const char *text, double *value)
{
	char plain[NUMBER_MAX_LENGTH + 1], *end;
	const char *comma = strchr(text, ',');

	if (!strncmp(text, MINUS, strlen(MINUS)) && text[strlen(MINUS)] &&
	    strchr(".," DIGITS, text[strlen(MINUS)]))
		return number_parse_real(text + strlen(MINUS), value) && (*value = -*value, true);
	/* strtod() would also take "nan", "inf" and hexadecimal. */
	if (text[strspn(text, "+-.,eE" DIGITS)] || strlen(text) > NUMBER_MAX_LENGTH ||
	    (comma && may_separate_thousands(text, comma)))
		return false;
	strcpy(plain, text);
	if (comma)
		plain[comma - text] = '.';
	errno = 0;
	*value = strtod(plain, &end);
	return end != plain && !*end && !errno;
}

bool number_parse_quantity(const char *text, const struct unit *units, double *value)
{
	size_t length = strspn(text, "+-.,eE" DIGITS);

	for (; units && units->name && length <= NUMBER_MAX_LENGTH; units++) {
		if (!strcasecmp(text + length, units->name) &&
		    number_parse_real(strndupa(text, length), value)) {
			*value *= units->factor;
			return true;
		}
	}
	return number_parse_real(text, value);
}

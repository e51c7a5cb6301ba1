// SPDX-License-Identifier: GPL-2.0-only
/*
 * Accented letters, and the base and combining mark that each is made of.
 */

#include "unicode.h"

enum mark {
	GRAVE		= 0x0300,
	ACUTE		= 0x0301,
	CIRCUMFLEX	= 0x0302,
	TILDE		= 0x0303,
	MACRON		= 0x0304,
	BREVE		= 0x0306,
	DOT		= 0x0307,
	DIAERESIS	= 0x0308,
	HOOK		= 0x0309,
	RING		= 0x030a,
	TWO_ACUTES	= 0x030b,
	CARON		= 0x030c,
	HORN		= 0x031b,
	DOT_BELOW	= 0x0323,
	COMMA		= 0x0326,
	CEDILLA		= 0x0327,
	OGONEK		= 0x0328,
	SLASH		= 0x0338,
	GRAVE_TONE	= 0x0340,
	ACUTE_TONE	= 0x0341,
};

struct accented {
	u16 letter;
	u16 base;
	u16 mark;
};

/* Unicode's canonical decompositions, sorted by letter. */
static const struct accented letters[] = {
	/* Latin-1 */
	{ 0x00c0, 'A', GRAVE },		{ 0x00c1, 'A', ACUTE },		/* À Á */
	{ 0x00c2, 'A', CIRCUMFLEX },	{ 0x00c3, 'A', TILDE },		/* Â Ã */
	{ 0x00c4, 'A', DIAERESIS },	{ 0x00c5, 'A', RING },		/* Ä Å */
	{ 0x00c7, 'C', CEDILLA },	{ 0x00c8, 'E', GRAVE },		/* Ç È */
	{ 0x00c9, 'E', ACUTE },		{ 0x00ca, 'E', CIRCUMFLEX },	/* É Ê */
	{ 0x00cb, 'E', DIAERESIS },	{ 0x00cc, 'I', GRAVE },		/* Ë Ì */
	{ 0x00cd, 'I', ACUTE },		{ 0x00ce, 'I', CIRCUMFLEX },	/* Í Î */
	{ 0x00cf, 'I', DIAERESIS },	{ 0x00d1, 'N', TILDE },		/* Ï Ñ */
	{ 0x00d2, 'O', GRAVE },		{ 0x00d3, 'O', ACUTE },		/* Ò Ó */
	{ 0x00d4, 'O', CIRCUMFLEX },	{ 0x00d5, 'O', TILDE },		/* Ô Õ */
	{ 0x00d6, 'O', DIAERESIS },	{ 0x00d9, 'U', GRAVE },		/* Ö Ù */
	{ 0x00da, 'U', ACUTE },		{ 0x00db, 'U', CIRCUMFLEX },	/* Ú Û */
	{ 0x00dc, 'U', DIAERESIS },	{ 0x00dd, 'Y', ACUTE },		/* Ü Ý */
	{ 0x00e0, 'a', GRAVE },		{ 0x00e1, 'a', ACUTE },		/* à á */
	{ 0x00e2, 'a', CIRCUMFLEX },	{ 0x00e3, 'a', TILDE },		/* â ã */
	{ 0x00e4, 'a', DIAERESIS },	{ 0x00e5, 'a', RING },		/* ä å */
	{ 0x00e7, 'c', CEDILLA },	{ 0x00e8, 'e', GRAVE },		/* ç è */
	{ 0x00e9, 'e', ACUTE },		{ 0x00ea, 'e', CIRCUMFLEX },	/* é ê */
	{ 0x00eb, 'e', DIAERESIS },	{ 0x00ec, 'i', GRAVE },		/* ë ì */
	{ 0x00ed, 'i', ACUTE },		{ 0x00ee, 'i', CIRCUMFLEX },	/* í î */
	{ 0x00ef, 'i', DIAERESIS },	{ 0x00f1, 'n', TILDE },		/* ï ñ */
	{ 0x00f2, 'o', GRAVE },		{ 0x00f3, 'o', ACUTE },		/* ò ó */
	{ 0x00f4, 'o', CIRCUMFLEX },	{ 0x00f5, 'o', TILDE },		/* ô õ */
	{ 0x00f6, 'o', DIAERESIS },	{ 0x00f9, 'u', GRAVE },		/* ö ù */
	{ 0x00fa, 'u', ACUTE },		{ 0x00fb, 'u', CIRCUMFLEX },	/* ú û */
	{ 0x00fc, 'u', DIAERESIS },	{ 0x00fd, 'y', ACUTE },		/* ü ý */
	{ 0x00ff, 'y', DIAERESIS },					/* ÿ */
	/* Latin Extended-A */
	{ 0x0100, 'A', MACRON },	{ 0x0101, 'a', MACRON },	/* Ā ā */
	{ 0x0102, 'A', BREVE },		{ 0x0103, 'a', BREVE },		/* Ă ă */
	{ 0x0104, 'A', OGONEK },	{ 0x0105, 'a', OGONEK },	/* Ą ą */
	{ 0x0106, 'C', ACUTE },		{ 0x0107, 'c', ACUTE },		/* Ć ć */
	{ 0x0108, 'C', CIRCUMFLEX },	{ 0x0109, 'c', CIRCUMFLEX },	/* Ĉ ĉ */
	{ 0x010a, 'C', DOT },		{ 0x010b, 'c', DOT },		/* Ċ ċ */
	{ 0x010c, 'C', CARON },		{ 0x010d, 'c', CARON },		/* Č č */
	{ 0x010e, 'D', CARON },		{ 0x010f, 'd', CARON },		/* Ď ď */
	{ 0x0112, 'E', MACRON },	{ 0x0113, 'e', MACRON },	/* Ē ē */
	{ 0x0114, 'E', BREVE },		{ 0x0115, 'e', BREVE },		/* Ĕ ĕ */
	{ 0x0116, 'E', DOT },		{ 0x0117, 'e', DOT },		/* Ė ė */
	{ 0x0118, 'E', OGONEK },	{ 0x0119, 'e', OGONEK },	/* Ę ę */
	{ 0x011a, 'E', CARON },		{ 0x011b, 'e', CARON },		/* Ě ě */
	{ 0x011c, 'G', CIRCUMFLEX },	{ 0x011d, 'g', CIRCUMFLEX },	/* Ĝ ĝ */
	{ 0x011e, 'G', BREVE },		{ 0x011f, 'g', BREVE },		/* Ğ ğ */
	{ 0x0120, 'G', DOT },		{ 0x0121, 'g', DOT },		/* Ġ ġ */
	{ 0x0122, 'G', CEDILLA },	{ 0x0123, 'g', CEDILLA },	/* Ģ ģ */
	{ 0x0124, 'H', CIRCUMFLEX },	{ 0x0125, 'h', CIRCUMFLEX },	/* Ĥ ĥ */
	{ 0x0128, 'I', TILDE },		{ 0x0129, 'i', TILDE },		/* Ĩ ĩ */
	{ 0x012a, 'I', MACRON },	{ 0x012b, 'i', MACRON },	/* Ī ī */
	{ 0x012c, 'I', BREVE },		{ 0x012d, 'i', BREVE },		/* Ĭ ĭ */
	{ 0x012e, 'I', OGONEK },	{ 0x012f, 'i', OGONEK },	/* Į į */
	{ 0x0130, 'I', DOT },		{ 0x0134, 'J', CIRCUMFLEX },	/* İ Ĵ */
	{ 0x0135, 'j', CIRCUMFLEX },	{ 0x0136, 'K', CEDILLA },	/* ĵ Ķ */
	{ 0x0137, 'k', CEDILLA },	{ 0x0139, 'L', ACUTE },		/* ķ Ĺ */
	{ 0x013a, 'l', ACUTE },		{ 0x013b, 'L', CEDILLA },	/* ĺ Ļ */
	{ 0x013c, 'l', CEDILLA },	{ 0x013d, 'L', CARON },		/* ļ Ľ */
	{ 0x013e, 'l', CARON },		{ 0x0143, 'N', ACUTE },		/* ľ Ń */
	{ 0x0144, 'n', ACUTE },		{ 0x0145, 'N', CEDILLA },	/* ń Ņ */
	{ 0x0146, 'n', CEDILLA },	{ 0x0147, 'N', CARON },		/* ņ Ň */
	{ 0x0148, 'n', CARON },		{ 0x014c, 'O', MACRON },	/* ň Ō */
	{ 0x014d, 'o', MACRON },	{ 0x014e, 'O', BREVE },		/* ō Ŏ */
	{ 0x014f, 'o', BREVE },		{ 0x0150, 'O', TWO_ACUTES },	/* ŏ Ő */
	{ 0x0151, 'o', TWO_ACUTES },	{ 0x0154, 'R', ACUTE },		/* ő Ŕ */
	{ 0x0155, 'r', ACUTE },		{ 0x0156, 'R', CEDILLA },	/* ŕ Ŗ */
	{ 0x0157, 'r', CEDILLA },	{ 0x0158, 'R', CARON },		/* ŗ Ř */
	{ 0x0159, 'r', CARON },		{ 0x015a, 'S', ACUTE },		/* ř Ś */
	{ 0x015b, 's', ACUTE },		{ 0x015c, 'S', CIRCUMFLEX },	/* ś Ŝ */
	{ 0x015d, 's', CIRCUMFLEX },	{ 0x015e, 'S', CEDILLA },	/* ŝ Ş */
	{ 0x015f, 's', CEDILLA },	{ 0x0160, 'S', CARON },		/* ş Š */
	{ 0x0161, 's', CARON },		{ 0x0162, 'T', CEDILLA },	/* š Ţ */
	{ 0x0163, 't', CEDILLA },	{ 0x0164, 'T', CARON },		/* ţ Ť */
	{ 0x0165, 't', CARON },		{ 0x0168, 'U', TILDE },		/* ť Ũ */
	{ 0x0169, 'u', TILDE },		{ 0x016a, 'U', MACRON },	/* ũ Ū */
	{ 0x016b, 'u', MACRON },	{ 0x016c, 'U', BREVE },		/* ū Ŭ */
	{ 0x016d, 'u', BREVE },		{ 0x016e, 'U', RING },		/* ŭ Ů */
	{ 0x016f, 'u', RING },		{ 0x0170, 'U', TWO_ACUTES },	/* ů Ű */
	{ 0x0171, 'u', TWO_ACUTES },	{ 0x0172, 'U', OGONEK },	/* ű Ų */
	{ 0x0173, 'u', OGONEK },	{ 0x0174, 'W', CIRCUMFLEX },	/* ų Ŵ */
	{ 0x0175, 'w', CIRCUMFLEX },	{ 0x0176, 'Y', CIRCUMFLEX },	/* ŵ Ŷ */
	{ 0x0177, 'y', CIRCUMFLEX },	{ 0x0178, 'Y', DIAERESIS },	/* ŷ Ÿ */
	{ 0x0179, 'Z', ACUTE },		{ 0x017a, 'z', ACUTE },		/* Ź ź */
	{ 0x017b, 'Z', DOT },		{ 0x017c, 'z', DOT },		/* Ż ż */
	{ 0x017d, 'Z', CARON },		{ 0x017e, 'z', CARON },		/* Ž ž */
	/* Vietnamese horns, pinyin and Romanian */
	{ 0x01a0, 'O', HORN },		{ 0x01a1, 'o', HORN },		/* Ơ ơ */
	{ 0x01af, 'U', HORN },		{ 0x01b0, 'u', HORN },		/* Ư ư */
	{ 0x01cd, 'A', CARON },		{ 0x01ce, 'a', CARON },		/* Ǎ ǎ */
	{ 0x01cf, 'I', CARON },		{ 0x01d0, 'i', CARON },		/* Ǐ ǐ */
	{ 0x01d1, 'O', CARON },		{ 0x01d2, 'o', CARON },		/* Ǒ ǒ */
	{ 0x01d3, 'U', CARON },		{ 0x01d4, 'u', CARON },		/* Ǔ ǔ */
	{ 0x01d5, 0x00dc, MACRON },	{ 0x01d6, 0x00fc, MACRON },	/* Ǖ ǖ */
	{ 0x01d7, 0x00dc, ACUTE },	{ 0x01d8, 0x00fc, ACUTE },	/* Ǘ ǘ */
	{ 0x01d9, 0x00dc, CARON },	{ 0x01da, 0x00fc, CARON },	/* Ǚ ǚ */
	{ 0x01db, 0x00dc, GRAVE },	{ 0x01dc, 0x00fc, GRAVE },	/* Ǜ ǜ */
	{ 0x0218, 'S', COMMA },		{ 0x0219, 's', COMMA },		/* Ș ș */
	{ 0x021a, 'T', COMMA },		{ 0x021b, 't', COMMA },		/* Ț ț */
	/* Greek */
	{ 0x0385, 0x00a8, ACUTE },	{ 0x0386, 0x0391, ACUTE },	/* ΅ Ά */
	{ 0x0388, 0x0395, ACUTE },	{ 0x0389, 0x0397, ACUTE },	/* Έ Ή */
	{ 0x038a, 0x0399, ACUTE },	{ 0x038c, 0x039f, ACUTE },	/* Ί Ό */
	{ 0x038e, 0x03a5, ACUTE },	{ 0x038f, 0x03a9, ACUTE },	/* Ύ Ώ */
	{ 0x0390, 0x03ca, ACUTE },	{ 0x03aa, 0x0399, DIAERESIS },	/* ΐ Ϊ */
	{ 0x03ab, 0x03a5, DIAERESIS },	{ 0x03ac, 0x03b1, ACUTE },	/* Ϋ ά */
	{ 0x03ad, 0x03b5, ACUTE },	{ 0x03ae, 0x03b7, ACUTE },	/* έ ή */
	{ 0x03af, 0x03b9, ACUTE },	{ 0x03b0, 0x03cb, ACUTE },	/* ί ΰ */
	{ 0x03ca, 0x03b9, DIAERESIS },	{ 0x03cb, 0x03c5, DIAERESIS },	/* ϊ ϋ */
	{ 0x03cc, 0x03bf, ACUTE },	{ 0x03cd, 0x03c5, ACUTE },	/* ό ύ */
	{ 0x03ce, 0x03c9, ACUTE },					/* ώ */
	/* Cyrillic */
	{ 0x0400, 0x0415, GRAVE },	{ 0x0401, 0x0415, DIAERESIS },	/* Ѐ Ё */
	{ 0x0403, 0x0413, ACUTE },	{ 0x0407, 0x0406, DIAERESIS },	/* Ѓ Ї */
	{ 0x040c, 0x041a, ACUTE },	{ 0x040d, 0x0418, GRAVE },	/* Ќ Ѝ */
	{ 0x040e, 0x0423, BREVE },	{ 0x0419, 0x0418, BREVE },	/* Ў Й */
	{ 0x0439, 0x0438, BREVE },	{ 0x0450, 0x0435, GRAVE },	/* й ѐ */
	{ 0x0451, 0x0435, DIAERESIS },	{ 0x0453, 0x0433, ACUTE },	/* ё ѓ */
	{ 0x0457, 0x0456, DIAERESIS },	{ 0x045c, 0x043a, ACUTE },	/* ї ќ */
	{ 0x045d, 0x0438, GRAVE },	{ 0x045e, 0x0443, BREVE },	/* ѝ ў */
	/* Welsh and Vietnamese */
	{ 0x1e80, 'W', GRAVE },		{ 0x1e81, 'w', GRAVE },		/* Ẁ ẁ */
	{ 0x1e82, 'W', ACUTE },		{ 0x1e83, 'w', ACUTE },		/* Ẃ ẃ */
	{ 0x1e84, 'W', DIAERESIS },	{ 0x1e85, 'w', DIAERESIS },	/* Ẅ ẅ */
	{ 0x1ea0, 'A', DOT_BELOW },	{ 0x1ea1, 'a', DOT_BELOW },	/* Ạ ạ */
	{ 0x1ea2, 'A', HOOK },		{ 0x1ea3, 'a', HOOK },		/* Ả ả */
	{ 0x1ea4, 0x00c2, ACUTE },	{ 0x1ea5, 0x00e2, ACUTE },	/* Ấ ấ */
	{ 0x1ea6, 0x00c2, GRAVE },	{ 0x1ea7, 0x00e2, GRAVE },	/* Ầ ầ */
	{ 0x1ea8, 0x00c2, HOOK },	{ 0x1ea9, 0x00e2, HOOK },	/* Ẩ ẩ */
	{ 0x1eaa, 0x00c2, TILDE },	{ 0x1eab, 0x00e2, TILDE },	/* Ẫ ẫ */
	{ 0x1eac, 0x1ea0, CIRCUMFLEX },	{ 0x1ead, 0x1ea1, CIRCUMFLEX },	/* Ậ ậ */
	{ 0x1eae, 0x0102, ACUTE },	{ 0x1eaf, 0x0103, ACUTE },	/* Ắ ắ */
	{ 0x1eb0, 0x0102, GRAVE },	{ 0x1eb1, 0x0103, GRAVE },	/* Ằ ằ */
	{ 0x1eb2, 0x0102, HOOK },	{ 0x1eb3, 0x0103, HOOK },	/* Ẳ ẳ */
	{ 0x1eb4, 0x0102, TILDE },	{ 0x1eb5, 0x0103, TILDE },	/* Ẵ ẵ */
	{ 0x1eb6, 0x1ea0, BREVE },	{ 0x1eb7, 0x1ea1, BREVE },	/* Ặ ặ */
	{ 0x1eb8, 'E', DOT_BELOW },	{ 0x1eb9, 'e', DOT_BELOW },	/* Ẹ ẹ */
	{ 0x1eba, 'E', HOOK },		{ 0x1ebb, 'e', HOOK },		/* Ẻ ẻ */
	{ 0x1ebc, 'E', TILDE },		{ 0x1ebd, 'e', TILDE },		/* Ẽ ẽ */
	{ 0x1ebe, 0x00ca, ACUTE },	{ 0x1ebf, 0x00ea, ACUTE },	/* Ế ế */
	{ 0x1ec0, 0x00ca, GRAVE },	{ 0x1ec1, 0x00ea, GRAVE },	/* Ề ề */
	{ 0x1ec2, 0x00ca, HOOK },	{ 0x1ec3, 0x00ea, HOOK },	/* Ể ể */
	{ 0x1ec4, 0x00ca, TILDE },	{ 0x1ec5, 0x00ea, TILDE },	/* Ễ ễ */
	{ 0x1ec6, 0x1eb8, CIRCUMFLEX },	{ 0x1ec7, 0x1eb9, CIRCUMFLEX },	/* Ệ ệ */
	{ 0x1ec8, 'I', HOOK },		{ 0x1ec9, 'i', HOOK },		/* Ỉ ỉ */
	{ 0x1eca, 'I', DOT_BELOW },	{ 0x1ecb, 'i', DOT_BELOW },	/* Ị ị */
	{ 0x1ecc, 'O', DOT_BELOW },	{ 0x1ecd, 'o', DOT_BELOW },	/* Ọ ọ */
	{ 0x1ece, 'O', HOOK },		{ 0x1ecf, 'o', HOOK },		/* Ỏ ỏ */
	{ 0x1ed0, 0x00d4, ACUTE },	{ 0x1ed1, 0x00f4, ACUTE },	/* Ố ố */
	{ 0x1ed2, 0x00d4, GRAVE },	{ 0x1ed3, 0x00f4, GRAVE },	/* Ồ ồ */
	{ 0x1ed4, 0x00d4, HOOK },	{ 0x1ed5, 0x00f4, HOOK },	/* Ổ ổ */
	{ 0x1ed6, 0x00d4, TILDE },	{ 0x1ed7, 0x00f4, TILDE },	/* Ỗ ỗ */
	{ 0x1ed8, 0x1ecc, CIRCUMFLEX },	{ 0x1ed9, 0x1ecd, CIRCUMFLEX },	/* Ộ ộ */
	{ 0x1eda, 0x01a0, ACUTE },	{ 0x1edb, 0x01a1, ACUTE },	/* Ớ ớ */
	{ 0x1edc, 0x01a0, GRAVE },	{ 0x1edd, 0x01a1, GRAVE },	/* Ờ ờ */
	{ 0x1ede, 0x01a0, HOOK },	{ 0x1edf, 0x01a1, HOOK },	/* Ở ở */
	{ 0x1ee0, 0x01a0, TILDE },	{ 0x1ee1, 0x01a1, TILDE },	/* Ỡ ỡ */
	{ 0x1ee2, 0x01a0, DOT_BELOW },	{ 0x1ee3, 0x01a1, DOT_BELOW },	/* Ợ ợ */
	{ 0x1ee4, 'U', DOT_BELOW },	{ 0x1ee5, 'u', DOT_BELOW },	/* Ụ ụ */
	{ 0x1ee6, 'U', HOOK },		{ 0x1ee7, 'u', HOOK },		/* Ủ ủ */
	{ 0x1ee8, 0x01af, ACUTE },	{ 0x1ee9, 0x01b0, ACUTE },	/* Ứ ứ */
	{ 0x1eea, 0x01af, GRAVE },	{ 0x1eeb, 0x01b0, GRAVE },	/* Ừ ừ */
	{ 0x1eec, 0x01af, HOOK },	{ 0x1eed, 0x01b0, HOOK },	/* Ử ử */
	{ 0x1eee, 0x01af, TILDE },	{ 0x1eef, 0x01b0, TILDE },	/* Ữ ữ */
	{ 0x1ef0, 0x01af, DOT_BELOW },	{ 0x1ef1, 0x01b0, DOT_BELOW },	/* Ự ự */
	{ 0x1ef2, 'Y', GRAVE },		{ 0x1ef3, 'y', GRAVE },		/* Ỳ ỳ */
	{ 0x1ef4, 'Y', DOT_BELOW },	{ 0x1ef5, 'y', DOT_BELOW },	/* Ỵ ỵ */
	{ 0x1ef6, 'Y', HOOK },		{ 0x1ef7, 'y', HOOK },		/* Ỷ ỷ */
	{ 0x1ef8, 'Y', TILDE },		{ 0x1ef9, 'y', TILDE },		/* Ỹ ỹ */
	/* Mathematics */
	{ 0x2260, '=', SLASH },						/* ≠ */
};

/* Search linearly: combining marks are too rare in text to justify a second index. */
static u32 find_letter(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(letters); i++)
		if (letters[i].base == base && letters[i].mark == mark)
			return letters[i].letter;
	return 0;
}

static int accented_compare(const void *key, const void *element)
{
	const struct accented *accented = element;
	const u32 *letter = key;

	return *letter < accented->letter ? -1 : *letter > accented->letter;
}

static const struct accented *decompose(u32 letter)
{
	return bsearch(&letter, letters, ARRAY_SIZE(letters), sizeof(*letters), accented_compare);
}

u32 lcdvt_unicode_compose(u32 base, u32 mark)
{
	const struct accented *first = decompose(base);
	u32 letter;

	if (mark == GRAVE_TONE || mark == ACUTE_TONE)
		mark += GRAVE - GRAVE_TONE;
	letter = find_letter(base, mark);
	if (!letter && first)
		letter = find_letter(find_letter(first->base, mark), first->mark);
	return letter;
}

u32 lcdvt_unicode_base(u32 letter)
{
	const struct accented *outer = decompose(letter);
	const struct accented *inner = outer ? decompose(outer->base) : NULL;

	if (inner && inner->mark == DOT_BELOW)
		return find_letter(inner->base, outer->mark);
	return outer ? outer->base : 0;
}

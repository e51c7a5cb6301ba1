// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character data: ROM maps, the built-in font and the Unicode tables.
 */

#include "kselftest_harness.h"

#include <wchar.h>

#include "core/text/font.h"
#include "core/text/rom.h"
#include "core/text/unicode.h"

#define CODE_POINTS	0x110000
#define LONGEST_CHAIN	5

#define A00		(&lcdvt_roms[LCDVT_ROM_A00])
#define A02		(&lcdvt_roms[LCDVT_ROM_A02])
#define EUROPEAN	(&lcdvt_roms[LCDVT_ROM_EUROPEAN])
#define CYRILLIC	(&lcdvt_roms[LCDVT_ROM_CYRILLIC])

/* The codes for @text in hex, with "--" for each that @rom lacks. */
static const char *codes(const struct lcdvt_rom *rom, const wchar_t *text)
{
	static char buffer[256];
	char *end = buffer;

	for (; *text; text++) {
		int code = lcdvt_rom_code(rom, *text);

		end += code == -ENOENT ? sprintf(end, " --") : sprintf(end, " %02X", code);
	}
	return buffer + 1;
}

static u32 stand_in(u32 point)
{
	return lcdvt_unicode_stand_in(point).code_point;
}

/* What @text becomes on @rom with no CGRAM to spare, if that is ASCII. */
static const char *plain(const struct lcdvt_rom *rom, const wchar_t *text)
{
	static char buffer[256];
	char *end = buffer;

	for (; *text; text++) {
		u32 point = *text;

		while (point && lcdvt_rom_code(rom, point) < 0)
			point = stand_in(point);
		*end++ = point ? lcdvt_rom_code(rom, point) : '?';
	}
	*end = '\0';
	return buffer;
}

static bool is_in_every_rom(u32 point)
{
	for (int id = 0; id < LCDVT_ROM_COUNT; id++)
		if (lcdvt_rom_code(&lcdvt_roms[id], point) < 0)
			return false;
	return true;
}

static int count_dots(u32 point)
{
	const u8 *rows = lcdvt_font_glyph(point);
	int dots = 0;

	for (int row = 0; row < LCDVT_FONT_ROWS; row++)
		dots += __builtin_popcount(rows[row]);
	return dots;
}

TEST(roms_are_found_by_their_whole_name)
{
	EXPECT_EQ(A00, lcdvt_rom_find("a00"));
	EXPECT_EQ(A02, lcdvt_rom_find("a02"));
	EXPECT_EQ(EUROPEAN, lcdvt_rom_find("european"));
	EXPECT_EQ(CYRILLIC, lcdvt_rom_find("cyrillic"));
	EXPECT_EQ(NULL, lcdvt_rom_find(""));
	EXPECT_EQ(NULL, lcdvt_rom_find("a0"));
	EXPECT_EQ(NULL, lcdvt_rom_find("a000"));
}

TEST(rom_runs_are_sorted_and_stay_clear_of_cgram)
{
	for (const struct lcdvt_rom *rom = lcdvt_roms; rom < lcdvt_roms + LCDVT_ROM_COUNT; rom++) {
		u32 next = 0;

		for (unsigned int i = 0; i < rom->run_count; i++) {
			const struct lcdvt_rom_run *run = &rom->runs[i];

			ASSERT_GE(run->first, next)
				TH_LOG("%s: U+%04X", rom->name, run->first);
			EXPECT_GE(run->code, 0x10);
			EXPECT_LE(run->code + run->length, 0x100);
			for (int n = 0; n < run->length; n++)
				EXPECT_EQ(run->code + n, lcdvt_rom_code(rom, run->first + n));
			next = run->first + run->length;
		}
	}
}

TEST(a_rom_has_all_of_a_set_of_look_alikes_or_none)
{
	for (u32 point = 0; point <= U16_MAX; point++) {
		u32 original = lcdvt_font_original(point);

		for (int id = 0; original != point && id < LCDVT_ROM_COUNT; id++) {
			EXPECT_EQ(lcdvt_rom_code(&lcdvt_roms[id], original) < 0,
				  lcdvt_rom_code(&lcdvt_roms[id], point) < 0)
				TH_LOG("%s: U+%04X", lcdvt_roms[id].name, point);
		}
	}
}

TEST(ascii_is_at_its_own_code_unless_the_rom_lacks_it)
{
	static const wchar_t *const lacks[LCDVT_ROM_COUNT] = {
		[LCDVT_ROM_A00] = L"\\~",
		[LCDVT_ROM_A02] = L"",
		[LCDVT_ROM_EUROPEAN] = L"",
		[LCDVT_ROM_CYRILLIC] = L"\\{|}~",
		[LCDVT_ROM_ST7036] = L"\\~",
		[LCDVT_ROM_US2066_B] = L"",
		[LCDVT_ROM_US2066_C] = L"\\~",
	};

	for (int id = 0; id < LCDVT_ROM_COUNT; id++) {
		for (int c = 0; c < 0xa0 && id != LCDVT_ROM_US2066_A; c++) {
			bool has = c >= ' ' && c <= '~' && !wcschr(lacks[id], c);

			EXPECT_EQ(has ? c : -ENOENT, lcdvt_rom_code(&lcdvt_roms[id], c));
		}
	}
}

TEST(rom_traps_are_avoided)
{
	EXPECT_STREQ("5C 7E 7F FF", codes(A00, L"¥→←█"));
	EXPECT_STREQ("20 -- 92 92", codes(A02, L"\u00a0█ΓГ"));
	EXPECT_STREQ("A2 A0 FA FB FC 1D C4 -- FD -- FF CE",
		     codes(lcdvt_rom_find("us2066-a"), L"$@[\\]^_`{|}~"));
	EXPECT_STREQ("F2 84 --", codes(lcdvt_rom_find("st7036"), L"°ä█"));
	EXPECT_STREQ("--", codes(EUROPEAN, L"█"));
	EXPECT_STREQ("-- EF", codes(CYRILLIC, L"°○"));
	EXPECT_STREQ("ABEKMHOPCTX", plain(CYRILLIC, L"АВЕКМНОРСТХ"));
	EXPECT_STREQ("aeopcyx", plain(CYRILLIC, L"аеорсух"));
}

TEST(look_alikes_share_a_code_and_a_glyph)
{
	EXPECT_STREQ("E4 E4 F4 F4", codes(A00, L"\u00b5\u03bc\u03a9\u2126"));
	EXPECT_EQ(lcdvt_font_original('A'), lcdvt_font_original(0x0410));
	EXPECT_EQ(lcdvt_font_original(L'Ë'), lcdvt_font_original(L'Ё'));
	EXPECT_EQ(lcdvt_font_original(L'Π'), lcdvt_font_original(L'П'));
}

TEST(the_degree_sign_is_not_junk)
{
	EXPECT_STREQ("32 31 DF 43", codes(A00, L"21°C"));
}

TEST(umlauts_are_right)
{
	EXPECT_STREQ("E1 EF F5 --", codes(A00, L"äöüÄ"));
	EXPECT_STREQ("E4 F6 FC C4", codes(A02, L"äöüÄ"));
	EXPECT_NE(NULL, lcdvt_font_glyph(L'Ä'));
}

TEST(russian_is_never_katakana)
{
	EXPECT_STREQ("-- 70 -- -- 65 --", codes(A00, L"Привет"));
	EXPECT_STREQ("87 70 -- -- 65 --", codes(A02, L"Привет"));
	EXPECT_STREQ("D9 70 -- -- 65 --", codes(EUROPEAN, L"Привет"));
	EXPECT_STREQ("A8 70 B8 B3 65 BF", codes(CYRILLIC, L"Привет"));
}

TEST(a_backslash_is_drawn_where_the_rom_has_a_yen)
{
	const u8 *rows = lcdvt_font_glyph('\\');

	EXPECT_STREQ("--", codes(A00, L"\\"));
	ASSERT_NE(NULL, rows);
	EXPECT_EQ(0x10, rows[0]);
	EXPECT_EQ(0x01, rows[6]);
}

TEST(the_font_covers_its_scripts_and_symbols)
{
	static const u32 ranges[][2] = {
		{ 0x0020, 0x007e }, { 0x00a0, 0x017f }, { 0x0218, 0x021b }, { 0x0384, 0x038a },
		{ 0x038c, 0x038c }, { 0x038e, 0x03a1 }, { 0x03a3, 0x03ce }, { 0x0400, 0x040c },
		{ 0x040e, 0x045c }, { 0x045e, 0x045f }, { 0x0490, 0x0491 }, { 0x2190, 0x2199 },
		{ 0x2500, 0x25a1 }, { 0x25cb, 0x25cb },
	};
	static const wchar_t symbols[] =
		L"◆␉␌␍␊␤␋⎺⎻⎼⎽≤≥≠€…•✓✗♥▲▼◀▶●"
		L"♫⏵⏯⏭⏮☀☁☂❄🎵🎶🔔🔒🔋💧🌡";

	for (size_t i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (u32 point = ranges[i][0]; point <= ranges[i][1]; point++) {
			EXPECT_NE(NULL, lcdvt_font_glyph(point))
				TH_LOG("U+%04X", point);
		}
	}
	for (size_t i = 0; symbols[i]; i++) {
		EXPECT_NE(NULL, lcdvt_font_glyph(symbols[i]))
			TH_LOG("U+%04X", symbols[i]);
	}
}

TEST(glyphs_with_the_same_dots_are_the_same_glyph)
{
	static u32 points[U16_MAX];
	size_t count = 0;

	for (u32 point = 0; point < CODE_POINTS; point++) {
		const u8 *rows = lcdvt_font_glyph(point);

		if (!rows)
			continue;
		for (size_t i = 0; i < count; i++) {
			ASSERT_EQ(lcdvt_font_original(points[i]) == lcdvt_font_original(point),
				  !memcmp(lcdvt_font_glyph(points[i]), rows, LCDVT_FONT_ROWS))
				TH_LOG("U+%04X", point);
		}
		points[count++] = point;
	}
}

TEST(bars_grow_with_their_value)
{
	for (int eighths = 1; eighths <= 8; eighths++) {
		EXPECT_EQ(5 * eighths, count_dots(L'▁' + eighths - 1));
		EXPECT_EQ((5 * eighths + 4) / 8 * 8, count_dots(L'▏' - eighths + 1));
	}
}

TEST(stand_in_chains_end_in_what_every_rom_has)
{
	for (u32 point = 0; point < CODE_POINTS; point++) {
		u32 last = point;
		int steps = 0, loss = LCDVT_LOSS_ALL;

		while (stand_in(last)) {
			loss += lcdvt_unicode_stand_in(last).loss;
			last = stand_in(last);
			ASSERT_LE(loss, 0xff);
			ASSERT_LE(++steps, LONGEST_CHAIN)
				TH_LOG("U+%04X", point);
		}
		if (!steps || (last >= L'ｦ' && last <= L'ﾝ'))
			continue;
		EXPECT_TRUE(is_in_every_rom(last))
			TH_LOG("U+%04X ends in U+%04X", point, last);
	}
}

TEST(every_glyph_but_the_fractions_has_a_stand_in)
{
	for (u32 point = 0; point < CODE_POINTS; point++) {
		if (!lcdvt_font_glyph(point) || is_in_every_rom(point))
			continue;
		EXPECT_EQ(!!wcschr(L"¼½¾", point), !stand_in(point))
			TH_LOG("U+%04X", point);
	}
}

TEST(stand_ins_keep_text_readable)
{
	EXPECT_STREQ("Lodz Tieng Viet", plain(A00, L"Łódź Tiếng Việt"));
	EXPECT_STREQ("\"it's\" - 1 2", plain(A00, L"“it’s”\u2003—\u202f1\u30002"));
	EXPECT_STREQ("+-+|+=+", plain(A00, L"┌━┐║╚═╝"));
	EXPECT_STREQ("__===###", plain(A02, L"▁▂▃▄▅▆▇█"));
	EXPECT_STREQ("BKMHT346b ZnTn", plain(A00, L"вкмнтзчбь ζήτη"));
	EXPECT_STREQ("/(!)-", plain(CYRILLIC, L"\\{|}~"));
	EXPECT_STREQ("!A~", plain(A02, L"！Ａ～"));
	EXPECT_STREQ("\xb6\xc0\xb6\xc5\xb0\xb6\xdd", plain(A00, L"カタガナーかん"));
	EXPECT_STREQ("??", plain(A02, L"カ漢"));
}

TEST(accents_compose_and_come_off_again)
{
	EXPECT_EQ(L'é', lcdvt_unicode_compose('e', 0x0301));
	EXPECT_EQ(L'й', lcdvt_unicode_compose(L'и', 0x0306));
	EXPECT_EQ(L'ệ', lcdvt_unicode_compose(L'ẹ', 0x0302));
	EXPECT_EQ(0, lcdvt_unicode_compose('q', 0x0301));
	EXPECT_EQ(0, lcdvt_unicode_compose('e', 'e'));

	for (u32 letter = 0; letter <= U16_MAX; letter++) {
		u32 base = lcdvt_unicode_base(letter);
		int count = 0;

		for (u32 mark = 0x0300; base && mark < 0x0370; mark++)
			count += lcdvt_unicode_compose(base, mark) == letter;
		ASSERT_EQ(!!base, !!count)
			TH_LOG("U+%04X", letter);
	}
}

TEST(only_invisible_characters_are_zero_width)
{
	static const u32 invisible[] = {
		0x0300, 0x036f, 0x200b, 0x200d, 0x200f, 0x202e, 0xfe0f, 0xfeff, 0x1f3fb, 0xe0041,
	};
	static const u32 others[] = { 0, ' ', 0x00ad, 0x02ff, 0x0370, 0x200a, 0xff9e, 0xf000 };

	for (size_t i = 0; i < ARRAY_SIZE(invisible); i++)
		EXPECT_TRUE(lcdvt_unicode_is_zero_width(invisible[i]));
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		EXPECT_FALSE(lcdvt_unicode_is_zero_width(others[i]));
}

TEST(high_bits_of_a_code_point_are_not_dropped)
{
	static const u32 highs[] = { 0x100000, 0x80000000, 0xffff0000 };

	for (size_t i = 0; i < ARRAY_SIZE(highs); i++) {
		u32 high = highs[i];

		EXPECT_EQ(-ENOENT, lcdvt_rom_code(A00, high | 'A'));
		EXPECT_EQ(NULL, lcdvt_font_glyph(high | 'A'));
		EXPECT_EQ(0, stand_in(high | L'é'));
		EXPECT_EQ(0, lcdvt_unicode_compose(high | 'e', 0x0301));
		EXPECT_EQ(0, lcdvt_unicode_compose('e', high | 0x0301));
		EXPECT_FALSE(lcdvt_unicode_is_zero_width(high | 0x0301));
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The model's HD44780: its maps, instructions, glyphs and ROMs. */

#include "model-strobes.h"

TEST(four_row_maps)
{
	start_generic(MODEL_HD44780, 16, 4, 8);
	SEND(0x8f);
	print("ac");
	SEND(0xd0);
	print("d");
	EXPECT_EQ('a', model_code(&panel, 0, 15));
	EXPECT_ROW(2, "c");
	EXPECT_ROW(3, "d");

	start_generic(MODEL_HD44780, 20, 4, 8);
	SEND(0x94);
	print("c");
	SEND(0xe7);
	print("za");
	EXPECT_ROW(2, "c");
	EXPECT_EQ('z', model_code(&panel, 3, 19));
	EXPECT_ROW(0, "a");
}

TEST(one_row_maps)
{
	start_module("c1601b");
	print("01234567lost");
	SEND(0xc0);
	print("89");
	EXPECT_ROW(0, "0123456789");

	start_generic(MODEL_HD44780, 16, 1, 8);
	SEND(0xcf);
	print("-0123456789");
	EXPECT_ROW(0, "0123456789");
	SEND(0x38);
	EXPECT_ROW(0, "");
}

TEST(counter_wraps_and_gaps)
{
	start_module(NULL);
	SEND(0xa7, 0x14);
	EXPECT_EQ(0x40, transfer(READ_STATUS));
	SEND(0x10);
	EXPECT_EQ(0x27, transfer(READ_STATUS));
	SEND(0x80, 0x10);
	EXPECT_EQ(0x67, transfer(READ_STATUS));
	SEND(0x7f, 0x14);
	EXPECT_EQ(0x00, transfer(READ_STATUS));
	SEND(0xa8);
	EXPECT_CLEAN();
	print("x");
	EXPECT_ONLY(MODEL_ILLEGAL, 1);
}

TEST(entry_modes_and_shifts)
{
	start_module(NULL);
	SEND(0x82, 0x04);
	print("cba");
	EXPECT_ROW(0, "abc");
	SEND(0x1c);
	EXPECT_ROW(0, " abc");
	SEND(0x18, 0x18);
	EXPECT_ROW(0, "bc");
	SEND(0x02, 0x83, 0x07);
	print("de");
	EXPECT_ROW(0, "cde");
	SEND(0x04, 0x01);
	print("fg");
	EXPECT_ROW(0, "fg");
}

TEST(clear_that_does_not_home)
{
	describe(NULL);
	spec.clear_keeps_address = true;
	start();
	print("ab");
	SEND(0x01);
	print("c");
	EXPECT_ROW(0, "  c");
}

TEST(data_reads)
{
	start_generic(MODEL_HD44780, 16, 2, 4);
	print("abc");
	SEND(0x80);
	EXPECT_EQ('a', transfer(READ_DATA));
	EXPECT_EQ('b', transfer(READ_DATA));
	print("C");
	EXPECT_EQ('C', transfer(READ_DATA));
	EXPECT_CLEAN();
}

TEST(dark_glass)
{
	start_module(NULL);
	print("a");
	SEND(0x0b);
	EXPECT_ROW(0, "");
	EXPECT_EQ(0, model_cursors(&panel, NULL));
	SEND(0x0c);
	EXPECT_ROW(0, "a");
	model_power_off(&panel, now);
	EXPECT_ROW(0, "");
	SEND(0x0c);
	EXPECT_ONLY(MODEL_POWER_UP, 1);
}

TEST(glyphs)
{
	u8 dots[MODEL_MAX_DOT_ROWS];

	start_module(NULL);
	SEND(0x78);
	print("\xe1\x02\x03\x04\x05\x06\x07\x08");
	SEND(0x80);
	print("\x0f");
	EXPECT_EQ(MODEL_CHAR_GLYPH(7), model_char(&panel, 0, 0));
	EXPECT_EQ(8, model_dots(&panel, 0, 0, dots));
	EXPECT_EQ(0, memcmp("\x01\x02\x03\x04\x05\x06\x07\x08\0\0", dots, sizeof(dots)));
	EXPECT_FALSE(model_is_glyph(&panel, 0, 1));
}

TEST(tall_glyphs)
{
	u8 dots[MODEL_MAX_DOT_ROWS];

	ASSERT_EQ(0, model_spec_generic(&spec, MODEL_HD44780, 16, 1));
	spec.tall = true;
	start();
	SEND(0x5a);
	print("\x15");
	SEND(0x80);
	print("\x03");
	EXPECT_EQ(MODEL_CHAR_GLYPH(1), model_char(&panel, 0, 0));
	EXPECT_EQ(11, model_glyph_dots(&panel, 0, 0, dots));
	EXPECT_EQ(0x15, dots[10]);
}

TEST(drawings)
{
	u8 drawing[8], dots[MODEL_MAX_DOT_ROWS];
	char text[MODEL_ROW_SIZE];

	start_generic(MODEL_HD44780, 8, 1, 8);
	ASSERT_TRUE(model_drawing(0xc4, drawing));
	SEND(0x48);
	for (unsigned int i = 0; i < sizeof(drawing); i++)
		transfer(MODEL_RS | drawing[i]);
	SEND(0x80);
	print("\x01-");
	EXPECT_STREQ("Ä-      ", model_legible_row(&panel, 0, text));
	model_dots(&panel, 0, 1, dots);
	EXPECT_EQ(0x1f, dots[3]);

	for (unsigned int rom = 0; rom < MODEL_ROMS; rom++) {
		for (unsigned int code = 0; code <= 0xff; code++) {
			u32 character = model_rom_char(rom, code);

			EXPECT_TRUE(character == MODEL_CHAR_UNKNOWN ||
				    model_drawing(character, drawing))
				TH_LOG("U+%04X has no drawing", character);
		}
	}
}

TEST(roms)
{
	static const char *const expected[MODEL_ROMS] = {
		[MODEL_ROM_A00] = "¥  ä",
		[MODEL_ROM_A02] = "\\🔔⏸á",
		[MODEL_ROM_EUROPEAN] = "\\ÿáγ",
		[MODEL_ROM_CYRILLIC] = "\uFFFD БЦ",
		[MODEL_ROM_ST7036] = "¥ÿ í",
		[MODEL_ROM_US2066_A] = "Ö“@←",
		[MODEL_ROM_US2066_B] = "\\ШĂá",
		[MODEL_ROM_US2066_C] = "¥ÿ í",
	};

	describe(NULL);
	for (spec.rom = 0; spec.rom < MODEL_ROMS; spec.rom++) {
		start();
		print("\x5c\x98\xa0\xe1");
		EXPECT_ROW(0, expected[spec.rom]);
	}
}

TEST(two_chips)
{
	struct model_cursor cursor;

	enable = MODEL_E1 | MODEL_E2;
	start_module("wh4004");
	SEND(0x0f);
	EXPECT_EQ(2, model_cursors(&panel, NULL));

	enable = MODEL_E1;
	SEND(0x0c);
	print("a");
	enable = MODEL_E2;
	transfer_after(2 * EDGE, 0xc0);
	print("d");
	EXPECT_CLEAN();
	EXPECT_ROW(0, "a");
	EXPECT_ROW(2, "");
	EXPECT_ROW(3, "d");
	ASSERT_EQ(1, model_cursors(&panel, &cursor));
	EXPECT_EQ(3, cursor.row);
	EXPECT_EQ(1, cursor.column);
	EXPECT_EQ(MODEL_CURSOR_UNDERLINE | MODEL_CURSOR_BLINK, cursor.style);
}

TEST_HARNESS_MAIN

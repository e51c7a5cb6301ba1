// SPDX-License-Identifier: GPL-2.0-only
/*
 * The model takes the start-up bytes of public drivers that run on the parts.
 * Some wait less than the slowest part needs; their cases say what that costs.
 */

#include "model-script.h"

/* Seeed-Studio/Grove_LCD_RGB_Backlight, which leaves DL at 0. */
TEST(aip31068_seeed)
{
	plug("16x2 aip31068");
	play_paced("50ms 28 4500us 28 150us 28 28 0c 01 2ms 06 'one c0 'two", 0);
	EXPECT_GLASS("one|two");
}

/* michaelkamprath/i2c-character-display waits 15 ms, and for the typical clock. */
TEST(aip31068_kamprath)
{
	static const char script[] = "28 39us 0c 39us 01 1530us 06 'one c0 'two";

	plug("16x2 aip31068 osc=270000");
	now += 50 * MS;
	play_paced(script, 0);
	EXPECT_GLASS("one|two");

	plug("16x2 aip31068");
	now += 50 * MS;
	play_paced(script, 0);
	EXPECT_ONLY(MODEL_BUSY, 2);
}

/* tomozh/arduino_ST7032, and the contrast of its examples. */
TEST(st7032_tomozh)
{
	plug("8x2 st7032");
	play_paced("40ms 38 39 14 6c 200ms 38 0c 01 2ms 06 39 78 5e 38 'one c0 'two", 27 * US);
	EXPECT_GLASS("one|two");
	EXPECT_EQ(40, model_contrast(&panel));
}

/* olkal/LCD_ST7032, which stays in table 1. */
TEST(st7032_olkal)
{
	plug("16x2 st7032");
	play_paced("100ms 39 1c 58 78 55 6c 300ms 0c 06 01 1200us 02 1200us 'one c0 'two", 30 * US);
	EXPECT_GLASS("one|two");
	EXPECT_EQ(24, model_contrast(&panel));
}

/* pimoroni/st7036 does not wait for the follower, and lets text run from row to row. */
TEST(st7036_pimoroni)
{
	static const char script[] = "40ms 38 0c 38 06 39 15 39 56 39 6b 39 78 38 01 1500us 38 80";

	plug("16x3 st7036 spi=0");
	play_paced(script, 60 * US);
	EXPECT_ONLY(MODEL_SETTLING, 2);

	model_reset_stats(&panel);
	play_paced("200ms 'abcdefghijklmnopqrstuvwxyz012345three", 50 * US);
	EXPECT_GLASS("abcdefghijklmnop|qrstuvwxyz012345|three");
	EXPECT_EQ(40, model_contrast(&panel));
}

/* Electronic Assembly's dogm_7036, with the follower's wait and all of Clear's added. */
TEST(st7036_electronic_assembly)
{
	static const char *const modules[][3] = {
		{ "8x1 st7036 spi=0", "31 14 55 6d 75 30", "one" },
		{ "8x1 st7036 spi=0 volts=5", "31 1c 51 6a 74 30", "one" },
		{ "16x2 st7036 spi=0", "39 14 55 6d 78 38", "one|" },
		{ "16x2 st7036 spi=0 volts=5", "39 1c 52 69 74 38", "one|" },
		{ "16x3 st7036 spi=0", "39 15 55 6e 72 38", "one||three" },
		{ "16x3 st7036 spi=0 volts=5", "39 1d 50 6c 7c 38", "one||three" },
	};

	spi_mode = 3;
	for (unsigned int i = 0; i < ARRAY_SIZE(modules); i++) {
		plug(modules[i][0]);
		now += 40 * MS;
		play_paced(modules[i][1], 30 * US);
		play_paced("200ms 01 1080us 06 0c 0c 'one a0 'three", 60 * US);
		EXPECT_GLASS(modules[i][2]);
	}
}

/* NewhavenDisplay/NHD_US2066, with the wait after Clear that its examples have. */
TEST(us2066_newhaven)
{
	static const char *const modules[][3] = {
		{ "20x4 us2066", "10", "one|two¤||four" },
		{ "20x2 us2066", "10", "one|two¤" },
		{ "16x2 us2066 sequential", "00", "one|two¤" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(modules); i++) {
		plug(modules[i][0]);
		play_paced("20ms 2a 71 =00 28 08 2a 79 d5 70 78 09 06 72 =00 2a 79 da", 0);
		play_paced(modules[i][1], 0);
		play_paced("dc 00 81 7f d9 f1 db 40 78 28 01 2ms 80 0c 100ms", 0);
		play_paced("'one a0 'two$ e0 'four", 0);
		EXPECT_GLASS(modules[i][2]);
	}
}

/* smdn/Smdn.Devices.US2066 leaves the lines as power-on has them. Its glyphs are left out. */
TEST(us2066_smdn)
{
	plug("16x2 us2066");
	play_paced("1ms 08 2a 72 =0b 28 01 1520us 02 1520us 2a 79 81 ff 78 28 2a 79 23 00 78 28 "
		   "2a 79 d5 70 78 28 100ms 0f 01 1520us 'one a0 'two\\ =05", 37 * US);
	EXPECT_GLASS("one|two¥↑");
	EXPECT_EQ(255, model_contrast(&panel));
}

/* The mbed TextLCD library takes two rows in 2-line mode, and the other way up. */
TEST(us2066_textlcd)
{
	plug("16x2 us2066 upside_down");
	play_paced("1ms 00 2a 71 =00 79 d5 70 78 05 08 72 =01 79 da 10 dc 80 81 ff d9 f1 db 30 "
		   "10ms 78 29 2a 10 28 0c 'one c0 'two", 0);
	EXPECT_GLASS("one|two");
}

TEST_HARNESS_MAIN

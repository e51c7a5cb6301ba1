// SPDX-License-Identifier: GPL-2.0-only
/* What the model's AiP31068, ST703x and US2066 demand of a host, and what they show. */

#include "model-script.h"

TEST(waits)
{
	static const struct {
		const char *recipe;
		u64 power_up, byte, clear;
	} parts[] = {
		{ "16x2 aip31068", 50 * MS, 62 * US, 2200 * US },
		{ "16x2 st7032", 40 * MS, 26300, 1080 * US },
		{ "16x3 st7036 spi=0", 40 * MS, 26300, 1080 * US },
		{ "20x4 us2066", 1 * MS, 37 * US, 1520 * US },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		for (u32 early = 0; early <= 1; early++) {
			plug(parts[i].recipe);
			byte_after(parts[i].power_up - early, false, 0x06);
			EXPECT_ONLY(MODEL_POWER_UP, early);

			light(parts[i].recipe);
			for (u8 command = 0x01; command <= 0x03; command++) {
				byte_after(SETTLE, false, command);
				byte_after(parts[i].clear - early, false, 0x06);
			}
			byte_after(SETTLE, false, 0x06);
			byte_after(parts[i].byte - early, false, 0x06);
			byte_after(SETTLE, true, 'a');
			byte_after(parts[i].byte - early, true, 'b');
			EXPECT_ONLY(MODEL_BUSY, 5 * early);
			EXPECT_ROW(0, early ? "a" : "ab");
		}
	}
}

TEST(reset_pin)
{
	static const struct {
		const char *recipe;
		u64 pulse, recovery;
	} parts[] = {
		{ "16x3 st7036", 1 * MS, 1 * MS }, { "20x4 us2066", 3 * US, 100 * US },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		for (u32 early = 0; early <= 1; early++) {
			light(parts[i].recipe);
			set_after(EDGE, MODEL_RESET);
			set_after(parts[i].pulse - early, 0);
			EXPECT_ONLY(MODEL_SHORT_RESET, early);
			EXPECT_FALSE(model_is_lit(&panel, 0));
			model_reset_stats(&panel);
			byte_after(parts[i].recovery - early, false, 0x06);
			EXPECT_ONLY(MODEL_POWER_UP, early);
		}
	}

	plug("16x3 st7036");
	set_after(EDGE, MODEL_RESET);
	set_after(MS, 0);
	play("1ms 38");
	EXPECT_ONLY(MODEL_POWER_UP, 1);
}

TEST(reads)
{
	static const char *const write_only[] = { "16x2 aip31068", "8x2 st7032", "16x3 st7036" };

	for (unsigned int i = 0; i < ARRAY_SIZE(write_only); i++) {
		light(write_only[i]);
		EXPECT_EQ(-ENXIO, model_i2c_read(&panel, now));
		EXPECT_ONLY(MODEL_WRITE_ONLY, 1);
	}
	light("20x4 us2066");
	play("a5");
	EXPECT_EQ(0x25, model_i2c_read(&panel, now));
	EXPECT_CLEAN();
}

TEST(aip31068_run)
{
	light("20x2 aip31068");
	model_i2c_start(&panel, now, 100000);
	for (const char *byte = "\x80\x80\x40ghijklmnopqrstuv!"; *byte; byte++)
		model_i2c_byte(&panel, now += 90 * US, *byte);
	play("'w");
	EXPECT_ROW(0, "ghijklmnopqrstuvw");
	EXPECT_ONLY(MODEL_LONG_RUN, 1);
}

TEST(st703x_spi_format)
{
	light("16x3 st7036 spi=0");
	for (unsigned int mode = 0; mode <= 4; mode++)
		model_spi_start(&panel, now, 1000000, mode);
	model_spi_start(&panel, now, 1000001, 0);
	EXPECT_ONLY(MODEL_SERIAL_FORMAT, 4);
}

TEST(st703x_follower_settles)
{
	light("16x2 st7032");
	for (u32 early = 0; next_try(early); early++) {
		u64 on_at;

		play("39 64 6c");
		on_at = panel.stats.transfer_at;
		play("70 38");
		byte_after(on_at + 200 * MS - early - now, true, 'a');
		EXPECT_ONLY(MODEL_SETTLING, early);
	}
	play("39 6c 38 'b");
	EXPECT_GLASS("aab|");

	model_warm_start(&panel, now, 0, 1);
	panel.chip[0].regs.follower = false;
	play("39 6c 38 0c");
	EXPECT_CLEAN();
	play("39 64 6c 38 0c");
	EXPECT_ONLY(MODEL_SETTLING, 1);
}

TEST(st703x_supply)
{
	light("16x2 st7032");
	play("'a 39 57 7f");
	EXPECT_GLASS("a|");
	EXPECT_EQ(63, model_contrast(&panel));
	play("53");
	EXPECT_GLASS("|");
	play("57 64");
	EXPECT_GLASS("|");
	EXPECT_FALSE(model_is_asleep(&panel));
	play("53");
	EXPECT_TRUE(model_is_asleep(&panel));

	light("16x2 st7032 volts=5");
	play("'a");
	EXPECT_GLASS("a|");
	play("39 56");
	EXPECT_ONLY(MODEL_OVERVOLTAGE, 1);
	EXPECT_ROW(0, "");
}

TEST(us2066_supply)
{
	light("20x4 us2066 volts=5");
	play("'a 2a 71 =00");
	EXPECT_GLASS("|||");
	play("71 =5c 28");
	EXPECT_GLASS("a|||");
	EXPECT_FALSE(model_is_asleep(&panel));
	play("08");
	EXPECT_TRUE(model_is_asleep(&panel));
}

TEST(codes_beyond_the_slots_show_rom)
{
	static const char *const cases[][3] = {
		{ "8x2 st7032", "38", "\uF000\uF005\uF006←" },
		{ "8x2 st7032 slots=6", "38", "\uF000\uF005↓←" },
		{ "8x2 st7036 slots=0", "38", "⌠↑↓←" },
		{ "8x2 us2066", "2a 72 =08 28", "\uF000\uF005\uF006\uF000" },
		{ "8x2 us2066", "2a 72 =09 28", "\uF000\uF005\uF006←" },
		{ "8x2 us2066", "2a 72 =0a 28", "\uF000\uF005↓←" },
		{ "8x2 us2066", "2a 72 =0b 28", "⌠↑↓←" },
		{ "8x2 us2066 fixed_rom rom=us2066-c", "2a 72 =03 28", "⌠↑↓←" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		light(cases[i][0]);
		play(cases[i][1]);
		play("=00 =05 =06 =08");
		EXPECT_ROW(0, cases[i][2]);
		EXPECT_CLEAN();
	}
}

TEST(us2066_maps)
{
	light("20x4 us2066");
	play("93 'ab f3 'cd");
	EXPECT_GLASS("d                  a|b||                   c");
	play("01 'top a0 'next 2a 11 29 2a 12 28 18");
	EXPECT_GLASS("top|ext                n||");

	light("16x2 us2066");
	play("'a a0 'four-line c0 'two-line");
	EXPECT_GLASS("a|four-line");
	play("2a 08 28");
	EXPECT_GLASS("a|two-line");
}

/* Each script spoils the picture, and the next one brings it back. */
TEST(wrong_modes_show)
{
	static const char *const cases[][3] = {
		{ "16x2 aip31068", "30", "38" },
		{ "16x2 st7032", "30", "38" },
		{ "16x2 st7032", "3c", "38" },
		{ "16x2 st7036", "39 15", "14" },
		{ "16x3 st7036", "39 14", "15" },
		{ "16x3 st7036", "18", "02" },
		{ "20x4 us2066", "20", "28" },
		{ "20x4 us2066", "2a 08", "09" },
		{ "20x4 us2066", "2a 0d", "09" },
		{ "20x4 us2066", "2a 05", "06" },
		{ "20x4 us2066", "2a 07", "06" },
		{ "20x4 us2066", "2b", "2a" },
		{ "20x4 us2066", "2e", "2a" },
		{ "20x4 us2066", "2c", "28" },
		{ "20x4 us2066", "1c", "02" },
		{ "20x4 us2066", "2a 81", "80" },
		{ "20x4 us2066", "2a 81", "29 2a 10" },
		{ "20x4 us2066", "2a 72 =00", "72 =04" },
		{ "20x4 us2066", "2a 79 da 00", "da 10" },
		{ "20x4 us2066", "2a 79 da 30", "da 10" },
		{ "20x4 us2066", "2a 79 23 20", "23 00" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		light(cases[i][0]);
		play("'a$");
		play(cases[i][1]);
		EXPECT_STRNE("a$", row_text(0))
			TH_LOG("%s: %s", cases[i][0], cases[i][1]);
		play(cases[i][2]);
		EXPECT_ROW(0, "a$");
		EXPECT_CLEAN();
	}
}

TEST(us2066_inverse_cursor_outlasts_display_control)
{
	struct model_cursor cursor;

	light("20x4 us2066");
	play("2a 0b 28 0c");
	ASSERT_EQ(1, model_cursors(&panel, &cursor));
	EXPECT_EQ(MODEL_CURSOR_INVERSE, cursor.style);
}

TEST(shade_follows_each_setting)
{
	static const char *const cases[][2] = {
		{ "16x2 st7032", "39 1c" }, { "16x2 st7032", "39 15" }, { "16x2 st7032", "39 5e" },
		{ "16x2 st7032", "39 6d" }, { "16x2 st7032", "39 71" },
		{ "16x2 us2066", "2a 08" }, { "16x2 us2066", "2a 79 81 80" },
		{ "16x2 us2066", "2a 79 d5 71" }, { "16x2 us2066", "2a 79 d9 f1" },
		{ "16x2 us2066", "2a 79 db 40" }, { "16x2 us2066", "2a 79 dc 80" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		u64 shade;

		light(cases[i][0]);
		shade = model_drive_settings(&panel);
		model_reset_stats(&panel);
		play(cases[i][1]);
		EXPECT_NE(shade, model_drive_settings(&panel));
		EXPECT_EQ(1, panel.stats.changes);
		EXPECT_TRUE(model_is_lit(&panel, 0));
	}
}

TEST(illegal_bytes)
{
	static const char *const cases[][2] = {
		{ "16x2 st7032", "3a" }, { "16x2 st7036", "3b" }, { "16x2 st7036", "3a 40" },
		{ "16x2 st7036", "39 10" }, { "16x3 st7036", "b0 'a" },
		{ "20x4 us2066", "94 'a" }, { "20x4 us2066", "29 40" }, { "20x4 us2066", "2a 02" },
		{ "20x4 us2066", "2a 40" }, { "20x4 us2066", "2a 72 04" },
		{ "20x4 us2066", "2a 72 =0c" }, { "20x4 us2066", "2a 71 =01" },
		{ "20x4 us2066", "2a 79 28" }, { "20x4 us2066", "2a 79 81 =7f" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		light(cases[i][0]);
		play(cases[i][1]);
		EXPECT_ONLY(MODEL_ILLEGAL, 1);
	}
}

TEST(impossible_panels)
{
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_AIP31068, 40, 4));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_ST7032, 16, 3));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_ST7036, 20, 3));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_US2066, 24, 2));
	spec = recipe_parse("8x2 st7032 slots=4").spec;
	EXPECT_EQ(-EINVAL, model_init(&panel, &spec));
}

TEST_HARNESS_MAIN

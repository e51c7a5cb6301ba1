// SPDX-License-Identifier: GPL-2.0-only
/* Where the model's WS0010, HD66717 and RW1063 differ from an HD44780. */

#include "model-strobes.h"

TEST(ws0010_resync_from_every_state)
{
	for (unsigned int state = 0; state < MODEL_STATES; state++) {
		start_generic(MODEL_WS0010, 16, 2, 4);
		model_warm_start(&panel, now, state, state);
		for (unsigned int i = 0; i < 5; i++)
			nibble(0);
		nibble(2);
		SEND(0x08, 0x2a, 0x17, 0x06, 0x01, 0x02, 0x0c);
		print("\xa0K");
		EXPECT_ROW(0, "БK");
		EXPECT_CLEAN();
	}
}

TEST(ws0010_takes_a_lower_half_after_five_zeros)
{
	start_generic(MODEL_WS0010, 16, 2, 4);
	print("abc");
	for (unsigned int i = 0; i < 5; i++)
		nibble(0);
	nibble(2);
	EXPECT_EQ(1, panel.stats.homes);
	print("A");
	EXPECT_ROW(0, "Abc");
	EXPECT_CLEAN();
}

TEST(ws0010_is_slow)
{
	start_generic(MODEL_WS0010, 16, 2, 8);
	for (u32 early = 0; next_try(early); early++) {
		SEND(0x17);
		transfer_after(600 * US - EDGE - early, 0x06);
		EXPECT_ONLY(MODEL_BUSY, early);
	}
	for (u32 early = 0; next_try(early); early++) {
		SEND(0x01);
		transfer_after(2 * MS - EDGE - early, READ_STATUS);
		EXPECT_ONLY(MODEL_ILLEGAL, early);
	}
	for (u32 early = 0; next_try(early); early++) {
		SEND(0x01);
		transfer_after(6200 * US - EDGE - early, 0x02);
		EXPECT_ONLY(MODEL_BUSY, early);
	}
	for (u32 early = 0; next_try(early); early++) {
		model_power_on(&panel, now);
		transfer_after(500 * MS - early, 0x38);
		EXPECT_ONLY(MODEL_POWER_UP, early);
	}
}

TEST(ws0010_modes)
{
	start_generic(MODEL_WS0010, 16, 2, 8);
	SEND(0xbf);
	print("-\x80");
	SEND(0x3b);
	EXPECT_ROW(1, "");
	SEND(0x08, 0x3b, 0x0c);
	EXPECT_ROW(1, "Ç");
	SEND(0x1f);
	EXPECT_ROW(1, "");
	SEND(0x13);
	EXPECT_ROW(1, "");
	SEND(0x17);
	EXPECT_ROW(1, "Ç");
	EXPECT_CLEAN();
	SEND(0x03);
	EXPECT_ONLY(MODEL_ILLEGAL, 1);

	start_generic(MODEL_WS0010, 16, 2, 4);
	SEND(0x28, 0x29, 0x2a, 0x2b);
	EXPECT_ONLY(MODEL_ILLEGAL, 2);
}

TEST(hd66717_addresses)
{
	start_module("wd-c2401p");
	print("abcdefghijklmnopqrstuvwx!");
	EXPECT_ROW(0, "abcdefghijklmnopqrstuvwx");
	EXPECT_EQ(0x21, transfer(READ_STATUS));
	SEND(0xf0);
	print("?");
	EXPECT_EQ('m', model_code(&panel, 0, 12));
	SEND(0xc0, 0xf0);
	print("M");
	EXPECT_EQ('M', model_code(&panel, 0, 12));
	SEND(0x68);
	EXPECT_ROW(0, "Mnopqrstuvwx!");
	EXPECT_CLEAN();
	SEND(0xeb, 0xec, 0xef);
	EXPECT_ONLY(MODEL_ILLEGAL, 2);
}

TEST(hd66717_modes)
{
	static const u8 darken_and_restore[][2] = {
		{ 0x10, 0x14 }, { 0x18, 0x1c }, { 0x1e, 0x1c }, { 0x20, 0x28 }, { 0x61, 0x60 },
	};
	u8 dots[MODEL_MAX_DOT_ROWS];
	struct model_cursor cursor;

	start_module("wd-c2401p");
	SEND(0xbf);
	print("\x11");
	SEND(0x02, 0x47, 0x0c);
	print("\x0f");
	model_glyph_dots(&panel, 0, 0, dots);
	EXPECT_EQ(0x11, dots[7]);
	EXPECT_EQ(7, model_contrast(&panel));
	ASSERT_EQ(1, model_cursors(&panel, &cursor));
	EXPECT_EQ(MODEL_CURSOR_INVERSE, cursor.style);

	for (unsigned int i = 0; i < ARRAY_SIZE(darken_and_restore); i++) {
		SEND(darken_and_restore[i][0]);
		EXPECT_FALSE(model_is_lit(&panel, 0));
		SEND(darken_and_restore[i][1]);
		EXPECT_TRUE(model_is_lit(&panel, 0));
	}

	SEND(0x07, 0x06);
	EXPECT_EQ(now + 640 * US, panel.stats.idle_at);
	SEND(0x1d, 0x1c);
	EXPECT_TRUE(model_is_asleep(&panel));
	SEND(0x03, 0x1c);
	EXPECT_FALSE(model_is_asleep(&panel));
	EXPECT_ONLY(MODEL_ILLEGAL, 1);
}

TEST(hd66717_reset)
{
	start_module("wd-c2401p");
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, MODEL_RESET);
		set_after(10 * MS - early, 0);
		EXPECT_ONLY(MODEL_SHORT_RESET, early);
		EXPECT_FALSE(model_is_lit(&panel, 0));
	}
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, MODEL_RESET);
		set_after(10 * MS, 0);
		transfer_after(50 * MS - early, 0x1c);
		EXPECT_ONLY(MODEL_POWER_UP, early);
	}
}

static void i2c_write(u32 hz, const char *bytes, size_t count)
{
	now += SETTLE;
	model_i2c_start(&panel, now, hz);
	while (count--) {
		now += 9000 * MS / hz;
		model_i2c_byte(&panel, now, *bytes++);
	}
}

TEST(rw1063_i2c)
{
	describe("whz1602w2");
	power_up();
	i2c_write(100000, "\x00\x38\x0c", 3);
	i2c_write(100000, "\x80\x81\xc0x\x40yz", 7);
	EXPECT_ROW(0, " xyz");
	EXPECT_CLEAN();

	i2c_write(400000, "\x40-+=", 4);
	EXPECT_ROW(0, " xyz-=");
	EXPECT_ONLY(MODEL_BUSY, 1);

	model_reset_stats(&panel);
	i2c_write(100000, "\x00\x28", 2);
	i2c_write(100000, "\x01", 1);
	EXPECT_ONLY(MODEL_ILLEGAL, 2);

	model_reset_stats(&panel);
	i2c_write(400001, "", 0);
	EXPECT_ONLY(MODEL_SERIAL_FORMAT, 1);
}

TEST(rw1063_spi)
{
	describe("whz1602w2");
	power_up();
	model_spi_start(&panel, now, 2080000, 3);
	model_spi_byte(&panel, now, false, 0x38);
	model_spi_byte(&panel, now + 26300, false, 0x0c);
	model_spi_byte(&panel, now + 2 * 26300 - 1, true, 'x');
	model_spi_byte(&panel, now + 2 * 26300, true, 'y');
	EXPECT_ROW(0, "y");
	EXPECT_ONLY(MODEL_BUSY, 1);

	model_reset_stats(&panel);
	model_spi_start(&panel, now, 2080001, 3);
	model_spi_start(&panel, now, 100000, 0);
	EXPECT_ONLY(MODEL_SERIAL_FORMAT, 2);
}

TEST_HARNESS_MAIN

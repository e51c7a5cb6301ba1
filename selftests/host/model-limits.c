// SPDX-License-Identifier: GPL-2.0-only
/* The model enforces each module's figures, to the nanosecond. */

#include "model-strobes.h"

FIXTURE(limit) {
};

FIXTURE_VARIANT(limit) {
	const char *module;
	u32 cycle, high, rs_setup, rs_hold, setup, hold, read_delay;
	u32 instruction, data, clear, home, lag;
};

FIXTURE_VARIANT_ADD(limit, generic) {
	NULL, 1200, 480, 100, 30, 195, 20, 360, 100000, 100000, 4100000, 4100000, 12700,
};

FIXTURE_VARIANT_ADD(limit, wm_c1602a) {
	"wm-c1602a", 666, 300, 100, 10, 100, 10, 190, 40000, 40000, 1640000, 1640000, 6000,
};

FIXTURE_VARIANT_ADD(limit, whz1602w2) {
	"whz1602w2", 500, 230, 40, 10, 80, 10, 120, 26300, 26300, 1080000, 1080000, 3947,
};

FIXTURE_VARIANT_ADD(limit, wh4004) {
	"wh4004", 500, 230, 40, 10, 80, 10, 160, 56000, 62000, 2200000, 2200000, 7894,
};

FIXTURE_VARIANT_ADD(limit, c1601b) {
	"c1601b", 500, 230, 40, 10, 80, 10, 120, 100000, 100000, 4100000, 4100000, 12700,
};

FIXTURE_VARIANT_ADD(limit, wd_c2401p) {
	"wd-c2401p", 500, 230, 40, 30, 80, 5, 200, 160000, 160000, 4000000, 160000, 24000,
};

FIXTURE_SETUP(limit)
{
	start_module(variant->module);
}

FIXTURE_TEARDOWN(limit)
{
}

TEST_F(limit, control_setup)
{
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, 0);
		set_after(EDGE, MODEL_RS);
		set_after(variant->rs_setup - early, MODEL_RS | MODEL_E1);
		set_after(EDGE, MODEL_RS);
		EXPECT_ONLY(MODEL_CONTROL_SETUP, early);
	}
}

TEST_F(limit, control_hold)
{
	for (u32 early = 0; next_try(early); early++) {
		transfer(MODEL_RS | 'a');
		set_after(variant->rs_hold - early, 'a');
		EXPECT_ONLY(MODEL_CONTROL_HOLD, early);
	}
}

TEST_F(limit, data_setup)
{
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, MODEL_RS);
		set_after(EDGE, MODEL_RS | MODEL_E1);
		set_after(EDGE, MODEL_RS | MODEL_E1 | 'a');
		set_after(variant->setup - early, MODEL_RS | 'a');
		EXPECT_ONLY(MODEL_DATA_SETUP, early);
	}
}

TEST_F(limit, data_hold)
{
	for (u32 early = 0; next_try(early); early++) {
		transfer(MODEL_RS | 'a');
		set_after(variant->hold - early, MODEL_RS | 'b');
		EXPECT_ONLY(MODEL_DATA_HOLD, early);
	}
}

TEST_F(limit, pulse_width)
{
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, MODEL_RS);
		set_after(EDGE, MODEL_RS | MODEL_E1 | 'a');
		set_after(variant->high - early, MODEL_RS | 'a');
		EXPECT_ONLY(MODEL_PULSE_WIDTH, early);
	}
}

TEST_F(limit, cycle)
{
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, READ_STATUS);
		set_after(EDGE, READ_STATUS | MODEL_E1);
		set_after(variant->high, READ_STATUS);
		set_after(variant->cycle - variant->high - early, READ_STATUS | MODEL_E1);
		set_after(EDGE, READ_STATUS);
		EXPECT_ONLY(MODEL_CYCLE, early);
	}
}

TEST_F(limit, read_delay)
{
	for (u32 early = 0; next_try(early); early++) {
		set_after(EDGE, READ_STATUS);
		set_after(EDGE, READ_STATUS | MODEL_E1);
		EXPECT_EQ(early ? 0xff : 0x00,
			  model_read_data(&panel, now + variant->read_delay - early));
		set_after(EDGE, READ_STATUS);
		EXPECT_ONLY(MODEL_READ_DELAY, early);
	}
}

TEST_F(limit, bus_turnaround)
{
	for (u32 early = 0; next_try(early); early++) {
		transfer(READ_STATUS);
		set_after(variant->hold - early, MODEL_RW);
		EXPECT_ONLY(MODEL_CONTENTION, early);
	}
}

TEST_F(limit, busy)
{
	const u32 cases[][2] = {
		{ 0x06, variant->instruction },
		{ MODEL_RS | 'a', variant->data },
		{ 0x01, variant->clear },
		{ 0x02, variant->home },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		for (u32 early = 0; next_try(early); early++) {
			transfer(cases[i][0]);
			EXPECT_EQ(now + cases[i][1], panel.stats.idle_at);
			transfer_after(cases[i][1] - EDGE - early, 0x06);
			EXPECT_ONLY(MODEL_BUSY, early);
			EXPECT_EQ(2, panel.stats.strobes);
			EXPECT_EQ(2 - early, panel.stats.transfers);
		}
	}
}

TEST_F(limit, busy_for_a_data_read)
{
	for (u32 early = 0; next_try(early); early++) {
		transfer(0x02);
		transfer_after(variant->home - early, READ_DATA);
		EXPECT_ONLY(MODEL_BUSY, early);
	}
}

TEST_F(limit, busy_flag_and_address)
{
	transfer(MODEL_RS | 'a');
	model_set_pins(&panel, now + EDGE, READ_STATUS);
	model_set_pins(&panel, now + 2 * EDGE, READ_STATUS | MODEL_E1);
	now += variant->data;
	EXPECT_EQ(0x80, model_read_data(&panel, now - 1));
	EXPECT_EQ(0x00, model_read_data(&panel, now));
	EXPECT_EQ(0x00, model_read_data(&panel, now + variant->lag - 1));
	EXPECT_EQ(0x01, model_read_data(&panel, now + variant->lag));
	EXPECT_CLEAN();
}

TEST_F(limit, power_up)
{
	for (u32 early = 0; next_try(early); early++) {
		model_power_on(&panel, now);
		transfer_after(40 * MS - early, 0x06);
		EXPECT_ONLY(MODEL_POWER_UP, early);
		EXPECT_EQ(1 - early, panel.stats.transfers);
	}
}

/* For the sanitizers above all: the kernel takes registers from userspace. */
TEST_F(limit, any_registers_are_safe)
{
	u8 dots[MODEL_MAX_DOT_ROWS];

	srand(1);
	for (unsigned int round = 0; round < 200; round++) {
		u8 *regs = (u8 *)&panel.chip[0].regs;

		for (size_t i = 0; i < sizeof(struct model_registers); i++)
			regs[i] = rand() % 2 ? rand() : 0;
		for (unsigned int i = 0; i < 50; i++) {
			transfer(rand() & (MODEL_DATA | MODEL_RS));
			model_dots(&panel, rand() % 5, rand() % 41, dots);
			for (unsigned int row = 0; row < sizeof(dots); row++)
				ASSERT_GE(0x1f, dots[row]);
		}
	}
}

TEST(oscillator)
{
	describe(NULL);
	ASSERT_EQ(0, model_spec_set_oscillator(&spec, 190000));
	EXPECT_EQ(56, DIV_ROUND_UP(spec.execution.instruction, US));
	EXPECT_EQ(62, DIV_ROUND_UP(spec.execution.data, US));
	EXPECT_EQ(2200, DIV_ROUND_UP(spec.execution.clear, US));
	ASSERT_EQ(0, model_spec_set_oscillator(&spec, 10000));
	EXPECT_EQ(41800 * US, spec.execution.home);
	EXPECT_EQ(150 * US, spec.execution.address_lag);
	EXPECT_EQ(-EINVAL, model_spec_set_oscillator(&spec, 9999));
}

TEST(impossible_panels)
{
	EXPECT_EQ(-ENOENT, model_spec_find(&spec, "wh4005"));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_HD44780, 7, 1));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_HD44780, 256 + 16, 2));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_HD44780, 16, 0));
	EXPECT_EQ(-EINVAL, model_spec_generic(&spec, MODEL_HD44780, 24, 3));
	describe(NULL);
	spec.tall = true;
	EXPECT_EQ(-EINVAL, model_init(&panel, &spec));
	describe("wd-c2401p");
	spec.data_lines = 4;
	EXPECT_EQ(-EINVAL, model_init(&panel, &spec));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The model's pins: strobes, nibbles, and what noise does to them. */

#include "model-strobes.h"

TEST(pins_that_change_with_e)
{
	start_module(NULL);
	set_after(EDGE, MODEL_RS | MODEL_E1 | 'a');
	EXPECT_ONLY(MODEL_CONTROL_SETUP, 1);
	EXPECT_EQ(now, panel.stats.first_violation_at);

	set_after(EDGE, 'b');
	EXPECT_EQ(1, panel.stats.violations[MODEL_CONTROL_HOLD]);
	EXPECT_EQ(1, panel.stats.violations[MODEL_DATA_HOLD]);
	EXPECT_STREQ("RS/RW set-up", model_violation_name(panel.stats.first_violation));
	EXPECT_ROW(0, "a");
}

TEST(control_changes_while_e_is_high)
{
	start_module(NULL);
	set_after(EDGE, MODEL_E1);
	set_after(EDGE, MODEL_E1 | MODEL_RS);
	EXPECT_ONLY(MODEL_CONTROL_HOLD, 1);
}

TEST(contention)
{
	start_module("wh4004");
	EXPECT_FALSE(panel.stats.rw_was_high);
	transfer(MODEL_RW | MODEL_RELEASED(0x7f));
	EXPECT_ONLY(MODEL_CONTENTION, 1);
	EXPECT_TRUE(panel.stats.rw_was_high);

	enable = MODEL_E1 | MODEL_E2;
	transfer(READ_STATUS);
	EXPECT_ONLY(MODEL_CONTENTION, 2);
}

TEST(inherited_strobe_is_taken_without_blame)
{
	start_module(NULL);
	model_inherit_pins(&panel, READ_DATA | MODEL_E1);
	set_after(1, MODEL_RS | MODEL_E1 | 'x');
	set_after(1, 0);
	EXPECT_CLEAN();
	EXPECT_FALSE(panel.stats.rw_was_high);
	EXPECT_ROW(0, "x");
}

TEST(resync_from_every_state)
{
	for (unsigned int state = 0; state < MODEL_STATES; state++) {
		start_generic(MODEL_HD44780, 16, 2, 4);
		model_warm_start(&panel, now, state, state);
		resync();
		EXPECT_EQ(state == 0, panel.stats.homes);
		SEND(0x28, 0x0c, 0x06, 0x01);
		print("OK");
		EXPECT_ROW(0, "OK");
		EXPECT_ROW(1, "");
		EXPECT_CLEAN();
	}
}

TEST(held_nibble_joins_the_next)
{
	start_generic(MODEL_HD44780, 16, 2, 4);
	model_warm_start(&panel, now, 0xc, 1);
	nibble(5);
	EXPECT_EQ(0x45, transfer(READ_STATUS));
	EXPECT_EQ(1, panel.stats.status_reads);
}

TEST(read_advances_the_nibble_phase)
{
	start_generic(MODEL_HD44780, 16, 2, 4);
	strobe_after(SETTLE, READ_STATUS);
	EXPECT_TRUE(panel.chip[0].regs.holding);
}

TEST(resync_is_a_glitch_not_a_change)
{
	start_generic(MODEL_HD44780, 16, 2, 4);
	resync();
	SEND(0x28);
	EXPECT_EQ(0, panel.stats.changes);
	EXPECT_EQ(SETTLE / 4 + EDGE, panel.stats.longest_glitch);

	SEND(0x20);
	EXPECT_FALSE(model_is_lit(&panel, 0));
	SEND(0x28);
	EXPECT_EQ(1, panel.stats.changes);
}

TEST(only_what_shows_is_a_change)
{
	start_module(NULL);
	print(" ");
	SEND(0x90);
	print("hidden");
	SEND(0x48);
	print("\x1f");
	SEND(0x01);
	EXPECT_EQ(0, panel.stats.changes);

	print("\x01");
	EXPECT_EQ(now, panel.stats.changed_at);
	SEND(0x48);
	print("\x0e");
	SEND(0x01, 0x0e, 0x85);
	EXPECT_EQ(3, panel.stats.changes);
	EXPECT_EQ(2, panel.stats.cursor_changes);
	EXPECT_EQ(10, panel.stats.data_writes);
	EXPECT_EQ(2, panel.stats.cgram_writes);
	EXPECT_EQ(2, panel.stats.clears);
}

TEST(faults_hit_the_chosen_strobe)
{
	static const struct {
		enum model_fault_kind kind;
		u32 pins;
		const char *text;
	} cases[] = {
		{ MODEL_FAULT_EXTRA, 0, "abbc" },
		{ MODEL_FAULT_EXTRA, 0x20, "aBbc" },
		{ MODEL_FAULT_LOSE, 0, "ac" },
		{ MODEL_FAULT_CORRUPT, 0x20, "aBc" },
		{ MODEL_FAULT_CORRUPT, MODEL_RS, "a" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		start_module(NULL);
		inject(cases[i].kind, 1, cases[i].pins);
		print("a");
		EXPECT_TRUE(model_fault_pending(&panel));
		print("bc");
		EXPECT_FALSE(model_fault_pending(&panel));
		EXPECT_ROW(0, cases[i].text);
		EXPECT_CLEAN();
	}
}

TEST(stray_strobe_shifts_the_nibbles)
{
	start_generic(MODEL_HD44780, 16, 2, 4);
	inject(MODEL_FAULT_STRAY, 0, MODEL_RS | 0x40);
	strobe_after(SETTLE, MODEL_RS | 0x10);
	EXPECT_ROW(0, "A");
}

TEST(lasting_faults)
{
	start_module(NULL);
	inject(MODEL_FAULT_STUCK_BUSY, 0, 0);
	EXPECT_EQ(0x80, transfer(READ_STATUS));
	inject(MODEL_FAULT_ABSENT_HIGH, 0, 0);
	EXPECT_EQ(0xff, transfer(READ_STATUS));
	inject(MODEL_FAULT_NONE, 0, 0);
	print("a");
	inject(MODEL_FAULT_ABSENT_LOW, 0, 0);
	print("b");
	EXPECT_EQ(0x00, transfer(READ_STATUS));
	EXPECT_ROW(0, "");
	inject(MODEL_FAULT_NONE, 0, 0);
	EXPECT_ROW(0, "a");
	EXPECT_EQ(-EINVAL, model_inject(&panel, now, &(struct model_fault){ MODEL_FAULT_KINDS }));
}

TEST_HARNESS_MAIN

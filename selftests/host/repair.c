// SPDX-License-Identifier: GPL-2.0-only
/* Starting from any state, and coming back from any fault. */

#include "../lib/desk.h"
#include "kselftest_harness.h"

#define FRAME		"\fÄ\\ą 21°C\e[99;99H#\e[1;3H\e[?25h"
#define OTHER_FRAME	"\fżó~ other text\e[9;2H"
#define FAULTS		10000

FIXTURE(panel) {
	struct desk *desk;
};

FIXTURE_VARIANT(panel) {
	const char *recipe;
};

FIXTURE_VARIANT_ADD(panel, hd44780) { "16x2" };
FIXTURE_VARIANT_ADD(panel, hd44780_8bit) { "16x1 tall 8bit" };
FIXTURE_VARIANT_ADD(panel, two_chips) { "21x4" };
FIXTURE_VARIANT_ADD(panel, rw1063) { "whz1602w2" };
FIXTURE_VARIANT_ADD(panel, ws0010) { "16x2 ws0010 rom=cyrillic" };
FIXTURE_VARIANT_ADD(panel, ws0010_8bit) { "16x2 ws0010 8bit rom=european" };
FIXTURE_VARIANT_ADD(panel, hd66717) { "wd-c2401p" };
FIXTURE_VARIANT_ADD(panel, read_back) { "8x2 rw=17" };

FIXTURE_SETUP(panel)
{
	self->desk = desk_start(variant->recipe);
	desk_show(self->desk, FRAME);
	ASSERT_TRUE(desk_glass_equals_screen(self->desk));
}

FIXTURE_TEARDOWN(panel) {}

static bool one_repair_restores(struct desk *desk)
{
	return !desk_repair(desk) && desk_glass_equals_screen(desk) &&
	       (!desk->term.contrast || model_contrast(&desk->model) == desk->term.contrast);
}

/* A warm start scrambles modes and both RAMs. */
TEST_F(panel, no_garbage_outlasts_a_restart_or_a_repair)
{
	struct desk *desk = self->desk;
	unsigned int seed;

	for (seed = 0; seed < 6 * MODEL_STATES; seed++) {
		model_reset_stats(&desk->model);
		model_warm_start(&desk->model, desk->io.now, seed % MODEL_STATES, seed);
		desk_bind(desk, seed / MODEL_STATES % 2 ? LCDVT_WARM : LCDVT_COLD);
		ASSERT_EQ(0, strncmp("OK|", desk_show(desk, "OK"), 1 + min(desk->panel.rows, 2U)));
		ASSERT_TRUE(desk_glass_equals_screen(desk));

		desk_show(desk, FRAME);
		desk_idle(desk, 1);
		model_warm_start(&desk->model, desk->io.now, seed % MODEL_STATES, ~seed);
		ASSERT_TRUE(one_repair_restores(desk))
			TH_LOG("seed %u: %s", seed, glass(&desk->model));
		/* A held half of a byte may well complete as an illegal one. */
		ASSERT_EQ(desk->model.stats.violations[MODEL_ILLEGAL],
			  model_violations(&desk->model))
			TH_LOG("seed %u: %s", seed, glass(&desk->model));
	}
}

TEST_F(panel, an_extra_strobe_from_noise_is_repaired)
{
	struct model_fault fault = { .kind = MODEL_FAULT_EXTRA };
	struct desk *desk = self->desk;

	for (;; fault.after++) {
		desk_show(desk, OTHER_FRAME);
		model_inject(&desk->model, desk->io.now, &fault);
		desk_show(desk, FRAME);
		if (model_fault_pending(&desk->model))
			break;
		ASSERT_TRUE(one_repair_restores(desk))
			TH_LOG("after %u strobes: %s", fault.after, glass(&desk->model));
	}
	EXPECT_GT(fault.after, 15);
}

static struct model_fault random_fault(struct desk *desk)
{
	struct model_fault fault = {
		.kind = MODEL_FAULT_EXTRA + random_below(4),
		.after = random_below(16),
		.pins = random_below(2 * MODEL_RS),
	};

	/* The driver cannot wait for a strobe that it knows nothing of. */
	if (fault.kind == MODEL_FAULT_STRAY)
		desk->io.now += desk->model.spec.execution.instruction;
	return fault;
}

static void inject_random_fault(struct desk *desk)
{
	struct model_fault fault = random_fault(desk);

	if (!random_below(20)) {
		model_power_on(&desk->model, desk->io.now);
		desk_show(desk, "dip");
		desk->io.now += desk->model.spec.execution.power_up;
		return;
	}
	model_inject(&desk->model, desk->io.now, &fault);
	do {
		char text[8] = "\f\u0105";

		text[2] += random_below(4);
		desk_write(desk, text);
		desk_show(desk, random_below(2) ? "fault!" : "\nnoisy ą");
	} while (model_fault_pending(&desk->model));
}

TEST_F_TIMEOUT(panel, one_repair_mends_each_seeded_fault, 600)
{
	struct desk *desk = self->desk;
	int round, garbled = 0;

	random_seed(1);
	desk->display.repair_interval_ms = 0;
	for (round = 0; round < FAULTS; round++) {
		inject_random_fault(desk);
		garbled += !desk_glass_equals_screen(desk);
		ASSERT_TRUE(one_repair_restores(desk))
			TH_LOG("fault %d: %s", round, glass(&desk->model));
	}
	TH_LOG("%d of %d faults showed on the glass", garbled, FAULTS);
	EXPECT_GT(garbled, desk->panel.read_back ? 0 : FAULTS / 2);
}

TEST_F_TIMEOUT(panel, one_repair_mends_a_moving_row, 600)
{
	struct desk *desk = self->desk;
	int round;

	random_seed(2);
	lcdvt_display_set_repair_interval(&desk->display, 0);
	desk_show(desk, "\f\e[?44783hZażółć gęślą jaźń, a title that outruns 40 columns\n");
	for (round = 0; round < FAULTS / 10; round++) {
		struct model_fault fault = random_fault(desk);

		model_inject(&desk->model, desk->io.now, &fault);
		do {
			desk_idle(desk, 500);
		} while (model_fault_pending(&desk->model));
		ASSERT_TRUE(one_repair_restores(desk))
			TH_LOG("fault %d: %s", round, glass(&desk->model));
	}
}

static u64 dark_since, longest_dark;

static void time_darkness(struct desk *desk)
{
	if (dark_since)
		longest_dark = max(longest_dark, desk->io.now - dark_since);
	dark_since = model_is_lit(&desk->model, 0) ? 0 : dark_since ?: desk->io.now;
}

/* An OLED is off for two instructions, and an LCD in one-line mode. */
TEST_F_TIMEOUT(panel, repairs_of_a_healthy_panel_do_not_show, 120)
{
	bool is_oled = self->desk->model.spec.controller == MODEL_WS0010;
	struct desk *desk = self->desk;
	int round;

	model_reset_stats(&desk->model);
	desk->after_strobe = time_darkness;
	for (round = 0; round < 1000; round++)
		ASSERT_EQ(0, desk_repair(desk));
	EXPECT_TRUE(desk_glass_equals_screen(desk));
	EXPECT_EQ(is_oled ? 2000 : 0, desk->model.stats.changes);
	EXPECT_EQ(0, desk->model.stats.clears);
	EXPECT_EQ(0, model_violations(&desk->model));
	EXPECT_LT(longest_dark, is_oled ? 2 * 610000 : 250000);
	TH_LOG("out of its proper mode for %llu ns", (unsigned long long)longest_dark);
}

TEST(repairs_come_every_30_seconds)
{
	struct desk *desk = desk_start("16x2");

	desk_show(desk, "text");
	model_power_on(&desk->model, desk->io.now);
	EXPECT_STREQ("|", desk_idle(desk, 29900));
	EXPECT_STREQ("text|", desk_idle(desk, 200));

	lcdvt_display_set_repair_interval(&desk->display, 0);
	model_reset_stats(&desk->model);
	desk_idle(desk, 1000000);
	EXPECT_EQ(0, desk->model.stats.strobes);
}

TEST(a_failing_bus_is_retried_ever_more_rarely)
{
	struct desk *desk = desk_start("16x2");

	desk->io.error = -EREMOTEIO;
	desk_write(desk, "kept");
	EXPECT_EQ(-EREMOTEIO, desk_sync(desk));
	desk_idle(desk, 6400);
	/* After 0.1, 0.2, 0.4, 0.8, 1.6 and 3.2 s, and then every 5 s. */
	EXPECT_EQ(7, desk->display.errors);
	desk_idle(desk, 50000);
	EXPECT_EQ(17, desk->display.errors);

	desk->io.error = 0;
	model_power_on(&desk->model, desk->io.now);
	EXPECT_STREQ("kept|", desk_idle(desk, 5000));
}

/* The counter shows text that has slipped, but not one wrong byte in its place. */
TEST(read_back_lets_a_lost_strobe_spoil_one_cell_at_most)
{
	static const char text[] = "no strobe may be lost";
	struct model_fault fault = { .kind = MODEL_FAULT_LOSE };
	struct desk *desk = desk_start("16x2 rw=17");
	int cell, wrong;

	for (;; fault.after++) {
		desk_write(desk, "\f");
		desk_repair(desk);
		model_inject(&desk->model, desk->io.now, &fault);
		desk_write(desk, text);
		ASSERT_EQ(0, desk_sync(desk));
		if (model_fault_pending(&desk->model))
			break;
		for (cell = 0, wrong = 0; text[cell]; cell++)
			wrong += !desk_cell_shows(desk, cell, text[cell], false);
		ASSERT_LE(wrong, 1)
			TH_LOG("after %u strobes: %s", fault.after, glass(&desk->model));
	}
	EXPECT_GT(desk->display.errors, fault.after / 2);
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The controllers with a serial port of their own: starting, sleeping, and coming back. */

#include "../lib/desk.h"
#include "kselftest_harness.h"

#define FRAME	"\fÄ\\ą 21°C\e[99;99H#\e[1;3H\e[?25h"
#define FAULTS	10000

static struct desk *start_at(const char *recipe, u32 hz)
{
	struct desk *desk = desk_plug(recipe);

	model_io_use_port(&desk->io, &desk->panel, hz);
	desk_bind(desk, LCDVT_COLD);
	desk_show(desk, FRAME);
	return desk;
}

FIXTURE(port) {
	struct desk *desk;
	u64 shade;
};

FIXTURE_VARIANT(port) {
	const char *recipe;
	u32 hz;
	/* The tables that noise can select, times the commands that it can leave half sent. */
	unsigned int states;
};

FIXTURE_VARIANT_ADD(port, aip31068) { "16x2 aip31068", 100000, 1 };
FIXTURE_VARIANT_ADD(port, aip31068_fast) { "20x4 aip31068", 400000, 1 };
FIXTURE_VARIANT_ADD(port, st7032) { "8x2 st7032 slots=6", 100000, 2 };
FIXTURE_VARIANT_ADD(port, st7032_5v) { "16x2 st7032 volts=5", 400000, 2 };
FIXTURE_VARIANT_ADD(port, st7036) { "16x3 st7036", 100000, 4 };
FIXTURE_VARIANT_ADD(port, st7036_5v) { "8x1 st7036 volts=5", 400000, 4 };
FIXTURE_VARIANT_ADD(port, us2066) { "16x2 us2066 sequential", 100000, 24 };
FIXTURE_VARIANT_ADD(port, us2066_5v) { "20x4 us2066 volts=5 rom=us2066-a", 400000, 24 };

FIXTURE_SETUP(port)
{
	self->desk = start_at(variant->recipe, variant->hz);
	self->shade = model_drive_settings(&self->desk->model);
	lcdvt_display_set_repair_interval(&self->desk->display, 0);
	ASSERT_TRUE(desk_glass_equals_screen(self->desk));
	ASSERT_EQ(0, model_violations(&self->desk->model));
}

FIXTURE_TEARDOWN(port) {}

static void inject_random_fault(struct desk *desk, u32 round)
{
	struct model_fault fault = {
		.kind = MODEL_FAULT_EXTRA + random_below(3),
		.after = random_below(16),
		.pins = random_below(2 * MODEL_RS),
	};

	desk_idle(desk, 3);
	switch (random_below(10)) {
	case 0:
		model_power_on(&desk->model, desk->io.now);
		desk->io.now += desk->model.spec.execution.power_up;
		break;
	case 1 ... 3:
		model_warm_start(&desk->model, desk->io.now, round % MODEL_STATES, round);
		break;
	case 4 ... 6:
		fault = (struct model_fault){ .kind = MODEL_FAULT_BURST, .pins = round };
		fallthrough;
	default:
		model_inject(&desk->model, desk->io.now, &fault);
	}
	/* A fault may also strike a repair, or be followed by text that goes astray. */
	while (model_fault_pending(&desk->model) || !random_below(3)) {
		if (random_below(4))
			desk_show(desk, random_below(2) ? "\fżó~ noisy" : FRAME);
		else
			desk_repair(desk);
	}
}

TEST_F_TIMEOUT(port, one_repair_mends_each_seeded_fault, 600)
{
	const struct model_registers *regs = &self->desk->model.chip[0].regs;
	unsigned int states = 0, garbled = 0;
	struct desk *desk = self->desk;
	bool seen[8][256] = {};

	random_seed(1);
	for (u32 round = 0; round < FAULTS; round++) {
		inject_random_fault(desk, round);
		states += !seen[regs->table][regs->pending];
		seen[regs->table][regs->pending] = true;
		garbled += !desk_glass_equals_screen(desk);

		ASSERT_EQ(0, desk_repair(desk));
		ASSERT_TRUE(desk_glass_equals_screen(desk))
			TH_LOG("fault %u: %s", round, glass(&desk->model));
		ASSERT_EQ(self->shade, model_drive_settings(&desk->model));
	}
	TH_LOG("%u of %d faults showed on the glass, in %u states", garbled, FAULTS, states);
	EXPECT_GT(garbled, FAULTS / 2);
	EXPECT_EQ(variant->states, states);
}

static u64 steady_shade;
static unsigned int flickers;

static void watch_the_glass(struct desk *desk)
{
	flickers += model_drive_settings(&desk->model) != steady_shade ||
		    !model_is_lit(&desk->model, 0);
}

TEST_F(port, repairs_of_a_healthy_panel_do_not_show)
{
	struct desk *desk = self->desk;

	model_reset_stats(&desk->model);
	steady_shade = self->shade;
	desk->after_strobe = watch_the_glass;
	for (int round = 0; round < 10; round++)
		ASSERT_EQ(0, desk_repair(desk));
	EXPECT_EQ(0, desk->model.stats.changes);

	/* As each run of lcdctl begins. */
	desk_bind(desk, LCDVT_WARM);
	desk_show(desk, FRAME);
	EXPECT_EQ(0, flickers);
	EXPECT_EQ(0, desk->model.stats.clears);
	EXPECT_EQ(0, model_violations(&desk->model));
}

TEST_F(port, every_contrast_arrives_and_leaves_the_text)
{
	struct desk *desk = self->desk;

	for (int level = desk->panel.controller->max_contrast; level >= 0; level--) {
		desk->term.contrast = level;
		desk_show(desk, level % 2 ? "x" : "ż");
		ASSERT_EQ(level, model_contrast(&desk->model));
		ASSERT_TRUE(desk_glass_equals_screen(desk));
	}
	EXPECT_EQ(0, model_violations(&desk->model));
}

TEST_F(port, it_sleeps_and_wakes)
{
	struct desk *desk = self->desk;

	lcdvt_display_darken(&desk->display);
	ASSERT_EQ(0, lcdvt_display_flush(&desk->display));
	EXPECT_FALSE(model_is_lit(&desk->model, 0));
	EXPECT_EQ(desk->model.spec.controller != MODEL_AIP31068, model_is_asleep(&desk->model));

	desk_show(desk, "woken");
	EXPECT_TRUE(desk_glass_equals_screen(desk));
	EXPECT_EQ(self->shade, model_drive_settings(&desk->model));
	EXPECT_EQ(0, model_violations(&desk->model));
}

static char wire[1024], *wire_end;
static int (*really_send)(void *host, u16 address, const u8 *bytes, unsigned int count);

static int listen_in(void *host, u16 address, const u8 *bytes, unsigned int count)
{
	for (unsigned int i = 1; i < count; i++)
		wire_end += sprintf(wire_end, bytes[0] ? " [%02X]" : " %02X", bytes[i]);
	return really_send(host, address, bytes, count);
}

static void tap_the_wire(struct desk *desk)
{
	wire_end = wire;
	really_send = desk->io.i2c.send;
	desk->io.i2c.send = listen_in;
}

static const char *start_up(const char *recipe)
{
	struct desk *desk = desk_plug(recipe);

	tap_the_wire(desk);
	desk_bind(desk, LCDVT_COLD);
	desk_sync(desk);
	return wire + 1;
}

/* docs/timing.md sets these beside those of other drivers, which model-startups.c has. */
TEST(the_start_ups_are_as_documented)
{
	EXPECT_STREQ("28 28 28 28 01 06 02 0C", start_up("16x2 aip31068"));
	EXPECT_STREQ("38 39 14 73 56 6C 38 01 06 02 0C", start_up("16x2 st7032"));
	EXPECT_STREQ("38 39 14 73 52 6C 38 01 06 02 0C", start_up("16x2 st7032 volts=5"));
	EXPECT_STREQ("30 31 14 75 55 6D 30 01 06 02 0C", start_up("8x1 st7036"));
	EXPECT_STREQ("30 31 1C 74 51 6A 30 01 06 02 0C", start_up("8x1 st7036 volts=5"));
	EXPECT_STREQ("38 39 14 78 55 6D 38 01 06 02 0C", start_up("16x2 st7036"));
	EXPECT_STREQ("38 39 1C 74 52 69 38 01 06 02 0C", start_up("16x2 st7036 volts=5"));
	EXPECT_STREQ("38 39 15 72 55 6E 38 01 06 02 0C", start_up("16x3 st7036"));
	EXPECT_STREQ("38 39 1D 7C 50 6C 38 01 06 02 0C", start_up("16x3 st7036 volts=5"));
	EXPECT_STREQ("78 78 28 2A 71 [00] 28 08 2A 79 D5 70 78 09 06 80 72 [04] "
		     "2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 23 00 78 28 01 06 02 0C",
		     start_up("20x4 us2066"));
}

TEST(a_periodic_repair_does_not_select_a_us2066s_rom)
{
	struct desk *desk = desk_start("16x2 us2066");

	tap_the_wire(desk);
	desk_idle(desk, LCDVT_DEFAULT_REPAIR_MS + 1000);
	ASSERT_NE(NULL, strstr(wire, " 09 06 80 "));
	EXPECT_EQ(NULL, strstr(wire, " 72 "));

	ASSERT_EQ(0, desk_repair(desk));
	EXPECT_NE(NULL, strstr(wire, " 72 [04] "));
}

TEST_HARNESS_MAIN

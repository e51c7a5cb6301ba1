// SPDX-License-Identifier: GPL-2.0-only
/* Which moments of the screen reach the glass, and when. */

#include "../lib/desk.h"
#include "core/term/greeting.h"
#include "kselftest_harness.h"

TEST(clear_then_echo_does_not_flicker)
{
	struct desk *desk = desk_start("16x2");

	desk_show(desk, "T=21\nH=40\n");
	model_reset_stats(&desk->model);
	desk_write(desk, "\e[2J\e[HT=22\n");
	EXPECT_STREQ("T=21|H=40", desk_idle(desk, 9));
	desk_write(desk, "H=40\n");
	EXPECT_STREQ("T=22|H=40", desk_idle(desk, 2));
	EXPECT_EQ(2, desk->model.stats.transfers);
}

TEST(an_erase_alone_arrives)
{
	struct desk *desk = desk_start("16x2");

	desk_show(desk, "text");
	desk_write(desk, "\f");
	EXPECT_STREQ("|", desk_idle(desk, 11));
	desk_write(desk, "\e[Kno wait");
	EXPECT_STREQ("no wait|", desk_idle(desk, 0));
}

TEST(a_fast_loop_neither_starves_nor_flickers)
{
	struct desk *desk = desk_start("16x2");
	char text[32];
	int i;

	desk_show(desk, "000\nsteady");
	for (i = 1; i < 300; i++) {
		sprintf(text, "\e[H\e[J%03d\n", i);
		desk_write(desk, text);
		ASSERT_STREQ("|steady", desk_idle(desk, 1) + 3);
		ASSERT_GE(atoi(glass(&desk->model)), i - 1);
		desk_write(desk, "steady\n");
	}
	EXPECT_STREQ("299|steady", desk_idle(desk, 11));
}

TEST(endless_erasing_cannot_starve_the_glass)
{
	struct desk *desk = desk_start("16x2");
	int ms;

	desk_show(desk, "old");
	for (ms = 0; ms < 50; ms++) {
		desk_write(desk, "\r\e[Knew\nx\e[A");
		desk_idle(desk, 1);
	}
	EXPECT_STREQ("new|x", glass(&desk->model));
}

TEST(a_held_frame_shows_when_released)
{
	struct desk *desk = desk_start("16x2");

	desk_write(desk, "one\e[?2026h\ftwo");
	EXPECT_STREQ("one|", desk_idle(desk, 500));
	EXPECT_EQ(0, desk_repair(desk));
	EXPECT_STREQ("one|", glass(&desk->model));
	desk_write(desk, "\e[?2026l\e[?2026h\fthree");
	EXPECT_STREQ("two|", desk_idle(desk, 0));
}

TEST(a_hold_runs_out)
{
	struct desk *desk = desk_start("16x2");

	desk_write(desk, "\e[?2026hheld");
	desk_idle(desk, 600);
	desk_write(desk, "\e[?2026h");
	EXPECT_STREQ("|", desk_idle(desk, 399));
	EXPECT_STREQ("held|", desk_idle(desk, 2));
}

TEST(the_bell_flashes_the_backlight)
{
	struct desk *desk = desk_start("16x2");
	int ms, dark = 0;

	desk_write(desk, "\a");
	desk_idle(desk, 99);
	EXPECT_FALSE(desk_is_lit(desk));
	desk_idle(desk, 200);
	EXPECT_TRUE(desk_is_lit(desk));

	for (ms = 0; ms < 1000; ms++) {
		desk_write(desk, "\a");
		desk_idle(desk, 1);
		dark += !desk_is_lit(desk);
	}
	EXPECT_EQ(495, dark);

	desk_write(desk, "\e[?44781l\a");
	desk_idle(desk, 50);
	EXPECT_TRUE(desk_is_lit(desk));
	desk_idle(desk, 100);
	EXPECT_FALSE(desk_is_lit(desk));
}

static bool frame_arrives(const char *recipe, u32 pulse_ns)
{
	struct desk *desk = desk_plug(recipe);

	desk->panel.pulse_ns = pulse_ns;
	desk_bind(desk, LCDVT_COLD);
	return !strcmp("one|Zwölf", desk_show(desk, "one\nZwölf"));
}

TEST(slow_edges_lose_nothing_unless_the_pulse_is_cut)
{
	EXPECT_TRUE(frame_arrives("16x2 pulse=2000", 0));
	EXPECT_TRUE(frame_arrives("16x2 8bit rw=17 pulse=2000", 0));
	EXPECT_FALSE(frame_arrives("16x2 pulse=2000", 1998));
	EXPECT_FALSE(frame_arrives("16x2 pulse=5000", 0));
	EXPECT_TRUE(frame_arrives("16x2 pulse=5000", 5000));
	EXPECT_TRUE(frame_arrives("16x2 rw=17", LCDVT_MIN_PULSE_NS));
}

static const char *greeting_of(const char *recipe, const char *name)
{
	struct desk *desk = desk_start(recipe);

	lcdvt_greet(&desk->term, name, NULL, desk->io.now);
	return desk_idle(desk, 1);
}

TEST(the_greeting_fits_every_glass)
{
	EXPECT_STREQ("lcd0 8x1", greeting_of("8x1", "lcd0"));
	EXPECT_STREQ("lcd108x1", greeting_of("8x1", "lcd10"));
	EXPECT_STREQ("lcd0|     8x2", greeting_of("8x2", "lcd0"));
	EXPECT_STREQ("lcd0    12x1", greeting_of("12x1", "lcd0"));
	EXPECT_STREQ("/dev/lcd1   16x1", greeting_of("c1601b", "lcd1"));
	EXPECT_STREQ("/dev/lcd0|||                20x4", greeting_of("20x4", "lcd0"));
}

TEST_HARNESS_MAIN

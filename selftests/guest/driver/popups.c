// SPDX-License-Identifier: GPL-2.0-only
/* Pop-ups, blink and the idle light through the driver: files, memory, sysfs and suspend. */

#include "../board/board.h"
#include "kselftest_harness.h"

#define UP	"\033[?44784h"
#define MANY	1000

TEST(a_popup_belongs_to_its_open_file)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");
	int popup = open_node("/dev/lcd0");
	struct lcdvt_cursor cursor;

	show(fd, "page");
	EXPECT_STREQ("in front|", show(popup, UP "in front"));
	EXPECT_STREQ("in front|", show(fd, "\nunseen"));
	EXPECT_STREQ("in front        \n                ", read_file("/dev/lcd0"));
	ASSERT_EQ(0, ioctl(popup, LCDVT_GET_CURSOR, &cursor));
	EXPECT_TRUE(cursor.row == 0 && cursor.flags & LCDVT_CURSOR_POPUP);
	ASSERT_EQ(0, ioctl(fd, LCDVT_GET_CURSOR, &cursor));
	EXPECT_TRUE(cursor.row == 1 && !(cursor.flags & LCDVT_CURSOR_POPUP));

	board_suspend_and_resume();
	EXPECT_STREQ("in front|", show(fd, ""));
	close(popup);
	sleep_ms(100);
	EXPECT_STREQ("page|unseen", board_glass());
}

TEST(a_synchronous_writer_does_not_wait_for_a_hold_that_it_began_under_a_popup)
{
	int popup = board_start("16x2", "dtoverlay=lcdvt");
	int fd = open("/dev/lcd0", O_WRONLY | O_SYNC);
	u64 start;

	show(popup, UP "in front");
	start = now_ns();
	put(fd, "\033[?2026hone");
	close(popup);
	put(fd, " two");
	put(fd, " three\033[?2026l");
	EXPECT_LT(now_ns() - start, 500 * NSEC_PER_MSEC);
	EXPECT_STREQ("one two three|", board_glass());
}

TEST(a_synchronous_writer_waits_for_the_hold_that_its_popup_uncovers)
{
	int holder = board_start("16x2", "dtoverlay=lcdvt");
	int fd = open("/dev/lcd0", O_WRONLY | O_SYNC);

	put(fd, UP "in front");
	put(holder, "\033[?2026hheld, ");
	put(fd, "\033[?44784lmine");
	EXPECT_STREQ("held, mine|", board_glass());
}

TEST(a_popup_may_outlive_its_panel)
{
	int fd = board_start("16x2", "dtoverlay=lcdvt,on_shutdown=keep");
	int popup = open_node("/dev/lcd0");

	show(fd, "page");
	show(popup, UP "in front");
	board_remove();
	EXPECT_STREQ("page|", board_glass());
	EXPECT_EQ(-ENODEV, errno_of(write(popup, "x", 1)));
	close(popup);
}

static long free_kib(void)
{
	return atol(strstr(read_file("/proc/meminfo"), "MemFree:") + strlen("MemFree:"));
}

/* The quickest of some, since one may meet an interrupt. */
static u64 frame_ns(int fd)
{
	u64 least = U64_MAX;

	for (int i = 0; i < 10; i++) {
		u64 start;

		sleep_ms(50);
		start = now_ns();
		put(fd, i % 2 ? "\rx" : "\ry");
		fsync(fd);
		least = min(least, now_ns() - start);
	}
	return least;
}

FIXTURE(many) {};
FIXTURE_SETUP(many) {}
FIXTURE_TEARDOWN(many) {}

TEST_F_TIMEOUT(many, cost_memory_in_proportion_and_no_time, 120)
{
	int fd = board_start("16x2", "dtoverlay=lcdvt,repair=0"), popups[MANY];
	long before = free_kib(), half = 0;
	u64 one = 0;

	show(fd, "page");
	for (int i = 0; i < MANY; i++) {
		popups[i] = open_node("/dev/lcd0");
		put(popups[i], UP "popup");
		if (!i)
			one = frame_ns(popups[i]);
		if (i == MANY / 2)
			half = before - free_kib();
	}
	TH_LOG("KiB for 500: %ld, for 1000: %ld; ns a frame with 1: %llu, with 1000: %llu", half,
	       before - free_kib(), (unsigned long long)one,
	       (unsigned long long)frame_ns(popups[MANY - 1]));
	EXPECT_LE(before - free_kib(), half * 5 / 2);
	EXPECT_LE(frame_ns(popups[MANY - 1]), one + one * slowness() / 10);
	for (int i = 0; i < MANY; i++)
		close(popups[i * 7 % MANY]);
	EXPECT_STREQ("page|", show(fd, ""));
}

TEST(the_idle_light_is_set_by_the_overlay_and_by_sysfs)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c,idle=2000,repair=500");

	EXPECT_STREQ("2000", attribute("idle_timeout_ms"));
	sleep_ms(2100);
	EXPECT_EQ(0, board_look(0)->backlight);
	EXPECT_STREQ("0", attribute("backlight"));
	show(fd, "news");
	EXPECT_EQ(1, board_look(0)->backlight);
	board_suspend_and_resume();
	sleep_ms(2300);
	EXPECT_EQ(0, board_look(0)->backlight);

	EXPECT_EQ(0, set_attribute("backlight", "1"));
	sleep_ms(1900);
	EXPECT_EQ(1, board_look(0)->backlight);
	EXPECT_EQ(-EINVAL, set_attribute("idle_timeout_ms", "30"));
	EXPECT_EQ(0, set_attribute("idle_timeout_ms", "0"));
	sleep_ms(5000);
	EXPECT_EQ(1, board_look(0)->backlight);
}

TEST(a_blink_goes_on_with_no_process_and_after_a_suspend)
{
	unsigned int dark = 0;

	close(board_start("16x2", "dtoverlay=lcdvt,repair=0"));
	ASSERT_EQ(0, write_file("/dev/lcd0", "Door \033[5mOPEN"));
	board_suspend_and_resume();
	sleep_ms(250);
	board_reset_stats();
	for (int i = 0; i < 100; i++) {
		dark += !strcmp("Door|", board_glass());
		sleep_ms(100);
	}
	EXPECT_TRUE(dark >= 48 && dark <= 52);
	EXPECT_LE(board_model()->stats.transfers, 21 * (1 + 4));
}

TEST_HARNESS_MAIN

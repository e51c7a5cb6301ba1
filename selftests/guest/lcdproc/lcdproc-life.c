// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's module among users, other writers, panels that come and go, and bad settings. */

#include <linux/input.h>
#include <sys/stat.h>

#include "kselftest_harness.h"
#include "lcdd.h"

#define TEXT	"♫ Björk|███▍"

FIXTURE(lcdd) {};

FIXTURE_SETUP(lcdd)
{
	board_reset();
}

FIXTURE_TEARDOWN(lcdd)
{
	lcdd_stop(SIGKILL);
}

static void draw_text(void)
{
	lcdd_widget("string", "t", "1 1 {♫ Björk}");
	lcdd_widget("hbar", "h", "1 2 17");
}

/* The guest has no udev to apply the rule. */
static void give_to_group(void)
{
	close(open_node("/dev/lcd0"));
	run("chown 0:900 /dev/lcd0 && chmod 660 /dev/lcd0");
}

static void rebind(void)
{
	if (set_bound("lcdvt@15", false))
		exit(EXIT_FAILURE);
	sleep_ms(1000);
	if (set_bound("lcdvt@15", true))
		exit(EXIT_FAILURE);
	give_to_group();
	sleep_ms(500);
}

static int count_in_log(const char *text)
{
	const char *next = read_file(LCDD_LOG);
	int count = 0;

	while ((next = strstr(next, text)) && next++)
		count++;
	return count;
}

static const char *status_of_lcdd(void)
{
	char path[32];

	sprintf(path, "/proc/%d/status", lcdd_pid());
	return read_file(path);
}

TEST_F(lcdd, the_sample_listens_on_loopback_and_drops_root)
{
	close(board_start("16x2", "dtoverlay=lcdvt"));
	lcdd_start("");
	draw_text();
	EXPECT_STREQ(TEXT, lcdd_glass());
	EXPECT_TRUE(strstr(status_of_lcdd(), "Uid:\t65534\t65534\t65534"));
	run("netstat -ltun 2>/dev/null | awk '/^(tcp|udp)/ { print $4 }' >/tmp/listening");
	EXPECT_STREQ("127.0.0.1:13666", read_file("/tmp/listening"));
}

TEST_F(lcdd, a_still_screen_returns_after_unbind_and_bind)
{
	close(board_start("16x2", "dtoverlay=lcdvt"));
	lcdd_start("");
	draw_text();
	lcdd_widget("icon", "i", "16 1 HEART_OPEN");
	lcdd_glass();
	rebind();
	EXPECT_TRUE(model_is_glyph(board_model(), 0, 15));
	EXPECT_NE(U'♥', model_legible_char(board_model(), 0, 15));
	lcdd_say("widget_del s i");
	EXPECT_STREQ(TEXT, lcdd_glass());
	rebind();
	EXPECT_STREQ(TEXT, lcdd_glass());
	EXPECT_EQ(2, count_in_log("waiting for /dev/lcd0: No such file"));
}

TEST_F(lcdd, it_works_for_a_member_of_the_group)
{
	close(board_start("16x2", "dtoverlay=lcdvt"));
	give_to_group();
	lcdd_configure("");
	run("printf '#!/bin/sh\nexec su member -c \"exec \\\"\\$@\\\"\" -- sh \"$@\"' >/tmp/as-member");
	lcdd_launch("sh /tmp/as-member", LCDD_COMMAND);
	lcdd_add_screen();
	draw_text();
	rebind();
	EXPECT_STREQ(TEXT, lcdd_glass());
	EXPECT_TRUE(strstr(status_of_lcdd(), "Uid:\t1001\t"));
}

TEST_F(lcdd, as_a_daemon_it_reloads_after_dropping_root)
{
	close(board_start("16x2", "dtoverlay=lcdvt"));
	give_to_group();
	lcdd_configure("[server]\nHello=Hello");
	/* It forgets -c at a reload. */
	run("cp " LCDD_CONFIG " /etc/LCDd.conf && LCDd 2>" LCDD_LOG " && pidof LCDd >/tmp/daemon");
	EXPECT_STREQ("Hello|", lcdd_glass());
	run("printf other >/dev/lcd0; kill -HUP $(cat /tmp/daemon)");
	EXPECT_STREQ("Hello|", lcdd_glass());
	run("kill $(cat /tmp/daemon)");
	EXPECT_STREQ("Thanks for using|LCDproc & Linux!", lcdd_glass());
}

TEST_F(lcdd, a_panel_may_be_missing_at_the_start)
{
	lcdd_start("");
	draw_text();
	EXPECT_TRUE(strstr(lcdd_say("hello"), "wid 16 hgt 2"));
	sleep_ms(2000);
	EXPECT_EQ(1, count_in_log("waiting for /dev/lcd0: No such file"));

	close(board_start("16x2", "dtoverlay=lcdvt"));
	lcdd_glass();
	EXPECT_EQ(1, count_in_log("LCDd needs to be in the node's group"));
	give_to_group();
	EXPECT_STREQ(TEXT, lcdd_glass());
	EXPECT_EQ(0, count_in_log("Size="));
}

TEST_F(lcdd, a_late_panel_of_another_size_is_reported_and_cut_to)
{
	lcdd_start("[lcdvt]\nSize=20x4");
	EXPECT_TRUE(strstr(lcdd_say("hello"), "wid 20 hgt 4"));
	lcdd_widget("string", "a", "1 1 {twenty cells of text}");
	lcdd_widget("string", "b", "1 4 fourth");
	close(board_start("16x2", "dtoverlay=lcdvt"));
	give_to_group();
	EXPECT_STREQ("twenty cells of|", lcdd_glass());
	EXPECT_EQ(1, count_in_log("is 16x2, but LCDd began with 20x4; set Size=16x2"));
}

TEST_F(lcdd, a_frame_is_one_update_and_a_still_screen_is_none)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c"), frames;

	lcdd_start("");
	draw_text();
	lcdd_glass();
	frames = atoi(attribute("frames"));
	board_reset_stats();
	lcdd_say("widget_set s t 1 1 {♫ Bjørk}");
	sleep_ms(10000);
	EXPECT_EQ(frames + 1, atoi(attribute("frames")));
	/* One cell, and the glyph for it. */
	EXPECT_GE(2 + 9 + 1, board_model()->stats.transfers);

	/* Any write from LCDd would replace this. */
	put(fd, "\fmine");
	sleep_ms(5000);
	EXPECT_STREQ("mine|", board_glass());
}

TEST_F(lcdd, the_next_frame_undoes_what_another_writer_left)
{
	int fd = board_start("16x2", "dtoverlay=lcdvt,long_lines=scroll,repair=0");

	lcdd_start("");
	lcdd_widget("string", "a", "1 1 {Müller, to the end and past it}");
	lcdd_widget("string", "b", "1 2 {lqk and so on, too}");
	lcdd_glass();
	put(fd, "\fA title far longer than the row\nand another that is long too"
		"\033[2;2r\033[?6h\033[4h\033[20l\033[?7l\033(0\033)U\016\033%@\033[?25h"
		"\033[?44780l\033[?2026h");
	lcdd_say("widget_set s b 1 2 {lqk and so forth, too}");
	EXPECT_STREQ("Müller, to the e|lqk and so forth", lcdd_glass());
	EXPECT_EQ(0, model_cursors(board_model(), NULL));
	board_reset_stats();
	sleep_ms(5000);
	EXPECT_EQ(0, board_model()->stats.transfers);

	/* The panel's own mode is there for the next writer. */
	put(fd, "\fA title far longer than the row");
	sleep_ms(1250);
	EXPECT_STREQ(" title far longe|", board_glass());
}

static void press(int keys, int code, int times)
{
	struct input_event event = { .type = EV_KEY, .code = code, .value = 1 };

	while (times-- && write(keys, &event, sizeof(event)) > 0)
		sleep_ms(2 * LCDD_FRAME_MS);
}

TEST_F(lcdd, the_contrast_follows_the_setting_and_the_menu)
{
	int keys;

	close(board_start("wd-c2401p", "dtoverlay=lcdvt,model=wd-c2401p"));
	lcdd_start("[lcdvt]\nContrast=400");
	lcdd_glass();
	EXPECT_EQ(6, model_contrast(board_model()));
	rebind();
	EXPECT_EQ(6, model_contrast(board_model()));
	lcdd_stop(SIGKILL);

	mkfifo("/tmp/keys", 0600);
	keys = open("/tmp/keys", O_RDWR);
	lcdd_start("[server]\nDriver=linux_input\n[linux_input]\nDevice=/tmp/keys\n"
		   "[menu]\nMenuKey=Escape\nEnterKey=Enter\nUpKey=Up\nDownKey=Down");
	/* Options, lcdvt, Contrast, and eight steps of 25 up from where it is. */
	press(keys, KEY_ESC, 1);
	press(keys, KEY_ENTER, 1);
	press(keys, KEY_DOWN, 3);
	press(keys, KEY_ENTER, 2);
	press(keys, KEY_UP, 8);
	lcdd_glass();
	EXPECT_EQ(9, model_contrast(board_model()));
}

static void start_under(const char *tool)
{
	/* The panel is new, so lcdctl must not remember it. */
	run("rm -rf /run/lock/lcdctl-*");
	lcdd_configure("[lcdvt]\nDevice=/dev/tty");
	lcdd_launch(tool, LCDD_COMMAND);
	lcdd_add_screen();
	draw_text();
}

TEST_F(lcdd, lcdctl_run_serves_a_simulated_panel)
{
	start_under(">/tmp/glass lcdctl --sim --panel 8x2 run --");
	EXPECT_TRUE(strstr(lcdd_say("hello"), "wid 8 hgt 2"));
	sleep_ms(500);
	lcdd_stop(SIGKILL);
	EXPECT_STREQ("♫ Björk \n███▍    ", read_file("/tmp/glass"));
}

TEST_F(lcdd, lcdctl_run_serves_gpio_lines)
{
	board_plug(0, "16x2");
	start_under("lcdctl --gpio run --");
	EXPECT_STREQ(TEXT, lcdd_glass());
}

TEST_F(lcdd, lcdctl_run_serves_a_backpack)
{
	run("[ -e /dev/i2c-0 ] || insmod /lcdvt/i2c-dev.ko");
	board_plug(0, "16x2 pcf8574=0x27");
	start_under("lcdctl --i2c 0 run --");
	lcdd_say("backlight off");
	EXPECT_STREQ(TEXT, lcdd_glass());
	EXPECT_FALSE(board_look(0)->backlight);
}

TEST_F(lcdd, bad_settings_stop_it_with_their_cause)
{
	static const char *const cases[][2] = {
		{ "Device=lcd0", "Device=lcd0: give an absolute path" },
		{ "Device=/dev/null", "/dev/null: it is neither a /dev/lcdN" },
		{ "Device=/dev/lcd", "/dev/lcd: it is neither a /dev/lcdN" },
		{ "Device=/tmp", "/tmp: Is a directory" },
		{ "Device=/dev/tty", "under \"lcdctl run\"" },
		{ "Charset=Klingon", "Charset=Klingon: it is not among" },
		{ "Charset=UTF-16", "does not extend ASCII" },
		{ "Charset=EUC-JP", "more than one byte" },
		{ "Size=41x4", "Size=41x4: give columns and rows, from 1x1 to 40x4" },
		{ "Size=16x0", "Size=16x0" }, { "Size=20x4x", "Size=20x4x" },
		{ "Size=20", "Size=20" },
		{ "Contrast=1001", "Contrast=1001: give a number from 0 to 1000" },
		{ "Contrast=-1", "Contrast=-1" }, { "Contrast=50%", "Contrast=50%" },
	};
	char settings[64];

	close(board_start("16x2", "dtoverlay=lcdvt"));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		sprintf(settings, "[lcdvt]\n%s", cases[i][0]);
		lcdd_configure(settings);
		EXPECT_NE(0, system("timeout 1 " LCDD_COMMAND " 2>" LCDD_LOG));
		EXPECT_EQ(1, count_in_log(cases[i][1]))
			TH_LOG("%s: %s", cases[i][0], read_file(LCDD_LOG));
	}
}

TEST_F(lcdd, what_it_can_do_without_is_only_reported)
{
	close(board_start("16x2", "dtoverlay=lcdvt"));
	lcdd_start("[server]\nDriver=first\n[first]\nFile=lcdvt.so\n[lcdvt]\nContrast=500");
	draw_text();
	EXPECT_STREQ(TEXT, lcdd_glass());
	EXPECT_EQ(1, count_in_log("one LCDd drives one panel"));
	EXPECT_EQ(1, count_in_log("the contrast cannot be set through /dev/lcd0"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Repairs, read-back, and buses that are slow or that fail. */

#include "board.h"
#include "kselftest_harness.h"

#define READ_BACK	"dtoverlay=lcdvt,pin_rw=17,read_back"

static void dip_power(void)
{
	struct sim_restart restart = { .state = SIM_COLD };

	board_ioctl(SIM_RESTART, (unsigned long)&restart);
}

FIXTURE(slow) {};
FIXTURE_SETUP(slow) {}
FIXTURE_TEARDOWN(slow) {}

TEST_F_TIMEOUT(slow, a_repair_comes_by_itself, 600)
{
	int fd = board_start("16x2", "dtoverlay=lcdvt");

	EXPECT_STREQ("30000", attribute("repair_interval_ms"));
	show(fd, "Ärger");
	dip_power();
	sleep_ms(29000);
	EXPECT_STREQ("|", board_glass());
	/* The kernel rounds a timer this long by up to an eighth. */
	sleep_ms(5000);
	EXPECT_STREQ("Ärger|", board_glass());

	EXPECT_EQ(-EINVAL, set_attribute("repair_interval_ms", "5"));
	ASSERT_EQ(0, set_attribute("repair_interval_ms", "500"));
	dip_power();
	sleep_ms(650);
	EXPECT_STREQ("Ärger|", board_glass());

	ASSERT_EQ(0, set_attribute("repair_interval_ms", "0"));
	dip_power();
	sleep_ms(100000);
	EXPECT_STREQ("|", board_glass());
	ASSERT_EQ(0, set_attribute("redraw", "1"));
	EXPECT_STREQ("Ärger|", board_glass());
	EXPECT_EQ(1, board_model()->stats.clears);
}

/* A nice value of its own gives the driver's workqueue threads of its own. */
static int wake_ups_within(unsigned int ms)
{
	int pass, total = 0;

	for (pass = 0; pass < 2; pass++) {
		/* At first, long enough for spare threads to have gone. */
		sleep_ms(pass ? ms : 700000);
		run("cat /proc/[0-9]*/stat 2>/dev/null |"
		    "awk '$19 == -7 { print \"/proc/\" $1 \"/status\" }' |"
		    "xargs awk '/ctxt/ { n += $2 } END { print n }' >/tmp/switches");
		total = atoi(read_file("/tmp/switches")) - total;
	}
	return total;
}

TEST_F_TIMEOUT(slow, nothing_but_the_repair_wakes_an_idle_driver, 3000)
{
	int fd = board_start("8x1", "dtoverlay=lcdvt,display_width=8,display_height=1");

	ASSERT_EQ(0, write_file("/sys/bus/workqueue/devices/lcdvt/nice", "-7"));
	show(fd, "idle\a\033[?25h");
	EXPECT_GT(wake_ups_within(40000), 0);
	ASSERT_EQ(0, set_attribute("repair_interval_ms", "0"));
	EXPECT_EQ(0, wake_ups_within(100000));
}

TEST(a_redraw_mends_a_stray_strobe)
{
	int fd = board_start("16x2", "dtoverlay=lcdvt");

	board_inject(MODEL_FAULT_EXTRA, 3, 0x50);
	EXPECT_STRNE("relay|", show(fd, "relay"));
	ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
	EXPECT_EQ(0, strncmp("relay|", board_glass(), 6));
}

TEST(read_back_mends_a_slipped_counter_at_once)
{
	int fd = board_start("16x2 rw=17", READ_BACK);
	struct sim_snapshot *now;

	show(fd, "re");
	now = board_look(0);
	now->model.chip[0].regs.address = 0x45;
	board_ioctl(SIM_WRITE_BACK, (unsigned long)now);
	EXPECT_STREQ("relay|", show(fd, "lay"));
	EXPECT_STREQ("1", attribute("errors"));
	EXPECT_EQ(0, logged("keep trying"));
}

TEST(read_back_reports_a_panel_that_is_absent_or_stuck)
{
	static const struct {
		enum model_fault_kind fault;
		int error;
	} cases[] = {
		{ MODEL_FAULT_STUCK_BUSY, -ETIMEDOUT },
		{ MODEL_FAULT_ABSENT_HIGH, -ETIMEDOUT },
		{ MODEL_FAULT_ABSENT_LOW, -ENXIO },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		int fd = board_start("16x2 rw=17", READ_BACK);
		u64 start = now_ns();

		board_inject(cases[i].fault, 0, 0);
		put(fd, "anyone?");
		EXPECT_EQ(cases[i].error, errno_of(fsync(fd)));
		EXPECT_LT(now_ns() - start, NSEC_PER_SEC);
		EXPECT_EQ(1, logged("keep trying"));
		board_inject(MODEL_FAULT_NONE, 0, 0);
		sleep_ms(2000);
		board_reset_stats();
		EXPECT_STREQ("anyone?|", board_glass());
	}
}

TEST(the_light_of_a_failing_panel_still_obeys)
{
	int fd = board_start("16x2 rw=17 bl=12", "dtoverlay=lcdvt,pin_rw=17,read_back,pin_bl=12");

	board_inject(MODEL_FAULT_STUCK_BUSY, 0, 0);
	put(fd, "stuck");
	ASSERT_EQ(-ETIMEDOUT, errno_of(fsync(fd)));
	put(fd, "\033[?44781l");
	sleep_ms(10);
	EXPECT_EQ(0, board_look(0)->backlight);
}

FIXTURE(cable) {
	int fd;
};

FIXTURE_VARIANT(cable) {
	const char *recipe;
	const char *tree;
};

FIXTURE_VARIANT_ADD(cable, pcf8574) { "16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c" };
FIXTURE_VARIANT_ADD(cable, mcp23008) { "16x2 mcp23008=0x20", "dtoverlay=lcdvt-i2c,adafruit" };
FIXTURE_VARIANT_ADD(cable, rw1063) { "16x2 rw1063 i2c=0x3c", "dtoverlay=lcdvt-rw1063-i2c" };

FIXTURE_SETUP(cable)
{
	self->fd = board_start(variant->recipe, variant->tree);
}

FIXTURE_TEARDOWN(cable) {}

TEST_F_TIMEOUT(cable, the_screen_comes_back_with_the_panel, 120)
{
	int lit = board_look(0)->backlight;

	show(self->fd, "Ärger");
	board_ioctl(SIM_PULL_CABLE, 0);
	put(self->fd, "\nmeanwhile");
	EXPECT_EQ(-ENXIO, errno_of(fsync(self->fd)));
	EXPECT_EQ(-ENXIO, errno_of(write(open("/dev/lcd0", O_WRONLY | O_SYNC), "!", 1)));
	sleep_ms(20000);
	EXPECT_GE(atoi(attribute("errors")), 5);
	EXPECT_LE(atoi(attribute("errors")), 12);
	EXPECT_EQ(1, logged("keep trying"));

	board_ioctl(SIM_RETURN_CABLE, 0);
	sleep_ms(6000);
	board_reset_stats();
	EXPECT_STREQ("Ärger|meanwhile!", board_glass());
	EXPECT_EQ(lit, board_look(0)->backlight);
	EXPECT_EQ(1, logged("the panel is back"));
	EXPECT_EQ(0, fsync(self->fd));
}

TEST_F_TIMEOUT(cable, a_break_that_nothing_noticed_is_repaired, 120)
{
	int lit = board_look(0)->backlight;

	show(self->fd, "quiet");
	board_ioctl(SIM_PULL_CABLE, 0);
	board_ioctl(SIM_RETURN_CABLE, 0);
	sleep_ms(35000);
	board_reset_stats();
	EXPECT_STREQ("quiet|", board_glass());
	EXPECT_EQ(lit, board_look(0)->backlight);
}

/* Before 6.3, the expanders' drivers write each pin of an array on its own. */
static bool expanders_set_arrays(void)
{
	return !system("grep -q pcf857x_set_multiple /proc/kallsyms");
}

TEST_F(cable, a_character_in_a_run_takes_four_writes)
{
	unsigned int writes[2], i;

	for (i = 0; i < 2; i++) {
		show(self->fd, "\f.\r");
		board_reset_stats();
		show(self->fd, i ? "0123456789abcdef" : "01234567");
		writes[i] = board_look(0)->i2c_writes;
	}
	EXPECT_LE(writes[1] - writes[0], 8 * (expanders_set_arrays() ? 4 : 12));
}

TEST(a_fast_i2c_bus_does_not_overrun_the_rw1063)
{
	board_reset();
	board_ioctl(SIM_SET_I2C_CLOCK, 400000);
	board_plug(0, "16x2 rw1063 i2c=0x3c");
	board_apply("dtoverlay=lcdvt-rw1063-i2c");
	EXPECT_STREQ("not a byte lost|", show(open_node("/dev/lcd0"), "not a byte lost"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* Lights that have a colour: a module's own chip, and the LEDs of other drivers. */

#include "../board/board.h"
#include "kselftest_harness.h"

#define UNBIND_I2C	"/sys/bus/i2c/drivers/lcdvt/unbind", "0-003e"
#define LED(name, output, colour) \
	#name ": led@" #output " { reg = <" #output ">; color = <" #colour ">; function = \"backlight\"; };"
#define PCA9633										\
	"leds@62 { compatible = \"nxp,pca9633\"; reg = <0x62>; #address-cells = <1>;"	\
	"#size-cells = <0>;" LED(red, 2, 1) LED(green, 1, 2) LED(blue, 0, 3) "};"
/* As the overlay of an earlier release has it, with the kernel's driver for the chip. */
#define GROVE_WITH_LEDS \
	ON_I2C(NODE("seeed,grove-rgb", "reg = <0x3e>; leds = <&red &green &blue>;") PCA9633)

FIXTURE(leds) {
	int fd;
};

FIXTURE_VARIANT(leds) {
	const char *recipe;
	const char *tree;
	const char *white;
	const char *orange;
	const char *green;
	const char *driver;
	const char *device;
};

/* A PCA9633 has blue first, and an expander's lines are only on or off. */
FIXTURE_VARIANT_ADD(leds, pca9633) {
	"16x2 aip31068 pca9633=0x60", "dtoverlay=lcdvt-i2c-port,dfr0464",
	"255 255 255", "0 100 255", "0 100 0", UNBIND_I2C
};

FIXTURE_VARIANT_ADD(leds, sgm31323) {
	"16x2 aip31068 sgm31323=0x30", "dtoverlay=lcdvt-i2c-port,grove-rgb-v5",
	"255 255 255", "255 100 0", "0 100 0", UNBIND_I2C
};

FIXTURE_VARIANT_ADD(leds, dfrobot_v2) {
	"16x2 aip31068 dfrobot_rgb=0x2d", "dtoverlay=lcdvt-i2c-port,dfr0464-v2",
	"255 255 255", "255 100 0", "0 100 0", UNBIND_I2C
};

FIXTURE_VARIANT_ADD(leds, kernels_pca9633) {
	"16x2 aip31068 pca9633=0x62", GROVE_WITH_LEDS,
	"255 255 255", "0 100 255", "0 100 0", UNBIND_I2C
};

FIXTURE_VARIANT_ADD(leds, plate) {
	"16x2 mcp23017=0x20", "dtoverlay=lcdvt-plate", "255 255 255", "255 255 0", "0 255 0",
	"/sys/bus/platform/drivers/lcdvt/unbind", "lcdvt-plate"
};

FIXTURE_SETUP(leds)
{
	self->fd = board_start(variant->recipe, variant->tree);
}

FIXTURE_TEARDOWN(leds) {}

static const char *colour(void)
{
	const u8 *leds = board_look(0)->leds;
	static char text[16];

	sprintf(text, "%u %u %u", leds[0], leds[1], leds[2]);
	return text;
}

static void set_led(const char *name, const char *brightness)
{
	char path[64];

	sprintf(path, "/sys/class/leds/%s:backlight/brightness", name);
	write_file(path, brightness);
	sleep_ms(20);
}

TEST_F(leds, go_on_and_off_together_and_keep_their_colour)
{
	EXPECT_STREQ(variant->white, colour());
	set_led("green", "100");
	set_led("blue", "0");
	EXPECT_STREQ(variant->orange, colour());

	board_reset_stats();
	ASSERT_EQ(0, set_attribute("repair_interval_ms", "1000"));
	sleep_ms(1900);
	EXPECT_STREQ("2", attribute("repairs"));
	EXPECT_STREQ("steady|", show(self->fd, "steady"));
	EXPECT_EQ(0, board_look(0)->led_changes);

	show(self->fd, "\033[?44781l");
	EXPECT_STREQ("0 0 0", colour());
	show(self->fd, "\033[?44781h");
	EXPECT_STREQ(variant->orange, colour());

	ASSERT_EQ(0, set_attribute("backlight", "0"));
	set_led("red", "0");
	board_suspend_and_resume();
	EXPECT_STREQ("steady|", show(self->fd, ""));
	EXPECT_STREQ("0 0 0", colour());
	show(self->fd, "\033[?44781h");
	EXPECT_STREQ(variant->green, colour());

	board_suspend_and_resume();
	EXPECT_STREQ("steady|", show(self->fd, ""));
	EXPECT_STREQ(variant->green, colour());
}

static void toggle_for(int fd, unsigned int ms)
{
	for (unsigned int i = 0; i < ms; i++) {
		put(fd, i % 2 ? "\033[?44781hon" : "\033[?44781loff");
		sleep_ms(1);
	}
}

TEST_F_TIMEOUT(leds, toggling_with_the_cable_out_does_not_fill_the_log, 120)
{
	unsigned int lines = logged("\n");

	/* A plate has the Pi's power. Newer kernels do not bring back an expander's other lines. */
	board_set_cable(strstr(variant->tree, "plate") ? SIM_CABLE_DATA_OUT : SIM_CABLE_OUT, 0);
	toggle_for(self->fd, 2000);
	EXPECT_LE(logged("\n") - lines, 4);

	board_set_cable(SIM_CABLE_WHOLE, 0);
	EXPECT_EQ(0, fsync(self->fd));
	EXPECT_STREQ(variant->white, colour());
}

TEST_F_TIMEOUT(leds, a_stuck_bus_does_not_block_unbinding, 600)
{
	double longest = 0;

	for (unsigned int ms = 2; ms < 12000; ms = ms * 3 + 300) {
		int fd = board_start(variant->recipe, variant->tree);
		u64 start;

		board_set_i2c(&(struct sim_i2c){ .stuck = true });
		toggle_for(fd, ms);
		start = now_ns();
		ASSERT_EQ(0, write_file(variant->driver, variant->device));
		longest = max(longest, (now_ns() - start) / 1e9);
		close(fd);
	}
	EXPECT_TRUE(longest > 1 && longest < 10);
	TH_LOG("%.1f s", longest);
}

TEST(leds_are_given_back_and_take_the_panel_with_them)
{
	int fd = board_start("16x2 aip31068 pca9633=0x62", GROVE_WITH_LEDS);

	board_set_cable(SIM_CABLE_OUT, 0);
	put(fd, "back");
	EXPECT_NE(0, fsync(fd));
	sleep_ms(20000);
	EXPECT_EQ(0, logged("Setting an LED's brightness failed"));
	board_set_cable(SIM_CABLE_WHOLE, 0);
	set_led("red", "100");
	EXPECT_STREQ("back|", show(fd, ""));
	EXPECT_STREQ("255 255 100", colour());

	/* A dip that no transfer has met. */
	board_set_cable(SIM_CABLE_OUT, 0);
	board_set_cable(SIM_CABLE_WHOLE, 0);
	sleep_ms(100);
	ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
	EXPECT_STREQ("255 255 100", colour());

	ASSERT_EQ(0, write_file("/sys/bus/i2c/drivers/lcdvt/unbind", "0-003e"));
	EXPECT_STREQ("0 0 0", colour());
	set_led("blue", "7");
	EXPECT_STREQ("7 0 0", colour());
	ASSERT_EQ(0, write_file("/sys/bus/i2c/drivers/lcdvt/bind", "0-003e"));
	EXPECT_STREQ("again|", show(open_node("/dev/lcd0"), "again"));
	EXPECT_STREQ("7 0 0", colour());

	ASSERT_EQ(0, write_file("/sys/bus/i2c/drivers/leds-pca963x/unbind", "0-0062"));
	EXPECT_NE(0, access("/dev/lcd0", F_OK));
}

TEST(a_chip_that_the_tree_gives_to_another_driver_is_left_to_it)
{
	int fd = board_start("16x2 aip31068 pca9633=0x62",
			     ON_I2C(NODE("seeed,grove-rgb", "reg = <0x3e>;") PCA9633));

	set_led("blue", "7");
	EXPECT_STREQ("mine|", show(fd, "mine\033[?44781l"));
	EXPECT_STREQ("7 0 0", colour());
}

/* As the makers' scripts do: wake the PCA9633, enable its outputs, and set orange. */
#define SCRIPT \
	"for pair in '0 0' '1 0' '8 0xaa' '4 255' '3 100' '2 0'; do i2cset -y 0 0x62 $pair || exit; done"

TEST(a_colour_that_a_script_gives_the_chip_lasts)
{
	int fd = board_start("16x2 aip31068 pca9633=0x62",
			     ON_I2C(NODE("seeed,grove-rgb", "reg = <0x3e>;")));

	EXPECT_STREQ("255 255 255", colour());
	run("insmod /lcdvt/i2c-dev.ko 2>/dev/null; (" SCRIPT "); status=$?; rmmod i2c_dev; exit $status");
	set_attribute("repair_interval_ms", "1000");
	sleep_ms(3000);
	ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
	EXPECT_STREQ("0 100 255", colour());
	show(fd, "\033[?44781l");
	EXPECT_STREQ("0 0 0", colour());
	show(fd, "\033[?44781h");
	EXPECT_STREQ("0 100 255", colour());

	/* The driver's own colour is white still, and asking for that must count. */
	set_led("blue", "255");
	EXPECT_STREQ("255 255 255", colour());
	set_led("blue", "7");
	board_set_cable(SIM_CABLE_DIP, 0);
	sleep_ms(3000);
	EXPECT_STREQ("7 255 255", colour());
}

TEST(a_periodic_repair_relights_a_chip_that_has_lost_its_power)
{
	int fd = board_start("16x2 aip31068 sgm31323=0x30", "dtoverlay=lcdvt-i2c-port,grove-rgb-v5");

	set_attribute("repair_interval_ms", "2000");
	show(fd, "kept");
	set_led("red", "100");
	board_set_cable(SIM_CABLE_DIP, 0);
	ASSERT_STREQ("0 0 0", colour());
	sleep_ms(3000);
	EXPECT_STREQ("100 255 255", colour());
}

TEST(the_text_does_without_a_chip_that_is_not_there)
{
	int fd = board_start("16x2 aip31068 sgm31323=0x30", "dtoverlay=lcdvt-i2c-port,grove-rgb");

	sleep_ms(20000);
	EXPECT_STREQ("unlit|", show(fd, "unlit"));
	EXPECT_EQ(1, logged("cannot switch the light"));
}

TEST(a_light_of_one_colour_is_switched_and_dimmed)
{
	static const char *const trees[] = {
		"dtoverlay=lcdvt-i2c-port,gravity-mono", "dtoverlay=lcdvt-i2c-port,lcd1602-i2c",
	};

	for (size_t i = 0; i < ARRAY_SIZE(trees); i++) {
		int fd = board_start("16x2 aip31068 sn3193=0x6b", trees[i]);

		EXPECT_STREQ("255 0 0", colour());
		set_led("white", "40");
		EXPECT_STREQ("40 0 0", colour());
		EXPECT_STREQ("dark|", show(fd, "dark\033[?44781l"));
		EXPECT_STREQ("0 0 0", colour());
		show(fd, "\033[?44781h");
		EXPECT_STREQ("40 0 0", colour());
		board_remove();
		EXPECT_STREQ("0 0 0", colour());
	}
}

TEST(a_clone_of_the_plate_has_its_light_on_a_line)
{
	int fd = board_start("16x2 mcp23017=0x20 bl=5 bl_low", "dtoverlay=lcdvt-plate,pin_bl=5");

	EXPECT_EQ(1, board_look(0)->backlight);
	EXPECT_STREQ("0 0 0", colour());
	set_led("red", "1");
	EXPECT_STREQ("dark|", show(fd, "dark\033[?44781l"));
	EXPECT_EQ(0, board_look(0)->backlight);
	EXPECT_STREQ("255 0 0", colour());
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/* The backlight, the supply, suspend, and what is left on the glass. */

#include "board.h"
#include "kselftest_harness.h"

#define SUPPLY	"supply: regulator { compatible = \"regulator-fixed\"; regulator-name = \"lcd\";" \
		"gpio = <&gpio 4 0>; enable-active-high; };"

TEST(either_polarity_lights_the_backlight)
{
	int fd = board_start("16x2 bl=12 bl_low", "dtoverlay=lcdvt,pin_bl=12,bl_active_low");

	EXPECT_EQ(1, board_look(0)->backlight);
	show(fd, "\033[?44781l");
	EXPECT_EQ(0, board_look(0)->backlight);
}

/* Even where the light shares its port with the data. */
TEST(the_backlight_stays_off)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");

	show(fd, "\033[?44781l");
	board_reset_stats();
	show(fd, "text Ä\033]44780;glyph;78;1F\ax\033c");
	ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
	close(fd);
	EXPECT_STREQ("again|", show(open_node("/dev/lcd0"), "again"));
	EXPECT_EQ(0, board_look(0)->backlight);
	EXPECT_EQ(0, board_look(0)->backlight_changes);
}

static u64 duty_cycle(void)
{
	const struct sim_pwm *pwm = &board_look(0)->pwm[0];

	return pwm->enabled ? pwm->duty_cycle : 0;
}

TEST(a_dimmed_backlight_does_not_flicker)
{
	int fd = board_start("16x2", "dtoverlay=lcdvt,bl_pwm=0");

	EXPECT_EQ(1000000, duty_cycle());
	run("echo 51 >$(echo /sys/class/backlight/*)/brightness");
	EXPECT_EQ(200000, duty_cycle());
	board_reset_stats();
	show(fd, "steady");
	ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
	sleep_ms(1000);
	EXPECT_EQ(0, board_look(0)->pwm[0].changes);

	show(fd, "\033[?44781l");
	EXPECT_EQ(0, duty_cycle());
	show(fd, "\033[?44781h");
	EXPECT_EQ(200000, duty_cycle());
}

TEST(the_screen_outlives_a_suspend_without_power)
{
	int fd = board_start("16x2 supply=4 bl=12",
			     SUPPLY NODE("hit,hd44780u", HEADER_GPIOS SIZE(16, 2)
					 "power-supply = <&supply>;"
					 "backlight-gpios = <&gpio 12 0>;"));
	u64 ready_at = board_model()->ready_at;

	EXPECT_STREQ("Ärger|", show(fd, "Ärger"));
	board_reset_stats();
	board_suspend_and_resume();
	sleep_ms(200);
	EXPECT_STREQ("Ärger|", board_glass());
	EXPECT_GT(board_model()->ready_at, ready_at);
	EXPECT_EQ(2, board_look(0)->backlight_changes);

	ASSERT_EQ(0, set_bound("display", false));
	EXPECT_FALSE(board_model()->powered);
	EXPECT_EQ(0, board_model()->pins & (MODEL_E1 | MODEL_RS | 0xf0));
}

TEST(the_hd66717_sleeps)
{
	int fd = board_start("wd-c2401p", "dtoverlay=lcdvt,model=wd-c2401p");

	show(fd, "awake");
	board_suspend_and_resume();
	EXPECT_STREQ("awake", show(fd, ""));
	EXPECT_FALSE(model_is_asleep(board_model()));
	board_remove();
	EXPECT_TRUE(model_is_asleep(board_model()));
}

TEST(the_serial_controllers_sleep_and_keep_their_contrast)
{
	static const char *const panels[][2] = {
		{ "16x2 st7032", "dtoverlay=lcdvt-i2c-port,aqm1602,contrast=40" },
		{ "16x2 st7036 spi=0", "dtoverlay=lcdvt-spi,dogm162,contrast=40" },
		{ "16x2 us2066", "dtoverlay=lcdvt-i2c-port,nhd-0216cw,contrast=40" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		int fd = board_start(panels[i][0], panels[i][1]);

		show(fd, "Żółw");
		EXPECT_EQ(40, model_contrast(board_model()));
		ASSERT_EQ(0, set_attribute("contrast", "33"));
		board_suspend_and_resume();
		EXPECT_STREQ("Żółw|", show(fd, ""));
		EXPECT_EQ(33, model_contrast(board_model()));
		board_remove();
		EXPECT_TRUE(model_is_asleep(board_model()));
	}
}

FIXTURE(leds) {
	int fd;
};

FIXTURE_VARIANT(leds) {
	const char *recipe;
	const char *tree;
	const char *white;
	const char *orange;
	const char *green;
};

/* A PCA9633 has blue first, and an expander's lines are only on or off. */
FIXTURE_VARIANT_ADD(leds, pca9633) {
	"16x2 aip31068 pca9633=0x60", "dtoverlay=lcdvt-i2c-port,dfr0464",
	"255 255 255", "0 100 255", "0 100 0"
};

FIXTURE_VARIANT_ADD(leds, plate) {
	"16x2 mcp23017=0x20", "dtoverlay=lcdvt-plate", "255 255 255", "255 255 0", "0 255 0"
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

TEST(leds_are_given_back_and_take_the_panel_with_them)
{
	int fd = board_start("16x2 aip31068 pca9633=0x62", "dtoverlay=lcdvt-i2c-port,grove-rgb");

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

TEST(a_backpack_outlives_a_suspend)
{
	int fd = board_start("16x2 mcp23008=0x20", "dtoverlay=lcdvt-i2c,adafruit");

	show(fd, "before");
	board_suspend_and_resume();
	EXPECT_STREQ("before|after", show(fd, "\nafter"));
}

/* On unbinding; shutdown.sh has it at power-off. */
TEST(no_stale_text_stays_lit_unless_chosen)
{
	int fd = board_start("16x2 bl=12", "dtoverlay=lcdvt,pin_bl=12");
	char too_long[257] = { [0 ... 255] = 'x' };

	EXPECT_STREQ("blank", attribute("on_shutdown"));
	EXPECT_EQ(-EINVAL, set_attribute("on_shutdown", "off"));
	ASSERT_EQ(0, set_attribute("on_shutdown", "message\n"));
	ASSERT_EQ(0, set_attribute("shutdown_message", "Tschüß\n\033[2;4Hbye\n"));
	EXPECT_EQ(-E2BIG, set_attribute("shutdown_message", too_long));
	put(fd, "old\a\033[?2026h\033[2;2r\033(0");
	board_remove();
	EXPECT_STREQ("Tschüß|   bye", board_glass());
	EXPECT_EQ(1, board_look(0)->backlight);

	fd = board_start("16x2", "dtoverlay=lcdvt,on_shutdown=keep");
	put(fd, "old\flast words");
	board_remove();
	EXPECT_STREQ("last words|", board_glass());
}

TEST_HARNESS_MAIN

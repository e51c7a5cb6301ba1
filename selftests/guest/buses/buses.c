// SPDX-License-Identifier: GPL-2.0-only
/* Buses that are not as the tree says, or that the kernel's own drivers make. */

#include <sys/wait.h>

#include "../board/board.h"
#include "kselftest_harness.h"

#define TEXT		"\f0123456789abcdefÄrger at 21.5 C"
#define GLASS		"0123456789abcdef|Ärger at 21.5 C"
#define TOO_FAST	"runs faster than its clock-frequency"

#define NEW_DEVICE	"/sys/bus/i2c/devices/i2c-0/new_device"
#define DESCRIBE	"/sys/bus/i2c/drivers/lcdvt/describe"
#define DELETE_DEVICE	"/sys/bus/i2c/devices/i2c-0/delete_device"

#define BACKPACK									\
	NODE("hit,hd44780u", "reg = <0x27>;" SIZE(16, 2) "hit,expander = \"pcf8574\";"	\
	     "hit,data-pins = <4 5 6 7>; hit,rs-pin = <0>; hit,rw-pin = <1>;"		\
	     "hit,enable-pin = <2>; hit,backlight-pin = <3>;")
#define CELLS		"#address-cells = <1>; #size-cells = <0>;"
#define MUX(channels) \
	ON_I2C("mux@70 { compatible = \"nxp,pca9548\"; reg = <0x70>;" CELLS channels "};")
#define CHANNEL(n, nodes)	"i2c@" #n " { reg = <" #n ">;" CELLS nodes "};"

FIXTURE(speed) {};
FIXTURE_SETUP(speed) {}
FIXTURE_TEARDOWN(speed) {}

FIXTURE_VARIANT(speed) {
	const char *recipe;
	const char *tree;
	u32 told_hz;
};

#define SPEED(name, ...)	FIXTURE_VARIANT_ADD(speed, name) { __VA_ARGS__ }

/* A model without osc= is the slowest part of its kind. */
SPEED(pcf8574, "16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c", 100000);
SPEED(pcf8574_400k, "16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c", 400000);
SPEED(read_back, "16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c,read_back", 100000);
SPEED(oled, "16x2 ws0010 pcf8574=0x27", "dtoverlay=lcdvt-i2c,model=ws0010", 100000);
SPEED(mcp23008, "16x2 mcp23008=0x20", "dtoverlay=lcdvt-i2c,adafruit", 100000);
SPEED(rw1063, "16x2 rw1063 i2c=0x3c", "dtoverlay=lcdvt-rw1063-i2c", 100000);
SPEED(aip31068, "16x2 aip31068", "dtoverlay=lcdvt-i2c-port", 100000);
SPEED(st7032, "16x2 st7032", "dtoverlay=lcdvt-i2c-port,aqm1602", 100000);
SPEED(st7036, "16x2 st7036 i2c=0x3c", "dtoverlay=lcdvt-i2c-port,model=st7036", 100000);
SPEED(us2066, "16x2 us2066", "dtoverlay=lcdvt-i2c-port,nhd-0216cw", 100000);
SPEED(plate, "16x2 mcp23017=0x20", "dtoverlay=lcdvt-plate", 100000);

static const u32 percents[] = { 100, 105, 160, 200, 400 };

/* The plate's lines get real waits at any speed, so there is nothing to tell. */
static unsigned int lines_to_expect(const char *tree, u32 percent)
{
	return percent > 105 && !strstr(tree, "plate");
}

TEST_F_TIMEOUT(speed, a_bus_that_is_faster_than_told_loses_nothing, 120)
{
	for (size_t i = 0; i < ARRAY_SIZE(percents); i++) {
		struct sim_i2c bus = {
			.hz = variant->told_hz / 100 * percents[i], .told_hz = variant->told_hz,
		};
		int fd = board_start_on(&bus, variant->recipe, variant->tree);

		show(fd, TEXT);
		/* On a slow CPU only a long message proves it, and that has overrun the panel. */
		if (slowness() > 1 && lines_to_expect(variant->tree, percents[i]))
			board_reset_stats();
		EXPECT_STREQ(GLASS, board_glass())
			TH_LOG("at %u Hz", bus.hz);
		ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
		EXPECT_STREQ(GLASS, board_glass());
		EXPECT_EQ(lines_to_expect(variant->tree, percents[i]), logged(TOO_FAST));
		EXPECT_EQ(0, logged("keep trying"));
		close(fd);
	}
}

/* As a Pi 3's does under load, and with an adapter that is slow to say that it is done. */
TEST_F_TIMEOUT(speed, a_bus_that_speeds_up_later_ends_with_the_right_glass, 120)
{
	for (size_t i = 2; i < ARRAY_SIZE(percents); i++) {
		struct sim_i2c bus = { .hz = variant->told_hz, .latency_us = 150 };
		int fd = board_start_on(&bus, variant->recipe, variant->tree);

		bus.told_hz = variant->told_hz;
		bus.hz = variant->told_hz / 100 * percents[i];
		board_set_i2c(&bus);
		show(fd, TEXT);
		/* The message that proved it has overrun the panel. */
		board_reset_stats();
		EXPECT_STREQ(GLASS, board_glass())
			TH_LOG("at %u Hz", bus.hz);
		EXPECT_STREQ("fedcba9876543210|", show(fd, "\ffedcba9876543210"));
		/* A slow CPU's own pauses can make up for a bus that is a little fast. */
		if (slowness() == 1 || percents[i] == 400)
			EXPECT_EQ(lines_to_expect(variant->tree, percents[i]), logged(TOO_FAST));
		EXPECT_GE(lines_to_expect(variant->tree, percents[i]), logged(TOO_FAST));
		close(fd);
	}
}

/* No short message can prove such a bus too fast. */
static void outrun_behind_a_late_adapter(struct __test_metadata *_metadata, const char *recipe,
					 const char *tree, u32 told_hz, u32 latency_us)
{
	struct sim_i2c bus = { .hz = told_hz, .told_hz = told_hz, .latency_us = latency_us };
	int fd = board_start_on(&bus, recipe, tree);

	bus.hz = 4 * told_hz;
	board_set_i2c(&bus);
	show(fd, "\fab");
	show(fd, "cde");
	ASSERT_EQ(0, set_attribute("repair_interval_ms", "10000"));
	sleep_ms(19000);
	/* The short frames have overrun the panel. */
	board_reset_stats();
	EXPECT_STREQ("abcde|", board_glass())
		TH_LOG("with %u us", latency_us);
	close(fd);
}

TEST_F_TIMEOUT(speed, a_repair_mends_what_a_late_adapter_has_hidden, 240)
{
	for (u32 latency_us = 1000; latency_us <= 5000; latency_us += 4000)
		outrun_behind_a_late_adapter(_metadata, variant->recipe, variant->tree,
					     variant->told_hz, latency_us);
}

TEST(a_repair_mends_a_panel_that_is_too_narrow_for_a_long_message)
{
	outrun_behind_a_late_adapter(_metadata, "8x2 st7032 slots=6",
				     "dtoverlay=lcdvt-i2c-port,aqm0802", 100000, 1000);
}

TEST(a_channels_own_speed_is_ignored)
{
	int fd = board_start_on(&(struct sim_i2c){ .hz = 400000 }, "16x2 aip31068 channel=1",
				MUX(CHANNEL(1, "clock-frequency = <100000>;"
					    NODE("seeed,grove-lcd", "reg = <0x3e>;"))));

	EXPECT_STREQ(GLASS, show(fd, TEXT));
	EXPECT_EQ(0, logged(TOO_FAST));
}

TEST(two_panels_of_one_address_work_behind_a_multiplexer)
{
	int first, second;

	board_reset();
	board_plug(0, "16x2 pcf8574=0x27 channel=0");
	board_plug(1, "16x2 pcf8574=0x27 channel=5");
	board_apply(MUX(CHANNEL(0, BACKPACK) CHANNEL(5, BACKPACK)));
	first = open_node("/dev/lcd0");
	second = open_node("/dev/lcd1");
	put(second, "the other panel,\nat the same time");
	EXPECT_STREQ(GLASS, show(first, TEXT));
	ASSERT_EQ(0, fsync(second));
	EXPECT_STREQ("the other panel,|at the same time", glass(&board_look(1)->model));
}

FIXTURE(lines) {};
FIXTURE_SETUP(lines) {}
FIXTURE_TEARDOWN(lines) {}

FIXTURE_VARIANT(lines) {
	const char *recipe;
	const char *tree;
	bool reports;
};

FIXTURE_VARIANT_ADD(lines, i2c_gpio) {
	"16x2 pcf8574=0x27",
	"i2c { compatible = \"i2c-gpio\"; sda-gpios = <&gpio 62 6>; scl-gpios = <&gpio 63 6>;"
	"i2c-gpio,delay-us = <2>;" CELLS BACKPACK "};", true
};

/* On the bus, a PCA9571 is a PCF8574. */
FIXTURE_VARIANT_ADD(lines, pca9571) {
	"16x2 pcf8574=0x27", USUAL_LINES("nxp,pca9571", 0, "hit,hd44780u", SIZE(16, 2)), true
};

FIXTURE_VARIANT_ADD(lines, tpic2810) {
	"16x2 tpic2810=0x27", USUAL_LINES("ti,tpic2810", 1, "hit,hd44780u", SIZE(16, 2))
};

FIXTURE_VARIANT_ADD(lines, 74hc595) {
	"16x2 74hc595=0",
	"}; &spi0 {" CELLS "port: gpio@0 { compatible = \"fairchild,74hc595\"; reg = <0>;"
	"gpio-controller; #gpio-cells = <2>; registers-number = <1>;"
	"spi-max-frequency = <1000000>; }; }; &{/} {"
	NODE("hit,hd44780u", SIZE(16, 2) "rs-gpios = <&port 1 0>; enable-gpios = <&port 2 0>;"
	     "data-gpios = <&port 6 0>, <&port 5 0>, <&port 4 0>, <&port 3 0>;"
	     "backlight-gpios = <&port 7 0>;")
};

TEST_F_TIMEOUT(lines, the_kernels_driver_carries_the_text, 120)
{
	int fd = board_start(variant->recipe, variant->tree);

	EXPECT_STREQ(GLASS, show(fd, TEXT));
	EXPECT_EQ(1, board_look(0)->backlight);
	ASSERT_EQ(0, ioctl(fd, LCDVT_REDRAW));
	EXPECT_STREQ("dark|", show(fd, "\fdark\033[?44781l"));
	EXPECT_EQ(0, board_look(0)->backlight);
	EXPECT_STREQ("0", attribute("errors"));
	EXPECT_GE(1, logged("missing direction_input"));
	if (!variant->reports)
		return;

	board_set_cable(SIM_CABLE_OUT, 0);
	put(fd, "\fback");
	EXPECT_NE(0, fsync(fd));
	board_set_cable(SIM_CABLE_WHOLE, 0);
	sleep_ms(1000);
	board_reset_stats();
	EXPECT_STREQ("back|", board_glass());
}

static void plug_in_late(struct __test_metadata *_metadata, const char *recipe, const char *tree,
			 bool holds_the_bus)
{
	board_reset();
	board_set_i2c(&(struct sim_i2c){ .stuck = holds_the_bus });
	board_apply(tree);
	sleep_ms(20000);
	board_suspend_and_resume();
	EXPECT_NE(0, access("/dev/lcd0", F_OK));
	EXPECT_EQ(1, logged("lcdvt 0-00"));
	EXPECT_EQ(1, logged("no expander is working"));

	board_set_i2c(&(struct sim_i2c){});
	board_plug(0, recipe);
	sleep_ms(5000);
	ASSERT_EQ(0, access("/dev/lcd0", F_OK));
	EXPECT_STREQ("/dev/lcd0|            16x2", board_glass());
	EXPECT_STREQ(GLASS, show(open_node("/dev/lcd0"), TEXT));
}

FIXTURE(late) {};
FIXTURE_SETUP(late) {}
FIXTURE_TEARDOWN(late) {}

TEST_F_TIMEOUT(late, a_backpack_gets_its_node, 120)
{
	plug_in_late(_metadata, "16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c", false);
	plug_in_late(_metadata, "16x2 mcp23008=0x20", "dtoverlay=lcdvt-i2c,adafruit", true);
}

TEST_F_TIMEOUT(late, a_module_gets_its_text_and_its_light, 120)
{
	board_reset();
	board_apply("dtoverlay=lcdvt-i2c-port,grove-rgb");
	sleep_ms(20000);
	board_plug(0, "16x2 aip31068 pca9633=0x62");
	sleep_ms(6000);
	EXPECT_STREQ("/dev/lcd0|            16x2", board_glass());
	EXPECT_EQ(255, board_look(0)->leds[0]);
}

TEST(a_flood_ends_with_its_last_frame_and_a_pause_ends_the_waiting)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");
	char frame[40] = "\033[H";
	u64 start = now_ns();

	board_reset_stats();
	for (int i = 0; i < 600; i++) {
		memset(frame + 3, 'a' + i % 23, 32);
		put(fd, frame);
		/* Waiting for each frame is no pause either. */
		if (i < 500)
			sleep_ms(4);
		else
			ASSERT_EQ(0, fsync(fd));
	}
	EXPECT_LE(board_look(0)->i2c_busy, (now_ns() - start) / 2);
	put(fd, TEXT);
	sleep_ms(200 * slowness());
	EXPECT_STREQ(GLASS, board_glass());

	put(fd, "\033[Hx");
	sleep_ms(3 * slowness());
	EXPECT_EQ('x', *board_glass());
}

/* At 10 kHz, a frame takes 130 ms, and the budget then holds the next back for as long. */
TEST(the_light_does_not_wait_for_a_floods_budget)
{
	int fd = board_start_on(&(struct sim_i2c){ .hz = 10000 }, "16x2 pcf8574=0x27",
				"dtoverlay=lcdvt-i2c");

	show(fd, "y\033[31b");
	put(fd, "\033[Hx\033[31b");
	while (strchr(board_glass(), 'y'))
		sleep_ms(1);
	put(fd, "\033[Hz\033[?44781l");
	sleep_ms(25);
	EXPECT_EQ(0, board_look(0)->backlight);
	put(fd, "\033]44780;light;30\a");
	sleep_ms(25);
	EXPECT_EQ(1, board_look(0)->backlight);
	sleep_ms(30);
	EXPECT_EQ(0, board_look(0)->backlight);
	EXPECT_EQ('x', *board_glass());
	EXPECT_STREQ("zxxxxxxxxxxxxxxx|xxxxxxxxxxxxxxxx", show(fd, ""));
}

/* Each write queues the work again, which must not put the light off. */
TEST(the_light_does_not_wait_for_a_writer_to_pause)
{
	int fd = board_start_on(&(struct sim_i2c){ .hz = 10000 }, "16x2 pcf8574=0x27",
				"dtoverlay=lcdvt-i2c");
	u64 start;

	show(fd, "y\033[31b");
	put(fd, "\033[Hx\033[31b");
	while (strchr(board_glass(), 'y'))
		sleep_ms(1);
	put(fd, "\033[?44781l");
	for (start = now_ns(); now_ns() - start < 40 * NSEC_PER_MSEC; usleep(200))
		put(fd, "\033[Hz");
	EXPECT_EQ(0, board_look(0)->backlight);
	EXPECT_EQ('x', *board_glass());
}

TEST(a_flood_of_switches_leaves_half_of_the_bus)
{
	int fd = board_start("16x2 pcf8574=0x27", "dtoverlay=lcdvt-i2c");
	u64 start = now_ns();

	board_reset_stats();
	for (int i = 0; now_ns() - start < 4ULL * NSEC_PER_SEC; i++) {
		put(fd, i % 3 ? "\033[?44781h" : "\033[?44781l");
		usleep(200);
	}
	EXPECT_GT(board_look(0)->backlight_changes, 100);
	EXPECT_LE(board_look(0)->i2c_busy, (now_ns() - start) / 100 * 52);
}

TEST(a_description_is_checked_and_outlasts_the_module)
{
	board_reset();
	board_plug(0, "8x2 st7032 slots=6");
	EXPECT_EQ(-ENODEV, write_file(DESCRIBE, "0-003e label=x"));
	EXPECT_EQ(-EBUSY, write_file(DESCRIBE, "i2c-0 label=x"));
	ASSERT_EQ(0, write_file(NEW_DEVICE, "lcdvt 0x3e"));
	EXPECT_NE(0, access("/dev/lcd0", F_OK));
	EXPECT_EQ(-EINVAL, write_file(DESCRIBE, "0-003e hit,data-pins=1,2,3,4,5"));
	EXPECT_EQ(-EINVAL, write_file(DESCRIBE, "0-003e clock-frequency=12x"));
	EXPECT_EQ(-E2BIG, write_file(DESCRIBE, "0-003e a a a a a a a a a a a a a a a a a a a a a a a "
				     "a a a a a a a a a a"));
	ASSERT_EQ(0, write_file(DESCRIBE, "0-003e compatible=aqm0802 label=\"front door\"\n"));
	EXPECT_EQ(-EBUSY, write_file(DESCRIBE, "0-003e label=again"));
	run("rmmod lcdvt && insmod /lcdvt/lcdvt.ko");
	EXPECT_STREQ("hello|", show(open_node("/dev/lcd0"), "hello"));
	EXPECT_STREQ("front door", attribute("label"));
	EXPECT_EQ(0, write_file(DELETE_DEVICE, "0x3e"));

	ASSERT_EQ(0, write_file(NEW_DEVICE, "lcdvt 0x3e"));
	EXPECT_EQ(-EINVAL, write_file(DESCRIBE, "0-003e compatible=aqm0802 hit,glyph-slots=7"));
	EXPECT_EQ(1, logged("hit,glyph-slots: "));
	EXPECT_EQ(0, write_file(DELETE_DEVICE, "0x3e"));
}

/* delete_device frees the properties first, and unbinds the driver only then. */
TEST(a_late_backpack_that_is_being_deleted_still_has_its_boot_message)
{
	board_reset();
	ASSERT_EQ(0, write_file(NEW_DEVICE, "lcdvt 0x27"));
	ASSERT_EQ(0, write_file(DESCRIBE, "0-0027 hit,expander=pcf8574 hit,data-pins=4,5,6,7 "
				"hit,rs-pin=0 hit,rw-pin=1 hit,enable-pin=2 hit,on-shutdown=keep "
				"hit,boot-message=Starting_up_now,please_be_calm."));
	/* The driver asks again after 3 s, and the answer then takes until 5 s. */
	board_plug(0, "16x2 pcf8574=0x27");
	board_set_i2c(&(struct sim_i2c){ .latency_us = 2000000 });
	sleep_ms(4000);
	if (!fork()) {
		board_set_i2c(&(struct sim_i2c){});
		_exit(0);
	}
	EXPECT_EQ(0, write_file(DELETE_DEVICE, "0x27"));
	wait(NULL);
	EXPECT_STREQ("Starting_up_now,|please_be_calm.", board_glass());
}

TEST_HARNESS_MAIN

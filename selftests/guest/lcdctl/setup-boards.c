// SPDX-License-Identifier: GPL-2.0-only
/* "lcdctl setup" on boards that have no config.txt. */

#include "setup-user.h"
#include "kselftest_harness.h"

#define ENVIRONMENT	"/boot/armbianEnv.txt"
#define BOOT_SCRIPT	"/boot/boot.cmd"
#define RULE		"/etc/udev/rules.d/61-lcdvt-lcdvt-sim-27.rules"
#define STOCK		"verbosity=1\noverlay_prefix=sun50i-h616\noverlays=i2c3-ph"
#define SYMBOLS		"/sys/firmware/devicetree/base/__symbols__"
#define GPIO_DRIVER	"/sys/bus/platform/drivers/lcdvt-sim-gpio"
#define ODD		"16x4 rom=a02 pcf8574=0x20 " MJKDZ

FIXTURE(board) {};
FIXTURE_SETUP(board) {}

FIXTURE_TEARDOWN(board)
{
	if (_metadata->exit_code)
		printf("%s\n", transcript);
	run("umount " SYMBOLS " /sys/firmware/fdt /proc/cmdline /boot 2>/dev/null;"
	    "rm -rf /etc/modules-load.d");
	write_file(GPIO_DRIVER "/bind", "sim:gpio");
	leave_system();
}

static void boot_armbian(const char *recipe, const char *environment)
{
	boot_debian(recipe);
	run("rm -r /boot/firmware; mkdir -p /boot/dtb /etc/udev");
	save_file(ENVIRONMENT, environment);
	save_file(BOOT_SCRIPT, "for name in ${user_overlays}; do fdt apply ${address}; done\n");
}

/* As Armbian's boot script does, after a kernel update has replaced /boot/dtb. */
static void reboot_armbian(const char *recipe)
{
	run("rm -r /boot/dtb; name=$(sed -n 's/^user_overlays=.*\\blcdvt/lcdvt/p' "
	    ENVIRONMENT "); cp /boot/overlay-user/$name.dtbo /lcdvt/overlays/user");
	reboot_into(recipe, "user");
}

static void undo(void)
{
	save_file("/tmp/transcript", transcript);
	run("sed -n 's/^  sudo \\(mv\\|rm\\)/\\1/p' /tmp/transcript | sh -e");
}

TEST_F(board, armbian_keeps_a_backpack_whose_bus_has_no_label)
{
	boot_armbian(ODD, STOCK);
	run("mount -t tmpfs none " SYMBOLS);
	ASSERT_EQ(0, converse((struct user){}, ""));
	EXPECT_TRUE(echo_works());
	EXPECT_STREQ(STOCK "\nuser_overlays=lcdvt-i2c-20", read_file(ENVIRONMENT));
	run("umount " SYMBOLS);
	reboot_armbian(ODD);
	EXPECT_TRUE(echo_works());
	EXPECT_EQ(1, board_look(0)->backlight);

	undo();
	EXPECT_STREQ(STOCK, read_file(ENVIRONMENT));
	EXPECT_EQ(0, rmdir("/boot/overlay-user"));
}

TEST_F(board, armbian_keeps_its_other_overlays_and_gets_ours_once)
{
	boot_armbian(USUAL, "user_overlays=fan lcdvt-i2c-270\nrootdev=UUID=1\n");
	ASSERT_EQ(0, converse((struct user){}, ""));
	ASSERT_EQ(0, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, "saved already"));
	EXPECT_STREQ("user_overlays=fan lcdvt-i2c-270 lcdvt-i2c-27\nrootdev=UUID=1",
		     read_file(ENVIRONMENT));
	EXPECT_TRUE(echo_works());
}

TEST_F(board, an_armbian_board_that_reads_no_user_overlays_gets_a_rule)
{
	boot_armbian(USUAL, STOCK);
	save_file(BOOT_SCRIPT, "booti ${kernel_addr_r} - ${fdt_addr_r}\n");
	ASSERT_EQ(0, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, "would not be applied"));
	EXPECT_STREQ(STOCK, read_file(ENVIRONMENT));
	EXPECT_EQ(0, access(RULE, F_OK));
	EXPECT_TRUE(echo_works());
}

TEST_F(board, a_root_that_forgets_is_no_success)
{
	boot_armbian(USUAL, STOCK);
	run("echo overlayroot=tmpfs rootwait >/tmp/cmdline; mount --bind /tmp/cmdline /proc/cmdline");
	EXPECT_EQ(1, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, ENVIRONMENT " will be lost"));

	/* A boot partition keeps its files. */
	boot_armbian(USUAL, STOCK);
	run("cp -r /boot /tmp; mount -t tmpfs none /boot; mv /tmp/boot/* /boot");
	EXPECT_EQ(0, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, "runs with overlayroot"));
}

TEST_F(board, armbian_keeps_a_panel_on_a_gpio_chip)
{
	boot_armbian("20x4 rs=4 bl=12", STOCK);
	ASSERT_EQ(0, converse((struct user){ 1 },
			      "--gpio --chip pinctrl-bcm2711 --pin-rs 4 --pin-bl 12"));
	reboot_armbian("20x4 rs=4 bl=12");
	EXPECT_TRUE(echo_works());
	EXPECT_EQ(1, board_look(0)->backlight);

	EXPECT_EQ(0, converse((struct user){ 1 }, "--gpio --chip pinctrl-bcm2711 --pin-rs 4"));
	EXPECT_NE(NULL, strstr(transcript, "lcdvt has a panel there"));
}

/* What has been applied since the boot becomes part of the tree that it started with. */
static void pretend_booted_so(void)
{
	run("dtc -q -I fs -o /tmp/booted.dtb /sys/firmware/devicetree/base &&"
	    "mount --bind /tmp/booted.dtb /sys/firmware/fdt");
}

TEST_F(board, armbian_has_the_other_drivers_nodes_switched_off)
{
	boot_armbian(USUAL, STOCK);
	board_apply(PCF8574_LINES("hit,hd44780", SIZE(16, 2)));
	pretend_booted_so();
	ASSERT_EQ(0, converse((struct user){}, ""));
	run("fdtoverlay -i /tmp/booted.dtb -o /tmp/next.dtb /boot/overlay-user/*.dtbo &&"
	    "for node in /display /sim/i2c/gpio@27; do"
	    " fdtget /tmp/next.dtb $node status | grep -qx disabled || exit; done");
}

TEST_F(board, without_a_pis_header_the_chip_and_its_lines_are_asked_for)
{
	boot_armbian("16x2 pcf8574=0x27 rw=255", "");
	run("rm " ENVIRONMENT "; echo sim:gpio >" GPIO_DRIVER "/unbind");
	board_apply(EXPANDER("nxp,pcf8574", 27));
	/* As on an Allwinner chip. */
	run("printf '\\0\\0\\0\\3' >/tmp/cells &&"
	    "mount --bind /tmp/cells '/sys/firmware/devicetree/base/sim/i2c/gpio@27/#gpio-cells'");
	EXPECT_EQ(0, converse((struct user){ 1, .lines = (int[]){ 4, 5, 6, 7, 0, 2 } }, ""));
	run("umount /sys/firmware/devicetree/base/sim/i2c/gpio@27/#gpio-cells");
	EXPECT_NE(NULL, strstr(transcript, "enable-gpios = <&gpio 0 2 0>;"));
	EXPECT_NE(NULL, strstr(transcript, "no label for /sim/i2c/gpio@27"));
}

TEST_F(board, u_boot_menu_with_a_list_and_a_boot_partition)
{
	boot_debian(USUAL);
	run("rm -r /boot/firmware; mount -t tmpfs none /boot; mkdir /boot/extlinux &&"
	    "echo '\tfdtdir /dtbs/' >/boot/extlinux/extlinux.conf &&"
	    "echo 'U_BOOT_FDT_OVERLAYS_DIR=/dtbo; U_BOOT_FDT_OVERLAYS=fan.dtbo' >/etc/default/u-boot &&"
	    "cp /tmp/tools/usermod /usr/sbin/u-boot-update");
	/* That imitation does nothing, which must not pass for success. */
	EXPECT_EQ(1, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, "has left the overlay out"));
	EXPECT_EQ(0, access("/boot/dtbo/lcdvt-i2c-27.dtbo", F_OK));
	run(". /etc/default/u-boot; . /etc/u-boot-menu/conf.d/*.conf; umount /boot;"
	    "rm -r /usr/sbin/u-boot-update /etc/u-boot-menu /etc/default/u-boot;"
	    "test \"$U_BOOT_FDT_OVERLAYS\" = 'fan.dtbo lcdvt-i2c-27.dtbo'");
}

TEST_F(board, a_rule_fits_one_bus_whatever_its_number)
{
	boot_armbian(USUAL, "");
	board_plug(1, "16x2 aip31068 channel=1");
	board_apply(ON_I2C("mux@70 { compatible = \"nxp,pca9548\"; reg = <0x70>; };"));
	run("rm " ENVIRONMENT "; echo 'i2c-tiny-usb at bus 001 device 005' >/tmp/name;"
	    "mount --bind /tmp/name /sys/bus/i2c/devices/i2c-0/name");
	EXPECT_EQ(0, converse((struct user){}, "--i2c 0 --addr 0x27"));
	run("grep -q 'ATTR{name}==\"i2c-tiny-usb\\*\", TEST' /etc/udev/rules.d/* && rm /etc/udev/rules.d/*;"
	    "test $? = 0 && mount --bind /tmp/name /sys/bus/i2c/devices/i2c-1/name");
	EXPECT_EQ(0, converse((struct user){}, "--i2c 0 --addr 0x27"));
	run("umount /sys/bus/i2c/devices/i2c-[01]/name; grep -q 'KERNELS==\"sim:i2c\"' /etc/udev/rules.d/*");
}

TEST_F(board, an_overlay_that_does_not_apply_is_not_saved)
{
	boot_armbian(USUAL, STOCK);
	run("echo '/dts-v1/; / {};' | dtc -o /tmp/bare.dtb && mount --bind /tmp/bare.dtb /sys/firmware/fdt");
	EXPECT_EQ(1, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, "does not apply"));
	EXPECT_STREQ(STOCK, read_file(ENVIRONMENT));
	EXPECT_NE(0, access("/boot/overlay-user", F_OK));
}

TEST_F(board, a_bus_that_is_off_gets_that_systems_advice)
{
	boot_armbian(USUAL, STOCK);
	switch_i2c_off();
	EXPECT_EQ(1, converse((struct user){}, ""));
	EXPECT_NE(NULL, strstr(transcript, "armbian-config"));
}

TEST_F(board, elsewhere_the_source_is_printed_and_a_rule_offered)
{
	boot_armbian(ODD, "");
	run("rm " ENVIRONMENT);
	ASSERT_EQ(0, converse((struct user){}, ""));
	EXPECT_TRUE(echo_works());
	EXPECT_NE(NULL, strstr(read_file("/etc/udev/rules.d/61-lcdvt-lcdvt-sim-20.rules"),
			       "ATTR{name}==\"lcdvt-sim\""));
	save_file("/tmp/transcript", transcript);
	run("sed -n '/^.dts-v1/,/^};/p' /tmp/transcript | dtc -q -o /lcdvt/overlays/user -O dtb");
	reboot_into(ODD, "user");
	EXPECT_TRUE(echo_works());
}

TEST_F(board, a_pi_whose_tree_has_no_labels_gets_no_line_that_cannot_apply)
{
	boot_debian(USUAL);
	run("mkdir /etc/udev; mount -t tmpfs none " SYMBOLS);
	EXPECT_EQ(0, converse((struct user){}, ""));
	EXPECT_STREQ(OLD_CONFIG, read_file(CONFIG));
	EXPECT_NE(NULL, strstr(transcript, "sudo rm /etc/udev/rules.d/61-lcdvt"));
	run("lcdctl --device /dev/lcd1 info 2>&1 | grep -q '0-0027 is /dev/lcd0'");
	EXPECT_TRUE(echo_works());
}

TEST_F(board, without_the_module_lcdctl_gets_a_line_that_works)
{
	boot_debian("16x1 split pcf8574=0x20 " MJKDZ);
	run("rm -r /boot/firmware /tmp/tools/modprobe; insmod /lcdvt/i2c-dev.ko");
	ASSERT_EQ(0, converse((struct user){}, ""));
	run(strcat(strstr(transcript, "export"), "lcdctl write -c 0123456789abcdef"));
	EXPECT_STREQ("0123456789abcdef", seen());
}

TEST_F(board, without_the_module_a_pis_bus_and_i2c_dev_last)
{
	boot_raspberry_pi_os(USUAL);
	switch_i2c_off();
	run("rm " OVERLAY_FILE "; mkdir /etc/modules-load.d;"
	    "sed -i 's/insmod/[ $name != lcdvt ] \\&\\& insmod/' /tmp/tools/modprobe");
	ASSERT_EQ(0, converse((struct user){ .declines = "Go ahead" }, ""));
	EXPECT_STREQ(OLD_CONFIG, read_file(CONFIG));
	for (int i = 0; i < 2; i++) {
		ASSERT_EQ(0, converse((struct user){}, ""));
		EXPECT_STREQ(OLD_CONFIG "\ndtparam=i2c_arm=on", read_file(CONFIG));
		run("grep -qx i2c-dev /etc/modules-load.d/*.conf");
	}
	EXPECT_EQ(NULL, strstr(transcript, "Go ahead"));
}

TEST_F(board, a_pi_without_our_overlays_gets_its_bus_switched_on_beside_the_rule)
{
	boot_raspberry_pi_os(USUAL);
	run("rm " OVERLAY_FILE "; mkdir /etc/udev");
	ASSERT_EQ(0, converse((struct user){}, ""));
	EXPECT_EQ(0, access(RULE, F_OK));
	EXPECT_STREQ(OLD_CONFIG "\ndtparam=i2c_arm=on", read_file(CONFIG));
}

TEST_HARNESS_MAIN

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The simulated board, from a program in the guest. What cannot be done ends
 * the program with a message, which fails the test.
 */
#ifndef LCDVT_BOARD_H
#define LCDVT_BOARD_H

#include <fcntl.h>
#include <linux/lcdvt.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../lib/recipe.h"

/* The lcdvt overlay's default pins, for a tree that is written out. */
#define DATA_GPIOS	"data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;"
#define RS_GPIOS	"rs-gpios = <&gpio 20 0>;"
#define ENABLE_GPIOS	"enable-gpios = <&gpio 21 0>;"
#define HEADER_GPIOS	DATA_GPIOS RS_GPIOS ENABLE_GPIOS
#define SIZE(w, h)	"display-width-chars = <" #w ">; display-height-chars = <" #h ">;"
#define NODE(compatible, properties)	"display { compatible = \"" compatible "\";" properties "};"

/* Nodes for the I2C bus, among those for the root. */
#define ON_I2C(nodes)	"}; &i2c_arm { #address-cells = <1>; #size-cells = <0>;" nodes "}; &{/} {"
#define EXPANDER(compatible, address)							\
	ON_I2C("port: gpio@" #address " { compatible = \"" compatible "\";"		\
	       "reg = <0x" #address ">; gpio-controller; #gpio-cells = <2>; };")

/* The usual backpack and Adafruit's, as GPIO lines of the kernel's expander drivers. */
#define USUAL_LINES(chip, flags, compatible, properties)					\
	EXPANDER(chip, 27) ON_USUAL_LINES(flags, compatible, properties)
#define ON_USUAL_LINES(flags, compatible, properties)					\
	NODE(compatible, properties "rs-gpios = <&port 0 " #flags ">;"			\
	     "rw-gpios = <&port 1 " #flags ">; enable-gpios = <&port 2 " #flags ">;"	\
	     "backlight-gpios = <&port 3 " #flags ">;"					\
	     "data-gpios = <&port 4 " #flags " &port 5 " #flags				\
	     " &port 6 " #flags " &port 7 " #flags ">;")
#define PCF8574_LINES(compatible, properties) \
	USUAL_LINES("nxp,pcf8574", 0, compatible, properties)
#define MCP23008_LINES(compatible, properties)						\
	EXPANDER("microchip,mcp23008", 20)						\
	NODE(compatible, properties "rs-gpios = <&port 1 0>;"				\
	     "enable-gpios = <&port 2 0>; backlight-gpios = <&port 7 0>;"		\
	     "data-gpios = <&port 3 0>, <&port 4 0>, <&port 5 0>, <&port 6 0>;")

/* Any ioctl of sim.h. */
int board_ioctl(unsigned long request, unsigned long argument);

/* Remove every overlay and panel, and give the I2C bus its defaults. */
void board_reset(void);
void board_plug(unsigned int socket, const char *recipe);

/* Apply a line of config.txt, or else source for nodes below the root. */
void board_apply(const char *tree);
/* Remove the overlay that was applied last. */
void board_remove(void);

/* Reset, plug socket 0, apply @tree, and return /dev/lcd0 once it has started. */
int board_start(const char *recipe, const char *tree);
int board_start_on(const struct sim_i2c *bus, const char *recipe, const char *tree);

/* Snapshots; the next of the same socket overwrites them. */
struct sim_snapshot *board_look(unsigned int socket);

static inline struct model *board_model(void)
{
	return &board_look(0)->model;
}

static inline const char *board_glass(void)
{
	return glass(board_model());
}

static inline void board_reset_stats(void)
{
	board_ioctl(SIM_RESET_STATS, 0);
}

void board_inject(enum model_fault_kind kind, u32 after, u32 pins);
void board_set_cable(enum sim_cable_fault fault, u32 at);

static inline void board_set_i2c(const struct sim_i2c *bus)
{
	board_ioctl(SIM_SET_I2C, (unsigned long)bus);
}

/* Hold down the keys on these lines of socket 0's MCP23017, and release the others. */
static inline void board_press(u32 lines)
{
	board_ioctl(SIM_SET_KEYS, (unsigned long)&(struct sim_keys){ .pressed = lines });
}

/* Suspend every device, and resume them. */
void board_suspend_and_resume(void);

/* Open a node for reading and writing, waiting a while for it to appear. */
int open_node(const char *path);
/* Write all of @text. */
void put(int fd, const char *text);
/* Write it and fsync(), then return the glass of socket 0. */
const char *show(int fd, const char *text);

/* Return 0, or the negative errno. */
int write_file(const char *path, const char *text);
/* Without the final newline; the next call overwrites it. */
const char *read_file(const char *path);
/* The same for an attribute of lcd0. */
int set_attribute(const char *name, const char *value);
const char *attribute(const char *name);

/* Bind or unbind a device of the platform driver. Return as write_file(). */
int set_bound(const char *device, bool bound);

/* Count the kernel's messages since board_reset() that contain @text. */
unsigned int logged(const char *text);

void run(const char *command);
void sleep_ms(unsigned int ms);
u64 now_ns(void);

/* The negative errno of a failed call, or else its result. */
#define errno_of(call)	({ int result_ = (call); result_ < 0 ? -errno : result_; })

/* The debug kernel needs much more CPU for a frame, and the driver rests in proportion. */
static inline unsigned int slowness(void)
{
	return access("/sys/kernel/debug/kmemleak", F_OK) ? 1 : 10;
}

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers for sysfs, the device tree, udev and programs. None of them reports a failure. */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <limits.h>
#include <sys/types.h>

#include "report.h"

#define SYSTEM_NODE_SIZE	32
#define SYSTEM_I2C		"/sys/bus/i2c/devices/"
#define SYSTEM_TREE		"/sys/firmware/devicetree/base"

bool system_has(const char *format, ...) PRINTF_LIKE(1, 2);

bool system_is_plain_file(const char *path);

/* Read the start of a file, and add a NUL. Return the length read, or -1 with @text empty. */
ssize_t system_read(char *text, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

/*
 * Read a file's first line, without the newline. Return false if the line is empty
 * or unreadable.
 */
bool system_read_line(char *text, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

/* Read up to @most 32-bit cells of a device-tree property. Return the number of cells read. */
unsigned int system_read_cells(u32 *cells, unsigned int most, const char *format, ...)
	PRINTF_LIKE(3, 4);

/*
 * Store in @node the device-tree path of the sysfs device that @format names. If
 * the device has no device-tree node, store "" and return false.
 */
bool system_tree_path(char node[PATH_MAX], const char *format, ...) PRINTF_LIKE(2, 3);

/* Write to an attribute in sysfs. */
bool system_write(const char *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Whether a line of the file has @word. */
bool system_mentions(const char *path, const char *word);

/* Run a program, and return whether it exited with 0. Its output is not redirected. */
bool system_run(const char *const *argv);

/*
 * Poll @has_happened for about five seconds, which gives a driver time to load and
 * bind. Return false on a timeout or a signal.
 */
bool system_await(bool (*has_happened)(void *argument), void *argument);

/*
 * At boot, a program can start before udev has loaded a driver or set the group of
 * its node. Wait until access(@path, @mode) succeeds, but only while udev has
 * pending work, and for a minute at most.
 */
void system_await_udev(const char *path, int mode);

/* Store the /dev/lcdN that lcdvt has made for the sysfs @device. Return false if there is none. */
bool system_find_node(const char *device, char node[SYSTEM_NODE_SIZE]);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Small things to ask of the running system. None of these reports a failure. */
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

/* Read the start of a file, and add a NUL. Return its length, or -1 with @text empty. */
ssize_t system_read(char *text, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

/* Read the first line, without its end. Return whether there is anything on it. */
bool system_read_line(char *text, size_t size, const char *format, ...) PRINTF_LIKE(3, 4);

/* Read up to @most cells of a property in the tree, and return how many it has given. */
unsigned int system_read_cells(u32 *cells, unsigned int most, const char *format, ...)
	PRINTF_LIKE(3, 4);

/* Store the path in the tree of a device in sysfs, or nothing. Return whether it has one. */
bool system_tree_path(char node[PATH_MAX], const char *format, ...) PRINTF_LIKE(2, 3);

/* Write to an attribute in sysfs. */
bool system_write(const char *text, const char *format, ...) PRINTF_LIKE(2, 3);

/* Whether a line of the file has @word. */
bool system_mentions(const char *path, const char *word);

/* Whether the program is there and succeeds. Its own messages show. */
bool system_run(const char *const *argv);

/* Wait a few seconds at most for a driver to load and bind, until @has_happened. */
bool system_await(bool (*has_happened)(void *argument), void *argument);

/*
 * At boot, a program can start before udev has loaded a driver or given its node a group.
 * Wait until @path may be used as access() says of @mode, for as long as udev has work that
 * could bring that about, and for a minute at most.
 */
void system_await_udev(const char *path, int mode);

/* Store the node that lcdvt has made for a device in sysfs, if it has made one. */
bool system_find_node(const char *device, char node[SYSTEM_NODE_SIZE]);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* An I2C bus through /dev/i2c-N, and what sysfs knows of it. */
#ifndef LCDCTL_I2C_BUS_H
#define LCDCTL_I2C_BUS_H

#include <limits.h>
#include <linux/i2c.h>
#include <sys/stat.h>

#include "core/env.h"

/**
 * struct i2c_bus - an open bus
 * @path: the path of the bus's device node
 * @node: the node's owner and mode
 * @number: the N of /dev/i2c-N
 * @fd: the open node, or -1
 * @functionality: the adapter's I2C_FUNC_* bits
 * @selected: the address last set on @fd with I2C_SLAVE, or 0
 */
struct i2c_bus {
	char path[PATH_MAX];
	struct stat node;
	unsigned int number;
	int fd;
	unsigned long functionality;
	u16 selected;
};

/* @name is N, i2c-N or a path. i2c_bus_parse() also accepts a bus that has no node yet. */
int i2c_bus_parse(const char *name, unsigned int *number);
int i2c_bus_open(struct i2c_bus *bus, const char *name);
void i2c_bus_close(struct i2c_bus *bus);

/* Select @address for later transfers, or report that a driver owns it. Nothing is sent. */
int i2c_bus_select(struct i2c_bus *bus, unsigned int address);

/*
 * These two return 0 or a negative errno, and report nothing. The first selects @address for
 * later transfers. i2c_bus_smbus() implements &lcdvt_i2c.smbus.
 */
int i2c_bus_set_address(struct i2c_bus *bus, u16 address);
int i2c_bus_smbus(void *bus, u16 address, u8 read_write, u8 command, int protocol,
		  union i2c_smbus_data *data);

/* The clock that the device tree gives the bus, or 0. */
u32 i2c_bus_hz(const struct i2c_bus *bus);

/* Whether the bus is i2c-gpio's, which times each bit with a busy wait. */
bool i2c_bus_is_bit_banged(const struct i2c_bus *bus);

#endif

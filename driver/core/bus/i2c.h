/* SPDX-License-Identifier: GPL-2.0-only */
/* A device on an I2C bus, whatever its adapter can and cannot do. */
#ifndef LCDVT_I2C_H
#define LCDVT_I2C_H

#include <linux/i2c.h>

#include "io.h"

#define LCDVT_I2C_MIN_HZ	1000U
#define LCDVT_I2C_MAX_HZ	3400000U

/* What the common USB bridges take. It holds the bus for 5.5 ms at 100 kHz. */
#define LCDVT_I2C_MAX_MESSAGE	60U

/* In place of a register or control byte. */
#define LCDVT_I2C_NO_PREFIX	(-1)

/**
 * struct lcdvt_i2c - the host fills in all of it, and may leave all from @hz on 0
 * @io: the host's clock and, optionally, set_pins for what the device does not carry
 * @host: the argument of each operation
 * @send: write one plain message
 * @smbus: as i2c_smbus_xfer()
 * @functionality: the adapter's I2C_FUNC_* bits
 * @address: the device's
 * @hz: what the bus's clock is said to be. It becomes 0 if the bus proves faster
 * @disproved_hz: then, what it was. The host may clear this once it has told the user
 * @max_length: the adapter's limit on a message
 * @is_timed: a message has had its chance to disprove @hz
 * @is_prompt: the adapter has returned from a short message soon after its last bit
 * @is_distrusted: for now, the bytes are paced as if @hz were 0
 */
struct lcdvt_i2c {
	const struct lcdvt_io *io;
	void *host;
	int (*send)(void *host, u16 address, const u8 *bytes, unsigned int count);
	int (*smbus)(void *host, u16 address, u8 read_write, u8 command, int protocol,
		     union i2c_smbus_data *data);
	u32 functionality;
	u16 address;
	u32 hz;
	u32 disproved_hz;
	unsigned int max_length;
	bool is_timed;
	bool is_prompt;
	bool is_distrusted;
};

/* The speed to pace the bytes by, or 0 for any. */
static inline u32 lcdvt_i2c_hz(const struct lcdvt_i2c *i2c)
{
	return i2c->is_distrusted ? 0 : i2c->hz;
}

/* The time that a byte is said to take. On a bus of unknown speed, that is very little. */
u32 lcdvt_i2c_byte_ns(const struct lcdvt_i2c *i2c);

/* Dividers round, so a bus may be a sixteenth faster than that and still be believed. */
static inline u32 lcdvt_i2c_shortest_byte_ns(const struct lcdvt_i2c *i2c)
{
	return lcdvt_i2c_byte_ns(i2c) / 17 * 16;
}

/* The most bytes that one message should have after @prefix. */
unsigned int lcdvt_i2c_room(const struct lcdvt_i2c *i2c, int prefix);

/*
 * Write @bytes in as many messages as it takes, each of which starts with @prefix.
 * The first that ends too soon for @i2c's speed gives LCDVT_OVERRUN.
 */
int lcdvt_i2c_write(struct lcdvt_i2c *i2c, int prefix, const u8 *bytes, unsigned int count);

/* Return one byte, of the register @prefix if there is one. */
int lcdvt_i2c_read(struct lcdvt_i2c *i2c, int prefix);

/* For an encoder's &struct lcdvt_io, whose host is a &struct lcdvt_i2c: those of @io. */
u64 lcdvt_i2c_now(void *host);
void lcdvt_i2c_wait(void *host, u32 ns);
int lcdvt_i2c_set_pins(void *host, u32 mask, u32 levels);

/* For the same &struct lcdvt_io. */
bool lcdvt_i2c_distrust_speed(void *host, bool distrust);

#endif

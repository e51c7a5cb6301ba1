/* SPDX-License-Identifier: GPL-2.0-only */
/* Access to an I2C device, through an adapter with plain I2C or with SMBus alone. */
#ifndef LCDVT_I2C_H
#define LCDVT_I2C_H

#include <linux/i2c.h>

#include "io.h"

#define LCDVT_I2C_MIN_HZ	1000U
#define LCDVT_I2C_MAX_HZ	3400000U

/*
 * The longest message, in bytes. The common USB-to-I2C bridges accept this length, which
 * occupies the bus for 5.5 ms at 100 kHz.
 */
#define LCDVT_I2C_MAX_MESSAGE	60U

/* The value of a @prefix argument for a message that has no register or control byte. */
#define LCDVT_I2C_NO_PREFIX	(-1)

/**
 * struct lcdvt_i2c - a device on an I2C bus
 * @io: the host's clock and, optionally, a set_pins for pins that are not behind the device
 * @host: the first argument of @send, @smbus and the operations of @io
 * @send: write one plain message
 * @smbus: do an SMBus transaction, as i2c_smbus_xfer() does
 * @functionality: the adapter's I2C_FUNC_* bits
 * @address: the device's I2C address
 * @hz: the stated frequency of the bus's clock, or 0 if unknown. It is set to 0 if the bus
 *	proves to be faster
 * @disproved_hz: the value that @hz had when the bus proved faster. The host may clear this
 *	field once it has told the user
 * @max_length: the adapter's limit on a message in bytes, or 0 if none is known
 * @is_timed: at least one message has been sent, and its duration checked against @hz
 * @is_low_latency: the adapter has returned from a short message soon after its last bit, so its
 *	latency cannot hide a fast bus
 * @is_distrusted: for now, the bytes are paced as if @hz were 0
 *
 * The host fills in this structure, and may leave @hz and all later fields 0.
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
	bool is_low_latency;
	bool is_distrusted;
};

/* Return the bus speed to pace the bytes by, or 0 if the pacing must be safe at any speed. */
static inline u32 lcdvt_i2c_hz(const struct lcdvt_i2c *i2c)
{
	return i2c->is_distrusted ? 0 : i2c->hz;
}

/*
 * Return the time that a byte takes at the stated bus speed. If the speed is unknown,
 * assume the fastest bus, LCDVT_I2C_MAX_HZ.
 */
u32 lcdvt_i2c_byte_ns(const struct lcdvt_i2c *i2c);

/*
 * Return the shortest time for a byte that still agrees with the stated bus speed. Clock
 * dividers round, so the bus is allowed to be a sixteenth faster than stated.
 */
static inline u32 lcdvt_i2c_shortest_byte_ns(const struct lcdvt_i2c *i2c)
{
	return lcdvt_i2c_byte_ns(i2c) / 17 * 16;
}

/* The most bytes that one message should have after @prefix. */
unsigned int lcdvt_i2c_max_payload(const struct lcdvt_i2c *i2c, int prefix);

/*
 * Write @bytes in as many messages as it takes, each of which starts with @prefix. If a
 * message ends sooner than the stated bus speed allows, stop and return LCDVT_OVERRUN.
 */
int lcdvt_i2c_write(struct lcdvt_i2c *i2c, int prefix, const u8 *bytes, unsigned int count);

/*
 * Read one byte, from the register @prefix unless that is LCDVT_I2C_NO_PREFIX. Return the
 * byte or a negative errno.
 */
int lcdvt_i2c_read(struct lcdvt_i2c *i2c, int prefix);

/*
 * Operations for the &struct lcdvt_io of the backpack and serial encoders. @host is a
 * &struct lcdvt_i2c, and each function forwards to the same operation of its io member.
 */
u64 lcdvt_i2c_now(void *host);
void lcdvt_i2c_wait(void *host, u32 ns);
int lcdvt_i2c_set_pins(void *host, u32 mask, u32 levels);

/* The distrust_speed operation of &struct lcdvt_io; @host is a &struct lcdvt_i2c. */
bool lcdvt_i2c_distrust_speed(void *host, bool distrust);

#endif

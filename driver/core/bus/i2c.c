// SPDX-License-Identifier: GPL-2.0-only

#include "i2c.h"

#define CLOCKS_PER_BYTE		9
/* The longest that one message may occupy the bus, which other devices share. */
#define LONGEST_HOLD_NS		10000000U
/*
 * An adapter that takes longer than this to return after the end of a message can hide that
 * the bus's clock is faster than stated: the latency makes up for the time saved.
 */
#define LOW_LATENCY_NS		500000U

u32 lcdvt_i2c_byte_ns(const struct lcdvt_i2c *i2c)
{
	u32 hz = lcdvt_i2c_hz(i2c) ?: LCDVT_I2C_MAX_HZ;

	return (u32)NSEC_PER_SEC / clamp(hz, LCDVT_I2C_MIN_HZ, LCDVT_I2C_MAX_HZ) * CLOCKS_PER_BYTE;
}

static unsigned int prefix_length(int prefix)
{
	return prefix != LCDVT_I2C_NO_PREFIX;
}

/* Limit a message's @length to what the adapter can send, by plain I2C or an SMBus write. */
static unsigned int fit_to_adapter(const struct lcdvt_i2c *i2c, unsigned int length)
{
	if (i2c->functionality & I2C_FUNC_I2C)
		return length;
	if (i2c->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return min(length, 1U + I2C_SMBUS_BLOCK_MAX);
	if (i2c->functionality & I2C_FUNC_SMBUS_WRITE_WORD_DATA)
		return min(length, 3U);
	return min(length, i2c->functionality & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2U : 1U);
}

unsigned int lcdvt_i2c_max_payload(const struct lcdvt_i2c *i2c, int prefix)
{
	/* The address and the start and stop conditions take up to two bytes' time. */
	unsigned int length = max(LONGEST_HOLD_NS / lcdvt_i2c_byte_ns(i2c), 4U) - 2;

	if (i2c->max_length)
		length = min(length, i2c->max_length);
	length = min(length, LCDVT_I2C_MAX_MESSAGE);
	return fit_to_adapter(i2c, length) - prefix_length(prefix);
}

/*
 * Send one message. An adapter without plain I2C gets an SMBus write with the same bytes on
 * the wire: the devices see the SMBus command as just the first byte of a message.
 */
static int send_message(struct lcdvt_i2c *i2c, const u8 *message, unsigned int length)
{
	union i2c_smbus_data data = {};
	int protocol;

	if (i2c->functionality & I2C_FUNC_I2C)
		return i2c->send(i2c->host, i2c->address, message, length);

	if (length == 1) {
		protocol = I2C_SMBUS_BYTE;
	} else if (length == 2) {
		protocol = I2C_SMBUS_BYTE_DATA;
		data.byte = message[1];
	} else if (i2c->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = length - 1;
		memcpy(data.block + 1, message + 1, length - 1);
	} else {
		protocol = I2C_SMBUS_WORD_DATA;
		data.word = message[1] | message[2] << 8;
	}
	return i2c->smbus(i2c->host, i2c->address, I2C_SMBUS_WRITE, message[0], protocol, &data);
}

/*
 * Send a message, and check its duration against the stated bus speed, i2c->hz. Delays can
 * only make a message seem slower, so a message that ends too soon proves that the bus is
 * faster than stated. The timing cannot show the real speed, so from then on the speed
 * counts as unknown.
 */
static int send_timed_message(struct lcdvt_i2c *i2c, const u8 *message, unsigned int length)
{
	u64 earliest_end = lcdvt_i2c_now(i2c) + (1 + length) * lcdvt_i2c_shortest_byte_ns(i2c);
	int err = send_message(i2c, message, length);
	u64 end = lcdvt_i2c_now(i2c);

	if (err)
		return err;
	i2c->is_timed = true;
	/*
	 * Judge the adapter's latency by short messages only. In a longer message, a fast
	 * clock could save enough time to hide a high latency.
	 */
	if (length <= 2 && end < earliest_end + LOW_LATENCY_NS)
		i2c->is_low_latency = true;
	if (!lcdvt_i2c_hz(i2c) || end >= earliest_end)
		return 0;
	i2c->disproved_hz = i2c->hz;
	i2c->hz = 0;
	return LCDVT_OVERRUN;
}

int lcdvt_i2c_write(struct lcdvt_i2c *i2c, int prefix, const u8 *bytes, unsigned int count)
{
	u8 message[LCDVT_I2C_MAX_MESSAGE] = { prefix };
	unsigned int start = prefix_length(prefix);

	while (count) {
		unsigned int part = min(count, lcdvt_i2c_max_payload(i2c, prefix));
		int err;

		if (!part)
			return -EOPNOTSUPP;
		memcpy(message + start, bytes, part);
		err = send_timed_message(i2c, message, start + part);
		/*
		 * -EOPNOTSUPP means that the message was too long for the adapter, and that
		 * nothing was sent. Userspace cannot query that limit, so retry with half
		 * as many bytes.
		 */
		if (err == -EOPNOTSUPP && part > 1) {
			i2c->max_length = start + part / 2;
			continue;
		}
		if (err)
			return err;
		bytes += part;
		count -= part;
	}
	return 0;
}

int lcdvt_i2c_read(struct lcdvt_i2c *i2c, int prefix)
{
	int protocol = prefix_length(prefix) ? I2C_SMBUS_BYTE_DATA : I2C_SMBUS_BYTE;
	union i2c_smbus_data data = {};

	return i2c->smbus(i2c->host, i2c->address, I2C_SMBUS_READ, prefix, protocol, &data) ?:
	       data.byte;
}

bool lcdvt_i2c_distrust_speed(void *host, bool distrust)
{
	struct lcdvt_i2c *i2c = host;
	bool may_hide_overrun = i2c->hz && !i2c->is_low_latency;

	i2c->is_distrusted = distrust && may_hide_overrun;
	return may_hide_overrun;
}

u64 lcdvt_i2c_now(void *host)
{
	const struct lcdvt_i2c *i2c = host;

	return i2c->io->now(i2c->host);
}

void lcdvt_i2c_wait(void *host, u32 ns)
{
	const struct lcdvt_i2c *i2c = host;

	i2c->io->wait(i2c->host, ns);
}

int lcdvt_i2c_set_pins(void *host, u32 mask, u32 levels)
{
	const struct lcdvt_i2c *i2c = host;

	return i2c->io->set_pins ? i2c->io->set_pins(i2c->host, mask, levels) : 0;
}

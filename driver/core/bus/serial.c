// SPDX-License-Identifier: GPL-2.0-only

#include "serial.h"

#define CONTROL_INSTRUCTIONS	0x00
#define CONTROL_DATA		0x40

static int write_bytes(void *host, bool is_data, const u8 *bytes, unsigned int count, u32 gap_ns)
{
	const struct lcdvt_i2c *i2c = host;
	int control = is_data ? CONTROL_DATA : CONTROL_INSTRUCTIONS;
	int err;

	/*
	 * The controller cannot stretch the clock, so a fast bus would overrun it. Send one
	 * byte per message unless the bus speed has been checked and a byte takes @gap_ns.
	 */
	if (!i2c->is_timed || lcdvt_i2c_shortest_byte_ns(i2c) < gap_ns)
		count = 1;
	err = lcdvt_i2c_write(host, control, bytes, count);
	if (err)
		return err;
	return count;
}

/* Each message sends two bytes, the address and the control byte, before its payload. */
static u32 edge_ns(void *host)
{
	return 2 * lcdvt_i2c_byte_ns(host);
}

const struct lcdvt_io lcdvt_serial_io = {
	.now = lcdvt_i2c_now,
	.edge_ns = edge_ns,
	.wait = lcdvt_i2c_wait,
	.set_pins = lcdvt_i2c_set_pins,
	.write_bytes = write_bytes,
	.distrust_speed = lcdvt_i2c_distrust_speed,
};

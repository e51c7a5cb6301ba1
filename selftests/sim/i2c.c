// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C bus whose bytes take their time on the wire. A byte counts as
 * arriving when the clock says, however late the task wakes up to deliver it:
 * a controller with a FIFO leaves no gaps that could hide a violation.
 */
#include <linux/delay.h>
#include <linux/timekeeping.h>

#include "board.h"

#define BYTE_CLOCKS	9	/* with the acknowledge */

struct sim_i2c sim_i2c_bus;

static struct sim_socket *responder(const struct i2c_msg *msg)
{
	struct sim_socket *socket = sim_socket_at(true, msg->addr);

	if (!socket || socket->cable != SIM_CABLE_WHOLE)
		return NULL;
	/* A controller's own port runs on the panel's supply. */
	if (socket->wiring.bus == SIM_BUS_I2C && !socket->state.model.powered)
		return NULL;
	return socket;
}

/* Its traffic is not counted with the panel's. */
static struct sim_socket *led_responder(const struct i2c_msg *msg)
{
	struct sim_socket *socket = sim_socket_with_leds_at(msg->addr);

	return socket && socket->cable == SIM_CABLE_WHOLE ? socket : NULL;
}

static bool move_led_byte(struct i2c_msg *msg, unsigned int i, u64 now)
{
	struct sim_socket *socket = led_responder(msg);

	if (!socket)
		return false;

	if (msg->flags & I2C_M_RD)
		msg->buf[i] = sim_pca9633_read(&socket->pca9633);
	else
		sim_pca9633_write(&socket->pca9633, !i, msg->buf[i]);
	sim_socket_update(socket, now);
	return true;
}

static bool send_address(const struct i2c_msg *msg, u64 now, u32 hz)
{
	struct sim_socket *socket = responder(msg);

	if (!socket)
		return led_responder(msg);

	if (msg->flags & I2C_M_RD) {
		if (socket->wiring.bus == SIM_BUS_I2C &&
		    model_i2c_read(&socket->state.model, now) < 0)
			return false;
		socket->state.i2c_reads++;
		return true;
	}
	socket->state.i2c_writes++;
	if (socket->wiring.bus == SIM_BUS_I2C)
		model_i2c_start(&socket->state.model, now, hz);
	return true;
}

static bool move_byte(struct i2c_msg *msg, unsigned int i, u64 now, u64 held_since)
{
	struct sim_socket *socket = responder(msg);

	if (!socket)
		return move_led_byte(msg, i, now);

	if (socket->coming.at && !--socket->coming.at) {
		sim_socket_set_cable(socket, &socket->coming, now);
		return false;
	}

	socket->state.i2c_bytes++;
	socket->state.i2c_longest = max(socket->state.i2c_longest, now - held_since);
	if (socket->wiring.bus == SIM_BUS_I2C && msg->flags & I2C_M_RD)
		msg->buf[i] = model_i2c_read(&socket->state.model, now);
	else if (socket->wiring.bus == SIM_BUS_I2C)
		model_i2c_byte(&socket->state.model, now, msg->buf[i]);
	else if (msg->flags & I2C_M_RD)
		msg->buf[i] = sim_expander_read(socket, now);
	else
		sim_expander_write(socket, now, !i, msg->buf[i]);
	return true;
}

static int move_message(struct i2c_msg *msg, u64 *time, u32 hz, u64 held_since)
{
	u32 period = NSEC_PER_SEC / hz;
	bool acknowledged;

	/* The start condition takes about one clock more. */
	*time += (1 + BYTE_CLOCKS) * period;
	raw_spin_lock_irq(&sim_lock);
	acknowledged = send_address(msg, *time, hz);
	raw_spin_unlock_irq(&sim_lock);
	if (!acknowledged)
		return -ENXIO;

	for (unsigned int i = 0; i < msg->len; i++) {
		/* An expander samples as a byte begins, and drives as one ends. */
		u64 begins = *time;

		*time += BYTE_CLOCKS * period;
		sim_wait_until(*time);
		raw_spin_lock_irq(&sim_lock);
		acknowledged = move_byte(msg, i, msg->flags & I2C_M_RD ? begins : *time,
					 held_since);
		raw_spin_unlock_irq(&sim_lock);
		if (!acknowledged)
			return -EREMOTEIO;
	}
	return 0;
}

int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	u32 hz = sim_i2c_bus.hz ?: I2C_MAX_STANDARD_MODE_FREQ;
	u64 start = ktime_get_ns(), time = start;
	int err = 0;

	if (sim_i2c_bus.stuck) {
		msleep(MSEC_PER_SEC);
		return -ETIMEDOUT;
	}
	for (int i = 0; i < count && !err; i++)
		err = move_message(&msgs[i], &time, hz, start);
	sim_wait_until(time);
	return err ?: count;
}

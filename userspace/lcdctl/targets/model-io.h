/* SPDX-License-Identifier: GPL-2.0-only */
/* Connects the core's pins to a panel model. A wait only advances the simulated clock. */
#ifndef LCDCTL_MODEL_IO_H
#define LCDCTL_MODEL_IO_H

#include "core/bus/serial.h"
#include "core/panel/panel.h"
#include "model/pins.h"

/**
 * struct model_io - the host of model_io_ops
 * @model: the simulated panel
 * @now: the simulated time, in nanoseconds
 * @unwired: a bit for each &enum lcdvt_pin that is not connected
 * @levels: a bit for each &enum lcdvt_pin that is high, whether the host or the panel drives the
 *	pin
 * @released: the data lines are inputs
 * @error: the error that setting a pin or sending a message returns, or 0
 * @changed: called after each update of @levels, with the old levels in @before; optional
 * @sent: called after each byte on @i2c; optional
 * @i2c: the host of lcdvt_serial_io, once model_io_use_port() has been called
 * @hz: the actual clock rate of the simulated I2C bus
 */
struct model_io {
	struct model *model;
	u64 now;
	u32 unwired;
	u32 levels;
	bool released;
	int error;
	void (*changed)(struct model_io *io, u32 before);
	void (*sent)(struct model_io *io);
	struct lcdvt_i2c i2c;
	u32 hz;
};

extern const struct lcdvt_io model_io_ops;

/* Wire @panel to the model's own I2C port, on a bus of @hz. */
void model_io_use_port(struct model_io *io, struct lcdvt_panel *panel, u32 hz);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller with an I2C port of its own: a control byte, then instructions or data. */
#ifndef LCDVT_SERIAL_H
#define LCDVT_SERIAL_H

#include "core/panel/panel.h"
#include "i2c.h"

/* Its host is a &struct lcdvt_i2c. */
extern const struct lcdvt_io lcdvt_serial_io;

/* Fill in what such a port on @i2c settles of @panel's wiring. */
void lcdvt_serial_wire(const struct lcdvt_i2c *i2c, struct lcdvt_panel *panel);

#endif

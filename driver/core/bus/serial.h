/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller with an I2C port of its own: a control byte, then instructions or data. */
#ifndef LCDVT_SERIAL_H
#define LCDVT_SERIAL_H

#include "i2c.h"

/* The host pointer of these operations is a &struct lcdvt_i2c. */
extern const struct lcdvt_io lcdvt_serial_io;

#endif

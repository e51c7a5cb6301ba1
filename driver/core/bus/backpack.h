/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A parallel bus behind a PCF8574 or MCP23008. Each change of the pins is a byte for the
 * expander's port, and many such bytes are sent in one I2C message.
 *
 * Bytes are queued before they are sent, so waits cannot be measured in real time. They use
 * a separate bus time, which counts only the time that is sure to pass between two bytes. A
 * slower bus or a late task can only make the real waits longer.
 */
#ifndef LCDVT_BACKPACK_H
#define LCDVT_BACKPACK_H

#include "boards.h"
#include "i2c.h"

/**
 * struct lcdvt_backpack - the host of lcdvt_backpack_io
 * @i2c: the expander's I2C device
 * @board: the type of the expander, and which of its bits drives which pin
 */
struct lcdvt_backpack {
	struct lcdvt_i2c i2c;
	struct lcdvt_board board;

	/* private: */
	u32 levels;
	bool released;
	bool is_set_up;
	int error;
	u8 sent;
	u8 bytes[LCDVT_I2C_MAX_MESSAGE];
	unsigned int count;
	u64 clock;
	u64 due;
	u64 idle_since;
};

/* Initialise @backpack, whose i2c and board members must already be filled in. */
void lcdvt_backpack_init(struct lcdvt_backpack *backpack, bool lit);

/* Return 0 if the expander answers a read, or a negative errno. Nothing is written to its pins. */
int lcdvt_backpack_probe(struct lcdvt_backpack *backpack);

extern const struct lcdvt_io lcdvt_backpack_io;

#endif

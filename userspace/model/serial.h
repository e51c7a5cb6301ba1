/* SPDX-License-Identifier: GPL-2.0-only */
/* An RW1063's own I2C and SPI ports. */
#ifndef LCDVT_MODEL_SERIAL_H
#define LCDVT_MODEL_SERIAL_H

#include "model.h"

/**
 * model_i2c_start() - address an RW1063 for writing
 * @model: the panel
 * @now: the time
 * @hz: the bus clock
 */
void model_i2c_start(struct model *model, u64 now, u32 hz);

/**
 * model_i2c_byte() - deliver the next byte of the message, control bytes too
 * @model: the panel
 * @now: the time of its acknowledge
 * @byte: the byte
 */
void model_i2c_byte(struct model *model, u64 now, u8 byte);

/**
 * model_spi_start() - check the format of an SPI transfer to an RW1063
 * @model: the panel
 * @now: the time
 * @hz: the bus clock
 * @mode: 0 to 3, or more for anything but 8 bits with the highest first
 */
void model_spi_start(struct model *model, u64 now, u32 hz, unsigned int mode);

/**
 * model_spi_byte() - deliver a byte over SPI
 * @model: the panel
 * @now: the time of its last clock
 * @rs: the level of RS then
 * @byte: the byte
 */
void model_spi_byte(struct model *model, u64 now, bool rs, u8 byte);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller's own I2C and SPI ports. */
#ifndef LCDVT_MODEL_SERIAL_H
#define LCDVT_MODEL_SERIAL_H

#include "model.h"

/* Tell whether the model has an I2C port, or an SPI port, for the controller in @spec. */
bool model_has_i2c(const struct model_spec *spec);
bool model_has_spi(const struct model_spec *spec);

/**
 * model_i2c_start() - address the chip for writing
 * @model: the panel
 * @now: the time
 * @hz: the bus clock
 */
void model_i2c_start(struct model *model, u64 now, u32 hz);

/**
 * model_i2c_byte() - deliver the next byte of the message, control bytes too
 * @model: the panel
 * @now: the time of the byte's acknowledge bit
 * @byte: the byte
 */
void model_i2c_byte(struct model *model, u64 now, u8 byte);

/**
 * model_i2c_read() - read from the chip
 * @model: the panel
 * @now: the time
 *
 * Only a US2066 answers, and reading its RAM or its ID is not modelled.
 *
 * Return: the busy flag and the address, or -ENXIO for no acknowledge.
 */
int model_i2c_read(struct model *model, u64 now);

/**
 * model_spi_start() - check the format of an SPI transfer
 * @model: the panel
 * @now: the time
 * @hz: the bus clock
 * @mode: the SPI mode, 0 to 3. Pass a higher value for any format other than 8-bit words with
 *	the most significant bit first
 */
void model_spi_start(struct model *model, u64 now, u32 hz, unsigned int mode);

/**
 * model_spi_byte() - deliver a byte over SPI
 * @model: the panel
 * @now: the time of the byte's last clock edge
 * @rs: the level of RS at that clock edge
 * @byte: the byte
 */
void model_spi_byte(struct model *model, u64 now, bool rs, u8 byte);

#endif

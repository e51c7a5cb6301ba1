// SPDX-License-Identifier: GPL-2.0-only
/* The RW1063's I2C and SPI interfaces. Both carry whole bytes, and only inwards. */
#include "chip.h"
#include "serial.h"

#define I2C_MAX_HZ	400000
#define SPI_MAX_HZ	2080000		/* at 5 V */
#define SPI_MODE	3

#define CONTROL_ONE_BYTE	0x80
#define CONTROL_RS		0x40

static void receive(struct model *model, u64 now, bool rs, u8 byte)
{
	struct model_chip *chip = &model->chip[0];

	if (!is_absent(model) && model_admit(model, now) && model_require_idle(model, chip, now))
		model_deliver(model, chip, now, byte | (rs ? MODEL_RS : 0), true);
}

void model_i2c_start(struct model *model, u64 now, u32 hz)
{
	if (hz > I2C_MAX_HZ)
		model_violate(model, now, MODEL_SERIAL_FORMAT);
	model->i2c_expects_control = true;
}

void model_i2c_byte(struct model *model, u64 now, u8 byte)
{
	if (model->i2c_expects_control) {
		if (byte & ~(CONTROL_ONE_BYTE | CONTROL_RS))
			model_violate(model, now, MODEL_ILLEGAL);
		model->i2c_control = byte;
		model->i2c_expects_control = false;
		return;
	}
	receive(model, now, model->i2c_control & CONTROL_RS, byte);
	model->i2c_expects_control = !!(model->i2c_control & CONTROL_ONE_BYTE);
}

void model_spi_start(struct model *model, u64 now, u32 hz, unsigned int mode)
{
	if (hz > SPI_MAX_HZ || mode != SPI_MODE)
		model_violate(model, now, MODEL_SERIAL_FORMAT);
}

void model_spi_byte(struct model *model, u64 now, bool rs, u8 byte)
{
	receive(model, now, rs, byte);
}

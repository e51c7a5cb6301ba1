// SPDX-License-Identifier: GPL-2.0-only
/* The I2C and SPI ports of the controllers that have them. Both carry whole bytes. */
#include "chip.h"
#include "serial.h"

#define I2C_MAX_HZ	400000
#define SPI_MODES	4

#define CONTROL_ONE_BYTE	0x80
#define CONTROL_RS		0x40

static const struct port {
	bool i2c;
	bool forbids_reads;
	bool answers_reads;
	u8 longest_run;		/* the most data bytes in one message, or 0 for any */
	u8 spi_modes;		/* a bit for each SPI mode that works */
	u32 spi_max_hz;
} ports[MODEL_CONTROLLERS] = {
	/* spi_max_hz is the limit at 5 V. */
	[MODEL_RW1063] = { .i2c = true, .spi_modes = BIT(3), .spi_max_hz = 2080000 },
	/* Messages of 8 data bytes are known to work and one of 40 to fail; 16 is assumed. */
	[MODEL_AIP31068] = { .i2c = true, .forbids_reads = true, .longest_run = 16 },
	/* The SPI modes and clock are those that working drivers use. */
	[MODEL_ST7032] = { .i2c = true, .forbids_reads = true,
			   .spi_modes = BIT(0) | BIT(3), .spi_max_hz = 1000000 },
	/* The ST7036 is assumed to be write-only, like the ST7032. */
	[MODEL_ST7036] = { .i2c = true, .forbids_reads = true,
			   .spi_modes = BIT(0) | BIT(3), .spi_max_hz = 1000000 },
	[MODEL_US2066] = { .i2c = true, .answers_reads = true },
};

bool model_has_i2c(const struct model_spec *spec)
{
	return spec->controller < MODEL_CONTROLLERS && ports[spec->controller].i2c;
}

bool model_has_spi(const struct model_spec *spec)
{
	return spec->controller < MODEL_CONTROLLERS && ports[spec->controller].spi_modes;
}

static void receive(struct model *model, u64 now, bool rs, u8 byte)
{
	struct model_chip *chip = &model->chip[0];

	if (!is_absent(model) && model_accept_strobe(model, now) &&
	    model_require_idle(model, chip, now))
		model_deliver(model, chip, now, byte | (rs ? MODEL_RS : 0), true);
}

void model_i2c_start(struct model *model, u64 now, u32 hz)
{
	if (hz > I2C_MAX_HZ)
		model_flag_violation(model, now, MODEL_SERIAL_FORMAT);
	model->i2c_expects_control = true;
	model->i2c_data_bytes = 0;
}

static bool run_has_room(struct model *model, u64 now)
{
	u8 longest = ports[model->spec.controller].longest_run;

	if (longest && model->i2c_data_bytes == longest) {
		model_flag_violation(model, now, MODEL_LONG_RUN);
		return false;
	}
	model->i2c_data_bytes++;
	return true;
}

void model_i2c_byte(struct model *model, u64 now, u8 byte)
{
	bool rs = model->i2c_control & CONTROL_RS;

	if (model->i2c_expects_control) {
		if (byte & ~(CONTROL_ONE_BYTE | CONTROL_RS))
			model_flag_violation(model, now, MODEL_ILLEGAL);
		model->i2c_control = byte;
		model->i2c_expects_control = false;
		return;
	}
	if (!rs || run_has_room(model, now))
		receive(model, now, rs, byte);
	model->i2c_expects_control = !!(model->i2c_control & CONTROL_ONE_BYTE);
}

int model_i2c_read(struct model *model, u64 now)
{
	const struct port *port = &ports[model->spec.controller];

	if (is_absent(model))
		return -ENXIO;
	if (port->forbids_reads)
		model_flag_violation(model, now, MODEL_WRITE_ONLY);
	if (!port->answers_reads || !model->powered)
		return -ENXIO;
	return model_output(model, &model->chip[0], now, MODEL_RW);
}

void model_spi_start(struct model *model, u64 now, u32 hz, unsigned int mode)
{
	const struct port *port = &ports[model->spec.controller];

	if (hz > port->spi_max_hz || mode >= SPI_MODES || !(port->spi_modes & BIT(mode)))
		model_flag_violation(model, now, MODEL_SERIAL_FORMAT);
}

void model_spi_byte(struct model *model, u64 now, bool rs, u8 byte)
{
	receive(model, now, rs, byte);
}

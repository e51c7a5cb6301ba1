// SPDX-License-Identifier: GPL-2.0-only

#include "model-io.h"
#include "model/serial.h"

static const u32 model_pins[LCDVT_PINS] = {
	0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
	[LCDVT_PIN_RS] = MODEL_RS,
	[LCDVT_PIN_RW] = MODEL_RW,
	[LCDVT_PIN_E1] = MODEL_E1,
	[LCDVT_PIN_E2] = MODEL_E2,
	[LCDVT_PIN_RESET] = MODEL_RESET,
};

static u64 now(void *host)
{
	return ((struct model_io *)host)->now;
}

static void wait(void *host, u32 ns)
{
	((struct model_io *)host)->now += ns;
}

static void set_levels(struct model_io *io, u32 mask, u32 levels)
{
	u32 before = io->levels;

	io->levels = (before & ~mask) | (levels & mask);
	if (io->changed)
		io->changed(io, before);
}

static int set_pins(void *host, u32 mask, u32 levels)
{
	struct model_io *io = host;
	u32 pins = io->released ? MODEL_ALL_RELEASED : 0;

	if (io->error)
		return io->error;
	mask &= ~io->unwired;
	for (int pin = 0; pin < LCDVT_PINS; pin++)
		if ((mask & BIT(pin) ? levels : io->levels) & BIT(pin))
			pins |= model_pins[pin];
	model_set_pins(io->model, io->now, pins);
	set_levels(io, mask, levels);
	return 0;
}

static int release_data(void *host, bool released)
{
	((struct model_io *)host)->released = released;
	return set_pins(host, MODEL_DATA, released ? MODEL_DATA : 0);
}

static int read_data(void *host)
{
	struct model_io *io = host;
	u8 data = model_read_data(io->model, io->now);

	set_levels(io, MODEL_DATA, data);
	return data;
}

const struct lcdvt_io model_io_ops = {
	.now = now,
	.wait = wait,
	.set_pins = set_pins,
	.release_data = release_data,
	.read_data = read_data,
};

static int send_message(void *host, u16 address, const u8 *bytes, unsigned int count)
{
	struct model_io *io = host;
	u32 clock_ns = NSEC_PER_SEC / io->hz;

	if (io->error)
		return io->error;
	/* Ten clocks: the start condition, the address byte and the acknowledge bit. */
	io->now += 10 * clock_ns;
	model_i2c_start(io->model, io->now, io->hz);
	while (count--) {
		io->now += 9 * clock_ns;
		model_i2c_byte(io->model, io->now, *bytes++);
		if (io->sent)
			io->sent(io);
	}
	return 0;
}

static int set_light(void *host, u32 mask, u32 levels)
{
	set_levels(host, mask & BIT(LCDVT_PIN_BACKLIGHT), levels);
	return 0;
}

void model_io_use_port(struct model_io *io, struct lcdvt_panel *panel, u32 hz)
{
	static const struct lcdvt_io backlight_io = {
		.now = now, .wait = wait, .set_pins = set_light,
	};

	io->hz = hz;
	io->i2c = (struct lcdvt_i2c){
		.io = &backlight_io,
		.host = io,
		.send = send_message,
		.functionality = I2C_FUNC_I2C,
		.hz = hz,
	};
	lcdvt_panel_use_port(panel);
}

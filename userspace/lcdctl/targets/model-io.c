// SPDX-License-Identifier: GPL-2.0-only

#include "model-io.h"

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

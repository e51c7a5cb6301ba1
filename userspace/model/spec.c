// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of panel, with the figures of their datasheets. */
#include "chip.h"

#define US	1000U
#define MS	1000000U

#define BUS(cycle_, high, rs_setup, rs_hold, setup, hold, delay) {	\
	.cycle = cycle_, .pulse_width = high,				\
	.control_setup = rs_setup, .control_hold = rs_hold,		\
	.data_setup = setup, .data_hold = hold, .read_delay = delay,	\
}

#define BUS_OF_ANY_PART	BUS(1200, 480, 100, 30, 195, 20, 360)

/*
 * The times of the SPLC780D over its whole temperature range. Its clock frequency is not
 * given for that range, so address_lag assumes that a data write takes 11.8 clocks.
 */
#define SLOWEST_EXECUTION {						\
	.instruction = 100 * US, .data = 100 * US,			\
	.clear = 4100 * US, .home = 4100 * US,				\
	.address_lag = 12700, .power_up = 40 * MS,			\
}

/* The RW1063's times at 380 kHz, the lowest frequency of its oscillator. */
#define RW1063_EXECUTION {						\
	.instruction = 26300, .data = 26300,				\
	.clear = 1080 * US, .home = 1080 * US,				\
	.address_lag = 3947, .power_up = 40 * MS,			\
}

/* The AiP31068's times at 190 kHz, the lowest frequency of its oscillator. */
#define AIP31068_EXECUTION {						\
	.instruction = 62 * US, .data = 62 * US,			\
	.clear = 2200 * US, .home = 2200 * US, .power_up = 50 * MS,	\
}

#define ST703X_EXECUTION {						\
	.instruction = 26300, .data = 26300,				\
	.clear = 1080 * US, .home = 1080 * US,				\
	.power_up = 40 * MS, .settling = 200 * MS,			\
}

/* The datasheet gives only power_up. The other times are those of a working driver. */
#define US2066_EXECUTION {						\
	.instruction = 37 * US, .data = 37 * US,			\
	.clear = 1520 * US, .home = 1520 * US, .power_up = 1 * MS,	\
}

static const struct {
	const char *name;
	struct model_spec spec;
} modules[] = {
	{ "wm-c1602a", {
		.controller = MODEL_HD44780, .rom = MODEL_ROM_EUROPEAN,
		.width = 16, .height = 2, .chips = 1, .data_lines = 8,
		.bus = BUS(666, 300, 100, 10, 100, 10, 190),
		.execution = {
			.instruction = 40 * US, .data = 40 * US,
			.clear = 1640 * US, .home = 1640 * US,
			.address_lag = 6 * US, .power_up = 40 * MS,
		},
	} },
	/* The ROM is from Winstar's CT font chart; this module's CW font is assumed to match. */
	{ "whz1602w2", {
		.controller = MODEL_RW1063, .rom = MODEL_ROM_CYRILLIC,
		.width = 16, .height = 2, .chips = 1, .data_lines = 8,
		.bus = BUS(500, 230, 40, 10, 80, 10, 120),
		.execution = RW1063_EXECUTION,
	} },
	/* The datasheet has no timing and no font chart: assume an HD44780 at 5 V and 190 kHz. */
	{ "wh4004", {
		.controller = MODEL_HD44780, .rom = MODEL_ROM_EUROPEAN,
		.width = 40, .height = 4, .chips = 2, .data_lines = 8,
		.bus = BUS(500, 230, 40, 10, 80, 10, 160),
		.execution = {
			.instruction = 56 * US, .data = 62 * US,
			.clear = 2200 * US, .home = 2200 * US,
			.address_lag = 7894, .power_up = 40 * MS,
		},
	} },
	/* The ROM is assumed. */
	{ "c1601b", {
		.controller = MODEL_HD44780, .rom = MODEL_ROM_A00,
		.width = 16, .height = 1, .split = true, .chips = 1, .data_lines = 8,
		.bus = BUS(500, 230, 40, 10, 80, 10, 120),
		.execution = SLOWEST_EXECUTION,
	} },
	/* The oscillator is not specified: assume that the chip needs the waits known to work. */
	{ "wd-c2401p", {
		.controller = MODEL_HD66717, .rom = MODEL_ROM_A02,
		.width = 24, .height = 1, .split = true, .chips = 1, .data_lines = 8,
		.bus = BUS(500, 230, 40, 30, 80, 5, 200),
		.execution = {
			.instruction = 160 * US, .data = 160 * US,
			.clear = 4 * MS, .home = 160 * US,
			.address_lag = 24 * US, .power_up = 40 * MS,
		},
	} },
};

int model_spec_find(struct model_spec *spec, const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		if (!strcmp(modules[i].name, name)) {
			*spec = modules[i].spec;
			return 0;
		}
	}
	return -ENOENT;
}

int model_spec_generic(struct model_spec *spec, enum model_controller controller,
		       unsigned int width, unsigned int height)
{
	if (width > MODEL_MAX_WIDTH || height > MODEL_MAX_HEIGHT || controller >= MODEL_CONTROLLERS)
		return -EINVAL;

	*spec = (struct model_spec){
		.controller = controller, .rom = MODEL_ROM_A00,
		.width = width, .height = height, .data_lines = 8, .glyph_slots = 8,
		.chips = width * height > 80 ? 2 : 1,
		.bus = BUS_OF_ANY_PART,
		.execution = SLOWEST_EXECUTION,
	};
	if (controller == MODEL_RW1063)
		spec->execution = (struct model_execution)RW1063_EXECUTION;
	if (controller == MODEL_AIP31068)
		spec->execution = (struct model_execution)AIP31068_EXECUTION;
	if (is_st703x(spec)) {
		spec->execution = (struct model_execution)ST703X_EXECUTION;
		/* The ST7032 is assumed to have the same ROM as the ST7036. */
		spec->rom = MODEL_ROM_ST7036;
	}
	if (controller == MODEL_US2066) {
		spec->execution = (struct model_execution)US2066_EXECUTION;
		spec->rom = MODEL_ROM_US2066_B;
	}
	if (controller == MODEL_WS0010) {
		/*
		 * The time of Clear is from the datasheet, the time of Home is assumed, and
		 * the other times are from a module's maker.
		 */
		spec->execution.clear = 6200 * US;
		spec->execution.home = 6200 * US;
		spec->execution.instruction = 600 * US;
		spec->execution.data = 600 * US;
		spec->execution.power_up = 500 * MS;
		/* Assumed, because working drivers send Home after Clear on a WS0010. */
		spec->clear_keeps_address = true;
	}
	return model_spec_is_valid(spec) ? 0 : -EINVAL;
}

int model_spec_set_oscillator(struct model_spec *spec, u32 hz)
{
	/*
	 * Execution times in hundredths of an oscillator cycle. The HD44780's counts are
	 * derived from its times at 190 kHz.
	 */
	static const struct model_execution clocks[MODEL_CONTROLLERS] = {
		[MODEL_HD44780] = { 1064, 1178, 41800, 41800 },
		[MODEL_WS0010] = { 15000, 15000 },
		[MODEL_RW1063] = { 999, 999, 41040, 41040 },
		[MODEL_HD66717] = { 1000, 1000, 31000, 1000 },
		[MODEL_AIP31068] = { 1053, 1161, 41310, 41310 },
		[MODEL_ST7032] = { 999, 999, 41040, 41040 },
		[MODEL_ST7036] = { 999, 999, 41040, 41040 },
	};
	struct model_execution *time = &spec->execution;
	const struct model_execution *count;
	u32 period;

	if (hz < 10000 || hz > 10000000 || spec->controller >= MODEL_CONTROLLERS ||
	    !clocks[spec->controller].instruction)
		return -EINVAL;

	count = &clocks[spec->controller];
	period = 1000 * MS / hz;
	time->instruction = period * count->instruction / 100;
	time->data = period * count->data / 100;
	time->address_lag = period * 3 / 2;
	/* The WS0010's Clear is given as a time, not in clocks. */
	if (spec->controller != MODEL_WS0010) {
		time->clear = period * count->clear / 100;
		time->home = period * count->home / 100;
	}
	return 0;
}

static bool glass_is_valid(const struct model_spec *spec)
{
	if (spec->width < 8 || spec->width > MODEL_MAX_WIDTH ||
	    spec->height < 1 || spec->height > MODEL_MAX_HEIGHT)
		return false;
	if (spec->split && (spec->height != 1 || spec->width % 2))
		return false;
	if (spec->tall && (spec->height != 1 || spec->split))
		return false;
	if (spec->chips == 2)
		return spec->height == 4;
	/* With one chip, rows 3 and 4 are the second halves of its two 40-cell lines. */
	return spec->chips == 1 && (spec->height <= 2 || spec->width <= 20);
}

static bool serial_part_is_valid(const struct model_spec *spec)
{
	if (spec->data_lines != 8 || spec->chips != 1)
		return false;
	if (spec->controller == MODEL_AIP31068)
		return true;
	if (spec->tall)
		return false;
	if (spec->controller == MODEL_US2066)
		return spec->width <= 20;
	if (spec->glyph_slots != 8 && spec->glyph_slots != 6 && spec->glyph_slots)
		return false;
	if (spec->controller == MODEL_ST7032)
		return spec->height <= 2;
	return spec->height <= 3 && spec->width <= (spec->height == 3 ? 16 : 20);
}

bool model_spec_is_valid(const struct model_spec *spec)
{
	if (spec->controller >= MODEL_CONTROLLERS || spec->rom >= MODEL_ROMS)
		return false;
	if (spec->controller == MODEL_HD66717 &&
	    (spec->width != 24 || !spec->split || spec->data_lines != 8))
		return false;
	if (is_serial_only(spec) && !serial_part_is_valid(spec))
		return false;
	return (spec->data_lines == 4 || spec->data_lines == 8) && glass_is_valid(spec);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Traffic for a model's own serial port, written out: "39 14 =5c 200ms 'text".
 * Hex is an instruction, and data after '='. Text after a quote is data too.
 */
#ifndef LCDVT_MODEL_SCRIPT_H
#define LCDVT_MODEL_SCRIPT_H

#include "../lib/recipe.h"
#include "model-strobes.h"

#define EXPECT_GLASS(text)	EXPECT_STREQ(text, glass(&panel))

/* Between two single bytes at 100 kHz: a start, the address, a control byte and the byte. */
#define I2C_MESSAGE	(280 * US)
#define SPI_BYTE	(8 * US)

static bool on_spi;
static unsigned int spi_mode;

/* Power comes up now. */
static inline void plug(const char *recipe)
{
	struct sim_plug plug = recipe_parse(recipe);

	spec = plug.spec;
	on_spi = plug.wiring.bus == SIM_BUS_SPI;
	if (model_init(&panel, &spec))
		abort();
	model_power_on(&panel, now);
}

static inline void byte_after(u64 delay, bool rs, u8 byte)
{
	now += delay;
	if (on_spi) {
		model_spi_start(&panel, now, 1000000, spi_mode);
		model_spi_byte(&panel, now, rs, byte);
	} else {
		model_i2c_start(&panel, now, 100000);
		model_i2c_byte(&panel, now, rs ? 0x40 : 0x00);
		model_i2c_byte(&panel, now, byte);
	}
}

/* The host waits @pause after each byte, besides the time on the wire. */
static inline void play_paced(const char *script, u64 pause)
{
	u64 wire = on_spi ? SPI_BYTE : I2C_MESSAGE;
	char *rest = strdupa(script), *word;

	while ((word = strsep(&rest, " "))) {
		if (*word == '\'') {
			for (word++; *word; now += pause)
				byte_after(wire, true, *word++);
		} else if (strstr(word, "ms") || strstr(word, "us")) {
			now += atoi(word) * (strstr(word, "ms") ? MS : US);
		} else {
			byte_after(wire, *word == '=', strtoul(word + (*word == '='), NULL, 16));
			now += pause;
		}
	}
}

/* Slowly enough for any instruction. */
static inline void play(const char *script)
{
	play_paced(script, 3 * MS);
}

/* A lit and empty panel. A US2066 has four lines and ROM B. */
static inline void light(const char *recipe)
{
	plug(recipe);
	play("50ms");
	if (spec.controller == MODEL_ST7032 || spec.controller == MODEL_ST7036) {
		play(spec.height == 3 ? "39 15" : "39 14");
		play(spec.five_volts ? "52" : "56");
		play("70 6c 200ms");
	}
	play(spec.controller == MODEL_US2066 ? "2a 72 =04 28 0c" : "38 0c");
}

#endif

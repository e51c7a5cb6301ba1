/* SPDX-License-Identifier: GPL-2.0-only */
/* The chips that drive the lights of I2C modules, at an address of their own. */
#ifndef LCDVT_LIGHTS_H
#define LCDVT_LIGHTS_H

#include "core/panel/panel.h"
#include "i2c.h"

#define LCDVT_CHANNELS	3

/**
 * struct lcdvt_light_chip - what to write to which registers. Some cannot be read
 * @reset: a register and a value, to start with; all zero if there is none
 * @setup: more of those, which can be repeated without a blink
 * @setups: how many they are
 * @channels: 3 for red, green and blue, or 1
 * @levels: the register of each channel's brightness
 * @outputs: a register that is written last, or 0
 * @enables: the bits of it that each channel sets while it is lit
 * @is_shared: scripts may set this chip's colour too. The chip must be readable, and
 *	@outputs alone must switch it off
 */
struct lcdvt_light_chip {
	u8 reset[2];
	u8 setup[4][2];
	u8 setups;
	u8 channels;
	u8 levels[LCDVT_CHANNELS];
	u8 outputs;
	u8 enables[LCDVT_CHANNELS];
	bool is_shared;
};

extern const struct lcdvt_light_chip lcdvt_pca9633;
extern const struct lcdvt_light_chip lcdvt_sgm31323;
extern const struct lcdvt_light_chip lcdvt_dfrobot_rgb;
extern const struct lcdvt_light_chip lcdvt_dfrobot_sn3193;
extern const struct lcdvt_light_chip lcdvt_waveshare_sn3193;

/**
 * struct lcdvt_light - a module's chip
 * @chip: its kind
 * @i2c: the way to it
 * @is_started: it needs no reset
 * @is_lit: lcdvt has switched the chip's outputs on
 */
struct lcdvt_light {
	const struct lcdvt_light_chip *chip;
	struct lcdvt_i2c i2c;
	bool is_started;
	bool is_lit;
};

/* The light of @panel, whose controller is on @i2c. */
void lcdvt_light_init(struct lcdvt_light *light, const struct lcdvt_panel *panel,
		      const struct lcdvt_i2c *i2c);

/*
 * @colour is 0xRRGGBB. A single channel takes the brightest of the three. A shared chip that
 * has been started keeps the colour that it has, unless @colour_is_new.
 */
int lcdvt_light_set(struct lcdvt_light *light, bool lit, u32 colour, bool colour_is_new);

#endif

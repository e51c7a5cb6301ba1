// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PCA9633, at its registers. Its group addresses, blinking and the partial
 * ranges of its auto-increment are left out.
 */
#include "board.h"

#define PCA9633_MODE1	0x00
#define PCA9633_MODE2	0x01
#define PCA9633_PWM0	0x02
#define PCA9633_GRPPWM	0x06
#define PCA9633_LEDOUT	0x08

#define CONTROL_ADVANCE	BIT(7)
#define CONTROL_POINTER	0x0f
#define MODE1_SLEEP	BIT(4)
#define MODE2_INVERT	BIT(4)
#define MODE2_BLINK	BIT(5)	/* the group blinks, and does not dim */

enum { LEDOUT_OFF, LEDOUT_ON, LEDOUT_PWM, LEDOUT_GROUP };

void sim_pca9633_power_on(struct sim_pca9633 *chip)
{
	*chip = (struct sim_pca9633){
		.registers[PCA9633_MODE1] = 0x11,
		.registers[PCA9633_MODE2] = 0x05,
		.registers[PCA9633_GRPPWM] = 0xff,
	};
}

static u8 *next_register(struct sim_pca9633 *chip)
{
	u8 *reg = &chip->registers[chip->pointer];

	chip->pointer = (chip->pointer + chip->advances) % PCA9633_REGISTERS;
	return reg;
}

/* @first tells the first byte of a message from the rest. */
void sim_pca9633_write(struct sim_pca9633 *chip, bool first, u8 byte)
{
	if (first) {
		chip->pointer = (byte & CONTROL_POINTER) % PCA9633_REGISTERS;
		chip->advances = byte & CONTROL_ADVANCE;
	} else {
		*next_register(chip) = byte;
	}
}

u8 sim_pca9633_read(struct sim_pca9633 *chip)
{
	return *next_register(chip);
}

static u8 duty(const u8 *registers, unsigned int output)
{
	u8 pwm = registers[PCA9633_PWM0 + output];

	/* Assumed: asleep, even an output that is fully on goes off. */
	if (registers[PCA9633_MODE1] & MODE1_SLEEP)
		return 0;

	switch (registers[PCA9633_LEDOUT] >> 2 * output & 0x03) {
	case LEDOUT_OFF:
		return 0;
	case LEDOUT_ON:
		return U8_MAX;
	case LEDOUT_PWM:
		return pwm;
	default:
		if (registers[PCA9633_MODE2] & MODE2_BLINK)
			return pwm;
		return pwm * registers[PCA9633_GRPPWM] / U8_MAX;
	}
}

u8 sim_pca9633_brightness(const struct sim_pca9633 *chip, unsigned int output)
{
	u8 level = duty(chip->registers, output);

	return chip->registers[PCA9633_MODE2] & MODE2_INVERT ? U8_MAX - level : level;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character panel, simulated at its pins from the datasheets. The core is tested
 * against this model, so the two share no constant and no address arithmetic.
 *
 *	struct model_spec spec;
 *	struct model model;
 *
 *	model_spec_generic(&spec, MODEL_HD44780, 20, 4);
 *	spec.data_lines = 4;
 *	model_init(&model, &spec);
 *	model_power_on(&model, now);
 *	model_set_pins(&model, now, pins);	... for each edge: see pins.h
 *	model_row(&model, 0, text);		... see glass.h
 *	model_violations(&model);
 *
 * Times are nanoseconds on any clock that does not run backwards. Rows and
 * columns count from 0. Every structure is plain data with one layout on
 * 32- and 64-bit machines, so a copy of a model is as good as the original.
 */
#ifndef LCDVT_MODEL_H
#define LCDVT_MODEL_H

#include "fault.h"
#include "registers.h"
#include "spec.h"
#include "stats.h"

/*
 * The states for model_warm_start(). In states 0 to 15, the chip is in 4-bit mode and has
 * received that value as an upper nibble. On an ST703x or a US2066, the state instead
 * selects an instruction table and any half-sent command.
 */
#define MODEL_STATE_ALIGNED	16
#define MODEL_STATE_8BIT	17
#define MODEL_STATES		18

/* One controller. Only @regs is for use outside the model. */
struct model_chip {
	struct model_registers regs;
	u64 rose_at;
	u64 cycle_until;
	u64 busy_until;
	u64 unreadable_until;
	u64 glitch_since;
	u64 settled_at;
	u8 strobe;
	u8 stale_address;
	u8 is_noise;	/* noise or a warm start is part of the byte being received */
	u8 zero_nibbles;
	u8 disturbed;
	u8 reserved[3];
};

/* A panel. Code outside the model may read only @spec, @stats, @chip, @pins and @powered. */
struct model {
	struct model_spec spec;
	struct model_stats stats;
	struct model_chip chip[MODEL_MAX_CHIPS];
	u64 ready_at;
	u64 power_good_at;
	u64 reset_at;
	u64 control_settles_at;
	u64 control_held_until;
	u64 data_settles_at;
	u64 data_held_until;
	u64 output_held_until;
	struct model_fault pending_fault;
	u32 pins;
	u8 powered;
	u8 lasting_fault;
	u8 contending;
	u8 i2c_expects_control;
	u8 i2c_control;
	u8 i2c_data_bytes;
	u8 reserved[2];
};

/**
 * model_init() - make a panel that has no power yet and all pins low
 * @model: the panel
 * @spec: the kind of panel to simulate
 *
 * Return: 0, or -EINVAL if no such panel can exist.
 */
int model_init(struct model *model, const struct model_spec *spec);

/**
 * model_power_on() - apply power or, if the panel already has power, simulate a dip
 * @model: the panel
 * @now: the time; the panel ignores strobes for &model_execution.power_up from then
 */
void model_power_on(struct model *model, u64 now);

/**
 * model_power_off() - remove power
 * @model: the panel
 * @now: the time
 */
void model_power_off(struct model *model, u64 now);

/**
 * model_warm_start() - leave the panel as a host that crashed might have
 * @model: the panel; afterwards it is powered and idle
 * @now: the time
 * @state: below %MODEL_STATES; an HD66717 is always in 8-bit mode
 * @seed: the seed for the random contents of both RAMs, the address, the shift and all modes
 */
void model_warm_start(struct model *model, u64 now, unsigned int state, u32 seed);

#endif

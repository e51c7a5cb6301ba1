// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parallel bus: edges and the times between them. A strobe that breaks a timing limit
 * is counted as a violation but still latched, so that one mistake does not cause a series
 * of further violations.
 */
#include "chip.h"

#define CONTROL_PINS	(MODEL_RS | MODEL_RW)
#define ENABLE_PINS	(MODEL_E1 | MODEL_E2)

static void require(struct model *model, u64 now, u64 earliest, enum model_violation kind)
{
	if (now < earliest)
		model_flag_violation(model, now, kind);
}

static bool host_strobes(const struct model_chip *chip)
{
	return chip->strobe == STROBE_TAKEN || chip->strobe == STROBE_LOST;
}

static void enable_rises(struct model *model, struct model_chip *chip, u64 now)
{
	bool reads_data = (model->pins & CONTROL_PINS) == CONTROL_PINS;

	require(model, now, model->control_settles_at, MODEL_CONTROL_SETUP);
	require(model, now, chip->cycle_until, MODEL_CYCLE);
	chip->rose_at = now;
	chip->cycle_until = now + model->spec.bus.cycle;
	chip->strobe = STROBE_TAKEN;
	if (!model_accept_strobe(model, now) ||
	    (reads_data && !model_require_idle(model, chip, now)))
		chip->strobe = STROBE_LOST;
	if (model->pins & MODEL_RW)
		model->stats.rw_was_high = true;
}

static void enable_falls(struct model *model, struct model_chip *chip, u64 now)
{
	const struct model_bus_timing *bus = &model->spec.bus;

	if (host_strobes(chip)) {
		require(model, now, chip->rose_at + bus->pulse_width, MODEL_PULSE_WIDTH);
		model->control_held_until = now + bus->control_hold;
		if (model->pins & MODEL_RW) {
			/* Assumed: the chip releases the bus within the hold time of a write. */
			model->output_held_until = now + bus->data_hold;
		} else {
			require(model, now, model->data_settles_at, MODEL_DATA_SETUP);
			model->data_held_until = now + bus->data_hold;
		}
	}

	if (chip->strobe == STROBE_TAKEN &&
	    (model->pins & MODEL_RW || model_require_idle(model, chip, now)))
		model_deliver(model, chip, now, model->pins, false);
	else if (chip->strobe == STROBE_INHERITED)
		model_latch_noise(model, chip, now, model->pins, false);
	chip->strobe = STROBE_NONE;
}

static void control_changes(struct model *model, u64 now, u32 raised)
{
	if (host_strobes(&model->chip[0]) || host_strobes(&model->chip[1]))
		model_flag_violation(model, now, MODEL_CONTROL_HOLD);
	else
		require(model, now, model->control_held_until, MODEL_CONTROL_HOLD);
	model->control_settles_at = now + model->spec.bus.control_setup;
	if (raised & MODEL_RW)
		model->stats.rw_was_high = true;
}

static void check_contention(struct model *model, u64 now)
{
	unsigned int drivers = now < model->output_held_until;

	if (model->pins & MODEL_RW && model->pins & ENABLE_PINS)
		drivers = host_strobes(&model->chip[0]) + host_strobes(&model->chip[1]);
	drivers += (model->pins & MODEL_ALL_RELEASED) != MODEL_ALL_RELEASED;

	if (drivers > 1 && !model->contending)
		model_flag_violation(model, now, MODEL_CONTENTION);
	model->contending = drivers > 1;
}

/*
 * If E changes in the same call as other pins, a fall of E is handled before them and a
 * rise after them. The other pins thus get a hold or set-up time of zero.
 */
void model_set_pins(struct model *model, u64 now, u32 pins)
{
	unsigned int i;
	u32 changed;

	pins = with_pull_ups(model, pins);
	changed = pins ^ model->pins;
	if (is_absent(model)) {
		model->pins = pins;
		return;
	}

	if (changed & ~pins & ENABLE_PINS)
		for (i = 0; i < model->spec.chips; i++)
			if (changed & ~pins & enable_pin(i))
				enable_falls(model, &model->chip[i], now);

	model->pins = pins;
	if (changed & MODEL_DATA) {
		require(model, now, model->data_held_until, MODEL_DATA_HOLD);
		model->data_settles_at = now + model->spec.bus.data_setup;
	}
	if (changed & CONTROL_PINS)
		control_changes(model, now, changed & pins);
	if (changed & MODEL_RESET)
		model_drive_reset(model, now, pins & MODEL_RESET);

	if (changed & pins & ENABLE_PINS)
		for (i = 0; i < model->spec.chips; i++)
			if (changed & pins & enable_pin(i))
				enable_rises(model, &model->chip[i], now);

	if (pins & MODEL_RW || model->contending || now < model->output_held_until)
		check_contention(model, now);
}

void model_inherit_pins(struct model *model, u32 pins)
{
	unsigned int i;

	model->pins = with_pull_ups(model, pins);
	model->contending = false;
	for (i = 0; i < model->spec.chips; i++)
		model->chip[i].strobe = pins & enable_pin(i) ? STROBE_INHERITED : STROBE_NONE;
}

u8 model_read_data(struct model *model, u64 now)
{
	u8 lines = model->pins & MODEL_DATA;
	unsigned int i;

	if (model->lasting_fault == MODEL_FAULT_ABSENT_LOW)
		return lines & ~(model->pins >> 16);
	if (is_absent(model) || !model->powered || !(model->pins & MODEL_RW))
		return lines;

	for (i = 0; i < model->spec.chips; i++) {
		const struct model_chip *chip = &model->chip[i];
		u8 output;

		if (chip->strobe == STROBE_NONE)
			continue;
		output = model_output(model, chip, now, model->pins);
		if (host_strobes(chip) && now < chip->rose_at + model->spec.bus.read_delay) {
			model_flag_violation(model, now, MODEL_READ_DELAY);
			output = ~output;
		}
		lines &= output;
	}
	return model->spec.data_lines == 4 ? lines | 0x0f : lines;
}

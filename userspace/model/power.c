// SPDX-License-Identifier: GPL-2.0-only
/* The states that a panel starts from: power-on, reset, and left running. */
#include "chip.h"

/*
 * The shortest reset pulse and the recovery time of each controller that has a /RESET pin.
 * The US2066's figures are from its datasheet; the others are values known to work.
 */
static const struct {
	u32 pulse;
	u32 recovery;
} resets[MODEL_CONTROLLERS] = {
	[MODEL_HD66717] = { 10 * NSEC_PER_MSEC, 50 * NSEC_PER_MSEC },
	[MODEL_ST7032] = { NSEC_PER_MSEC, NSEC_PER_MSEC },
	[MODEL_ST7036] = { NSEC_PER_MSEC, NSEC_PER_MSEC },
	[MODEL_US2066] = { 3 * NSEC_PER_USEC, 100 * NSEC_PER_USEC },
};

int model_init(struct model *model, const struct model_spec *spec)
{
	if (!model_spec_is_valid(spec))
		return -EINVAL;

	*model = (struct model){ .spec = *spec };
	model->pins = with_pull_ups(model, 0);
	return 0;
}

static void scramble(u8 *ram, unsigned int size, u32 *seed)
{
	while (size--)
		*ram++ = model_random(seed, 256);
}

static void reset_chip(struct model *model, struct model_chip *chip, u64 now)
{
	u8 controller = model->spec.controller;
	struct model_registers *regs = &chip->regs;
	u32 seed = now;

	if (model_chip_is_on(model, chip))
		model_note_change(model, now);

	*chip = (struct model_chip){
		.strobe = chip->strobe == STROBE_TAKEN ? STROBE_LOST : chip->strobe,
		.glitch_since = now,
		.regs.increment = true,
		.regs.lines = 1,
		/* Assumed: where an instruction switches the glass's supply, it starts off. */
		.regs.supply_on = controller != MODEL_WS0010 && controller != MODEL_HD66717,
	};
	if (instruction_set(model)->reset)
		instruction_set(model)->reset(model, regs);
	scramble(regs->cgram, sizeof(regs->cgram), &seed);
	/* No source says that an HD66717 clears its DDRAM at reset. */
	if (controller == MODEL_HD66717)
		scramble(regs->ddram, sizeof(regs->ddram), &seed);
	else
		memset(regs->ddram, CODE_SPACE, sizeof(regs->ddram));
}

static void reset_chips(struct model *model, u64 now)
{
	unsigned int i;

	for (i = 0; i < model->spec.chips; i++)
		reset_chip(model, &model->chip[i], now);
}

static bool is_in_reset(const struct model *model)
{
	return resets[model->spec.controller].pulse && model->pins & MODEL_RESET;
}

void model_power_on(struct model *model, u64 now)
{
	reset_chips(model, now);
	model->powered = true;
	model->reset_at = now;
	model->power_good_at = now + model->spec.execution.power_up;
	model->ready_at = is_in_reset(model) ? U64_MAX : model->power_good_at;
}

void model_power_off(struct model *model, u64 now)
{
	reset_chips(model, now);
	model->powered = false;
}

void model_drive_reset(struct model *model, u64 now, bool asserted)
{
	u8 controller = model->spec.controller;

	if (!resets[controller].pulse || !model->powered)
		return;

	if (asserted) {
		reset_chips(model, now);
		model->reset_at = now;
		model->ready_at = U64_MAX;
		return;
	}
	if (now - model->reset_at < resets[controller].pulse)
		model_flag_violation(model, now, MODEL_SHORT_RESET);
	model->ready_at = max(now + resets[controller].recovery, model->power_good_at);
}

static void scramble_hd66717(struct model_registers *regs, u32 *seed)
{
	regs->cursor = model_random(seed, 16);
	regs->lines = 1 + model_random(seed, 4);
	regs->supply_on = model_random(seed, 2);
	regs->contrast = model_random(seed, 16);
	regs->start_line = model_random(seed, 5);
	regs->start_dot_row = model_random(seed, 8);
	regs->double_height = model_random(seed, 8);
	regs->slow_clock = model_random(seed, 2);
	regs->sleep = model_random(seed, 2);
	regs->standby = model_random(seed, 2);
	regs->clock_stopped = regs->standby;
}

static void scramble_hd44780(struct model_registers *regs, unsigned int state, u32 *seed)
{
	regs->cursor = model_random(seed, 4);
	regs->lines = 1 + model_random(seed, 2);
	regs->tall_font = model_random(seed, 2);
	regs->auto_shift = model_random(seed, 2);
	regs->shift = model_random(seed, 80);
	regs->four_bit = state != MODEL_STATE_8BIT;
	regs->holding = state < MODEL_STATE_ALIGNED;
	regs->held = regs->holding ? state : 0;
}

static void scramble_chip(struct model *model, struct model_chip *chip, unsigned int state,
			  u32 *seed)
{
	struct model_registers *regs = &chip->regs;

	scramble(regs->ddram, sizeof(regs->ddram), seed);
	scramble(regs->cgram, sizeof(regs->cgram), seed);
	if (model_random(seed, 2))
		model_seek(regs, MODEL_CGRAM, model_random(seed, 32));
	else
		model_seek(regs, MODEL_DDRAM, model_random(seed, MODEL_DDRAM_SIZE));
	regs->increment = model_random(seed, 2);
	regs->display_on = model_random(seed, 2);

	if (model->spec.controller == MODEL_HD66717)
		scramble_hd66717(regs, seed);
	else
		scramble_hd44780(regs, is_serial_only(&model->spec) ? MODEL_STATE_8BIT : state,
				 seed);
	if (instruction_set(model)->scramble)
		instruction_set(model)->scramble(model, regs, state, seed);
	if (model->spec.controller == MODEL_WS0010) {
		regs->font = model_random(seed, 4);
		regs->graphic = model_random(seed, 2);
		regs->supply_on = model_random(seed, 2);
	}
	chip->is_noise = regs->holding || regs->pending;
	chip->disturbed = true;
}

void model_warm_start(struct model *model, u64 now, unsigned int state, u32 seed)
{
	unsigned int i;

	model_power_on(model, now);
	model->power_good_at = now;
	if (is_in_reset(model))
		return;

	model->ready_at = now;
	for (i = 0; i < model->spec.chips; i++)
		scramble_chip(model, &model->chip[i], state, &seed);
}

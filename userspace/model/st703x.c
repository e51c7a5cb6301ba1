// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions of the ST7032 and ST7036. Instruction table 0 is the HD44780's. In the
 * other tables, the bytes 0x10 to 0x1f and 0x40 to 0x7f have different meanings.
 */
#include "chip.h"

enum {
	TABLE_NORMAL,
	TABLE_POWER,
	TABLE_DOUBLE_HEIGHT,	/* only the ST7036 has tables 2 and 3 */
	TABLE_FORBIDDEN,
};

static bool is_st7036(const struct model *model)
{
	return model->spec.controller == MODEL_ST7036;
}

static unsigned int table_count(const struct model *model)
{
	return is_st7036(model) ? 4 : 2;
}

static void require_settled(struct model *model, const struct model_chip *chip, u64 now)
{
	if (chip->regs.follower && now < chip->settled_at && !chip->is_noise)
		model_flag_violation(model, now, MODEL_SETTLING);
}

static void set_function(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	regs->lines = byte & 0x08 ? 2 : 1;
	regs->double_height = !!(byte & 0x04);
	regs->table = byte % table_count(model);
	if ((byte & 0x03) > (is_st7036(model) ? TABLE_DOUBLE_HEIGHT : TABLE_POWER))
		model_flag_illegal(model, chip, now);
}

static void set_bias(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	regs->quarter_bias = !!(byte & 0x08);
	if (!is_st7036(model)) {
		regs->oscillator = byte & 0x07;
		return;
	}
	regs->three_lines = byte & 0x01;
	if ((byte & 0x06) != 0x04)
		model_flag_illegal(model, chip, now);
}

static void set_follower(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;
	bool on = byte & 0x08;

	if (on && !regs->follower && !chip->disturbed)
		chip->settled_at = now + model->spec.execution.settling;
	if (on && !chip->is_noise)
		chip->disturbed = false;
	regs->follower = on;
	regs->gain = byte & 0x07;
}

static void execute_power(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	switch (byte & 0xf0) {
	case 0x10:
		set_bias(model, chip, now, byte);
		break;
	case 0x40:
		/* This glass has no icons to show the data. */
		model_seek(regs, MODEL_SEGRAM, byte & 0x0f);
		break;
	case 0x50:
		regs->icons = !!(byte & 0x08);
		regs->booster = !!(byte & 0x04);
		regs->contrast = (byte & 0x03) << 4 | (regs->contrast & 0x0f);
		if (regs->booster && model->spec.five_volts && !chip->is_noise)
			model_flag_violation(model, now, MODEL_OVERVOLTAGE);
		break;
	case 0x60:
		set_follower(model, chip, now, byte);
		break;
	default:
		regs->contrast = (regs->contrast & 0x30) | (byte & 0x0f);
	}
}

static u32 st703x_execute(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	if (byte < 0x10 || byte >= 0x80) {
		require_settled(model, chip, now);
		return model_hd44780_execute(model, chip, now, byte);
	}

	if ((byte & 0xe0) == 0x20)
		set_function(model, chip, now, byte);
	else if (regs->table == TABLE_NORMAL)
		return model_hd44780_execute(model, chip, now, byte);
	else if (regs->table == TABLE_POWER)
		execute_power(model, chip, now, byte);
	else if (regs->table == TABLE_DOUBLE_HEIGHT && byte < 0x20)
		regs->tall_lines = !!(byte & 0x08);
	else
		model_flag_illegal(model, chip, now);
	return model->spec.execution.instruction;
}

static bool st703x_intercept_data(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	require_settled(model, chip, now);
	return false;
}

/* The power-on values of the oscillator and the contrast are both assumed. */
static void st703x_reset(const struct model *model, struct model_registers *regs)
{
	regs->oscillator = is_st7036(model) ? 0 : 4;
	regs->contrast = 0x20;
}

static void st703x_scramble(const struct model *model, struct model_registers *regs,
			    unsigned int state, u32 *seed)
{
	regs->table = state % table_count(model);
	/* On an ST703x, the HD44780's tall-font bit selects double height. */
	regs->double_height = regs->tall_font;
	regs->tall_font = false;
	regs->contrast = model_random(seed, 64);
	regs->quarter_bias = model_random(seed, 2);
	regs->icons = model_random(seed, 2);
	regs->booster = model_random(seed, 2);
	regs->follower = model_random(seed, 2);
	regs->gain = model_random(seed, 8);
	if (is_st7036(model)) {
		regs->three_lines = model_random(seed, 2);
		regs->tall_lines = model_random(seed, 2);
	} else {
		regs->oscillator = model_random(seed, 8);
	}
	if (!model_random(seed, 4))
		model_seek(regs, MODEL_SEGRAM, model_random(seed, 16));
}

static bool st703x_has_supply(const struct model *model, const struct model_registers *regs)
{
	return regs->follower && !!regs->booster == !model->spec.five_volts;
}

static bool st703x_is_readable(const struct model *model, const struct model_registers *regs,
			       unsigned int lines)
{
	return regs->lines == min(lines, 2U) && !!regs->three_lines == (lines == 3);
}

static const u8 st703x_burst_bytes[] = { 0x38, 0x39, 0x3a, 0 };

const struct instruction_set model_st703x_set = {
	.execute = st703x_execute,
	.next_address = model_next_address,
	.address_at = model_address_at,
	.locate = model_locate,
	.cgram_mask = 0x3f,
	.intercept_data = st703x_intercept_data,
	.reset = st703x_reset,
	.scramble = st703x_scramble,
	.has_supply = st703x_has_supply,
	.is_readable = st703x_is_readable,
	.burst_bytes = st703x_burst_bytes,
};

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions of the HD44780, which the RW1063 and AiP31068 share and
 * others extend. The highest bit that is set names the instruction.
 */
#include "chip.h"

/* According to a module's maker, the busy flag must not be read for this long after Clear. */
#define WS0010_UNREADABLE	(2 * NSEC_PER_MSEC)

static bool is_ws0010(const struct model *model)
{
	return model->spec.controller == MODEL_WS0010;
}

static void set_function(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;
	bool four_wires = model->spec.data_lines == 4;

	/*
	 * Take a WS0010's font bits only from a whole byte. In 8-bit mode on a 4-bit bus,
	 * the low bits come from the pull-ups and not from the host.
	 */
	if (is_ws0010(model) && (!four_wires || regs->four_bit)) {
		if (four_wires && byte & 0x01)
			model_flag_illegal(model, chip, now);
		if (!regs->display_on)
			regs->font = byte & 0x03;
	}
	regs->four_bit = !(byte & 0x10) && !is_serial_only(&model->spec);
	regs->lines = byte & 0x08 ? 2 : 1;
	regs->tall_font = !!(byte & 0x04);
}

static void shift_or_set_mode(const struct model *model, struct model_registers *regs, u8 byte)
{
	if (is_ws0010(model) && (byte & 0x03) == 0x03) {
		regs->graphic = !!(byte & 0x08);
		regs->supply_on = !!(byte & 0x04);
	} else if (byte & 0x08) {
		model_shift_display(model, regs, !(byte & 0x04));
	} else {
		model_step(model, regs, byte & 0x04);
	}
}

static u32 return_home(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	if (is_ws0010(model) && byte == 0x03)
		model_flag_illegal(model, chip, now);
	model_seek(&chip->regs, MODEL_DDRAM, 0);
	model_unshift_display(&chip->regs);
	model->stats.homes++;
	return model->spec.execution.home;
}

static u32 clear_display(struct model *model, struct model_chip *chip, u64 now)
{
	model_clear(model, chip, now);
	if (is_ws0010(model))
		chip->unreadable_until = now + WS0010_UNREADABLE;
	if (!model->spec.clear_keeps_address)
		model_seek(&chip->regs, MODEL_DDRAM, 0);
	model_unshift_display(&chip->regs);
	chip->regs.increment = true;
	return model->spec.execution.clear;
}

/* No datasheet defines instruction 0x00. Assume that it does nothing, in the usual time. */
u32 model_hd44780_execute(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	if (byte & 0x80) {
		model_seek(regs, MODEL_DDRAM, byte & 0x7f);
	} else if (byte & 0x40) {
		model_seek(regs, MODEL_CGRAM, byte & 0x3f);
	} else if (byte & 0x20) {
		set_function(model, chip, now, byte);
	} else if (byte & 0x10) {
		shift_or_set_mode(model, regs, byte);
	} else if (byte & 0x08) {
		regs->display_on = !!(byte & 0x04);
		regs->cursor = (regs->cursor & MODEL_CURSOR_INVERSE) |
			       (byte & 0x02 ? MODEL_CURSOR_UNDERLINE : 0) |
			       (byte & 0x01 ? MODEL_CURSOR_BLINK : 0);
	} else if (byte & 0x04) {
		regs->increment = !!(byte & 0x02);
		regs->auto_shift = byte & 0x01;
	} else if (byte & 0x02) {
		return return_home(model, chip, now, byte);
	} else if (byte & 0x01) {
		return clear_display(model, chip, now);
	}
	return model->spec.execution.instruction;
}

const struct instruction_set model_hd44780_set = {
	.execute = model_hd44780_execute,
	.next_address = model_next_address,
	.address_at = model_address_at,
	.locate = model_locate,
	.cgram_mask = 0x3f,
};

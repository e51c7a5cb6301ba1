// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions of the HD44780, which the RW1063 shares and the WS0010
 * extends. The highest bit that is set names the instruction.
 */
#include "chip.h"

#define SECOND_LINE	0x40

/* By a module's maker, the busy flag must be left alone this long after Clear. */
#define WS0010_UNREADABLE	(2 * NSEC_PER_MSEC)

static bool is_ws0010(const struct model *model)
{
	return model->spec.controller == MODEL_WS0010;
}

static unsigned int ddram_size(const struct model *model)
{
	return is_ws0010(model) ? 128 : 80;
}

static unsigned int line_length(const struct model *model, const struct model_registers *regs)
{
	return regs->lines == 2 ? ddram_size(model) / 2 : ddram_size(model);
}

/* Where an address is in the RAM's lines, before any shift. */
static struct place split_address(const struct model_registers *regs, u8 address)
{
	if (regs->lines == 2 && address >= SECOND_LINE)
		return (struct place){ 1, address - SECOND_LINE };
	return (struct place){ 0, address };
}

static u8 hd44780_next_address(const struct model *model, const struct model_registers *regs,
			       bool up)
{
	struct place place = split_address(regs, regs->address);
	unsigned int other_line = regs->lines == 2 && !place.line ? SECOND_LINE : 0;
	unsigned int last = line_length(model, regs) - 1;

	if (up && place.offset == last)
		return other_line;
	if (!up && !place.offset)
		return other_line + last;
	return (regs->address + (up ? 1 : -1)) & 0x7f;
}

static u8 hd44780_address_at(const struct model *model, const struct model_registers *regs,
			     struct place place)
{
	return place.line * SECOND_LINE + (place.offset + regs->shift) % line_length(model, regs);
}

static bool hd44780_locate(const struct model *model, const struct model_registers *regs,
			   u8 address, struct place *place)
{
	unsigned int length = line_length(model, regs);

	*place = split_address(regs, address);
	if (place->offset >= length)
		return false;
	place->offset = (place->offset + length - regs->shift % length) % length;
	return true;
}

void model_shift_display(const struct model *model, struct model_registers *regs, bool left)
{
	unsigned int size = ddram_size(model);

	regs->shift = (regs->shift + (left ? 1 : size - 1)) % size;
}

static void set_function(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;
	bool four_wires = model->spec.data_lines == 4;

	/* On four wires a lone nibble has no font bits of the host's choosing. */
	if (is_ws0010(model) && (!four_wires || regs->four_bit)) {
		if (four_wires && byte & 0x01)
			model_forbid(model, chip, now);
		if (!regs->display_on)
			regs->font = byte & 0x03;
	}
	regs->four_bit = !(byte & 0x10);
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
		model_forbid(model, chip, now);
	model_seek(&chip->regs, MODEL_DDRAM, 0);
	chip->regs.shift = 0;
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
	chip->regs.shift = 0;
	chip->regs.increment = true;
	return model->spec.execution.clear;
}

/* No sheet defines 00. Assume that it does nothing, in the usual time. */
static u32 hd44780_execute(struct model *model, struct model_chip *chip, u64 now, u8 byte)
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
		regs->cursor = (byte & 0x02 ? MODEL_CURSOR_UNDERLINE : 0) |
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
	.execute = hd44780_execute,
	.next_address = hd44780_next_address,
	.address_at = hd44780_address_at,
	.locate = hd44780_locate,
	.cgram_mask = 0x3f,
};

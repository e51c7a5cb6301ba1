// SPDX-License-Identifier: GPL-2.0-only
/* The instructions of the HD66717. Its DDRAM has five lines of 12 cells, 16 addresses apart. */
#include "chip.h"

#define LINES		5
#define LINE_LENGTH	12
#define LINE_PITCH	16

#define START_OSCILLATOR	0x03

static u8 hd66717_next_address(const struct model *model, const struct model_registers *regs,
			       bool up)
{
	unsigned int line = regs->address / LINE_PITCH;
	unsigned int offset = regs->address % LINE_PITCH;

	if (up && offset == LINE_LENGTH - 1)
		return (line + 1) % LINES * LINE_PITCH;
	if (!up && !offset)
		return (line + LINES - 1) % LINES * LINE_PITCH + LINE_LENGTH - 1;
	return (regs->address + (up ? 1 : -1)) & 0x7f;
}

static u8 hd66717_address_at(const struct model *model, const struct model_registers *regs,
			     struct place place)
{
	return (place.line + regs->start_line) % LINES * LINE_PITCH + place.offset;
}

static bool hd66717_locate(const struct model *model, const struct model_registers *regs,
			   u8 address, struct place *place)
{
	unsigned int line = address / LINE_PITCH;

	place->line = (line + LINES - regs->start_line % LINES) % LINES;
	place->offset = address % LINE_PITCH;
	return line < LINES && place->offset < LINE_LENGTH;
}

static void set_address(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	switch (byte & 0xe0) {
	case 0x80:
		/* This glass has no segments and no annunciators to show the data. */
		model_seek(regs, MODEL_SEGRAM, byte & 0x0f);
		break;
	case 0xa0:
		model_seek(regs, MODEL_CGRAM, byte & 0x1f);
		break;
	case 0xc0:
		if ((byte & 0x1f) > 2)
			model_flag_illegal(model, chip, now);
		model_seek(regs, MODEL_DDRAM, (byte & 0x03) << 5 | (regs->address & 0x1f));
		break;
	default:
		if (byte % LINE_PITCH >= LINE_LENGTH)
			model_flag_illegal(model, chip, now);
		model_seek(regs, MODEL_DDRAM, (regs->address & 0x60) | (byte & 0x1f));
	}
}

static void set_mode(struct model_registers *regs, u8 byte)
{
	if (byte >= 0x60) {
		regs->start_line = (regs->start_line & 0x04) | (byte >> 3 & 0x03);
		regs->start_dot_row = byte & 0x07;
	} else if (byte >= 0x40) {
		regs->start_line = (regs->start_line & 0x03) | (byte >> 2 & 0x04);
		regs->contrast = byte & 0x0f;
	} else if (byte >= 0x20) {
		regs->lines = 1 + (byte >> 3 & 0x03);
		regs->double_height = byte & 0x07;
	} else if (byte >= 0x18) {
		regs->supply_on = !!(byte & 0x04);
		regs->sleep = !!(byte & 0x02);
		regs->standby = byte & 0x01;
		regs->clock_stopped = regs->standby;
	} else if (byte >= 0x10) {
		regs->display_on = !!(byte & 0x04);
		regs->cursor = (regs->cursor & ~MODEL_CURSOR_LINE) |
			       (byte & 0x01 ? MODEL_CURSOR_LINE : 0);
	} else if (byte >= 0x08) {
		regs->cursor = (regs->cursor & MODEL_CURSOR_LINE) |
			       (byte & 0x04 ? MODEL_CURSOR_INVERSE : 0) |
			       (byte & 0x02 ? MODEL_CURSOR_UNDERLINE : 0) |
			       (byte & 0x01 ? MODEL_CURSOR_BLINK : 0);
	} else {
		regs->increment = !!(byte & 0x02);
		regs->slow_clock = byte & 0x01;
	}
}

static u32 hd66717_execute(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;

	/* Assumed: in standby nothing else works until the oscillator is started. */
	if (byte == START_OSCILLATOR) {
		regs->clock_stopped = false;
	} else if (regs->clock_stopped) {
		model_flag_illegal(model, chip, now);
	} else if (byte >= 0x80) {
		set_address(model, chip, now, byte);
	} else if (byte >= 0x04) {
		set_mode(regs, byte);
	} else if (byte == 0x02) {
		model_seek(regs, MODEL_DDRAM, 0);
		model->stats.homes++;
		return model->spec.execution.home;
	} else if (byte == 0x01) {
		model_clear(model, chip, now);
		model_seek(regs, MODEL_DDRAM, 0);
		return model->spec.execution.clear;
	}
	return model->spec.execution.instruction;
}

const struct instruction_set model_hd66717_set = {
	.execute = hd66717_execute,
	.next_address = hd66717_next_address,
	.address_at = hd66717_address_at,
	.locate = hd66717_locate,
	.cgram_mask = 0x1f,
};

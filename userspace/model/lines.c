// SPDX-License-Identifier: GPL-2.0-only
/* How the HD44780 and its kin divide their DDRAM into lines, and shift them. */
#include "chip.h"

struct lines {
	unsigned int count;
	unsigned int length;
	unsigned int pitch;
};

static unsigned int ddram_size(const struct model *model)
{
	return model->spec.controller == MODEL_WS0010 ? 128 : 80;
}

static struct lines lines_of(const struct model *model, const struct model_registers *regs)
{
	if (model->spec.controller == MODEL_US2066 && (regs->lines == 3 || regs->lines == 4))
		return (struct lines){ regs->lines, 20, 0x20 };
	if (regs->lines == 2 && regs->three_lines)
		return (struct lines){ 3, 16, 0x10 };
	if (regs->lines == 2)
		return (struct lines){ 2, ddram_size(model) / 2, 0x40 };
	return (struct lines){ 1, ddram_size(model), 0x40 };
}

/* Split a DDRAM address into its line and offset, ignoring any display shift. */
static struct place split_address(struct lines lines, u8 address)
{
	unsigned int line = min(address / lines.pitch, lines.count - 1);

	return (struct place){ line, address - line * lines.pitch };
}

static unsigned int shift_of(const struct model_registers *regs, unsigned int line)
{
	return regs->shift + regs->line_shift[line % MODEL_MAX_LINES];
}

u8 model_next_address(const struct model *model, const struct model_registers *regs, bool up)
{
	struct lines lines = lines_of(model, regs);
	struct place place = split_address(lines, regs->address);
	unsigned int last = lines.length - 1;

	if (up && place.offset == last)
		return (place.line + 1) % lines.count * lines.pitch;
	if (!up && !place.offset)
		return (place.line + lines.count - 1) % lines.count * lines.pitch + last;
	return (regs->address + (up ? 1 : -1)) & 0x7f;
}

u8 model_address_at(const struct model *model, const struct model_registers *regs,
		    struct place place)
{
	struct lines lines = lines_of(model, regs);

	return place.line * lines.pitch +
	       (place.offset + shift_of(regs, place.line)) % lines.length;
}

bool model_locate(const struct model *model, const struct model_registers *regs, u8 address,
		  struct place *place)
{
	struct lines lines = lines_of(model, regs);

	*place = split_address(lines, address);
	if (place->offset >= lines.length)
		return false;
	place->offset += lines.length - shift_of(regs, place->line) % lines.length;
	place->offset %= lines.length;
	return true;
}

void model_shift_display(const struct model *model, struct model_registers *regs, bool left)
{
	unsigned int size = ddram_size(model), step = left ? 1 : size - 1;
	unsigned int line;

	if (model->spec.controller != MODEL_US2066) {
		regs->shift = (regs->shift + step) % size;
		return;
	}
	for (line = 0; line < MODEL_MAX_LINES; line++)
		if (regs->shifting_lines & BIT(line))
			regs->line_shift[line] = (regs->line_shift[line] + step) % size;
}

void model_unshift_display(struct model_registers *regs)
{
	regs->shift = 0;
	memset(regs->line_shift, 0, sizeof(regs->line_shift));
}

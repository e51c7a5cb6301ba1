// SPDX-License-Identifier: GPL-2.0-only
/* Executing a byte: RAM access, the busy time, and whether the glass changed. */
#include "chip.h"

/*
 * The shortest time in a wrong display mode that counts as visible. Liquid crystal takes
 * 100 ms or more to respond, and the model assumes that less than a fifth of that goes
 * unseen.
 */
#define VISIBLE_GLITCH	(20 * NSEC_PER_MSEC)

/* Everything other than RAM that affects what a chip shows. */
struct appearance {
	u64 shade;
	u32 modes;
	u32 line_shifts;
	u32 cursor;
	bool fits;
};

void model_flag_illegal(struct model *model, const struct model_chip *chip, u64 now)
{
	if (!chip->is_noise)
		model_flag_violation(model, now, MODEL_ILLEGAL);
}

/* Set the address counter, and fetch the byte there for a read. */
void model_seek(struct model_registers *regs, enum model_ram ram, u8 address)
{
	regs->ram = ram;
	regs->address = address;
	regs->data = ram == MODEL_CGRAM ? regs->cgram[address % MODEL_CGRAM_SIZE] :
					  regs->ddram[address % MODEL_DDRAM_SIZE];
}

void model_step(const struct model *model, struct model_registers *regs, bool up)
{
	const struct instruction_set *set = instruction_set(model);
	u8 neighbour = regs->address + (up ? 1 : -1);

	if (regs->ram != MODEL_DDRAM)
		model_seek(regs, regs->ram, neighbour & set->cgram_mask);
	else if (model->spec.counter_runs_on)
		model_seek(regs, MODEL_DDRAM, neighbour % MODEL_DDRAM_SIZE);
	else
		model_seek(regs, MODEL_DDRAM, set->next_address(model, regs, up));
}

void model_clear(struct model *model, struct model_chip *chip, u64 now)
{
	u8 *ddram = chip->regs.ddram;
	unsigned int address;

	for (address = 0; address < MODEL_DDRAM_SIZE; address++) {
		if (ddram[address] != CODE_SPACE &&
		    model_chip_shows_address(model, chip, address)) {
			model_note_change(model, now);
			break;
		}
	}
	memset(ddram, CODE_SPACE, MODEL_DDRAM_SIZE);
	model->stats.clears++;
}

static void write_ddram(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;
	u8 address = regs->address % MODEL_DDRAM_SIZE;

	if (regs->ddram[address] != byte && model_chip_shows_address(model, chip, address))
		model_note_change(model, now);
	regs->ddram[address] = byte;
	if (regs->auto_shift)
		model_shift_display(model, regs, regs->increment);
}

static void write_cgram(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	u8 address = chip->regs.address % MODEL_CGRAM_SIZE;
	u8 *dots = &chip->regs.cgram[address];

	if ((*dots ^ byte) & DOT_COLUMNS && model_chip_shows_cgram(model, chip, address))
		model_note_change(model, now);
	*dots = byte;
	model->stats.cgram_writes++;
}

static void access_ram(struct model *model, struct model_chip *chip, u64 now, u32 pins)
{
	struct model_registers *regs = &chip->regs;
	bool writing = !(pins & MODEL_RW);
	u8 byte = pins & MODEL_DATA;
	struct place place;

	model->stats.data_writes += writing;
	/* The picture RAM of graphic mode is not modelled. */
	if (regs->graphic)
		return;

	if (regs->ram == MODEL_DDRAM &&
	    !instruction_set(model)->locate(model, regs, regs->address, &place))
		model_flag_illegal(model, chip, now);
	else if (writing && regs->ram == MODEL_DDRAM)
		write_ddram(model, chip, now, byte);
	else if (writing && regs->ram == MODEL_CGRAM)
		write_cgram(model, chip, now, byte);

	model_step(model, regs, regs->increment);
	/* A write does not prefetch the next byte, so a read straight after it is stale. */
	if (writing)
		regs->data = byte;
}

static struct appearance get_appearance(const struct model *model, const struct model_chip *chip)
{
	const struct model_registers *regs = &chip->regs;
	struct appearance appearance = { .fits = model_chip_fits_glass(model, chip) };
	struct model_cursor cursor;

	if (!model_chip_is_on(model, chip))
		return appearance;

	appearance.modes = 1 | regs->font << 1 | regs->shift << 8 | regs->start_line << 16 |
			   model_glyph_codes(model, regs) << 24;
	appearance.shade = model_chip_drive_settings(model, chip);
	memcpy(&appearance.line_shifts, regs->line_shift, sizeof(appearance.line_shifts));
	if (regs->cursor && model_chip_cursor(model, chip, &cursor))
		appearance.cursor = cursor.style | cursor.row << 8 | cursor.column << 16;
	return appearance;
}

static void note_new_appearance(struct model *model, struct model_chip *chip, u64 now,
				struct appearance old)
{
	struct appearance new = get_appearance(model, chip);
	struct model_stats *stats = &model->stats;

	if (new.modes != old.modes || new.shade != old.shade || new.line_shifts != old.line_shifts)
		model_note_change(model, now);
	if (new.cursor != old.cursor) {
		stats->cursor_changes++;
		stats->changed_at = now;
	}

	if (old.fits || !old.modes) {
		chip->glitch_since = now;
	} else if (new.fits) {
		stats->longest_glitch = max(stats->longest_glitch, now - chip->glitch_since);
		if (now - chip->glitch_since >= VISIBLE_GLITCH)
			model_note_change(model, now);
	}
}

void model_execute(struct model *model, struct model_chip *chip, u64 now, u32 pins)
{
	const struct instruction_set *set = instruction_set(model);
	/* Assumed: the instruction that changes the clock still runs on the old one. */
	unsigned int divider = chip->regs.slow_clock ? 4 : 1;
	/*
	 * get_appearance() is slow, and the model's CPU time counts in the benchmark. Skip it for
	 * plain data, which can change only the RAM byte that it is written to.
	 */
	bool is_plain = pins & MODEL_RS && !set->intercept_data && !chip->regs.cursor &&
			!chip->regs.auto_shift;
	struct appearance old = is_plain ? (struct appearance){} : get_appearance(model, chip);
	u32 duration = model->spec.execution.data;

	chip->stale_address = chip->regs.address;
	if (!(pins & MODEL_RS))
		duration = set->execute(model, chip, now, pins & MODEL_DATA);
	else if (chip->regs.clock_stopped)
		model_flag_illegal(model, chip, now);
	else if (!set->intercept_data || !set->intercept_data(model, chip, now, pins & MODEL_DATA))
		access_ram(model, chip, now, pins);
	chip->busy_until = now + (u64)duration * divider;

	model->stats.transfers++;
	model->stats.transfer_at = now;
	model->stats.idle_at = max(model->stats.idle_at, chip->busy_until);
	if (!is_plain)
		note_new_appearance(model, chip, now, old);
}

// SPDX-License-Identifier: GPL-2.0-only
/* The chip's end of the bus: which strobes it takes, and how nibbles pair up. */
#include "chip.h"

#define BUSY_FLAG		0x80
#define WS0010_SYNC_NIBBLES	5

/*
 * Count a strobe as it starts, and return whether the panel is powered and past its
 * power-up or reset time. If not, record a violation.
 */
bool model_accept_strobe(struct model *model, u64 now)
{
	model->stats.strobes++;
	if (is_ready(model, now))
		return true;
	model_flag_violation(model, now, MODEL_POWER_UP);
	return false;
}

bool model_require_idle(struct model *model, const struct model_chip *chip, u64 now)
{
	if (now >= chip->busy_until)
		return true;
	model_flag_violation(model, now, MODEL_BUSY);
	return false;
}

static u8 status(const struct model *model, const struct model_chip *chip, u64 now)
{
	bool busy = now < chip->busy_until || !is_ready(model, now) ||
		    model->lasting_fault == MODEL_FAULT_STUCK_BUSY;
	bool lagging = chip->busy_until &&
		       now < chip->busy_until + model->spec.execution.address_lag;
	u8 address = lagging ? chip->stale_address : chip->regs.address;

	return (busy ? BUSY_FLAG : 0) | (address & ~BUSY_FLAG);
}

/* What the chip puts on DB0 to DB7 during a read. */
u8 model_output(const struct model *model, const struct model_chip *chip, u64 now, u32 pins)
{
	const struct model_registers *regs = &chip->regs;
	u8 byte = pins & MODEL_RS ? regs->data : status(model, chip, now);

	if (!regs->four_bit)
		return byte;
	return (regs->holding ? byte << 4 : byte) | 0x0f;
}

/*
 * Five zero nibbles in a row resynchronise a WS0010 in 4-bit mode: it takes the next strobe
 * as a lower nibble. Assume that each further zero nibble does the same. Return true if
 * this strobe resynchronised the chip.
 */
static bool ws0010_synchronises(const struct model *model, struct model_chip *chip, u32 pins)
{
	u32 heard = chip->regs.four_bit || model->spec.data_lines == 4 ? 0xf0 : MODEL_DATA;

	if (pins & (heard | MODEL_RS | MODEL_RW))
		chip->zero_nibbles = 0;
	else if (chip->zero_nibbles < WS0010_SYNC_NIBBLES)
		chip->zero_nibbles++;
	if (chip->zero_nibbles < WS0010_SYNC_NIBBLES || !chip->regs.four_bit)
		return false;

	chip->regs.held = 0;
	chip->regs.holding = true;
	chip->is_noise = false;
	return true;
}

/*
 * No datasheet says what happens if the two nibbles of a byte differ in RS or R/W. Assume
 * that the levels of the second nibble apply.
 */
void model_latch(struct model *model, struct model_chip *chip, u64 now, u32 pins, bool serial)
{
	struct model_registers *regs = &chip->regs;
	bool in_halves = regs->four_bit && !serial;
	u8 nibble = (pins & MODEL_DATA) >> 4;

	if (model->spec.controller == MODEL_WS0010 && ws0010_synchronises(model, chip, pins))
		return;

	if (in_halves && !regs->holding) {
		regs->held = nibble;
		regs->holding = true;
		return;
	}
	if (in_halves)
		pins = (pins & ~MODEL_DATA) | (regs->held & 0x0f) << 4 | nibble;

	if (is_status_read(pins)) {
		model->stats.status_reads++;
		if (now < chip->unreadable_until)
			model_flag_illegal(model, chip, now);
	} else {
		model_execute(model, chip, now, pins);
	}

	/* The RW1063's serial interfaces need 8-bit mode (DL = 1). */
	if (serial && regs->four_bit) {
		model_flag_illegal(model, chip, now);
		regs->four_bit = false;
	}
	regs->holding = false;
	chip->is_noise = false;
}

/*
 * Latch a strobe that the host did not intend. If the byte that it becomes part of is
 * illegal, no violation is counted against the host.
 */
void model_latch_noise(struct model *model, struct model_chip *chip, u64 now, u32 pins,
		       bool serial)
{
	if (is_absent(model) || !is_ready(model, now))
		return;
	if (now < chip->busy_until && !is_status_read(pins))
		return;

	chip->is_noise = true;
	chip->disturbed = true;
	model_latch(model, chip, now, serial ? pins : with_pull_ups(model, pins), serial);
}

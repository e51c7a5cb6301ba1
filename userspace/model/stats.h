/* SPDX-License-Identifier: GPL-2.0-only */
/* Counts of a panel's activity, and of the host's violations of the datasheet. */
#ifndef LCDVT_MODEL_STATS_H
#define LCDVT_MODEL_STATS_H

#include "core/env.h"

struct model;

/**
 * enum model_violation - the ways in which a host can violate the datasheet
 * @MODEL_BUSY: the chip was still executing when E fell to latch a write, E rose
 *	for a data read, or a serial byte ended. The strobe is lost.
 * @MODEL_POWER_UP: a strobe came without power, during reset, or too soon after power-on or
 *	reset. The strobe is lost.
 * @MODEL_CONTROL_SETUP: RS or R/W changed too shortly before E rose
 * @MODEL_CONTROL_HOLD: RS or R/W changed with E high, or too soon after it fell
 * @MODEL_DATA_SETUP: written data changed too shortly before E fell
 * @MODEL_DATA_HOLD: written data changed too soon after E fell
 * @MODEL_PULSE_WIDTH: E was high too briefly
 * @MODEL_CYCLE: E rose too soon after its previous rise
 * @MODEL_READ_DELAY: the data lines were sampled too soon after E rose
 * @MODEL_CONTENTION: the host, or the other chip, drove the data lines during a read
 * @MODEL_SHORT_RESET: the reset pulse was too short
 * @MODEL_ILLEGAL: an instruction that the part forbids, or an access to an
 *	address that it does not have
 * @MODEL_SERIAL_FORMAT: a serial clock too fast, or the wrong SPI mode
 * @MODEL_WRITE_ONLY: an I2C read from an AiP31068 or an ST703x
 * @MODEL_LONG_RUN: a message to an AiP31068 had more than 16 data bytes. The excess bytes are
 *	lost.
 * @MODEL_SETTLING: an ST703x got data, or an instruction outside 0x10 to 0x7f, too soon after
 *	its voltage follower was switched on. The byte is still executed. The first switch-on
 *	after noise or a warm start is exempt, because the host cannot know that the follower
 *	was off.
 * @MODEL_OVERVOLTAGE: the booster of an ST703x was switched on at 5 V
 * @MODEL_VIOLATION_KINDS: the number of kinds of violation
 */
enum model_violation {
	MODEL_BUSY,
	MODEL_POWER_UP,
	MODEL_CONTROL_SETUP,
	MODEL_CONTROL_HOLD,
	MODEL_DATA_SETUP,
	MODEL_DATA_HOLD,
	MODEL_PULSE_WIDTH,
	MODEL_CYCLE,
	MODEL_READ_DELAY,
	MODEL_CONTENTION,
	MODEL_SHORT_RESET,
	MODEL_ILLEGAL,
	MODEL_SERIAL_FORMAT,
	MODEL_WRITE_ONLY,
	MODEL_LONG_RUN,
	MODEL_SETTLING,
	MODEL_OVERVOLTAGE,
	MODEL_VIOLATION_KINDS
};

/**
 * struct model_stats - what happened since model_reset_stats(), on all chips
 * @first_violation_at: when the first violation came
 * @transfer_at: when the last transfer was taken
 * @idle_at: when the last transfer finishes executing
 * @changed_at: when @changes or @cursor_changes last grew
 * @longest_glitch: the longest time that a display spent switched on with a line mode or font
 *	height that does not fit its glass, which a resync cannot avoid. Such a period counts in
 *	@changes when it ends, and only if it was long enough to be visible.
 * @violations: a count for each &enum model_violation
 * @first_violation: the &enum model_violation of the first violation
 * @strobes: pulses of E and serial bytes, taken or lost
 * @transfers: whole bytes executed; status reads are not among them
 * @data_writes: transfers that wrote to any RAM
 * @cgram_writes: the transfers among @data_writes that wrote to CGRAM
 * @clears: Clear instructions
 * @homes: Return Home instructions
 * @status_reads: whole reads of the busy flag and address
 * @changes: transfers that changed what the glass shows, the cursor apart
 * @cursor_changes: transfers that showed, hid, moved or restyled a cursor
 * @rw_was_high: the host raised R/W, or strobed while it was high
 */
struct model_stats {
	u64 first_violation_at;
	u64 transfer_at;
	u64 idle_at;
	u64 changed_at;
	u64 longest_glitch;
	u32 violations[MODEL_VIOLATION_KINDS];
	u32 first_violation;
	u32 strobes;
	u32 transfers;
	u32 data_writes;
	u32 cgram_writes;
	u32 clears;
	u32 homes;
	u32 status_reads;
	u32 changes;
	u32 cursor_changes;
	u32 rw_was_high;
};

/**
 * model_reset_stats() - zero &model.stats, violations included
 * @model: the panel
 */
void model_reset_stats(struct model *model);

/**
 * model_violations() - count the violations of all kinds
 * @model: the panel
 *
 * Return: the total.
 */
u32 model_violations(const struct model *model);

/**
 * model_violation_name() - name a kind of violation
 * @kind: the kind
 *
 * Return: a short name for use in messages.
 */
const char *model_violation_name(enum model_violation kind);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* Counts the breaches of the datasheet, and the changes of what the glass shows. */
#include "chip.h"

void model_flag_violation(struct model *model, u64 now, enum model_violation kind)
{
	if (!model_violations(model)) {
		model->stats.first_violation = kind;
		model->stats.first_violation_at = now;
	}
	model->stats.violations[kind]++;
}

void model_note_change(struct model *model, u64 now)
{
	model->stats.changes++;
	model->stats.changed_at = now;
}

void model_reset_stats(struct model *model)
{
	memset(&model->stats, 0, sizeof(model->stats));
}

u32 model_violations(const struct model *model)
{
	unsigned int kind;
	u32 total = 0;

	for (kind = 0; kind < MODEL_VIOLATION_KINDS; kind++)
		total += model->stats.violations[kind];
	return total;
}

const char *model_violation_name(enum model_violation kind)
{
	static const char *const names[MODEL_VIOLATION_KINDS] = {
		[MODEL_BUSY] = "busy",
		[MODEL_POWER_UP] = "power-up",
		[MODEL_CONTROL_SETUP] = "RS/RW set-up",
		[MODEL_CONTROL_HOLD] = "RS/RW hold",
		[MODEL_DATA_SETUP] = "data set-up",
		[MODEL_DATA_HOLD] = "data hold",
		[MODEL_PULSE_WIDTH] = "pulse width",
		[MODEL_CYCLE] = "cycle time",
		[MODEL_READ_DELAY] = "read delay",
		[MODEL_CONTENTION] = "contention",
		[MODEL_SHORT_RESET] = "short reset",
		[MODEL_ILLEGAL] = "illegal instruction",
		[MODEL_SERIAL_FORMAT] = "serial format",
		[MODEL_WRITE_ONLY] = "read of a write-only port",
		[MODEL_LONG_RUN] = "long run",
		[MODEL_SETTLING] = "follower settling",
		[MODEL_OVERVOLTAGE] = "booster at 5 V",
	};

	return kind < MODEL_VIOLATION_KINDS ? names[kind] : "unknown";
}

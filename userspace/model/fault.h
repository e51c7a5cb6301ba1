/* SPDX-License-Identifier: GPL-2.0-only */
/* Noise and breakage, on demand. */
#ifndef LCDVT_MODEL_FAULT_H
#define LCDVT_MODEL_FAULT_H

#include "core/env.h"

struct model;

/**
 * enum model_fault_kind - what can go wrong with a panel
 * @MODEL_FAULT_NONE: mend the lasting faults and cancel a pending one
 * @MODEL_FAULT_EXTRA: the chip takes one more strobe just before the chosen one,
 *	with the same pins but for those in &model_fault.pins. It executes in no
 *	time, or the busy chip would drop the real strobe and hide the fault.
 * @MODEL_FAULT_LOSE: the chip misses the chosen strobe
 * @MODEL_FAULT_CORRUPT: the chosen strobe has &model_fault.pins inverted
 * @MODEL_FAULT_STRAY: a strobe at once, with &model_fault.pins, on the chips
 *	whose E is among them or else the first
 * @MODEL_FAULT_BURST: up to 64 strobes at once on each chip, with &model_fault.pins
 *	as their seed. They favour the instructions that lead to other tables.
 * @MODEL_FAULT_STUCK_BUSY: lasting; the flag reads 1, though the chip works
 * @MODEL_FAULT_ABSENT_HIGH: lasting; there is no panel, and reads float high
 * @MODEL_FAULT_ABSENT_LOW: lasting; there is no panel, and reads float low
 * @MODEL_FAULT_KINDS: how many there are
 */
enum model_fault_kind {
	MODEL_FAULT_NONE,
	MODEL_FAULT_EXTRA,
	MODEL_FAULT_LOSE,
	MODEL_FAULT_CORRUPT,
	MODEL_FAULT_STRAY,
	MODEL_FAULT_BURST,
	MODEL_FAULT_STUCK_BUSY,
	MODEL_FAULT_ABSENT_HIGH,
	MODEL_FAULT_ABSENT_LOW,
	MODEL_FAULT_KINDS
};

/**
 * struct model_fault - one thing that goes wrong
 * @kind: an &enum model_fault_kind
 * @after: how many strobes pass unharmed first; 0 chooses the next
 * @pins: data bits and MODEL_RS, or a seed, as @kind says
 */
struct model_fault {
	u32 kind;
	u32 after;
	u32 pins;
};

/**
 * model_inject() - make something go wrong
 * @model: the panel
 * @now: the time
 * @fault: what; it replaces a fault of its own sort, pending or lasting
 *
 * A chip that is out of step goes busy when the host does not expect it to, so
 * violations mean little between a fault and its repair.
 *
 * Return: 0, or -EINVAL for an unknown kind.
 */
int model_inject(struct model *model, u64 now, const struct model_fault *fault);

/**
 * model_fault_pending() - tell whether a fault still waits for its strobe
 * @model: the panel
 *
 * Return: true if it does.
 */
bool model_fault_pending(const struct model *model);

#endif

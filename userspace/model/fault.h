/* SPDX-License-Identifier: GPL-2.0-only */
/* Fault injection: noise on the bus, and broken or missing panels. */
#ifndef LCDVT_MODEL_FAULT_H
#define LCDVT_MODEL_FAULT_H

#include "core/env.h"

struct model;

/**
 * enum model_fault_kind - what can go wrong with a panel
 * @MODEL_FAULT_NONE: end a lasting fault, and cancel a pending fault
 * @MODEL_FAULT_EXTRA: the chip takes an extra strobe just before the chosen strobe, with the
 *	same levels except that the pins in &model_fault.pins are inverted. The extra strobe
 *	executes in no time; otherwise the busy chip would drop the real strobe and hide the
 *	fault.
 * @MODEL_FAULT_LOSE: the chip misses the chosen strobe
 * @MODEL_FAULT_CORRUPT: the chosen strobe has &model_fault.pins inverted
 * @MODEL_FAULT_STRAY: an immediate strobe with the levels in &model_fault.pins. It goes to each
 *	chip whose E bit is set there, or to the first chip if neither is set.
 * @MODEL_FAULT_BURST: up to 64 immediate random strobes on each chip, with &model_fault.pins as
 *	the seed. Instructions that switch to other instruction tables are favoured.
 * @MODEL_FAULT_STUCK_BUSY: lasting; the busy flag always reads 1, though the chip works
 * @MODEL_FAULT_ABSENT_HIGH: lasting; there is no panel, and reads float high
 * @MODEL_FAULT_ABSENT_LOW: lasting; there is no panel, and reads float low
 * @MODEL_FAULT_KINDS: the number of kinds of fault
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
 * @after: how many strobes pass unharmed before the fault; 0 chooses the next strobe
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
 * @fault: the fault. A pending fault replaces any earlier pending fault, and a lasting fault
 *	replaces any earlier lasting fault.
 *
 * After a fault, the chip may pair nibbles wrongly and be busy when the host does not
 * expect it, so violations that are counted before the repair mean little.
 *
 * Return: 0, or -EINVAL for an unknown kind.
 */
int model_inject(struct model *model, u64 now, const struct model_fault *fault);

/**
 * model_fault_pending() - tell whether a fault still waits for its strobe
 * @model: the panel
 *
 * Return: true if an injected fault has not yet been applied.
 */
bool model_fault_pending(const struct model *model);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The order and timing of edges on a 4- or 8-bit bus. */
#ifndef LCDVT_PARALLEL_H
#define LCDVT_PARALLEL_H

#include "transfer.h"
#include "wires.h"

/* Drive the bus from unknown levels to its idle state: all pins low, the enable lines first. */
void lcdvt_parallel_set_idle(struct lcdvt_wires *wires);

/* Write a transfer, or read the status. Neither raises E before the bus time @not_before. */
void lcdvt_parallel_write(struct lcdvt_wires *wires, unsigned int chip,
			  const struct lcdvt_transfer *transfer, u64 not_before);
u8 lcdvt_parallel_read_status(struct lcdvt_wires *wires, unsigned int chip, u64 not_before);

/* If the last access was a read, lower R/W and drive the data lines again. */
void lcdvt_parallel_end_read(struct lcdvt_wires *wires);

#endif

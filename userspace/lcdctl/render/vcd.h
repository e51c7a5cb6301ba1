/* SPDX-License-Identifier: GPL-2.0-only */
/* A recording of the pins as a value change dump, for PulseView or GTKWave. */
#ifndef LCDCTL_VCD_H
#define LCDCTL_VCD_H

#include <stdio.h>

#include "core/bus/io.h"

struct vcd {
	FILE *file;
	u32 pins;
	u32 levels;
	u64 tick;
};

/* @pins and @levels have a bit for each &enum lcdvt_pin. Time starts at 0. */
void vcd_begin(struct vcd *vcd, FILE *file, u32 pins, u32 levels,
	       const char *(*name_of)(enum lcdvt_pin pin));
void vcd_record(struct vcd *vcd, u64 now, u32 levels);
void vcd_end(struct vcd *vcd, u64 now);

#endif

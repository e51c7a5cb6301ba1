/* SPDX-License-Identifier: GPL-2.0-only */
/* A recording of the pins as a value change dump, for PulseView or GTKWave. */
#ifndef LCDCTL_VCD_H
#define LCDCTL_VCD_H

#include <stdio.h>

#include "core/env.h"

struct trace {
	FILE *file;
	u32 pins;
	u32 levels;
	u64 tick;
};

/* @pins and @levels have a bit for each &enum lcdvt_pin. Time starts at 0. */
void trace_begin(struct trace *trace, FILE *file, u32 pins, u32 levels);
void trace_record(struct trace *trace, u64 now, u32 levels);
void trace_end(struct trace *trace, u64 now);

#endif

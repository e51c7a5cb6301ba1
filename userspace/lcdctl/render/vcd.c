// SPDX-License-Identifier: GPL-2.0-only

#include "targets/wiring.h"
#include "vcd.h"

/* PulseView makes a sample of every tick, and the shortest wait is three of these. */
#define TICK_NS	10

static void print_levels(const struct trace *trace, u32 pins)
{
	for (int pin = 0; pin < LCDVT_PINS; pin++)
		if (pins & BIT(pin))
			fprintf(trace->file, "%u%c\n", trace->levels >> pin & 1, 'A' + pin);
}

static void move_to(struct trace *trace, u64 tick)
{
	if (tick != trace->tick)
		fprintf(trace->file, "#%llu\n", (unsigned long long)tick);
	trace->tick = tick;
}

void trace_begin(struct trace *trace, FILE *file, u32 pins, u32 levels)
{
	*trace = (struct trace){ .file = file, .pins = pins, .levels = levels };
	fprintf(file, "$timescale %d ns $end\n$scope module lcd $end\n", TICK_NS);
	for (int pin = 0; pin < LCDVT_PINS; pin++)
		if (pins & BIT(pin))
			fprintf(file, "$var wire 1 %c %s $end\n", 'A' + pin, pin_name(pin));
	fputs("$upscope $end\n$enddefinitions $end\n#0\n", file);
	print_levels(trace, pins);
}

void trace_record(struct trace *trace, u64 now, u32 levels)
{
	u32 changed = (levels ^ trace->levels) & trace->pins;

	if (!changed)
		return;
	trace->levels = levels;
	move_to(trace, now / TICK_NS);
	print_levels(trace, changed);
}

/* A viewer shows a change only if some time follows it. */
void trace_end(struct trace *trace, u64 now)
{
	move_to(trace, (now + NSEC_PER_USEC) / TICK_NS);
}

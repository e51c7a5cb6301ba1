// SPDX-License-Identifier: GPL-2.0-only

#include "vcd.h"

/* PulseView stores one sample per tick, so keep ticks coarse. The shortest wait is 3 ticks. */
#define TICK_NS	10

static void print_levels(const struct vcd *vcd, u32 pins)
{
	for (int pin = 0; pin < LCDVT_PINS; pin++)
		if (pins & BIT(pin))
			fprintf(vcd->file, "%u%c\n", vcd->levels >> pin & 1, 'A' + pin);
}

static void move_to(struct vcd *vcd, u64 tick)
{
	if (tick != vcd->tick)
		fprintf(vcd->file, "#%llu\n", (unsigned long long)tick);
	vcd->tick = tick;
}

void vcd_begin(struct vcd *vcd, FILE *file, u32 pins, u32 levels,
	       const char *(*name_of)(enum lcdvt_pin pin))
{
	*vcd = (struct vcd){ .file = file, .pins = pins, .levels = levels };
	fprintf(file, "$timescale %d ns $end\n$scope module lcd $end\n", TICK_NS);
	for (int pin = 0; pin < LCDVT_PINS; pin++)
		if (pins & BIT(pin))
			fprintf(file, "$var wire 1 %c %s $end\n", 'A' + pin, name_of(pin));
	fputs("$upscope $end\n$enddefinitions $end\n#0\n", file);
	print_levels(vcd, pins);
}

void vcd_record(struct vcd *vcd, u64 now, u32 levels)
{
	u32 changed = (levels ^ vcd->levels) & vcd->pins;

	if (!changed)
		return;
	vcd->levels = levels;
	move_to(vcd, now / TICK_NS);
	print_levels(vcd, changed);
}

/* Add a microsecond at the end, because a viewer shows a change only if time follows it. */
void vcd_end(struct vcd *vcd, u64 now)
{
	move_to(vcd, (now + NSEC_PER_USEC) / TICK_NS);
}

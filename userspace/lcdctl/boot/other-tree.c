// SPDX-License-Identifier: GPL-2.0-only
/* A board with a device tree, whose way of loading overlays is unknown. Nothing can be saved. */

#include "overlay.h"
#include "system.h"

static int print_source(struct plan *plan, const struct boot_panel *panel)
{
	struct overlay overlay;

	if (!overlay_make(&overlay, panel))
		return 0;
	printf("\nThis overlay describes the panel:\n\n%s\n", overlay.source);
	if (overlay.lacks_label)
		printf("The tree has no label for %s, which \"&gpio\" stands for.\n", overlay.node);
	puts("Setup does not know how this system loads overlays. Compile it with dtc, and put\n"
	     "it where the boot loader reads them, or add its node to the board's own tree.");
	return 0;
}

static const char *bus_advice(void)
{
	return system_has(SYSTEM_TREE) ? "set its status to \"okay\" in the device tree" : NULL;
}

const struct boot_system boot_other_tree = {
	.plan = print_source,
	.bus_advice = bus_advice,
};

// SPDX-License-Identifier: GPL-2.0-only

#include "targets/target.h"

/* Send a full reset (RIS), which also clears any mode that a program has left set. */
static int clear(struct target *target, const struct options *options)
{
	return target_print(target, "\033c");
}

COMMAND = {
	"clear", "", "clear the screen",
	.help = "Clear the screen and reset its modes. Glyphs, backlight and contrast stay.",
	.example = "lcdctl clear",
	.use = clear,
};

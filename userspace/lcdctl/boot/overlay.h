/* SPDX-License-Identifier: GPL-2.0-only */
/* A plain overlay, for a board whose boot loader is U-Boot. */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "ops.h"

/**
 * struct overlay - a generated overlay for one panel
 * @node: the path in the tree of the panel's bus or GPIO chip
 * @name: the overlay's file name, without the suffix
 * @source: the overlay's device tree source
 * @lacks_label: the panel's GPIO chip has no label in the tree, so the overlay cannot apply
 */
struct overlay {
	char node[PATH_MAX];
	char name[NAME_MAX];
	char source[4096];
	bool lacks_label;
};

/* Return false if the panel's bus or GPIO chip is not in the device tree. */
bool overlay_make(struct overlay *overlay, const struct boot_panel *panel);

/* Compile the overlay, check that it applies, and plan to put it in @folder. */
int overlay_plan(struct plan *plan, const struct overlay *overlay, const char *folder);

#endif

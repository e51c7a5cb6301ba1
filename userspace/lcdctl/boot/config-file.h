/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi's config.txt and the files that it includes, read as the firmware does. */
#ifndef LCDCTL_CONFIG_FILE_H
#define LCDCTL_CONFIG_FILE_H

#include "config-text.h"
#include "plan.h"

/* The path of the config.txt that the firmware reads, or NULL if there is none. */
const char *config_txt_path(void);

/* Whether lcdvt's overlays are where the firmware looks, and can apply to this system's tree. */
bool config_has_overlays(void);

/* Print each path that the firmware may put before an overlay's name, one on each line. */
int config_print_overlay_paths(FILE *out, const char *path);

/* The file from which Debian generates config.txt at each kernel update, or NULL elsewhere. */
const char *config_source_path(void);

/* Plan edits so that @path and its includes have one line with @settings, for all boards. */
int config_prepare(struct plan *plan, const char *path, const char *settings,
		   struct config_findings *found);

/* Plan for @path to switch the header's I2C bus on, unless it does so already. */
int config_prepare_i2c(struct plan *plan, const char *path);

/* Warn of a panel's line that is too long. Return whether config.txt has a line for any panel. */
bool config_check(void);

#endif

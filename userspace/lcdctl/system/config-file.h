/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi's config.txt: where it is, and a panel's line in it. */
#ifndef LCDCTL_CONFIG_FILE_H
#define LCDCTL_CONFIG_FILE_H

#include <limits.h>
#include <stdio.h>

#include "core/env.h"

#define CONFIG_MAX_LINE	1024

/* The file that the firmware reads, or NULL. */
const char *config_txt_path(void);

/* Whether lcdvt's overlays are installed beside it. */
bool config_has_overlays(void);

/* The file that it is made from at each kernel update, as on Debian, or NULL. */
const char *config_source_path(void);

/* Print "dtoverlay=@settings", going on in dtparam= lines where the firmware would cut it. */
void config_print(FILE *file, const char *settings, const char *indent, const char *line_end);

/**
 * struct config_edit - a file as it would be with a panel's line
 * @path: the file
 * @old: its text, or NULL if it does not exist yet
 * @new: the text to come
 * @replaced: the settings of an earlier line for that panel, or empty
 * @has_rival: a line for that panel is left alone in a section for some boards
 * @needless: the file has that line, and no other for the panel
 */
struct config_edit {
	char path[PATH_MAX];
	char *old;
	char *new;
	char replaced[CONFIG_MAX_LINE];
	bool has_rival;
	bool needless;
};

/* Change nothing yet. config_discard() must follow, whatever these two return. */
int config_prepare(struct config_edit *edit, const char *path, const char *settings);
/* Replace the file in one step, after a backup that overwrites no earlier one. */
int config_commit(const struct config_edit *edit);
void config_discard(struct config_edit *edit);

#endif

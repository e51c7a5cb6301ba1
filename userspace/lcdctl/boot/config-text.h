/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel's line in the text of config.txt. Its settings are what follows "dtoverlay=". */
#ifndef LCDCTL_CONFIG_TEXT_H
#define LCDCTL_CONFIG_TEXT_H

#include <stdio.h>

#include "core/env.h"

#define CONFIG_MAX_LINE	1024

/* The firmware drops the rest of a longer line. */
#define CONFIG_LONGEST_LINE	98

/**
 * struct config_findings - what the text has, beside the wanted line
 * @replaced: the settings of a line for the same panel that has become a comment, or empty
 * @has_rival: such a line is left alone, in a section for some boards
 * @has_panel: there is a line for some panel, this one or not
 * @has_i2c: the header's I2C bus is switched on for all boards
 * @too_long: a panel's line that the firmware would cut, or empty
 */
struct config_findings {
	char replaced[CONFIG_MAX_LINE];
	bool has_rival;
	bool has_panel;
	bool has_i2c;
	char too_long[CONFIG_MAX_LINE];
};

/* The one for all boards, and then those that some filter has. */
struct config_prefixes {
	char names[8][100];
	unsigned int count;
};

/**
 * struct config_editor - what lasts from one file to the next
 * @wanted: the panel's settings, or NULL to change nothing
 * @include: reads a file that is included
 * @is_filtered: a [section] for some boards is in force
 * @is_conditional: this file is included from such a section
 * @placed: @wanted has been printed
 * @found: other lines
 * @os_prefixes: the values of os_prefix
 * @overlay_prefixes: those of overlay_prefix
 */
struct config_editor {
	const char *wanted;
	int (*include)(struct config_editor *editor, const char *name);
	bool is_filtered;
	bool is_conditional;
	bool placed;
	struct config_findings found;
	struct config_prefixes os_prefixes;
	struct config_prefixes overlay_prefixes;
};

static inline bool config_is_for_all(const struct config_editor *editor)
{
	return !editor->is_filtered && !editor->is_conditional;
}

void config_editor_init(struct config_editor *editor, const char *wanted,
			int (*include)(struct config_editor *editor, const char *name));

/* Print the line, going on in dtparam= lines where the firmware would cut it. */
void config_print(FILE *file, const char *settings, const char *indent, const char *line_end);

/* Print @text, with the wanted settings in place of the panel's first line and of no other. */
int config_place(struct config_editor *editor, FILE *out, const char *text);

/* Print what must follow @text for a new line to count on every board. Return the line end. */
const char *config_begin_new_line(FILE *out, const char *text, bool ends_for_all);

#endif

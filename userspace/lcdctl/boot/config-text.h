/* SPDX-License-Identifier: GPL-2.0-only */
/* Editing a panel's line in config.txt. Its "settings" are the text after "dtoverlay=". */
#ifndef LCDCTL_CONFIG_TEXT_H
#define LCDCTL_CONFIG_TEXT_H

#include <stdio.h>

#include "core/env.h"

#define CONFIG_LINE_SIZE	1024

/* The firmware ignores all that follows this many characters of a line. */
#define CONFIG_LINE_LIMIT	98

/**
 * struct config_findings - what config.txt was found to have, apart from the wanted line
 * @replaced: the settings of an old line for this panel that was commented out, or empty
 * @has_filtered_line: a [section] for some boards has a line for this panel, which is left alone
 * @has_panel: there is a line for some panel, this one or not
 * @has_i2c: the header's I2C bus is switched on for all boards
 * @too_long: a panel's line that the firmware would cut, or empty
 */
struct config_findings {
	char replaced[CONFIG_LINE_SIZE];
	bool has_filtered_line;
	bool has_panel;
	bool has_i2c;
	char too_long[CONFIG_LINE_SIZE];
};

/* The values of os_prefix or overlay_prefix: first for all boards, then from filtered sections. */
struct config_prefixes {
	char names[8][100];
	unsigned int count;
};

/**
 * struct config_editor - the state that carries over between config.txt and its includes
 * @wanted: the panel's settings, or NULL to change nothing
 * @include: reads a file that is included
 * @is_filtered: a [section] for some boards is in force
 * @is_conditional: the current file is included from a [section] for some boards
 * @placed: the output has a line with @wanted already
 * @found: what the other lines say
 * @os_prefixes: the values of os_prefix
 * @overlay_prefixes: the values of overlay_prefix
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

/* Print @settings as a dtoverlay= line, continued in dtparam= lines if it would be too long. */
void config_print(FILE *file, const char *settings, const char *indent, const char *line_end);

/*
 * Copy @text to @out. The panel's first line is replaced by the wanted settings, and any later
 * line for the same panel is commented out.
 */
int config_place(struct config_editor *editor, FILE *out, const char *text);

/*
 * Prepare to append a line to @text: end its last line, and print [all] unless @ends_for_all.
 * Return the line ending that @text uses.
 */
const char *config_begin_new_line(FILE *out, const char *text, bool ends_for_all);

#endif

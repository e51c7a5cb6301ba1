/* SPDX-License-Identifier: GPL-2.0-only */
/* The file changes that would save a panel, all worked out before any file is touched. */
#ifndef LCDCTL_PLAN_H
#define LCDCTL_PLAN_H

#include <limits.h>
#include <stdio.h>

#include "core/env.h"

#define PLAN_MAX_FILES	32

/**
 * struct edit - a file as it is, and as it would be
 * @path: the file, with links followed
 * @old: the file's contents followed by a NUL, or NULL if the file does not exist yet
 * @old_size: the length of @old, without the NUL
 * @new: the new contents, as written to @out
 * @new_size: the length of @new
 * @out: a memory stream, to which the caller writes the whole of the new contents
 * @makes_folder: create the file's folder if it is missing
 * @keeps_bak: the old file is also kept as PATH.bak, where scripts look for it
 */
struct edit {
	char path[PATH_MAX];
	char *old;
	size_t old_size;
	char *new;
	size_t new_size;
	FILE *out;
	bool makes_folder;
	bool keeps_bak;
};

/**
 * struct plan - a set of edits. Start with it zeroed, and free it with plan_discard()
 * @files: the edits, in the order in which they are written
 * @count: the number of entries in @files
 * @program: a program to run once the files have changed, or NULL
 */
struct plan {
	struct edit files[PLAN_MAX_FILES];
	unsigned int count;
	const char *program;
};

/*
 * Add an edit for @path to @plan, and read the file's old contents. The file need not exist, and
 * may have at most 1 MiB. With @is_text, a NUL byte in the file is an error.
 */
int plan_add(struct plan *plan, const char *path, bool is_text, struct edit **edit);

/* The edit for @path, or NULL if @plan has none. */
struct edit *plan_find(struct plan *plan, const char *path);

/* The first file from @edit on that would change, or NULL. */
struct edit *plan_next_change(struct plan *plan, struct edit *edit);

#define for_each_change(edit, plan) \
	for (struct edit *edit = (plan)->files; (edit = plan_next_change(plan, edit)); edit++)

/* Replace each file in one step, after a backup, and print the commands that undo it. */
int plan_commit(struct plan *plan);

/* After plan_commit(): fail if a changed file is on an overlayroot, which a reboot resets. */
int plan_check_persistent(struct plan *plan);

void plan_discard(struct plan *plan);

#endif

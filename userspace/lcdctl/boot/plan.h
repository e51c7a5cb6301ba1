/* SPDX-License-Identifier: GPL-2.0-only */
/* The files that would make a panel last, worked out before any of them is touched. */
#ifndef LCDCTL_PLAN_H
#define LCDCTL_PLAN_H

#include <limits.h>
#include <stdio.h>

#include "core/env.h"

#define PLAN_MAX_FILES	32

/**
 * struct edit - a file as it is, and as it would be
 * @path: the file, with links followed
 * @old: its bytes and a NUL, or NULL if it does not exist yet
 * @old_size: without that NUL
 * @new: what @out has got
 * @new_size: its length
 * @out: for all that the file is to have
 * @makes_folder: its folder need not exist either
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
 * struct plan - starts as zeros, and ends with plan_discard()
 * @files: in the order in which they are written
 * @count: how many
 * @program: to be run once they have changed, or NULL
 */
struct plan {
	struct edit files[PLAN_MAX_FILES];
	unsigned int count;
	const char *program;
};

/* Read a file of at most 1 MiB, which need not exist. With @is_text, it may have no NUL. */
int plan_add(struct plan *plan, const char *path, bool is_text, struct edit **edit);

/* The file of that name, if the plan has it. */
struct edit *plan_find(struct plan *plan, const char *path);

/* The first file from @edit on that would change, or NULL. */
struct edit *plan_next_change(struct plan *plan, struct edit *edit);

#define for_each_change(edit, plan) \
	for (struct edit *edit = (plan)->files; (edit = plan_next_change(plan, edit)); edit++)

/* Replace each file in one step, after a backup, and print the commands that undo it. */
int plan_commit(struct plan *plan);

/* After that: object if a file is on a root file system that a reboot puts back as it was. */
int plan_check_lasting(struct plan *plan);

void plan_discard(struct plan *plan);

#endif

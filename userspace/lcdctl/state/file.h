/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state file of a panel, and the lock that gives one run at a time the panel.
 *
 * A run keeps the lock until another run asks for it, because released GPIO lines may
 * float, and the whole glass has to be rewritten after another run has had the panel.
 */
#ifndef LCDCTL_STATE_FILE_H
#define LCDCTL_STATE_FILE_H

#include <limits.h>
#include <sys/stat.h>

#include "format.h"

/**
 * struct store - one state file
 * @path: the file's path, for messages
 * @name: the file's name within @folder_fd
 * @identity: the string that identifies this panel and wiring; see state_print()
 * @shared: files are created with mode 0666 despite the umask, since the folder controls access
 * @is_foreign: the file holds another panel's screen, so store_save() first renames the file to
 *	*.old
 * @folder_fd: the folder that contains the file
 * @lock_fd: the lock file, or -1 until it is needed
 * @inotify_fd: becomes readable when another run may be waiting for the lock; -1 if not set up
 */
struct store {
	char path[PATH_MAX];
	const char *name;
	char identity[STATE_MAX_IDENTITY];
	bool shared;
	bool is_foreign;
	int folder_fd;
	int lock_fd;
	int inotify_fd;
};

/* Use the file that the user has named. */
int store_open(struct store *store, const char *path);

/* Use the file @name in the folder shared by all who may write to @node, the device of @chip. */
int store_open_shared(struct store *store, const char *chip, const struct stat *node,
		      const char *name);

void store_close(struct store *store);

int store_lock(struct store *store);
void store_unlock(struct store *store);

/* Mark whether the lock's holder shows a pop-up. While it does, waiters do not time out. */
void store_mark_popup(struct store *store, bool has_popup);

/* Whether another run waits for the lock. */
bool store_has_waiter(struct store *store);

/* Set up @inotify_fd. If this returns false, the holder must poll store_has_waiter() instead. */
bool store_watch_waiters(struct store *store);

/* As state_peek_panel(). Errors in the file are not reported here, but by store_load(). */
bool store_peek_panel(const struct store *store, char panel[STATE_MAX_IDENTITY]);

/*
 * Load the saved state into the freshly initialised @term, and set @found, if the
 * file exists and is for this panel. The caller need not hold the lock.
 */
int store_load(struct store *store, struct lcdvt_term *term, bool *found);
int store_save(struct store *store, const struct lcdvt_term *term);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state file of a panel, and the lock that gives one run at a time the panel.
 *
 * A run keeps the lock until another asks for it. Lines that are let go may
 * float, and after another run the whole glass has to be written again.
 */
#ifndef LCDCTL_STATE_FILE_H
#define LCDCTL_STATE_FILE_H

#include <limits.h>
#include <sys/stat.h>

#include "format.h"

/**
 * struct store - one state file
 * @path: its path, for messages
 * @name: its name in @folder_fd
 * @identity: see state_print()
 * @shared: the folder decides who may use the files, whatever the umask
 * @is_foreign: the file has another panel's screen, which saving must not lose
 * @folder_fd: the folder
 * @lock_fd: the lock file, or -1 until it is needed
 * @inotify_fd: readable when another run may want the lock, or -1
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

/* Use the file @name in a folder for all those who may use the device @node of @chip. */
int store_open_shared(struct store *store, const char *chip, const struct stat *node,
		      const char *name);

void store_close(struct store *store);

int store_lock(struct store *store);
void store_unlock(struct store *store);

/* While the holder keeps the lock for a pop-up, others wait for it without a limit. */
void store_mark_popup(struct store *store, bool has_popup);

/* Whether another run waits for the lock. */
bool store_has_waiter(struct store *store);

/* Set up @inotify_fd. Return false if the kernel cannot, so that the holder has to keep asking. */
bool store_watch_waiters(struct store *store);

/* As state_peek_panel(). Whatever is wrong with the file is left for store_load() to say. */
bool store_peek_panel(const struct store *store, char panel[STATE_MAX_IDENTITY]);

/* Fill in a new @term, if there is a file and it is this panel's. That needs no lock. */
int store_load(struct store *store, struct lcdvt_term *term, bool *found);
int store_save(struct store *store, const struct lcdvt_term *term);

#endif

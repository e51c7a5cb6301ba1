/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminfo entry for "lcdctl run", on a system where it is not installed. */
#ifndef LCDCTL_TERMINFO_H
#define LCDCTL_TERMINFO_H

#include <limits.h>

#define TERMINFO_NAME	"lcdvt"

/*
 * If the entry is not installed, compile it into a new temporary directory and store the path in
 * @folder. Otherwise set @folder to "". A failure only prints a warning.
 */
void terminfo_provide(char folder[PATH_MAX]);
void terminfo_remove(const char *folder);

#endif

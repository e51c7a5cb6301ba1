/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Messages on standard error. Whoever knows the cause of a failure reports it,
 * so a function here returns 0 or an exit status, unless it says otherwise.
 */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <stdarg.h>
#include <stdio.h>

#include "core/env.h"

#define STATUS_FAILED	1
#define STATUS_MISUSED	2
/* Not an exit status: main() goes on to say why. */
#define STATUS_NO_NODE	256

#define PRINTF_LIKE(string, first)	__attribute__((__format__(__printf__, string, first)))

/* For a function whose last arguments are a format and its values. */
#define FORMAT_INTO(array, format) ({				\
	va_list arguments;					\
								\
	va_start(arguments, format);				\
	vsnprintf(array, sizeof(array), format, arguments);	\
	va_end(arguments);					\
	array;							\
})

/* Add to the string in an array, as far as it has room. */
#define append_to(text, size, ...) snprintf(strchr(text, '\0'), (size) - strlen(text), __VA_ARGS__)

/* Set by whatever prints or echoes, so that a live drawing does not overwrite it. */
extern bool terminal_disturbed;

/* A format may use %m. */
void report(const char *format, ...) PRINTF_LIKE(1, 2);

#define fail(...)	(report(__VA_ARGS__), STATUS_FAILED)
#define misuse(...)	(report(__VA_ARGS__), STATUS_MISUSED)

/* Whether /etc/group has @user in @group, which counts only from the next login. */
struct group;
bool group_lists_user(const struct group *group, const char *user);

/* Report from errno why @path did not open and, if it is the cause, whom it lets in. */
int fail_to_open_node(const char *path);

#endif

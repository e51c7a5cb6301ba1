/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel shows before anyone has written to it. */
#ifndef LCDVT_GREETING_H
#define LCDVT_GREETING_H

#include "term.h"

/**
 * lcdvt_greet() - put a greeting on the glass, but not on the screen
 * @term: the terminal; if it has been written to, nothing happens
 * @name: the panel's node in /dev
 * @text: the greeting, which may have escapes, or NULL to show @name and the panel's size
 * @now: the current time, in nanoseconds
 */
void lcdvt_greet(struct lcdvt_term *term, const char *name, const char *text, u64 now);

#endif

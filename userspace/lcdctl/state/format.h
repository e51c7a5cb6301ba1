/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The terminal's state as text, which is saved between runs. docs/lcdctl.md gives
 * the format, which every later release must be able to read.
 */
#ifndef LCDCTL_STATE_FORMAT_H
#define LCDCTL_STATE_FORMAT_H

#include <stdio.h>

#include "core/term/term.h"

#define STATE_MAX_IDENTITY	128

/*
 * Write @term to @file. @identity distinguishes this panel and wiring from others,
 * and must be one line of fewer than STATE_MAX_IDENTITY bytes.
 */
void state_print(FILE *file, const struct lcdvt_term *term, const char *identity);

/**
 * state_parse() - read what state_print() wrote
 * @file: the open state file
 * @path: the file's path, for messages
 * @term: a new terminal, to be filled in
 * @identity: as for state_print()
 * @found: receives the identity in @file. If @found differs from @identity, @term is not changed
 *
 * Return: 0, or an exit status, in which case @term may be half filled and must not be used.
 */
int state_parse(FILE *file, const char *path, struct lcdvt_term *term, const char *identity,
		char found[STATE_MAX_IDENTITY]);

/* Store the model and size from @file in @panel, as "MODEL:WxH". Return false if there are none. */
bool state_peek_panel(FILE *file, char panel[STATE_MAX_IDENTITY]);

#endif

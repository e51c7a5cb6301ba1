/* SPDX-License-Identifier: GPL-2.0-only */
/* The order in which a program's functions are read, and the calls between them. */
#ifndef GLYPH_IMPORT_FUNCTIONS_H
#define GLYPH_IMPORT_FUNCTIONS_H

#include "statements.h"

/* Make one pass over the program. Return whether another pass is needed. */
bool walk_once(struct walk *walk);

/* Mark the function being read as relevant to glyphs, so that its calls are followed. */
void walk_set_relevant(struct walk *walk);

/* If @call is to a relevant function, follow the call with its arguments and return true. */
bool walk_call(struct walk *walk, const struct call *call);

/*
 * Account for the effects of @call, followed or not: variables that the callee may set lose
 * their last values. Set @result if the callee always returns the same known value.
 */
void walk_return(struct walk *walk, const struct call *call, struct value *result);

#endif

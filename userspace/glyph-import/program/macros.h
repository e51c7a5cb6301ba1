/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A C preprocessor that does not read included headers. If an #if depends on macros that a
 * header or the compiler may define, all its branches are kept, and &token.branch records the
 * branch that each token is in.
 */
#ifndef GLYPH_IMPORT_MACROS_H
#define GLYPH_IMPORT_MACROS_H

#include "tokens.h"

/* Preprocess @tokens in place. Return whether a skipped branch of an #if contains an '='. */
bool macros_expand(struct tokens *tokens);

#endif

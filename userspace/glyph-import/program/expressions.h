/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Evaluates expressions. An expression that is not understood has an unknown value, but is
 * still searched for calls and assignments.
 */
#ifndef GLYPH_IMPORT_EXPRESSIONS_H
#define GLYPH_IMPORT_EXPRESSIONS_H

#include "values.h"

struct value expression_value(struct program *program, struct token *start, struct token *end);

/* Like expression_value(), but commas make a tuple in Python and a sequence in C. */
struct value expression_list(struct program *program, struct token *start, struct token *end);

/*
 * Assign @value to the target between @start and @end. If there are several targets, unpack
 * @value among them as Python does.
 */
void expression_assign(struct program *program, struct token *start, struct token *end,
		       struct value value);

#endif

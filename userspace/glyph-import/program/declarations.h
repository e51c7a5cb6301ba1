/* SPDX-License-Identifier: GPL-2.0-only */
/* The declarations of C and C++: variables, arrays and enumerations. */
#ifndef GLYPH_IMPORT_DECLARATIONS_H
#define GLYPH_IMPORT_DECLARATIONS_H

#include "values.h"

/* If the tokens begin with a type and a name, return that name; else NULL. */
struct token *declaration_name(struct token *start, struct token *end);

/*
 * Declare @name and the further names of the same declaration, whose type begins at @start.
 * Inside a structure, @fields counts the members; elsewhere @fields is NULL.
 */
void declaration_read(struct program *program, struct token *start, struct token *name,
		      struct token *end, int *fields);

void declaration_read_enum(struct program *program, struct token *opener);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Evaluates the operators and the well-known functions of C and Python. */
#ifndef GLYPH_IMPORT_OPERATORS_H
#define GLYPH_IMPORT_OPERATORS_H

#include "values.h"

#define BYTE_TYPES	"byte char uint8_t int8_t u8 uint8 uchar BYTE"

/* @mark is the operator, without the '=' of an assignment. @token is its place in the program. */
struct value operator_binary(struct program *program, const struct token *mark,
			     struct token *token, struct value left, struct value right);
struct value operator_unary(struct program *program, struct token *mark, struct value value);
struct value operator_index(struct program *program, struct token *token, struct value list,
			    struct value index);

/* Return a new list of @count items of @list, from index @first on in steps of @step. */
struct value operator_slice(struct program *program, struct token *token, struct value list,
			    long long first, long long count, int step);

/*
 * Evaluate a call to a well-known function into @result, and return whether the function is
 * known. @object is the object of a method call, or NULL.
 */
bool operator_call(struct program *program, const struct call *call, const struct value *object,
		   struct value *result);

#endif

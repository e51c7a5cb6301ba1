/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Walks the statements of a program. Each branch and each function is read, whether or not it
 * would run. A loop is read round by round if its rounds can be counted (a counted loop), and
 * otherwise once.
 */
#ifndef GLYPH_IMPORT_STATEMENTS_H
#define GLYPH_IMPORT_STATEMENTS_H

#include "values.h"

/**
 * struct function - a function that the program defines
 * @next: the next function in &walk.functions
 * @overload: the next function that has the same name, or NULL
 * @scope: the scope of the parameters; its token is the '(' of the parameter list
 * @body: the first token of the body
 * @end: the token after the body
 * @bit: identifies the function in &cell.writers; bits are reused after 64 functions
 * @call_bits: @bit, and the bits of all functions that this one calls, even indirectly
 * @result: the return value
 * @last_pass: the last pass that read the function, other than for a call without arguments
 * @startup_pass: the last pass that followed a call without arguments from the startup code
 * @relevant: the function defines a glyph, or calls a relevant function
 * @followed: a call with arguments has been followed into the function
 * @active: the function is being read, so a recursive call must not be followed
 */
struct function {
	struct function *next;
	struct function *overload;
	struct scope scope;
	struct token *body;
	struct token *end;
	u64 bit;
	u64 call_bits;
	struct cell result;
	unsigned int last_pass;
	unsigned int startup_pass;
	bool relevant;
	bool followed;
	bool active;
};

/**
 * struct walk - a program and its functions
 * @program: the tokens and variables of the program
 * @functions: all functions found so far, in the order of their discovery
 * @last: the tail of @functions
 * @site: the outermost call that passed an array on the way to the current function, or NULL
 * @startup: the value of &program.barrier during the code that runs once at startup
 * @passes: the number of passes that have begun
 * @restart: more is known about the functions, so the next pass must forget all values
 * @jumped: a break, continue, return or goto has been read
 * @fields: counts the members of the structure that is being read, or is NULL
 */
struct walk {
	struct program program;
	struct function *functions;
	struct function *last;
	struct token *site;
	u32 startup;
	unsigned int passes;
	bool restart;
	bool jumped;
	int *fields;
};

void read_statements(struct walk *walk, struct token *at, struct token *end);
void read_class(struct walk *walk, struct token *body, struct token *end, bool in_class);

#endif

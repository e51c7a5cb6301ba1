/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Splits C, C++ or Python into tokens. Python's line ends become semicolons and its
 * indentation becomes braces, so that the later stages can mostly treat the languages alike.
 */
#ifndef GLYPH_IMPORT_TOKENS_H
#define GLYPH_IMPORT_TOKENS_H

#include "core/env.h"

#define MAX_TOKENS	1048576
#define MAX_NESTING	100
#define TOO_DEEP	"this is nested too deep"
#define LONGEST_NAME	255
#define END_TOKENS	4	/* padding, so that looking ahead needs no bounds check */
#define LARGEST_NUMBER	INT32_MAX

enum token_kind {
	TOKEN_END,		/* the end of the text, or of a directive */
	TOKEN_DIRECTIVE,	/* the '#' that begins a directive */
	TOKEN_NAME,
	TOKEN_NUMBER,
	TOKEN_STRING,
	TOKEN_MARK,		/* an operator or punctuation */
	TOKEN_INDENT,
	TOKEN_OTHER,		/* a fraction, or a number or a name that is too long */
};

/**
 * struct token - a name, number, string or punctuation mark
 * @text: the characters, not terminated; for a string, the characters between the quotes
 * @length: the number of bytes in @text
 * @line: the line number, counted from 1
 * @span: for an opening bracket, the distance in tokens to the closing bracket; otherwise 0
 * @branch: identifies the enclosing branch of an #if that cannot be decided, or is 0
 * @number: the value of a number
 * @kind: the type of the token
 * @reached: a pass has read the token as part of a call, declaration or function definition
 * @list: the cells of the array that this token creates, kept for reuse by later passes
 */
struct token {
	const char *text;
	u32 length;
	u32 line;
	u32 span;
	u32 branch;
	int number;
	enum token_kind kind : 8;
	bool reached;
	struct list *list;
};

/**
 * struct tokens - the tokens of a program; initialise to zero, and free @all afterwards
 * @all: the array of tokens
 * @count: the number of tokens in @all
 * @python: the language is Python, and not C or C++
 * @fault: the first error that prevents reading the program, or NULL
 * @fault_line: the line that @fault is about
 */
struct tokens {
	struct token *all;
	u32 count;
	bool python;
	const char *fault;
	u32 fault_line;
};

void tokens_split(struct tokens *tokens, const char *text);
void tokens_add(struct tokens *tokens, const struct token *token);
void tokens_fail(struct tokens *tokens, u32 line, const char *fault);

/* Set &token.span of each opening bracket, and append END_TOKENS tokens of kind TOKEN_END. */
void tokens_pair(struct tokens *tokens);

/* Return whether @token is one of the space-separated @words. A string never matches. */
bool token_is(const struct token *token, const char *words);

/* Compare two tokens by length and then by text. Return 0 if they are equal. */
int token_compare(const struct token *a, const struct token *b);

/* Return the next byte of a string literal, decoding an escape, and move *@text past it. */
u8 token_take_byte(const char **text, const char *end);

/* Return the token after @token, or after the closing bracket if @token opens a pair. */
static inline struct token *token_after(struct token *token)
{
	return token + token->span + 1;
}

/* Return the first token outside brackets that is one of @words, or else @end. */
struct token *token_find(struct token *from, struct token *end, const char *words);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Tracks what can be known about a program's variables without running the program.
 *
 * The program is read in several passes. A variable that only ever gets one value has that
 * value everywhere. A variable that gets several values has its last value only while no other
 * assignment can have intervened: the branch that set the value is still open, and no function
 * or uncounted loop has begun since.
 */
#ifndef GLYPH_IMPORT_VALUES_H
#define GLYPH_IMPORT_VALUES_H

#include "tokens.h"

#define MAX_LIST	1024
#define MAX_DEPTH	(2 * MAX_NESTING)
#define MAX_ARGUMENTS	10

enum value_kind { VALUE_UNKNOWN, VALUE_NUMBER, VALUE_STRING, VALUE_LIST, VALUE_DICTIONARY };

/* Why a value is unknown. describe() in findings.c has the message for each reason. */
enum doubt {
	DOUBT_COMPUTED,
	DOUBT_UNDEFINED,
	DOUBT_VARIES,
	DOUBT_CLOBBER,
	DOUBT_BRANCH,
	DOUBT_PARAMETER,
	DOUBT_BOUNDS,
	DOUBT_LARGE,
};

/**
 * struct value - the result of an expression
 * @kind: the type of the value, or VALUE_UNKNOWN
 * @doubt: why the value is unknown
 * @constant: the items cannot be changed
 * @number: the value of a number
 * @count: the number of @cells
 * @items_left: the number of items from @lvalue to the end of the array that contains it
 * @cells: the items of a list, or a dictionary's keys and values in turn; for an unknown value,
 *	the cells that a write through the value might change
 * @lvalue: the cell that the value was read from, or NULL
 * @token: the token that the value comes from, or that makes the value unknown
 */
struct value {
	enum value_kind kind : 8;
	enum doubt doubt : 8;
	bool constant;
	int number;
	u16 count;
	u16 items_left;
	struct cell *cells;
	struct cell *lvalue;
	struct token *token;
};

/**
 * struct cell - the storage of a variable, or of an item of an array
 * @value: the last value written
 * @token: the token of the last write
 * @reader: the token of the first read, or NULL
 * @writers: the &function.bit of each function that writes the cell
 * @object: for a member, the name before the dot in the last assignment
 * @generation: the cell has a value only if this field equals &program.generation
 * @time: the &program.clock of the last write; 0 makes a cell that varies read as unknown
 * @depth: the number of branches that were open at the last write
 * @varies: the cell has had more than one value
 * @private: the cell is a local variable of C, which no other function can name
 * @read_unset: the cell was read before it had a value
 * @one_pass: the next pass allocates a new cell instead, so a change needs no further pass
 */
struct cell {
	struct value value;
	struct token *token;
	struct token *reader;
	u64 writers;
	const struct token *object;
	u32 generation;
	u32 time;
	u8 depth;
	bool varies;
	bool private;
	bool read_unset;
	bool one_pass;
};

/*
 * A scope in which names are looked up, identified by @token. Classes have no scopes of their
 * own: the members of all classes share one scope, which is also searched if @method is set.
 */
struct scope {
	const struct scope *outer;
	struct token *token;
	bool method;
};

/**
 * struct variable - a name in a scope
 * @scope: the &scope.token of the scope, or NULL for a global variable
 * @name: the first mention of the name
 * @declarator: in C, the name in the first declaration
 * @cell: holds the value
 * @nonlocal: Python's "global" or "nonlocal" refers the name to an outer scope
 * @field: for a member, its position in its structure, counted from 1; -1 if structures have the
 *	member at different positions
 * @functions: for a member, all functions of this name, linked by &function.overload
 */
struct variable {
	const struct token *scope;
	const struct token *name;
	const struct token *declarator;
	struct cell cell;
	bool nonlocal;
	int field;
	struct function *functions;
};

/**
 * struct call - a call, with its arguments evaluated
 * @name: the name of the function
 * @count: the number of arguments; only the first MAX_ARGUMENTS are stored
 * @arguments: the value of each argument
 * @starts: the first token of each argument
 */
struct call {
	struct token *name;
	unsigned int count;
	struct value arguments[MAX_ARGUMENTS];
	struct token *starts[MAX_ARGUMENTS];
};

/**
 * struct program - the state of the analysis; initialise to zero, except @tokens and the hooks
 * @tokens: the text of the program
 * @on_call: hook that follows a call; returns false if the callee may have changed its arguments
 * @on_assign: hook that is called for each assignment to a named variable
 * @variables: the tsearch() tree of all variables
 * @blocks: the list of allocations that program_free() frees
 * @cell_count: the total size of all arrays, in cells
 * @steps_left: the work that may still be done before the analysis gives up
 * @generation: incremented to forget the values of all cells
 * @rescan: this pass learnt something that earlier statements lacked, so another is needed
 * @scope: the innermost scope, or NULL at the top level
 * @function: the function that is being read, or NULL
 * @function_bit: the &function.bit of @function, which other functions may share, or 0
 * @statement: the first token of the statement that is being read
 * @in_class: @statement is directly inside a class or structure
 * @repeating: the number of open loops that are being read round by round
 * @nesting: the recursion depth of the analysis itself
 * @clock: a logical time, which each assignment and each branch advances
 * @barrier: the @clock when the innermost function or uncounted loop began; a cell that varies is
 *	unknown unless it was written later
 * @last_calls: for each &function.bit, the @clock after the last call that may have run a
 *	function with that bit
 * @depth: the number of open branches
 * @branches: the @clock when each open branch began, indexed by depth
 */
struct program {
	struct tokens tokens;
	bool (*on_call)(struct program *program, const struct call *call, struct value *result);
	void (*on_assign)(struct program *program, struct token *name, struct value value);
	void *variables;
	struct block *blocks;
	u32 cell_count;
	long steps_left;
	u32 generation;
	bool rescan;
	const struct scope *scope;
	struct function *function;
	u64 function_bit;
	struct token *statement;
	bool in_class;
	unsigned int repeating;
	unsigned int nesting;
	u32 clock;
	u32 barrier;
	u32 last_calls[64];
	unsigned int depth;
	u32 branches[MAX_DEPTH + 1];
};

static inline struct value value_unknown(struct token *token, enum doubt doubt)
{
	return (struct value){ .token = token, .doubt = doubt };
}

/*
 * Return the unknown result of an operation on @value. If @value is itself unknown, the result
 * inherits its cause; otherwise the result names @token as the cause.
 */
static inline struct value value_doubted(struct value value, struct token *token)
{
	return value.kind ? value_unknown(token, DOUBT_COMPUTED) :
			    value_unknown(value.token, value.doubt);
}

struct value value_number(struct token *token, long long number);
bool value_equals(struct value a, struct value b);

/*
 * Return a list of @count items, which the caller sets. The cells are kept in @token and
 * reused by later calls, unless the count differs or a counted Python loop is open.
 */
struct value value_list(struct program *program, struct token *token, long long count);

/* Convert a string to a list of its bytes. Return any other value unchanged. */
struct value value_bytes(struct program *program, struct value value);

/* Return item @index of @list. @token is the place in the program that reads the item. */
struct value value_item(struct program *program, struct value list, long long index,
			struct token *token);

/*
 * In C, return the first innermost row of a table, which is what a pointer to the table points
 * at. Return any other value unchanged.
 */
struct value value_first_row(struct program *program, struct value value, struct token *token);

/* Make every cell unknown that can be written through @value, with @token as the cause. */
void value_clobber(struct program *program, struct value value, struct token *token);

struct value cell_read(struct program *program, struct cell *cell, struct token *token);
void cell_write(struct program *program, struct cell *cell, struct value value,
		struct token *token);

/* These three functions create the variable if need be, and return NULL only after a fault. */
struct variable *variable_declare(struct program *program, const struct token *name);
struct variable *variable_member(struct program *program, const struct token *name);
struct variable *variable_find(struct program *program, const struct token *name);

/*
 * Charge @steps to the work limit. Return false if reading must stop, because of an earlier
 * fault or because the limit on work or nesting is exceeded, which records a fault at @token.
 */
bool program_step(struct program *program, const struct token *token, long steps);

/* Call these two functions around code that may or may not run. */
void program_begin_branch(struct program *program);
void program_end_branch(struct program *program);

/* Return zeroed memory that lasts until program_free(), or record a fault and return NULL. */
void *program_allocate(struct program *program, size_t size);
void program_free(struct program *program);

#endif

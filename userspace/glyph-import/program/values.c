// SPDX-License-Identifier: GPL-2.0-only

#include <search.h>

#include "values.h"

#define MAX_CELLS	262144
#define MAX_DIMENSIONS	4

struct block {
	struct block *next;
	max_align_t bytes[];
};

struct list {
	unsigned int count;
	struct cell cells[];
};

static const struct token members;

void *program_allocate(struct program *program, size_t size)
{
	struct block *block = calloc(1, sizeof(*block) + size);

	if (!block) {
		tokens_fail(&program->tokens, program->statement->line, "out of memory");
		return NULL;
	}
	block->next = program->blocks;
	program->blocks = block;
	return block->bytes;
}

static void free_nothing(void *variable)
{
}

void program_free(struct program *program)
{
	tdestroy(program->variables, free_nothing);
	while (program->blocks) {
		struct block *block = program->blocks;

		program->blocks = block->next;
		free(block);
	}
	free(program->tokens.all);
}

bool program_step(struct program *program, const struct token *token, long steps)
{
	program->steps_left -= steps;
	if (program->steps_left < 0)
		tokens_fail(&program->tokens, token->line, "this takes too many steps to follow");
	if (program->nesting > MAX_DEPTH || program->depth >= MAX_DEPTH)
		tokens_fail(&program->tokens, token->line, TOO_DEEP);
	return !program->tokens.fault;
}

void program_begin_branch(struct program *program)
{
	program->depth++;
	program->branches[min(program->depth, MAX_DEPTH)] = ++program->clock;
}

void program_end_branch(struct program *program)
{
	program->depth--;
}

struct value value_number(struct token *token, long long number)
{
	if (llabs(number) > LARGEST_NUMBER)
		return value_unknown(token, DOUBT_COMPUTED);
	return (struct value){ .kind = VALUE_NUMBER, .number = number, .token = token };
}

bool value_equals(struct value a, struct value b)
{
	if (a.kind != b.kind)
		return false;
	if (a.kind == VALUE_STRING)
		return a.token == b.token ||
		       (a.token->length <= LONGEST_NAME && !token_compare(a.token, b.token));
	if (a.kind < VALUE_LIST)
		return a.number == b.number;
	if (a.count != b.count)
		return false;
	for (unsigned int i = 0; i < a.count && a.cells != b.cells; i++)
		if (a.cells[i].varies || b.cells[i].varies ||
		    a.cells[i].value.kind != VALUE_NUMBER ||
		    !value_equals(a.cells[i].value, b.cells[i].value))
			return false;
	return true;
}

struct value value_list(struct program *program, struct token *token, long long count)
{
	/* Each round of a Python loop makes a new list, which may outlive the round. */
	bool one_pass = program->tokens.python && program->repeating;
	struct list *list = token->list;

	if (count < 0 || count > MAX_LIST || !program_step(program, token, count))
		return value_unknown(token, DOUBT_LARGE);
	if (!list || list->count != count || one_pass) {
		if (program->cell_count + count >= MAX_CELLS)
			return value_unknown(token, DOUBT_LARGE);
		one_pass |= !!list;
		list = program_allocate(program, sizeof(*list) + count * sizeof(struct cell));
		if (!list)
			return value_unknown(token, DOUBT_LARGE);
		program->cell_count += count + 1;
		list->count = count;
		for (unsigned int i = 0; i < count; i++)
			list->cells[i].one_pass = one_pass;
		if (!one_pass)
			token->list = list;
	}
	return (struct value){
		.kind = VALUE_LIST, .cells = list->cells, .count = count, .token = token,
	};
}

struct value value_bytes(struct program *program, struct value value)
{
	struct token *token = value.token;
	unsigned int count = 0;
	const char *at, *end;

	if (value.kind != VALUE_STRING)
		return value;
	end = token->text + token->length;
	for (at = token->text; at < end && count <= MAX_LIST; count++)
		token_take_byte(&at, end);
	program_step(program, token, count);
	value = value_list(program, token, count);
	at = token->text;
	for (unsigned int i = 0; i < value.count; i++)
		cell_write(program, &value.cells[i], value_number(token, token_take_byte(&at, end)),
			   token);
	return value;
}

struct value value_item(struct program *program, struct value list, long long index,
			struct token *token)
{
	struct value item;

	if (list.kind < VALUE_LIST)
		return value_doubted(list, token);
	if (index < 0 || index >= list.count)
		return value_unknown(token, DOUBT_BOUNDS);
	item = cell_read(program, &list.cells[index], token);
	item.items_left = list.count - index;
	item.constant |= list.constant && !program->tokens.python;
	return item;
}

struct value value_first_row(struct program *program, struct value value, struct token *token)
{
	for (int i = 0; i < MAX_DIMENSIONS && value.kind == VALUE_LIST; i++) {
		struct value first = value_item(program, value, 0, token);

		if (program->tokens.python || first.kind != VALUE_LIST)
			break;
		value = first;
	}
	return value;
}

static void clobber(struct program *program, struct value value, struct token *token, int levels)
{
	if (value.constant || !levels || !program_step(program, token, value.count))
		return;
	for (unsigned int i = 0; i < value.count; i++) {
		struct cell *cell = &value.cells[i];
		struct value unknown = value_unknown(token, DOUBT_CLOBBER);

		clobber(program, cell->value, token, levels - 1);
		unknown.cells = cell->value.cells;
		unknown.count = cell->value.count;
		cell_write(program, cell, unknown, token);
	}
}

void value_clobber(struct program *program, struct value value, struct token *token)
{
	clobber(program, value, token, MAX_DIMENSIONS);
}

static bool is_current(const struct program *program, const struct cell *cell)
{
	for (u64 bits = cell->private ? 0 : cell->writers; bits; bits &= bits - 1)
		if (cell->time <= program->last_calls[__builtin_ctzll(bits)])
			return false;
	return cell->time > program->barrier && cell->depth <= program->depth &&
	       cell->time >= program->branches[min(cell->depth, MAX_DEPTH)];
}

struct value cell_read(struct program *program, struct cell *cell, struct token *token)
{
	struct value value = cell->value;

	if (cell->generation != program->generation) {
		value = value_unknown(token, DOUBT_UNDEFINED);
		cell->read_unset = true;
	} else if (cell->varies) {
		bool other_branch = cell->token->branch && cell->token->branch != token->branch;

		if (other_branch || !is_current(program, cell)) {
			value.kind = VALUE_UNKNOWN;
			value.number = 0;
			value.doubt = other_branch ? DOUBT_BRANCH : DOUBT_VARIES;
			value.token = token;
		}
	}
	program->rescan |= !cell->reader && !cell->one_pass && value.kind == VALUE_LIST;
	cell->reader = cell->reader ?: token;
	value.lvalue = cell;
	value.items_left = 1;
	return value;
}

void cell_write(struct program *program, struct cell *cell, struct value value, struct token *token)
{
	if (cell->generation != program->generation) {
		cell->generation = program->generation;
		program->rescan |= cell->read_unset && value.kind;
		cell->writers = 0;
		cell->varies = false;
	} else {
		bool changed = cell->varies ? program->function_bit & ~cell->writers :
					      !value_equals(cell->value, value);

		program->steps_left -= cell->varies ? 0 : value.count / 8;
		program->rescan |= changed && !cell->one_pass;
		cell->varies |= changed;
	}
	cell->value = value;
	cell->token = token;
	cell->writers |= program->function_bit;
	cell->time = ++program->clock;
	cell->depth = program->depth;
}

static int compare_variables(const void *left, const void *right)
{
	const struct variable *a = left, *b = right;

	if (a->scope != b->scope)
		return (uintptr_t)a->scope < (uintptr_t)b->scope ? -1 : 1;
	return token_compare(a->name, b->name);
}

static struct variable *look_up(struct program *program, const struct token *scope,
				const struct token *name, bool create)
{
	struct variable key = { .scope = scope, .name = name }, *variable;
	void **node = tfind(&key, &program->variables, compare_variables);

	program->steps_left -= 1 + name->length / LONGEST_NAME;
	if (node || !create)
		return node ? *node : NULL;
	variable = program_allocate(program, sizeof(*variable));
	if (!variable)
		return NULL;
	*variable = key;
	variable->cell.private = scope && scope != &members && !program->tokens.python;
	if (!tsearch(variable, &program->variables, compare_variables))
		tokens_fail(&program->tokens, name->line, "out of memory");
	return variable;
}

struct variable *variable_member(struct program *program, const struct token *name)
{
	return look_up(program, &members, name, true);
}

struct variable *variable_find(struct program *program, const struct token *name)
{
	struct variable *variable = NULL;

	if (program->in_class)
		variable = look_up(program, &members, name, false);
	if (variable && variable->cell.generation == program->generation)
		return variable;
	for (const struct scope *scope = program->scope; scope; scope = scope->outer) {
		variable = look_up(program, scope->token, name, false);
		if (variable && !variable->nonlocal &&
		    (program->tokens.python || variable->name <= name))
			return variable;
		variable = scope->method ? look_up(program, &members, name, false) : NULL;
		if (variable && variable->cell.value.kind == VALUE_LIST)
			return variable;
	}
	/* Try the globals, and then the members, which C++ can name without "this". */
	variable = look_up(program, NULL, name, program->tokens.python);
	return variable ?: variable_member(program, name);
}

struct variable *variable_declare(struct program *program, const struct token *name)
{
	struct variable *variable;

	if (program->in_class)
		return variable_member(program, name);
	variable = look_up(program, program->scope ? program->scope->token : NULL, name, true);
	return variable && variable->nonlocal ? variable_find(program, name) : variable;
}

// SPDX-License-Identifier: GPL-2.0-only

#include "declarations.h"
#include "expressions.h"
#include "functions.h"

#define MAX_PASSES	32
#define BASE_STEPS	10000000
#define STEPS_PER_TOKEN	40

/*
 * Return the number of parameters of @function. If @bind is set, assign the arguments of @call
 * to the parameters, or unknown values if @call is NULL. Otherwise, make the numbers that
 * @call passes by reference unknown.
 */
static unsigned int read_parameters(struct program *program, const struct function *function,
				    const struct call *call, bool bind)
{
	struct token *at = function->scope.token, *end = at + at->span, *next;
	bool python = program->tokens.python;
	unsigned int count = 0;

	program_step(program, at, at->span);
	for (at++; at < end; at = next + 1) {
		struct token *name;
		struct value value;

		next = token_find(at, end, ",");
		name = python ? NULL : declaration_name(at, next);
		if (!name)
			name = at;
		if (token_is(name, "self cls void"))
			continue;
		value = value_unknown(name, call ? DOUBT_COMPUTED : DOUBT_PARAMETER);
		if (bind && call && next - name == 3 && token_is(name + 1, "=") &&
		    name[2].kind == TOKEN_NUMBER)
			value = value_number(name, name[2].number);
		for (unsigned int i = 0; call && i < min(call->count, MAX_ARGUMENTS); i++)
			if (python && token_is(call->starts[i] + 1, "=") ?
			    !token_compare(call->starts[i], name) : i == count)
				value = call->arguments[i];
		if (bind && name->kind == TOKEN_NAME)
			expression_assign(program, name, name + 1, value);
		/* The function may change a number that is passed by reference. */
		else if (!bind && token_is(name - 1, "&") && !token_is(at, "const") &&
			 value.lvalue && value.kind == VALUE_NUMBER)
			cell_write(program, value.lvalue, value_unknown(call->name, DOUBT_CLOBBER),
				   name);
		count++;
	}
	return count;
}

static void read_function(struct walk *walk, struct function *function, const struct call *call)
{
	struct program *program = &walk->program;
	struct function *caller = program->function;
	const struct scope *scope = program->scope;
	struct token *statement = program->statement;
	bool jumped = walk->jumped, in_class = program->in_class;

	function->active = true;
	program->function = function;
	program->function_bit = function->bit;
	program->scope = &function->scope;
	program->in_class = false;
	program_begin_branch(program);
	read_parameters(program, function, call, true);
	read_class(walk, function->body, function->end, false);
	program_end_branch(program);
	program->in_class = in_class;
	program->statement = statement;
	program->scope = scope;
	program->function = caller;
	program->function_bit = caller ? caller->bit : 0;
	walk->jumped = jumped;
	function->active = false;
}

void walk_set_relevant(struct walk *walk)
{
	struct function *function = walk->program.function;

	if (function && !function->relevant) {
		function->relevant = true;
		walk->restart = true;
	}
}

/*
 * Read @function for @call. A call without arguments adds nothing to what read_functions()
 * finds, except in the startup code, where the variables still have known values. So such a
 * call is followed only there, and once in each pass.
 */
static void follow(struct walk *walk, struct function *function, const struct call *call)
{
	walk_set_relevant(walk);
	if (call->count) {
		walk->restart |= !function->followed;
		function->followed = true;
		function->last_pass = walk->passes;
		read_function(walk, function, call);
	} else if (walk->program.barrier == walk->startup &&
		   function->startup_pass != walk->passes) {
		function->startup_pass = walk->passes;
		read_function(walk, function, call);
	}
}

static bool may_be_called(struct program *program, const struct function *function,
			  const struct call *call)
{
	return !program->tokens.fault && !function->active &&
	       read_parameters(program, function, call, false) >= call->count;
}

bool walk_call(struct walk *walk, const struct call *call)
{
	struct variable *name = variable_member(&walk->program, call->name);
	struct function *function = name ? name->functions : NULL;
	struct token *site = walk->site;
	bool followed = false;

	for (unsigned int i = 0; i < min(call->count, MAX_ARGUMENTS); i++)
		if (call->arguments[i].kind == VALUE_LIST && !walk->site)
			walk->site = call->name;
	for (; function && program_step(&walk->program, call->name, 1);
	     function = function->overload) {
		if (function->relevant && may_be_called(&walk->program, function, call)) {
			follow(walk, function, call);
			followed = true;
		}
	}
	walk->site = site;
	return followed;
}

void walk_return(struct walk *walk, const struct call *call, struct value *result)
{
	struct program *program = &walk->program;
	struct variable *name = variable_member(program, call->name);
	struct function *function = name ? name->functions : NULL, *caller = program->function;

	for (; function && !program->tokens.fault; function = function->overload) {
		if (!may_be_called(program, function, call))
			continue;
		for (u64 bits = function->call_bits; bits; bits &= bits - 1)
			program->last_calls[__builtin_ctzll(bits)] = program->clock;
		if (caller && function->call_bits & ~caller->call_bits) {
			caller->call_bits |= function->call_bits;
			program->rescan = true;
		}
		if (!name->functions->overload && !function->result.varies &&
		    cell_read(program, &function->result, call->name).kind)
			*result = function->result.value;
	}
}

/*
 * Read each function that this pass has not yet read, with unknown arguments. The entry points
 * come first, as they continue the startup code. Functions whose calls are followed come last,
 * because reading another function may still reach them with real arguments.
 */
static void read_functions(struct walk *walk)
{
	struct program *program = &walk->program;
	struct function *function;

	for (int stage = 0; stage < 3; stage++) {
		for (function = walk->functions; function; function = function->next) {
			bool starts = !program->tokens.python &&
				      token_is(function->scope.token - 1, "setup main app_main");

			if (stage != (starts ? 0 : 1 + function->followed) ||
			    function->last_pass == walk->passes)
				continue;
			if (!starts)
				program->barrier = program->clock;
			function->last_pass = walk->passes;
			read_function(walk, function, NULL);
			program->barrier = program->clock;
		}
	}
}

bool walk_once(struct walk *walk)
{
	struct program *program = &walk->program;
	struct tokens *tokens = &program->tokens;

	if (!walk->passes++)
		program->steps_left = BASE_STEPS + (long)STEPS_PER_TOKEN * tokens->count;
	program->generation += walk->restart || !program->generation;
	program->rescan = false;
	program->barrier = program->clock++;
	program->statement = tokens->all;
	walk->startup = program->barrier;
	walk->restart = false;
	read_statements(walk, tokens->all, tokens->all + tokens->count - END_TOKENS);
	read_functions(walk);
	if (!program->rescan && !walk->restart)
		return false;
	if (walk->passes == MAX_PASSES)
		tokens_fail(tokens, 1, "this takes too many steps to follow");
	return !tokens->fault;
}

// SPDX-License-Identifier: GPL-2.0-only

#include "declarations.h"
#include "expressions.h"
#include "operators.h"
#include "statements.h"

#define MAX_ROUNDS	256
#define LOOP_STEPS	100000

/* A statement that governs another, such as "if (head) body" or "for head: body". */
struct clause {
	struct token *head, *head_end;
	struct token *body, *end;
};

/* Return the token after the statement at @at, without evaluating the statement. */
static struct token *statement_end(struct program *program, struct token *at, struct token *end)
{
	struct token *start = at;
	unsigned int ifs = 0;
	bool in_value = false;

	for (; at < end && program_step(program, at, 1); at = token_after(at)) {
		in_value |= token_is(at, "= return");
		ifs += token_is(at, "if");
		if (!token_is(at, ";") && (in_value || !token_is(at, "{")))
			continue;
		in_value = false;
		if (ifs && token_after(at) < end && token_is(token_after(at), "else"))
			ifs--;
		else if (!token_is(start, "do") || !token_is(token_after(at), "while") ||
			 token_is(at - 1, ")"))
			return token_after(at);
	}
	return end;
}

static struct clause split_clause(struct program *program, struct token *word, struct token *end)
{
	struct clause clause = { word + 1, word + 1, word + 1, end };

	if (program->tokens.python) {
		clause.head_end = token_find(word + 1, end, ": ;");
		clause.body = min(clause.head_end + 1, end);
		if (clause.body + 1 < end && clause.body[1].kind == TOKEN_INDENT &&
		    token_is(clause.body, ";")) {
			clause.end = token_after(++clause.body);
			return clause;
		}
		clause.end = clause.body;
		do
			clause.end = min(token_find(clause.end, end, ";") + 1, end);
		while (clause.end < end && clause.end->line == clause.end[-1].line);
		program_step(program, word, clause.end - word);
		return clause;
	}
	if (word + 1 < end && token_is(word + 1, "(") && !token_is(word, "else do")) {
		clause.head = word + 2;
		clause.body = token_after(word + 1);
		clause.head_end = clause.body - 1;
	}
	clause.end = statement_end(program, clause.body, end);
	return clause;
}

static void read_branch(struct walk *walk, const struct clause *clause)
{
	program_begin_branch(&walk->program);
	read_statements(walk, clause->body, clause->end);
	program_end_branch(&walk->program);
}

/*
 * Read an if statement and its else branches. A known condition selects a branch only inside a
 * counted loop. Elsewhere all branches are read, because a constant condition is usually a
 * setting that the user is meant to change.
 */
static struct token *read_if(struct walk *walk, struct token *at, struct token *end)
{
	struct program *program = &walk->program;
	bool taken = false, doubted = false, last;

	do {
		struct clause clause;
		struct value holds = value_number(at, 1);

		at += token_is(at, "else") && at + 1 < end && token_is(at + 1, "if");
		last = token_is(at, "else");
		program->statement = at;
		clause = split_clause(program, at, end);
		if (!last && !taken)
			holds = expression_list(program, clause.head, clause.head_end);
		if (!taken && (holds.kind != VALUE_NUMBER || !program->repeating || doubted)) {
			doubted = true;
			read_branch(walk, &clause);
		} else if (!taken && holds.number) {
			taken = true;
			read_statements(walk, clause.body, clause.end);
		}
		at = clause.end;
	} while (!last && at < end && token_is(at, "else elif") && !program->tokens.fault);
	return at;
}

static void read_simple(struct walk *walk, struct token *at, struct token *end)
{
	struct program *program = &walk->program;
	struct token *equals = token_find(at, end, "= lambda"), *last = at;
	struct token *name = program->tokens.python ? NULL : declaration_name(at, end);
	struct value value;

	if (name)
		return declaration_read(program, at, name, end, walk->fields);
	if (!program->tokens.python || !token_is(equals, "=") || equals == end) {
		expression_list(program, at, end);
		return;
	}
	for (; equals < end && token_is(equals, "="); equals = token_find(last, end, "= lambda"))
		last = equals + 1;
	value = expression_list(program, last, end);
	for (; at < last; at = token_find(at, last, "=") + 1)
		expression_assign(program, at, token_find(at, last, "= :"), value);
}

/**
 * struct loop - a for, while or do loop
 * @clause: the head and the body of the loop
 * @test: the first token of the condition, or of the loop variables if @each is set
 * @test_end: the token after the condition or the loop variables
 * @step: the first token of the third expression of a C for loop, which ends with the head
 * @items: the list that the loop iterates over, if @each is set
 * @each: the loop iterates over @items and has no condition
 */
struct loop {
	struct clause clause;
	struct token *test, *test_end, *step;
	struct value items;
	bool each;
};

static void read_round(struct walk *walk, const struct loop *loop, struct value item)
{
	if (loop->each)
		expression_assign(&walk->program, loop->test, loop->test_end, item);
	read_statements(walk, loop->clause.body, loop->clause.end);
	walk->program.statement = loop->test;
	expression_list(&walk->program, loop->step, loop->clause.head_end);
}

/*
 * Read @loop round by round while its condition is known. Return true if the loop ended after
 * one round or more, and false if the caller must treat the loop as uncounted.
 */
static bool count_rounds(struct walk *walk, const struct loop *loop)
{
	struct program *program = &walk->program;
	long until = program->steps_left - LOOP_STEPS;
	struct value holds;

	if (loop->each && (loop->items.kind != VALUE_LIST || loop->items.count > MAX_ROUNDS))
		return false;
	for (int round = 0; round <= MAX_ROUNDS && program->steps_left > until; round++) {
		holds = loop->each ? value_number(loop->test, round < loop->items.count) :
				     expression_list(program, loop->test, loop->test_end);
		if (holds.kind != VALUE_NUMBER || walk->jumped || program->tokens.fault)
			return false;
		if (!holds.number)
			return round;
		program->repeating++;
		read_round(walk, loop, value_item(program, loop->items, round, loop->test));
		program->repeating--;
	}
	return false;
}

static void read_loop_head(struct walk *walk, struct token *word, struct loop *loop)
{
	struct token *head = loop->clause.head, *end = loop->clause.head_end;
	struct token *middle = token_find(head, end, ";");
	struct program *program = &walk->program;

	loop->items = value_unknown(word, DOUBT_VARIES);
	loop->test = head;
	loop->test_end = end;
	loop->step = end;
	if (!token_is(word, "for"))
		return;
	if (middle < end) {
		read_simple(walk, head, middle);
		loop->test = middle + 1;
		loop->test_end = token_find(middle + 1, end, ";");
		loop->step = min(loop->test_end + 1, end);
		return;
	}
	loop->each = true;
	loop->test_end = token_find(head, end, "in :");
	if (!program->tokens.python && loop->test_end > head)
		loop->test = loop->test_end - 1;
	loop->items = expression_list(program, min(loop->test_end + 1, end), end);
	if (token_is(loop->test - 1, "&") && !token_is(head, "const") &&
	    !value_item(program, loop->items, 0, word).count)
		value_clobber(program, loop->items, word);
	if (loop->items.kind == VALUE_DICTIONARY)
		loop->items = operator_slice(program, word, loop->items, 0,
					     loop->items.count / 2, 2);
}

static struct token *read_loop(struct walk *walk, struct token *word, struct token *end)
{
	struct program *program = &walk->program;
	struct loop loop = { .clause = split_clause(program, word, end) };
	struct scope scope = { .outer = program->scope, .token = word };
	bool jumped = walk->jumped, worth_counting;
	u32 barrier = program->barrier;

	if (!program->tokens.python)
		program->scope = &scope;
	walk->jumped = false;
	read_loop_head(walk, word, &loop);
	worth_counting = (!program->function || program->function->relevant) &&
			 (loop.each || loop.test_end - loop.test > 1);
	if (!worth_counting || !count_rounds(walk, &loop)) {
		program_begin_branch(program);
		program->barrier = program->clock;
		if (!loop.each)
			expression_list(program, loop.test, loop.test_end);
		read_round(walk, &loop, operator_index(program, loop.test, loop.items,
						       value_unknown(loop.test, DOUBT_VARIES)));
		program->barrier = barrier;
		program_end_branch(program);
	}
	walk->jumped = jumped;
	program->scope = scope.outer;
	return loop.clause.end;
}

static void define_function(struct walk *walk, struct token *opener, struct token *body,
			    struct token *end)
{
	struct program *program = &walk->program;
	struct variable *name = variable_member(program, opener - 1);
	struct function *function;

	if (opener->reached || !name)
		return;
	opener->reached = true;
	opener[-1].reached = true;
	function = program_allocate(program, sizeof(*function));
	if (!function)
		return;
	*function = (struct function){
		.overload = name->functions, .scope.token = opener, .body = body, .end = end,
	};
	if (program->tokens.python && program->function)
		function->scope.outer = &program->function->scope;
	function->scope.method = !program->tokens.python &&
		(program->in_class || token_find(program->statement, opener, "::") < opener);
	function->bit = walk->last ? walk->last->bit << 1 : 0;
	if (!function->bit)
		function->bit = 1;
	function->call_bits = function->bit;
	name->functions = function;
	*(walk->last ? &walk->last->next : &walk->functions) = function;
	walk->last = function;
	walk->restart = true;
}

void read_class(struct walk *walk, struct token *body, struct token *end, bool in_class)
{
	bool outer = walk->program.in_class;
	int *outer_fields = walk->fields, fields = 0;

	walk->program.in_class = in_class;
	walk->fields = in_class ? &fields : NULL;
	read_statements(walk, body, end);
	walk->program.in_class = outer;
	walk->fields = outer_fields;
}

static struct token *read_python(struct walk *walk, struct token *at, struct token *end)
{
	struct program *program = &walk->program;
	struct token *stop = token_find(at, end, ";");
	struct clause clause;

	program_step(program, at, (stop - at) / 4);
	if (token_is(at, "async"))
		return at + 1;
	if (token_is(at, "global nonlocal") && program->function) {
		while (++at < stop) {
			struct variable *variable = variable_declare(program, at);

			if (variable && variable->scope == program->scope->token)
				variable->nonlocal = true;
		}
	} else if (token_is(at, "def class try except finally with else") ||
		   (stop > at + 1 && token_is(stop - 1, ":"))) {
		clause = split_clause(program, at, end);
		if (token_is(at, "def") && at + 2 < clause.head_end && token_is(at + 2, "(")) {
			define_function(walk, at + 2, clause.body, clause.end);
		} else if (token_is(at, "class")) {
			read_class(walk, clause.body, clause.end, true);
		} else {
			expression_list(program, clause.head, clause.head_end);
			read_branch(walk, &clause);
		}
		return clause.end;
	} else if (!token_is(at, "import from")) {
		read_simple(walk, at, stop);
	}
	return min(stop + 1, end);
}

/* Make the members in a C++ constructor's initialiser list unknown. */
static void clobber_members(struct program *program, struct token *name, struct token *end)
{
	for (; name < end; name = token_find(name, end, ",") + 1) {
		struct variable *member = variable_member(program, name);

		if (member)
			cell_write(program, &member->cell, value_unknown(name, DOUBT_VARIES), name);
	}
}

static struct token *read_c(struct walk *walk, struct token *at, struct token *end)
{
	struct token *stop = token_find(at, end, "; { ="), *opener = token_find(at, stop, "(");
	struct program *program = &walk->program;
	bool braced = stop < end && token_is(stop, "{");

	program_step(program, at, (stop - at) / 4);
	if (token_is(at, "case") || (at + 1 < end && token_is(at + 1, ":"))) {
		if (!token_is(at, "public private protected") && program->depth) {
			program_end_branch(program);
			program_begin_branch(program);
		}
		return min(token_find(at, end, ":") + 1, end);
	}
	if (token_is(at, "switch try catch")) {
		struct clause clause = split_clause(program, at, end);
		bool jumped = walk->jumped;

		expression_list(program, clause.head, clause.head_end);
		read_branch(walk, &clause);
		walk->jumped = jumped;
		return clause.end;
	}
	if (braced && opener > at && opener < stop) {
		if (program->function && opener == at + 1)	/* a macro such as for_each() */
			return read_loop(walk, at, end);
		clobber_members(program, token_find(opener, stop, ":") + 1, stop);
		define_function(walk, opener, stop, token_after(stop));
	} else if (braced && token_find(at, stop, "enum") < stop) {
		declaration_read_enum(program, stop);
	} else if (braced && token_find(at, stop, "class struct union namespace extern") < stop) {
		read_class(walk, stop + 1, stop + stop->span,
			   token_find(at, stop, "namespace extern") == stop);
		opener = token_after(stop);
		if (opener < end && opener->kind == TOKEN_NAME && token_is(opener + 1, "[ =")) {
			stop = token_find(stop, end, ";");
			declaration_read(program, at, opener, stop, NULL);
			return stop;
		}
	} else {
		/* An array that was pasted in may have lost its semicolon. */
		if (token_is(stop, "=") && stop + 1 < end && token_is(stop + 1, "{") &&
		    token_after(stop + 1)->kind == TOKEN_NAME)
			stop = token_after(stop + 1);
		else
			stop = token_find(at, end, ";");
		read_simple(walk, at, stop);
		return stop;
	}
	return token_after(stop);
}

static struct token *read_jump(struct walk *walk, struct token *word, struct token *end)
{
	struct token *stop = token_find(word, end, ";");
	struct program *program = &walk->program;
	struct value value = expression_list(program, word + 1, stop);

	walk->jumped = true;
	if (token_is(word, "return") && program->function)
		cell_write(program, &program->function->result, value, word);
	return stop;
}

static struct token *read_statement(struct walk *walk, struct token *at, struct token *end)
{
	struct program *program = &walk->program;
	struct scope scope = { .outer = program->scope, .token = at };

	program->statement = at;
	if (token_is(at, ";"))
		return at + 1;
	if (at->kind == TOKEN_INDENT || (token_is(at, "{") && !program->tokens.python)) {
		if (!program->tokens.python)
			program->scope = &scope;
		read_statements(walk, at + 1, at + at->span);
		program->scope = scope.outer;
		return token_after(at);
	}
	if (token_is(at, "if"))
		return read_if(walk, at, end);
	if (token_is(at, program->tokens.python ? "for while" : "for while do"))
		return read_loop(walk, at, end);
	if (token_is(at, "break continue return goto"))
		return read_jump(walk, at, end);
	return program->tokens.python ? read_python(walk, at, end) : read_c(walk, at, end);
}

void read_statements(struct walk *walk, struct token *at, struct token *end)
{
	walk->program.nesting++;
	while (at < end && program_step(&walk->program, at, 1))
		at = read_statement(walk, at, end);
	walk->program.nesting--;
}

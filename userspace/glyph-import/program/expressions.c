// SPDX-License-Identifier: GPL-2.0-only

#include "expressions.h"
#include "operators.h"

#define ASSIGNMENTS	"= := += -= *= /= //= %= &= |= ^= <<= >>="
#define TYPES		BYTE_TYPES " const unsigned signed int short long void uint16_t size_t"

struct parser {
	struct program *program;
	struct token *at;
	struct token *end;
};

static struct value parse_operand(struct parser *parser);
static struct value parse_assignment(struct parser *parser);

static bool next_is(const struct parser *parser, const char *words)
{
	return parser->at < parser->end && token_is(parser->at, words);
}

static void store(struct program *program, struct value target, struct value value,
		  struct token *token)
{
	if (target.lvalue)
		cell_write(program, target.lvalue, value, token);
	else
		value_clobber(program, target, token);
}

/*
 * Return whether @token is a name such as B1, which is a binary constant of Arduino unless the
 * program has a variable of that name.
 */
static bool is_binary_name(const struct token *token)
{
	return token->kind == TOKEN_NAME && token->length > 1 && strchr("Bb", *token->text) &&
	       strspn(token->text + 1, "01") == token->length - 1;
}

/* Return the end of the list item at @at. Two numbers in a row need no comma between them. */
static struct token *item_end(struct token *at, struct token *end, const char *separators)
{
	for (int i = 0; i < 2; i++)
		if (at + i == end || (at[i].kind != TOKEN_NUMBER && !is_binary_name(at + i)))
			return token_find(at, end, separators);
	return at + 1;
}

/*
 * Evaluate a list item. Files that are not quite C write a binary row without a prefix, as in
 * 01110, so five digits of 0 and 1 are read as binary and not as octal or decimal.
 */
static struct value item_value(struct program *program, struct token *start, struct token *end)
{
	struct value value = expression_value(program, start, end);

	if (value.kind == VALUE_NUMBER && end == start + 1 && start->length == 5 &&
	    strspn(start->text, "01") == 5)
		value.number = strtol(start->text, NULL, 2);
	return value;
}

/* Parse the items of a list. The token @owner keeps the list's cells from pass to pass. */
static struct value parse_items(struct program *program, struct token *owner, struct token *start,
				struct token *end)
{
	bool keyed = program->tokens.python && token_is(owner, "{");
	const char *separators = keyed ? ", :" : ",";
	struct token *doubtful = NULL, *at, *next;
	unsigned int count = 0;
	struct value list;

	for (at = start; at < end; at = next + token_is(next, separators), count++) {
		next = item_end(at, end, separators);
		if (at->branch != owner->branch || token_is(at, ". * **") ||
		    (token_is(at, "[") && !program->tokens.python))
			doubtful = at;
	}
	list = value_list(program, owner, count);
	if (doubtful)
		list = value_unknown(doubtful, doubtful->branch != owner->branch ? DOUBT_BRANCH :
										   DOUBT_COMPUTED);
	for (at = start, count = 0; at < end; at = next + token_is(next, separators), count++) {
		struct value item;

		next = item_end(at, end, separators);
		item = item_value(program, at, next);
		if (list.kind)
			cell_write(program, &list.cells[count], item, at);
	}
	if (keyed && list.kind)
		list.kind = VALUE_DICTIONARY;
	return list;
}

/*
 * Make the names that "for", "lambda" or "as" binds unknown, since they hide any variables of
 * the same names.
 */
static void hide_names(struct program *program, struct token *at, struct token *end)
{
	for (; at < end && !token_is(at, "in :") && program_step(program, at, 1); at++)
		if (at->kind == TOKEN_NAME)
			expression_assign(program, at, at + 1, value_unknown(at, DOUBT_VARIES));
}

/* Python's [item for name in list]. */
static struct value parse_comprehension(struct program *program, struct token *owner,
					struct token *loop, struct token *end)
{
	struct token *in = token_find(loop, end, "in");
	struct value source = expression_value(program, min(in + 1, end), end);
	struct value list = value_doubted(source, loop);

	if (source.kind == VALUE_LIST && source.count <= 64 && !token_is(owner, "{"))
		list = value_list(program, owner, source.count);
	program_begin_branch(program);
	program->repeating++;
	for (unsigned int i = 0; i < list.count; i++) {
		expression_assign(program, loop + 1, in, value_item(program, source, i, loop));
		cell_write(program, &list.cells[i], expression_value(program, owner + 1, loop),
			   loop);
	}
	if (!list.kind) {
		for (struct token *at = loop; at < end; at = token_find(at + 1, end, "for"))
			hide_names(program, at + 1, end);
		expression_value(program, owner + 1, loop);
	}
	program->repeating--;
	program_end_branch(program);
	return list;
}

static struct value parse_brackets(struct program *program, struct token *opener)
{
	struct token *end = opener + opener->span, *loop = token_find(opener + 1, end, "for");

	if (program->tokens.python && loop < end)
		return parse_comprehension(program, opener, loop, end);
	if (token_is(opener, "(") &&
	    (!program->tokens.python || token_find(opener + 1, end, ",") == end))
		return expression_list(program, opener + 1, end);
	return parse_items(program, opener, opener + 1, end);
}

/* A function that is not known may change any array that it can reach. */
static void clobber_arguments(struct program *program, const struct call *call,
			      const struct value *object)
{
	struct value changed = value_unknown(call->name, DOUBT_CLOBBER);

	for (unsigned int i = 0; i < min(call->count, MAX_ARGUMENTS); i++) {
		value_clobber(program, call->arguments[i], call->name);
		if (token_is(call->name, i ? "swap" : "swap bitSet bitClear bitWrite"))
			store(program, call->arguments[i], changed, call->name);
	}
	if (object && (object->kind >= VALUE_LIST || object->count)) {
		value_clobber(program, *object, call->name);
		store(program, *object, changed, call->name);
	}
}

static struct value parse_call(struct program *program, struct token *opener,
			       const struct value *object)
{
	struct token *end = opener + opener->span, *next;
	struct call call = { .name = opener - 1 };
	bool python = program->tokens.python;
	struct value result;

	for (struct token *at = opener + 1; at < end; at = next + 1, call.count++) {
		bool keyword = python && at->kind == TOKEN_NAME && token_is(at + 1, "=");
		bool generator = python && !call.count && token_find(at, end, "for") < end;

		next = generator ? end : token_find(at, end, ",");
		result = generator ? parse_brackets(program, opener) :
				     expression_value(program, at + 2 * keyword, next);
		if (call.count < MAX_ARGUMENTS) {
			call.arguments[call.count] = result;
			call.starts[call.count] = at;
		}
	}
	call.name->reached = true;
	result = value_unknown(call.name, DOUBT_COMPUTED);
	if (!program->on_call(program, &call, &result) &&
	    !operator_call(program, &call, object, &result))
		clobber_arguments(program, &call, object);
	result.lvalue = NULL;
	return result;
}

static struct value parse_index(struct program *program, struct token *opener, struct value list)
{
	struct token *end = opener + opener->span, *colon = token_find(opener + 1, end, ":");
	struct token *name = opener[-1].kind == TOKEN_NAME ? opener - 1 : opener;
	struct value first = value_number(opener, 0), last = value_number(opener, list.count);

	if (!program->tokens.python)
		list = value_bytes(program, list);
	if (!program->tokens.python || colon == end)
		return operator_index(program, name, list,
				      expression_value(program, opener + 1, end));
	if (colon > opener + 1)
		first = expression_value(program, opener + 1, colon);
	if (list.kind == VALUE_LIST && end - opener == 5 && token_is(opener + 2, ":") &&
	    token_is(opener + 3, "-") && token_is(opener + 4, "1") && colon == opener + 1)
		return operator_slice(program, opener, list, list.count - 1, list.count, -1);
	if (colon + 1 < end)
		last = expression_value(program, colon + 1, end);
	first.number += first.number < 0 ? list.count : 0;
	last.number += last.number < 0 ? list.count : 0;
	if (list.kind != VALUE_LIST || first.kind != VALUE_NUMBER || last.kind != VALUE_NUMBER ||
	    first.number < 0 || last.number < first.number || token_is(end + 1, ASSIGNMENTS))
		return operator_index(program, name, list, value_unknown(opener, DOUBT_COMPUTED));
	return operator_slice(program, opener, list, first.number,
			      min(last.number, list.count) - first.number, 1);
}

/*
 * Read the member @name of @object. Except for C structures with an initialiser, all objects
 * share one variable for each member name. So a member that varies is known only if it is read
 * through the same object name as in its last assignment.
 */
static struct value read_member(struct program *program, struct token *name, struct value object)
{
	struct variable *member = variable_member(program, name);
	struct value value;

	if (!member)
		return value_unknown(name, DOUBT_COMPUTED);
	if (object.kind == VALUE_NUMBER && token_is(name, "value"))
		return object;
	if (!program->tokens.python && object.count) {
		if (token_is(name - 1, "->"))
			object = operator_index(program, name, object, value_number(name, 0));
		return operator_index(program, name, object, member->field > 0 ?
				      value_number(name, member->field - 1) :
				      value_unknown(name, DOUBT_COMPUTED));
	}
	value = cell_read(program, &member->cell, name);
	if (token_is(name + 1, "=")) {
		member->cell.object = name - 2;
	} else if (member->cell.varies && value.kind &&
		   (!member->cell.object || name[-2].kind != TOKEN_NAME ||
		    token_compare(member->cell.object, name - 2))) {
		value.kind = VALUE_UNKNOWN;
		value.doubt = DOUBT_VARIES;
		value.token = name;
	}
	return value;
}

static struct value parse_name(struct parser *parser, struct token *name)
{
	struct program *program = parser->program;
	struct variable *variable;

	while (next_is(parser, "::") && parser->at + 1 < parser->end &&
	       parser->at[1].kind == TOKEN_NAME) {
		name = parser->at + 1;
		parser->at += 2;
	}
	if (token_is(name, "true false True False"))
		return value_number(name, token_is(name, "true True"));
	if (program->tokens.python && token_is(name, "lambda as")) {
		hide_names(program, parser->at, parser->end);
		return value_unknown(name, DOUBT_COMPUTED);
	}
	if (next_is(parser, "("))
		return value_unknown(name, DOUBT_COMPUTED);
	variable = variable_find(program, name);
	if (!variable)
		return value_unknown(name, DOUBT_COMPUTED);
	if (!variable->cell.generation && is_binary_name(name))
		return value_number(name, strtol(name->text + 1, NULL, 2) & 0xff);
	return cell_read(program, &variable->cell, name);
}

static struct value parse_primary(struct parser *parser)
{
	struct token *token = parser->at;

	parser->at = token_after(token);
	if (token->span)
		return parse_brackets(parser->program, token);
	if (token->branch != parser->program->statement->branch)
		return value_unknown(token, DOUBT_BRANCH);
	if (token->kind == TOKEN_NUMBER)
		return value_number(token, token->number);
	if (token->kind == TOKEN_STRING)
		return (struct value){ .kind = VALUE_STRING, .token = token };
	if (token->kind == TOKEN_NAME)
		return parse_name(parser, token);
	/* The ".name = 1" of an initialiser sets no variable of that name. */
	if (token_is(token, ".") && parser->at < parser->end && parser->at->kind == TOKEN_NAME)
		parser->at++;
	return value_unknown(token, DOUBT_COMPUTED);
}

static struct value increment(struct program *program, struct token *mark, struct value target)
{
	struct token sign = { .text = mark->text, .length = 1 };
	struct value value = operator_binary(program, &sign, mark, target, value_number(mark, 1));

	store(program, target, value, mark);
	return value;
}

static struct value parse_postfix(struct parser *parser)
{
	struct program *program = parser->program;
	struct value value = parse_primary(parser);

	while (parser->at < parser->end && program_step(program, parser->at, 1)) {
		struct token *token = parser->at;
		bool member = token_is(token, ". ->") && token + 1 < parser->end &&
			      token[1].kind == TOKEN_NAME;

		if (member && token + 2 < parser->end && token_is(token + 2, "(")) {
			token += 2;
			value = parse_call(program, token, &value);
		} else if (member) {
			value = read_member(program, ++token, value);
		} else if (token_is(token, "(")) {
			value = parse_call(program, token, NULL);
		} else if (token_is(token, "[")) {
			value = parse_index(program, token, value);
		} else if (token_is(token, "++ --")) {
			increment(program, token, value);
		} else {
			break;
		}
		parser->at = token_after(token);
	}
	return value;
}

/*
 * If the parser is at a cast, return the token after the cast; otherwise NULL. A name in
 * parentheses that is not in TYPES counts as a type if it ends in '*', or if the next token is
 * not an operator or punctuation.
 */
static struct token *after_cast(const struct parser *parser)
{
	struct token *at = parser->at, *end = at + at->span;

	if (token_is(at, "static_cast const_cast reinterpret_cast")) {
		end = token_find(at, min(parser->end, at + MAX_NESTING), ">");
		return token_is(end, ">") && end < parser->end ? end + 1 : NULL;
	}
	if (parser->program->tokens.python || !token_is(at, "(") || at[1].kind != TOKEN_NAME ||
	    end + 1 >= parser->end)
		return NULL;
	if (token_is(at + 1, TYPES) && token_is(end - 1, "]"))
		return end + 1;
	for (at++; at < end; at++)
		if (at->kind != TOKEN_NAME && !token_is(at, "* ::"))
			return NULL;
	return token_is(end - 1, "* " TYPES) || end[1].kind != TOKEN_MARK ? end + 1 : NULL;
}

static struct value parse_prefix(struct parser *parser)
{
	struct token *token = parser->at, *after = after_cast(parser);
	struct program *program = parser->program;
	struct value value;

	if (after) {
		parser->at = after;
		value = parse_operand(parser);
		return token_is(after - 2, "*") ? value_first_row(program, value, token) : value;
	}
	if (!token_is(token, "- + ~ ! * ** & ++ -- sizeof ::"))
		return parse_postfix(parser);
	parser->at++;
	if (token_is(token, "sizeof") && next_is(parser, "("))
		value = parse_postfix(parser);
	else
		value = parse_operand(parser);
	if (token_is(token, "::"))
		return value_doubted(value, token);
	return token_is(token, "++ --") ? increment(program, token, value) :
					  operator_unary(program, token, value);
}

static struct value parse_operand(struct parser *parser)
{
	struct value value = value_unknown(parser->at, DOUBT_COMPUTED);

	parser->program->nesting++;
	if (!program_step(parser->program, parser->at, 1))
		parser->at = parser->end;
	if (parser->at < parser->end)
		value = parse_prefix(parser);
	parser->program->nesting--;
	return value;
}

static unsigned int precedence(const struct parser *parser)
{
	static const char *const levels[][2] = {
		{ "||", "or" }, { "&&", "and" }, { "|", "== != < > <= >=" }, { "^", "|" },
		{ "&", "^" }, { "== !=", "&" }, { "< > <= >=", "" }, { "<< >>", "<< >>" },
		{ "+ -", "+ -" }, { "* / %", "* / // %" }, { "", "**" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(levels); i++)
		if (next_is(parser, levels[i][parser->program->tokens.python]))
			return i + 1;
	return 0;
}

static struct value parse_binary(struct parser *parser, unsigned int above)
{
	struct value value = parse_operand(parser), right;
	unsigned int level;

	while ((level = precedence(parser)) > above) {
		struct token *mark = parser->at++;
		bool optional = token_is(mark, "&& || and or");

		if (optional)
			program_begin_branch(parser->program);
		right = parse_binary(parser, level);
		if (optional)
			program_end_branch(parser->program);
		value = operator_binary(parser->program, mark, mark, value, right);
	}
	return value;
}

/*
 * Parse the rest of "condition ? yes : no" or of Python's "yes if condition else no". @first
 * is the operand already parsed: the condition in C, and the "yes" value in Python.
 */
static struct value parse_choice(struct parser *parser, struct value first)
{
	struct token *mark = parser->at++;
	struct value second, no, condition, chosen;

	program_begin_branch(parser->program);
	second = parse_assignment(parser);
	program_end_branch(parser->program);
	if (!next_is(parser, ": else"))
		return value_unknown(mark, DOUBT_COMPUTED);
	parser->at++;
	program_begin_branch(parser->program);
	no = parse_assignment(parser);
	program_end_branch(parser->program);

	condition = token_is(mark, "?") ? first : second;
	if (condition.kind != VALUE_NUMBER)
		return value_doubted(condition, mark);
	if (condition.number)
		chosen = token_is(mark, "?") ? second : first;
	else
		chosen = no;
	chosen.lvalue = NULL;
	return chosen;
}

static struct value parse_assignment(struct parser *parser)
{
	struct program *program = parser->program;
	struct value target, value;

	program->nesting++;
	value = parse_binary(parser, 0);
	if (next_is(parser, program->tokens.python ? "if" : "?")) {
		value = parse_choice(parser, value);
	} else if (next_is(parser, ASSIGNMENTS)) {
		struct token *mark = parser->at++, sign = *mark;

		target = value;
		value = parse_assignment(parser);
		sign.length--;
		if (!token_is(mark, "= :="))
			value = operator_binary(program, &sign, mark, target, value);
		store(program, target, value, mark);
	}
	program->nesting--;
	return value;
}

struct value expression_value(struct program *program, struct token *start, struct token *end)
{
	struct parser parser = { program, start, end };
	struct value value = parse_assignment(&parser);

	while (parser.at < end) {
		value = value_doubted(value, parser.at);
		parse_assignment(&parser);
	}
	return value;
}

struct value expression_list(struct program *program, struct token *start, struct token *end)
{
	struct token *comma = token_find(start, end, ",");

	if (comma < end && program->tokens.python)
		return parse_items(program, comma, start, end);
	for (; comma < end; comma = token_find(start, end, ",")) {
		expression_value(program, start, comma);
		start = comma + 1;
	}
	return expression_value(program, start, end);
}

void expression_assign(struct program *program, struct token *start, struct token *end,
		       struct value value)
{
	bool bracketed = start->span && token_after(start) == end;
	struct variable *variable;
	struct token *next;

	if (start >= end || !program_step(program, start, 1))
		return;
	if (bracketed || token_find(start, end, ",") < end) {
		bool starred = false;

		start += bracketed;
		end -= bracketed;
		for (int i = 0; start < end; start = next + 1, i++) {
			next = token_find(start, end, ",");
			starred |= token_is(start, "*");
			expression_assign(program, start + token_is(start, "*"), next,
					  value.kind == VALUE_LIST && !starred ?
					  value_item(program, value, i, start) :
					  value_doubted(value, start));
		}
		return;
	}
	if (end == start + 1 && start->kind == TOKEN_NAME) {
		variable = variable_declare(program, start);
		if (variable) {
			cell_write(program, &variable->cell, value, start);
			variable->cell.object = NULL;
		}
	} else {
		store(program, expression_value(program, start, end), value, start);
	}
	if (end[-1].kind == TOKEN_NAME)
		program->on_assign(program, end - 1, value);
}

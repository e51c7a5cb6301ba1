// SPDX-License-Identifier: GPL-2.0-only

#include "operators.h"

#define MAX_APPENDED	64

static struct value arithmetic(const struct token *mark, struct token *token, long long a,
			       long long b, bool python)
{
	bool doubled = mark->length == 2 && mark->text[0] == mark->text[1];

	if (token_is(mark, "&& and || or") && python)
		return value_number(token, !a == token_is(mark, "and") ? a : b);
	switch (*mark->text) {
	case '+':
		return value_number(token, a + b);
	case '-':
		return value_number(token, a - b);
	case '^':
		return value_number(token, a ^ b);
	case '&':
		return value_number(token, doubled ? a && b : a & b);
	case '|':
		return value_number(token, doubled ? a || b : a | b);
	case '=':
		return value_number(token, a == b);
	case '!':
		return value_number(token, a != b);
	case '*':
		if (!doubled)
			return value_number(token, a * b);
		if (a == 2 && b >= 0 && b < 31)
			return value_number(token, 1 << b);
		break;
	case '/':
	case '%':
		/* The languages round negative numbers differently, and Python has fractions. */
		if (a < 0 || b <= 0 || (python && token_is(mark, "/") && a % b))
			break;
		return value_number(token, *mark->text == '/' ? a / b : a % b);
	case '<':
	case '>':
		if (!doubled)
			return value_number(token, a == b ? mark->length == 2 :
							    (a < b) == (*mark->text == '<'));
		if (b >= 0 && b < 31)
			return value_number(token, *mark->text == '<' ? a * (1 << b) : a >> b);
	}
	return value_unknown(token, DOUBT_COMPUTED);
}

/* Concatenate or repeat Python lists: a + b and a * n. */
static struct value join(struct program *program, struct token *token, struct value left,
			 struct value right)
{
	bool repeated = right.kind == VALUE_NUMBER;
	long long count = repeated ? 1LL * left.count * right.number : left.count + right.count;
	struct value list = value_list(program, token, count);

	for (unsigned int i = 0; i < list.count; i++)
		cell_write(program, &list.cells[i], repeated || i < left.count ?
			   value_item(program, left, i % left.count, token) :
			   value_item(program, right, i - left.count, token), token);
	return list;
}

struct value operator_binary(struct program *program, const struct token *mark,
			     struct token *token, struct value left, struct value right)
{
	bool python = program->tokens.python;
	struct value result;

	if (left.kind == VALUE_NUMBER && right.kind == VALUE_NUMBER)
		return arithmetic(mark, token, left.number, right.number, python);
	if (python && left.kind == VALUE_LIST &&
	    (token_is(mark, "+") ? right.kind == VALUE_LIST :
				   token_is(mark, "*") && right.kind == VALUE_NUMBER))
		return join(program, token, left, right);
	result = value_doubted(left.kind ? right : left, token);
	if (python || !token_is(mark, "+ -"))
		return result;
	if (left.kind == VALUE_LIST && right.kind == VALUE_NUMBER && token_is(mark, "+") &&
	    right.number >= 0 && right.number < left.count) {
		left.cells += right.number;
		left.count -= right.number;
		left.lvalue = NULL;
		return left;
	}
	result.cells = left.cells;
	result.count = left.count;
	result.constant = left.constant;
	return result;
}

/*
 * Evaluate sizeof, counting items and not bytes. The result is right for arrays of bytes and
 * for ratios such as sizeof(a) / sizeof(a[0]); other sizes depend on the target machine.
 */
static struct value size_of(struct program *program, struct token *mark, struct value value)
{
	long long size = 1;

	if (value.kind == VALUE_STRING ||
	    (!value.kind && !value.count && value.items_left <= 1 &&
	     !token_is(value.token, BYTE_TYPES)))
		return value_doubted(value, mark);
	for (int i = 0; i < 4 && value.count; i++) {
		size *= value.count;
		value = value.cells->value;
	}
	return value_number(mark, size);
}

struct value operator_unary(struct program *program, struct token *mark, struct value value)
{
	if (token_is(mark, "sizeof"))
		return size_of(program, mark, value);
	if (token_is(mark, "*") && !program->tokens.python)
		return operator_index(program, mark, value, value_number(mark, 0));
	if (token_is(mark, "&") && value.lvalue)
		return (struct value){
			.kind = VALUE_LIST, .cells = value.lvalue, .count = value.items_left,
			.constant = value.constant, .token = mark + 1,
		};
	if (token_is(mark, "&") && !value.kind)
		return value;
	if (value.kind != VALUE_NUMBER || token_is(mark, "* ** &"))
		return value_doubted(value, mark);
	if (token_is(mark, "-"))
		return value_number(mark, -value.number);
	if (token_is(mark, "~"))
		return value_number(mark, ~value.number);
	if (token_is(mark, "+"))
		return value_number(mark, value.number);
	return value_number(mark, !value.number);
}

struct value operator_index(struct program *program, struct token *token, struct value list,
			    struct value index)
{
	struct value any = value_doubted(list.kind ? index : list, token);

	if (list.kind == VALUE_LIST && index.kind == VALUE_NUMBER) {
		if (index.number < 0 && program->tokens.python)
			index.number += list.count;
		return value_item(program, list, index.number, token);
	}
	if (list.kind == VALUE_DICTIONARY && index.kind && program_step(program, token, list.count))
		for (int i = list.count - 2; i >= 0; i -= 2)
			if (value_equals(value_item(program, list, i, token), index))
				return value_item(program, list, i + 1, token);
	any.cells = list.cells;
	any.count = list.count;
	any.constant = list.constant;
	return any;
}

struct value operator_slice(struct program *program, struct token *token, struct value list,
			    long long first, long long count, int step)
{
	struct value copy = value_list(program, token, count);

	for (int i = 0; i < copy.count; i++)
		cell_write(program, &copy.cells[i],
			   value_item(program, list, first + i * step, token), token);
	return copy;
}

/*
 * Return a list of pairs. If @left is a list, pair its items with the items of @right, as
 * zip() does. If @left is a number, count up from @left instead, as enumerate() does.
 */
static struct value pair_up(struct program *program, struct token *token, struct value left,
			    struct value right)
{
	bool counting = left.kind == VALUE_NUMBER;
	unsigned int count = counting ? right.count : min(left.count, right.count);
	struct value items = value_list(program, token + 1, 2 * count), pairs;

	if (!items.kind)
		return items;
	pairs = value_list(program, token + 1 + token[1].span, count);
	for (unsigned int i = 0; i < pairs.count; i++, items.cells += 2) {
		items.count = 2;
		cell_write(program, items.cells,
			   counting ? value_number(token, 0LL + left.number + i) :
			   value_item(program, left, i, token), token);
		cell_write(program, items.cells + 1, value_item(program, right, i, token), token);
		cell_write(program, &pairs.cells[i], items, token);
	}
	return pairs;
}

static struct value range(struct program *program, const struct call *call)
{
	long long numbers[3] = { 0, 0, 1 }, distance;
	struct value list;

	for (unsigned int i = 0; i < call->count; i++) {
		if (call->arguments[i].kind != VALUE_NUMBER)
			return value_doubted(call->arguments[i], call->name);
		numbers[call->count == 1 ? 1 : i] = call->arguments[i].number;
	}
	if (!numbers[2])
		return value_unknown(call->name, DOUBT_COMPUTED);
	distance = numbers[2] > 0 ? numbers[1] - numbers[0] : numbers[0] - numbers[1];
	list = value_list(program, call->name, DIV_ROUND_UP(max(distance, 0), llabs(numbers[2])));
	for (int i = 0; i < list.count; i++)
		cell_write(program, &list.cells[i],
			   value_number(call->name, numbers[0] + i * numbers[2]), call->name);
	return list;
}

static struct value parse_digits(struct token *name, struct value text, struct value base)
{
	char *end;
	long number;

	if (text.kind != VALUE_STRING || base.kind != VALUE_NUMBER || base.number < 2 ||
	    base.number > 16 || text.token->length > 16)
		return value_doubted(text, name);
	number = strtol(text.token->text, &end, base.number);
	if (end != text.token->text + text.token->length || number < 0)
		return value_doubted(text, name);
	return value_number(name, number);
}

static struct value python_function(struct program *program, const struct call *call)
{
	struct value first = call->arguments[0], second = call->arguments[1];
	struct token *name = call->name;

	if (token_is(name, "range") && call->count <= 3)
		return range(program, call);
	if (token_is(name, "int") && call->count == 2)
		return parse_digits(name, first, second);
	if (token_is(name, "bytes bytearray") && first.kind == VALUE_NUMBER) {
		first = value_list(program, name, first.number);
		for (unsigned int i = 0; i < first.count; i++)
			cell_write(program, &first.cells[i], value_number(name, 0), name);
		return first;
	}
	first = value_bytes(program, first);
	if (first.kind == VALUE_DICTIONARY)
		first = operator_slice(program, name, first, 0, first.count / 2, 2);
	if (first.kind != VALUE_LIST)
		return value_doubted(first, name);
	if (token_is(name, "len"))
		return value_number(name, first.count);
	if (token_is(name, "enumerate") && (call->count == 1 || second.kind == VALUE_NUMBER))
		return pair_up(program, name, value_number(name, second.number), first);
	if (token_is(name, "zip") && call->count == 2 && second.kind == VALUE_LIST)
		return pair_up(program, name, first, second);
	if (call->count > 1)
		return value_doubted(second, name);
	if (token_is(name, "reversed"))
		return operator_slice(program, name + 1, first, first.count - 1, first.count, -1);
	return operator_slice(program, name + 1, first, 0, first.count, 1);
}

static struct value python_method(struct program *program, struct token *name, struct value object)
{
	unsigned int count = object.count / 2;

	if (object.kind == VALUE_LIST && token_is(name, "copy"))
		return operator_slice(program, name, object, 0, object.count, 1);
	if (object.kind != VALUE_DICTIONARY || !token_is(name, "keys values items"))
		return value_doubted(object, name);
	if (token_is(name, "items"))
		return pair_up(program, name,
			       operator_slice(program, name - 1, object, 0, count, 2),
			       operator_slice(program, name, object, 1, count, 2));
	return operator_slice(program, name, object, token_is(name, "values"), count, 2);
}

/*
 * Python's list.append(). The longer list has new cells, so make the old cells unknown: any
 * other reference to the list still points at the old cells.
 */
static void append(struct program *program, struct token *name, struct value list,
		   struct value item)
{
	struct value longer = operator_slice(program, name, list, 0, list.count + 1, 1);

	if (longer.kind)
		cell_write(program, &longer.cells[list.count], item, name);
	for (unsigned int i = 0; i < list.count; i++)
		cell_write(program, &list.cells[i], value_unknown(name, DOUBT_CLOBBER), name);
	cell_write(program, list.lvalue, longer, name);
}

/* memcpy() and memset(). */
static void fill(struct program *program, const struct call *call)
{
	struct token *name = call->name;
	struct value to = value_first_row(program, call->arguments[0], name);
	struct value from = value_first_row(program, call->arguments[1], name);
	struct value size = call->arguments[2];

	if (to.kind != VALUE_LIST || size.kind != VALUE_NUMBER || size.number > to.count)
		return value_clobber(program, call->arguments[0], name);
	for (int i = 0; i < size.number && program_step(program, name, 1); i++)
		cell_write(program, &to.cells[i], token_is(name, "memset") ? from :
			   value_item(program, from, i, name), name);
}

bool operator_call(struct program *program, const struct call *call, const struct value *object,
		   struct value *result)
{
	struct value first = call->arguments[0];
	struct token *name = call->name;

	if (object && token_is(name, "append") && object->kind == VALUE_LIST && object->lvalue &&
	    object->count < MAX_APPENDED)
		append(program, name, *object, first);
	else if (object && token_is(name, "get") && object->kind == VALUE_DICTIONARY)
		*result = operator_index(program, name, *object, first);
	else if (token_is(name, "array") && call->count == 2 && first.kind == VALUE_STRING)
		*result = call->arguments[1];
	else if (object && token_is(name, "copy keys values items index count") &&
		 program->tokens.python)
		*result = python_method(program, name, *object);
	else if (object && token_is(name, "size") && object->kind == VALUE_LIST)
		*result = value_number(name, object->count);
	else if (object && token_is(name, "data"))
		*result = *object;
	else if (object || !call->count)
		return token_is(name, "print println write format");
	else if (token_is(name, BYTE_TYPES " int const chr unichr") && call->count == 1)
		*result = first;
	else if (program->tokens.python &&
		 token_is(name, "int bytes bytearray list tuple len range enumerate zip reversed"))
		*result = python_function(program, call);
	else if (token_is(name, "pgm_read_byte pgm_read_byte_near pgm_read_word pgm_read_ptr"))
		*result = value_item(program, first, 0, name);
	else if (token_is(name, "memcpy memcpy_P memmove memset") && call->count == 3)
		fill(program, call);
	else if (token_is(name, "ARRAY_SIZE") && first.kind == VALUE_LIST)
		*result = value_number(name, first.count);
	else
		return token_is(name, "print printf memcmp str repr isinstance");
	return true;
}

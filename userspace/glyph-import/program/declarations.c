// SPDX-License-Identifier: GPL-2.0-only

#include "declarations.h"
#include "expressions.h"

struct token *declaration_name(struct token *start, struct token *end)
{
	unsigned int names = 0, angles = 0;
	struct token *at;

	if (token_is(start, "return delete new goto throw using else"))
		return NULL;
	for (at = start; at < end; at++) {
		if (token_is(at, "<") && at > start)
			angles++;
		else if (token_is(at, "> >>") && angles)
			angles -= min(angles, at->length);
		else if (at->span || (!angles && at->kind != TOKEN_NAME &&
				      !token_is(at, names ? "* & ::" : "")))
			break;
		else if (!angles && at->kind == TOKEN_NAME &&
			 (at == start || !token_is(at - 1, "::")))
			names++;
	}
	if (names < 2 || angles || at[-1].kind != TOKEN_NAME ||
	    (at < end && !token_is(at, "= [ , { ( :")))
		return NULL;
	return at - 1;
}

/*
 * Return the array length inside @bracket. Return @otherwise if the length is missing or
 * unknown, as for "[]" or a constant from a header.
 */
static long long length_of(struct program *program, struct token *bracket, long long otherwise)
{
	struct value length = expression_value(program, bracket + 1, bracket + bracket->span);

	return length.kind == VALUE_NUMBER && length.number > 0 ? length.number : otherwise;
}

/* Return a copy of the list @given, padded with @filler to @length items. */
static struct value pad(struct program *program, struct token *owner, struct value given,
			long long length, struct value filler)
{
	struct value list = value_list(program, owner, length);

	for (unsigned int i = 0; i < list.count; i++)
		cell_write(program, &list.cells[i],
			   i < given.count ? value_item(program, given, i, owner) : filler, owner);
	list.token = list.kind && given.kind ? given.token : owner;
	return list;
}

/*
 * Build a two-dimensional array from the initialiser @given. As in C, the rows are contiguous,
 * and the initialiser may omit the braces around each row.
 */
static struct value make_table(struct program *program, struct token *bracket, struct value given,
			       long long width, struct value filler)
{
	bool flat = value_item(program, given, 0, bracket).kind == VALUE_NUMBER;
	long long height = flat ? DIV_ROUND_UP(given.count, width) : given.count;
	struct value items, table;

	height = max(height, length_of(program, bracket, 0));
	items = value_list(program, token_after(bracket), height * width);
	table = items.kind ? value_list(program, bracket, height) : items;
	for (unsigned int i = 0; i < table.count; i++, items.cells += width) {
		struct value row = flat ? given : value_item(program, given, i, bracket);
		unsigned int first = flat ? i * width : 0;
		bool written = flat || i < given.count;

		row = value_bytes(program, row);
		items.count = width;
		items.token = written ? row.token : bracket;
		for (unsigned int j = 0; j < width; j++)
			cell_write(program, &items.cells[j], written &&
				   (row.kind != VALUE_LIST || first + j < row.count) ?
				   value_item(program, row, first + j, bracket) : filler, bracket);
		/*
		 * Do not pad or cut a string, which may be a row of text art, or a row that is
		 * too long, which C would refuse. Keep such an item as it was written.
		 */
		if (written && !flat && (row.count > width || row.token->kind == TOKEN_STRING))
			cell_write(program, &table.cells[i], row.count == width ? items :
				   value_item(program, given, i, bracket), bracket);
		else
			cell_write(program, &table.cells[i], items, bracket);
	}
	if (table.kind && given.kind)
		table.token = given.token;
	return table;
}

static struct value make_array(struct program *program, struct token *bracket, struct value given,
			       struct value filler)
{
	struct token *second = token_after(bracket);
	long long length;

	if (token_is(second, "[")) {
		length = length_of(program, second, 0);
		if (!length || token_is(token_after(second), "["))
			return given;
		return make_table(program, bracket, given, length, filler);
	}
	length = length_of(program, bracket, 0);
	return length > given.count ? pad(program, bracket, given, length, filler) : given;
}

static void read_declarator(struct program *program, struct token *name, struct token *end,
			    bool constant, bool is_static)
{
	struct token *initial = token_find(name, end, "= {");
	struct value value = value_unknown(name, DOUBT_VARIES), filler = value;
	struct variable *variable = variable_declare(program, name);

	if (initial < end) {
		value = expression_value(program, initial + token_is(initial, "="), end);
		filler = value_number(name, 0);
	}
	if (token_is(name + 1, "[")) {
		value = value_bytes(program, value);
		if (value.kind == VALUE_LIST || initial == end)
			value = make_array(program, name + 1, value, filler);
	} else if (value.kind == VALUE_LIST && value.count == 1 &&
		   (token_is(initial, "{") ||
		    (token_is(name - 1, "> >>") && value.cells->value.count))) {
		value = value_item(program, value, 0, name);	/* n{3}, or std::array's {{...}} */
	} else if (token_is(name - 1, "&") && value.lvalue && !constant &&
		   value.kind != VALUE_LIST) {
		cell_write(program, value.lvalue, value_unknown(name, DOUBT_VARIES), name);
		value = value_unknown(name, DOUBT_VARIES);
	}
	value.constant = constant;
	if (!variable)
		return;
	cell_write(program, &variable->cell, value, name);
	/*
	 * Namespaces and classes are not told apart, so a second declaration of a name may be
	 * a different variable. Clear the time, so that the name reads as unknown if the two
	 * values differ, instead of having the later value.
	 */
	variable->declarator = variable->declarator ?: name;
	if (variable->declarator != name &&
	    (!name->branch || name->branch == variable->declarator->branch))
		variable->cell.time = 0;
	program->on_assign(program, name, value);
	/*
	 * A static local keeps its value between calls, so its initial value is unknown here
	 * if the program ever changes the variable.
	 */
	if (is_static && program->function) {
		variable->cell.time = 0;
		for (unsigned int i = 0; i < value.count; i++)
			value.cells[i].time = 0;
	}
}

static void count_field(struct program *program, struct token *name, int *fields)
{
	struct variable *member = variable_member(program, name);

	++*fields;
	if (member)
		member->field = !member->field || member->field == *fields ? *fields : -1;
}

void declaration_read(struct program *program, struct token *start, struct token *name,
		      struct token *end, int *fields)
{
	bool constant = token_find(start, name, "const constexpr") < name;
	bool is_static = token_find(start, name, "static") < name;
	bool elsewhere = token_find(start, name, "extern typedef") < name || (fields && is_static);
	struct token *next;

	for (; name < end; name = next + 1) {
		next = token_find(name, end, ",");
		while (name < next && token_is(name, "* &"))
			name++;
		if (name == next || name->kind != TOKEN_NAME)
			continue;
		name->reached = true;
		if (token_is(name + 1, "(") && !program->function)
			continue;
		if (fields && !is_static)
			count_field(program, name, fields);
		if (!elsewhere || token_find(name, next, "= {") < next)
			read_declarator(program, name, next, constant, is_static);
	}
}

void declaration_read_enum(struct program *program, struct token *opener)
{
	struct token *end = opener + opener->span, *next;
	struct value value = value_number(opener, 0);

	for (struct token *name = opener + 1; name < end; name = next + 1) {
		next = token_find(name, end, ",");
		if (name + 1 < next)
			value = expression_value(program, name + 2, next);
		if (name->branch != opener->branch)
			value = value_unknown(name, DOUBT_BRANCH);
		expression_assign(program, name, name + (name->kind == TOKEN_NAME), value);
		if (value.kind == VALUE_NUMBER)
			value = value_number(name, value.number + 1LL);
	}
}

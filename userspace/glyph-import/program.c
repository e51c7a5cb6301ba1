// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>

#include "program.h"
#include "program/functions.h"
#include "program/macros.h"
#include "row.h"

#define DEFINERS	"createchar chardef definechar uploadchar buildchar"
#define CLASSIC_ROWS	8
#define LAST_SLOT_CODE	15
#define MAX_NAME	64

struct glyph_program {
	struct walk walk;
	struct findings findings;
	struct token *use;	/* where an array that looks like a glyph is first read */
	bool has_array;
	bool selective;		/* file.c's line reader could take wrong arrays for glyphs */
	enum program_kind kind;
};

static struct glyph_program *owner_of(struct program *program)
{
	return container_of(program, struct glyph_program, walk.program);
}

/*
 * Return whether @name contains any of the space-separated @parts, ignoring the case and the
 * underscores of @name.
 */
static bool name_has(const struct token *name, const char *parts)
{
	char plain[MAX_NAME];
	size_t length = 0;

	for (u32 i = 0; i < min(name->length, MAX_NAME) && name->kind == TOKEN_NAME; i++)
		if (name->text[i] != '_')
			plain[length++] = tolower((u8)name->text[i]);
	for (; *parts; parts += strspn(parts, " ")) {
		if (memmem(plain, length, parts, strcspn(parts, " ")))
			return true;
		parts += strcspn(parts, " ");
	}
	return false;
}

static bool defines_glyphs(const struct token *name)
{
	return name_has(name, DEFINERS " customchar");
}

static void add(struct glyph_program *self, struct finding *finding)
{
	const char *fault = findings_add(&self->findings, finding);

	if (fault)
		tokens_fail(&self->walk.program.tokens, finding->at->line, fault);
}

static void set_flaw(struct finding *finding, enum flaw flaw, struct value cause)
{
	if (finding->flaw >= FLAW_SLOT)
		return;
	finding->flaw = flaw;
	finding->cause = cause;
}

static struct value row_of(struct value item)
{
	char word[MAX_NAME];
	u64 dots;

	if (item.kind != VALUE_STRING || item.token->length >= sizeof(word))
		return item;
	sprintf(word, "%.*s", (int)item.token->length, item.token->text);
	if (glyph_row_art(word, &dots) == LCDVT_GLYPH_WIDTH || glyph_row_number(word, true, &dots))
		return value_number(item.token, min(dots, LARGEST_NUMBER));
	return item;
}

static void read_dots(struct program *program, struct finding *finding, struct value list,
		      struct token *token)
{
	unsigned int rows;

	list = value_bytes(program, value_first_row(program, list, token));
	rows = list.count;
	if (list.kind != VALUE_LIST)
		return set_flaw(finding, FLAW_DOTS, value_doubted(list, list.token));
	if (!is_glyph_height(rows) && rows > CLASSIC_ROWS) {
		/*
		 * In C, a call may be given a pointer into a flat table of glyphs, and the
		 * list then includes all the later glyphs. So a multiple of 8 rows is no flaw
		 * there.
		 */
		if (rows % CLASSIC_ROWS || program->tokens.python || !finding->is_call)
			set_flaw(finding, FLAW_LONG, list);
		rows = CLASSIC_ROWS;
	}
	for (unsigned int i = 0; i < rows; i++) {
		struct value row = row_of(value_item(program, list, i, token));

		if (row.kind != VALUE_NUMBER)
			set_flaw(finding, FLAW_DOTS, value_doubted(row, row.token));
		else if (row.number & ~LCDVT_DOT_MASK)
			set_flaw(finding, FLAW_WIDE, row);
		finding->glyph.rows[i] = row.number & LCDVT_DOT_MASK;
	}
	if (!is_glyph_height(rows))
		set_flaw(finding, FLAW_SHORT, list);
}

static void define(struct glyph_program *self, struct token *name, struct value slot,
		   struct value list, struct token *token)
{
	struct finding finding = {
		.at = self->walk.site ?: name, .is_call = true, .slot = NO_SLOT,
	};
	struct program *program = &self->walk.program;

	if (slot.kind == VALUE_STRING && value_bytes(program, slot).count == 1)
		slot = value_item(program, value_bytes(program, slot), 0, name);
	if (slot.kind != VALUE_NUMBER)
		set_flaw(&finding, FLAW_SLOT, value_doubted(slot, slot.token));
	else if (slot.number < 0 || slot.number > LAST_SLOT_CODE)
		set_flaw(&finding, FLAW_SLOT_RANGE, slot);
	else
		finding.slot = slot.number % LCDVT_CLASSIC_SLOTS;
	read_dots(program, &finding, list, token);
	add(self, &finding);
}

/* Return the last name outside brackets in the argument at @start, for use in messages. */
static struct token *name_in(struct token *start)
{
	struct token *name = start;

	for (; start->kind && !token_is(start, ", )"); start = token_after(start))
		if (start->kind == TOKEN_NAME)
			name = start;
	return name;
}

static bool is_array(struct program *program, struct value value)
{
	if (value.kind == VALUE_STRING)
		return value_bytes(program, value).count == CLASSIC_ROWS &&
		       memchr(value.token->text, '\\', value.token->length);
	return value_first_row(program, value, value.token).count > 1;
}

static void define_all(struct glyph_program *self, const struct call *call)
{
	struct program *program = &self->walk.program;
	struct token *token = name_in(call->starts[0]);
	struct value table = call->arguments[0];

	if (table.kind != VALUE_LIST)
		define(self, call->name, value_number(token, 0), table, token);
	for (unsigned int i = 0; table.kind == VALUE_LIST && i < table.count; i++)
		define(self, call->name, value_number(token, i),
		       value_item(program, table, i, token), token);
}

/*
 * Return whether @call, which has no array argument, defines no glyph although its name
 * suggests so. Examples are printCustomChar(x, y) and the constructor CustomCharacters(lcd).
 */
static bool defines_nothing(const struct call *call)
{
	bool numbers = true, undefined = false;

	if (call->count == 1)
		return !name_has(call->name, "loadcustomchars");
	if (!call->count || call->count > CLASSIC_ROWS)
		return !call->count;
	for (unsigned int i = 0; i < call->count; i++) {
		numbers &= call->arguments[i].kind == VALUE_NUMBER;
		undefined |= call->arguments[i].doubt == DOUBT_UNDEFINED;
	}
	if (name_has(call->name, DEFINERS))
		return false;
	return numbers || (!undefined && name_has(call->name, "print show display draw put write"));
}

/*
 * Find the slot and the array among the arguments of @call, and record the glyph. Libraries
 * differ in the order of the two, and some add a handle before them or a length after them.
 */
static void read_call(struct glyph_program *self, const struct call *call)
{
	unsigned int first = 0, count = min(call->count, MAX_ARGUMENTS), array = count;
	struct program *program = &self->walk.program;
	const struct value *arguments = call->arguments;
	bool table;

	for (unsigned int i = 0; i < count; i++)
		if (is_array(program, arguments[i]) ||
		    (arguments[i].kind == VALUE_LIST && program->tokens.python))
			array = i;
	if (array == count && defines_nothing(call))
		return;
	walk_set_relevant(&self->walk);

	if (count == 3 && array == 1 && arguments[2].number == CLASSIC_ROWS)
		count--;
	else if (count == 3 && array && (name_has(call->name, "chardef") ||
					 (arguments[0].kind != VALUE_NUMBER && array != 1) ||
					 name_has(name_in(call->starts[0]), "lcd")))
		first++;
	table = array < call->count && array < MAX_ARGUMENTS &&
		is_array(program, value_item(program, arguments[array], 0, call->name));
	if (count == 1 && (table || name_has(call->name, "chars"))) {
		define_all(self, call);
	} else if (count - first == 2 && !(table && name_has(call->name, "chars characters"))) {
		if (array != first && (array < count || arguments[first + 1].kind != VALUE_NUMBER))
			array = first + 1;
		else
			array = first;
		define(self, call->name, arguments[array == first ? first + 1 : first],
		       arguments[array], name_in(call->starts[array]));
	} else {
		add(self, &(struct finding){
			.at = call->name, .is_call = true, .slot = NO_SLOT, .flaw = FLAW_ARGUMENTS,
		});
	}
}

static bool on_call(struct program *program, const struct call *call, struct value *result)
{
	struct glyph_program *self = owner_of(program);
	bool known = walk_call(&self->walk, call);

	if (!known && defines_glyphs(call->name)) {
		read_call(self, call);
		known = true;
	}
	walk_return(&self->walk, call, result);
	return known;
}

/*
 * Record each innermost array of @list as a possible glyph. Only arrays that are written out
 * after @name count, and not arrays that were defined earlier and are merely referred to.
 */
static void find_arrays(struct glyph_program *self, struct token *name, struct value list,
			int levels)
{
	struct finding finding = { .at = list.token, .slot = NO_SLOT };
	struct program *program = &self->walk.program;
	bool innermost = list.kind == VALUE_LIST;
	struct variable *variable;

	if (!list.kind && (list.doubt == DOUBT_BRANCH || list.doubt == DOUBT_LARGE) &&
	    list.token > name && token_is(name + 1, "[")) {
		set_flaw(&finding, FLAW_DOTS, list);
		self->selective = true;
		add(self, &finding);
	}
	if (list.kind < VALUE_LIST || list.token <= name || !levels ||
	    !program_step(program, name, list.count))
		return;
	self->has_array = true;
	for (unsigned int i = 0; i < list.count; i++) {
		struct value item = list.cells[i].value;

		innermost &= item.kind < VALUE_LIST;
		find_arrays(self, name, item, levels - 1);
	}
	/* A list with fewer than five items, or with no number, is unlikely to be a glyph. */
	if (!innermost || list.count < 5 || (token_is(list.token, "[") && !program->tokens.python))
		return;
	for (unsigned int i = 0; row_of(list.cells[i].value).kind != VALUE_NUMBER;)
		if (++i == list.count)
			return;
	read_dots(program, &finding, list, name);
	if (!finding.flaw && name_has(name, "pins") && !name_has(name, "spins"))
		set_flaw(&finding, FLAW_PINS, list);
	variable = variable_find(program, name);
	if (!finding.flaw && variable && variable->cell.varies && name->branch)
		set_flaw(&finding, FLAW_TWICE, list);
	if (!finding.flaw && variable && !self->use)
		self->use = variable->cell.reader;
	self->selective |= finding.flaw >= FLAW_PINS;
	add(self, &finding);
}

static void on_assign(struct program *program, struct token *name, struct value value)
{
	struct glyph_program *self = owner_of(program);

	/* One Python library sets slots 0 to 7 from the members char_1_data to char_8_data. */
	if (program->tokens.python && name > program->tokens.all && token_is(name - 1, ".") &&
	    name->length == strlen("char_1_data") && !strncmp(name->text, "char_", 5) &&
	    name->text[5] >= '1' && name->text[5] <= '8' && !strncmp(name->text + 6, "_data", 5))
		define(self, name, value_number(name, name->text[5] - '1'), value, name);
	else if (name >= program->statement && !program->repeating && !self->walk.site)
		find_arrays(self, name, value, 4);
}

/*
 * Return whether any statement outside all brackets begins like a row of dots or a "NAME:"
 * line. Such a text is a glyph file and not a program.
 */
static bool has_notation(const struct tokens *tokens)
{
	for (struct token *at = tokens->all, *last = NULL; at->kind; at = token_after(at)) {
		bool begins = !last || last->kind == TOKEN_INDENT ||
			      (token_is(last, "; {") && at->line != at[-1].line);
		char word[MAX_NAME];
		u64 dots;

		last = at;
		if (!begins || at->kind == TOKEN_STRING ||
		    token_is(at, "; else try except finally"))
			continue;
		snprintf(word, sizeof(word), "%.*s", (int)min(at->length, MAX_NAME), at->text);
		if (at->kind == TOKEN_NUMBER || at->kind == TOKEN_OTHER || token_is(at, ". - --") ||
		    (at->span && at[1].kind == TOKEN_NUMBER) ||
		    (token_is(at, "U u") && token_is(at + 1, "+")) ||
		    (token_is(at + 1, ":") && !(tokens->python && token_is(at + 3, "= [ . |"))) ||
		    (glyph_row_art(word, &dots) && token_is(at + 1, ". - * ** @ ;") &&
		     at[2].kind != TOKEN_NAME))
			return true;
	}
	return false;
}

/* Record each glyph-defining call that no pass reached, so that the user gets a warning. */
static void find_unreached(struct glyph_program *self)
{
	for (struct token *at = self->walk.program.tokens.all; at->kind; at++)
		if (!at->reached && token_is(at + 1, "(") && at[1].span > 3 && defines_glyphs(at))
			add(self, &(struct finding){
				.at = at, .is_call = true, .slot = NO_SLOT, .flaw = FLAW_UNREACHED,
			});
}

static enum program_kind classify(const struct glyph_program *self)
{
	const struct tokens *tokens = &self->walk.program.tokens;
	bool code = self->has_array;

	for (u32 i = 0; i < self->findings.count; i++)
		if (self->findings.all[i].is_call)
			return PROGRAM_CALLS;
	for (u32 i = 0; i < tokens->count; i++)
		code |= token_is(&tokens->all[i], "void import def");
	if (!code)
		return PROGRAM_NONE;
	return self->selective ? PROGRAM_SOME_ARRAYS : PROGRAM_ARRAYS;
}

struct glyph_program *glyph_program_read(const char *text)
{
	struct glyph_program *self = calloc(1, sizeof(*self));
	struct tokens *tokens;
	bool left_out, calls = false;

	if (!self)
		return NULL;
	self->walk.program.on_call = on_call;
	self->walk.program.on_assign = on_assign;
	tokens = &self->walk.program.tokens;
	tokens_split(tokens, text);
	for (u32 i = 1; i < tokens->count; i++)
		calls |= token_is(&tokens->all[i], "(") && defines_glyphs(&tokens->all[i - 1]);
	left_out = macros_expand(tokens);
	tokens_pair(tokens);
	if (!tokens->fault && has_notation(tokens))
		return self;
	while (!tokens->fault) {
		self->findings.count = 0;
		self->selective = left_out;
		if (!walk_once(&self->walk))
			break;
	}
	if (!tokens->fault)
		find_unreached(self);
	if (self->use) {
		self->selective = true;
		add(self, &(struct finding){ .at = self->use, .slot = NO_SLOT, .flaw = FLAW_USED });
	}
	self->kind = tokens->fault && calls ? PROGRAM_CALLS : classify(self);
	return self;
}

enum program_kind glyph_program_kind(const struct glyph_program *program)
{
	return program->kind;
}

void glyph_program_free(struct glyph_program *program)
{
	program_free(&program->walk.program);
	free(program->findings.all);
	free(program);
}

int glyph_program_deliver(struct glyph_program *program, const struct glyph_source *source,
			  glyph_sink sink, void *context)
{
	const struct tokens *tokens = &program->walk.program.tokens;

	if (tokens->fault)
		return refuse(source, "%s:%u: %s", source->name, tokens->fault_line, tokens->fault);
	return findings_deliver(&program->findings, tokens, program->kind == PROGRAM_CALLS, source,
				sink, context);
}

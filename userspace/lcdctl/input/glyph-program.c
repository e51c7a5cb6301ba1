// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>

#include "glyph-program.h"
#include "glyph-row.h"
#include "program-macros.h"
#include "program-statements.h"
#include "report.h"

#define CLASSIC_ROWS	8
#define LAST_SLOT_CODE	15
#define NO_SLOT		(-1)
#define MAX_FINDINGS	65536
#define MAX_MESSAGES	20
#define MAX_NAME	64

/* Those from FLAW_SLOT on leave no glyph. */
enum flaw {
	FLAW_NONE,
	FLAW_WIDE,
	FLAW_LONG,
	FLAW_SLOT,
	FLAW_SLOT_RANGE,
	FLAW_ARGUMENTS,
	FLAW_DOTS,
	FLAW_SHORT,
	FLAW_UNREACHED,
	FLAW_PINS,
	FLAW_TWICE,
};

/**
 * struct finding - a call that defines a glyph, or an array that may be one
 * @at: the call's name, or the array
 * @order: among those at the same place
 * @called: it is a call
 * @slot: or NO_SLOT
 * @flaw: what is wrong with it
 * @cause: the value that has the flaw
 * @glyph: its dots
 */
struct finding {
	struct token *at;
	u32 order;
	bool called;
	int slot;
	enum flaw flaw;
	struct value cause;
	struct lcdvt_glyph glyph;
};

struct glyph_program {
	struct walk walk;
	struct finding *findings;
	u32 count;
	bool has_array;
	bool selective;
	enum program_kind kind;
};

static struct glyph_program *owner_of(struct program *program)
{
	return container_of(program, struct glyph_program, walk.program);
}

/* Whether @name has one of @parts, in either case and with or without underscores. */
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
	return name_has(name, "createchar customchar chardef definechar");
}

static void add(struct glyph_program *self, struct finding *finding)
{
	struct tokens *tokens = &self->walk.program.tokens;
	struct finding *grown = self->findings;

	if (self->count == MAX_FINDINGS)
		return tokens_fail(tokens, finding->at->line, "more than 65536 calls and arrays");
	if (!(self->count & (self->count - 1)))
		grown = reallocarray(grown, self->count * 2 ?: 1, sizeof(*grown));
	if (!grown)
		return tokens_fail(tokens, finding->at->line, "out of memory");
	finding->order = self->count;
	self->findings = grown;
	grown[self->count++] = *finding;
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
		/* A pointer into a table of glyphs sees all that follow. */
		if (rows % CLASSIC_ROWS || program->tokens.python || !finding->called)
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
	struct finding finding = { .at = self->walk.site ?: name, .called = true, .slot = NO_SLOT };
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

/* The last name in an argument that is outside brackets, for messages. */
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
		define(self, call->name, value_number(token, i), value_item(program, table, i, token),
		       token);
}

/* Whether a call without an array is such as printCustomChar(x, y) or CustomCharacters(lcd). */
static bool only_shows(const struct call *call)
{
	bool numbers = true, undefined = false;

	if (call->count <= 1 || call->count > CLASSIC_ROWS)
		return !call->count || (call->count == 1 && !name_has(call->name, "loadcustomchars"));
	for (unsigned int i = 0; i < call->count; i++) {
		numbers &= call->arguments[i].kind == VALUE_NUMBER;
		undefined |= call->arguments[i].doubt == DOUBT_UNDEFINED;
	}
	if (name_has(call->name, "createchar chardef definechar"))
		return false;
	return numbers || (!undefined && name_has(call->name, "print show display draw put write"));
}

/* Libraries differ in the order of the arguments, and some add a handle or a length. */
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
	if (array == count && only_shows(call))
		return;
	walk_mark(&self->walk);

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
			.at = call->name, .called = true, .slot = NO_SLOT, .flaw = FLAW_ARGUMENTS,
		});
	}
}

static bool on_call(struct program *program, const struct call *call, struct value *result)
{
	struct glyph_program *self = owner_of(program);

	if (walk_call(&self->walk, call, result))
		return true;
	if (!defines_glyphs(call->name))
		return false;
	read_call(self, call);
	return true;
}

/* Each innermost array that is written out after @name. */
static void find_arrays(struct glyph_program *self, struct token *name, struct value list,
			int levels)
{
	struct finding finding = { .at = list.token, .slot = NO_SLOT };
	struct program *program = &self->walk.program;
	bool innermost = list.kind == VALUE_LIST;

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
	/* Shorter lists are mostly something else, and so are those without a number. */
	if (!innermost || list.count < 5 || (token_is(list.token, "[") && !program->tokens.python))
		return;
	for (unsigned int i = 0; row_of(list.cells[i].value).kind != VALUE_NUMBER;)
		if (++i == list.count)
			return;
	read_dots(program, &finding, list, name);
	if (!finding.flaw && name_has(name, "pins") && !name_has(name, "spins"))
		set_flaw(&finding, FLAW_PINS, list);
	if (!finding.flaw && name->branch && variable_find(program, name) &&
	    variable_find(program, name)->cell.varies)
		set_flaw(&finding, FLAW_TWICE, list);
	self->selective |= finding.flaw >= FLAW_PINS;
	add(self, &finding);
}

static void on_assign(struct program *program, struct token *name, struct value value)
{
	struct glyph_program *self = owner_of(program);

	/* One library has a member for each slot. */
	if (program->tokens.python && token_is(name - (name > program->tokens.all), ".") &&
	    name->length == strlen("char_1_data") && !strncmp(name->text, "char_", 5) &&
	    name->text[5] >= '1' && name->text[5] <= '8' && !strncmp(name->text + 6, "_data", 5))
		define(self, name, value_number(name, name->text[5] - '1'), value, name);
	else if (name >= program->statement && !program->repeating && !self->walk.site)
		find_arrays(self, name, value, 4);
}

/* Whether a statement outside all brackets begins as only a row or a "NAME:" line does. */
static bool has_notation(const struct tokens *tokens)
{
	for (struct token *at = tokens->all, *last = NULL; at->kind; at = token_after(at)) {
		bool begins = !last || last->kind == TOKEN_INDENT ||
			      (token_is(last, "; {") && at->line != at[-1].line);
		char word[MAX_NAME];
		u64 dots;

		last = at;
		if (!begins || at->kind == TOKEN_STRING || token_is(at, "; else try except finally"))
			continue;
		snprintf(word, sizeof(word), "%.*s", (int)min(at->length, MAX_NAME), at->text);
		if (at->kind == TOKEN_NUMBER || at->kind == TOKEN_OTHER || token_is(at, ". - --") ||
		    (at->span && at[1].kind == TOKEN_NUMBER) ||
		    (token_is(at, "U u") && token_is(at + 1, "+")) ||
		    (token_is(at + 1, ":") && !(tokens->python && token_is(at + 3, "= [ . |"))) ||
		    (glyph_row_art(word, &dots) && !token_is(at + 1, "= ( [ , += -= ++ --") &&
		     at[1].kind != TOKEN_NAME && at[2].kind != TOKEN_NAME))
			return true;
	}
	return false;
}

/* A call that the reading did not come to must not vanish. */
static void find_unreached(struct glyph_program *self)
{
	for (struct token *at = self->walk.program.tokens.all; at->kind; at++)
		if (!at->reached && token_is(at + 1, "(") && at[1].span > 3 && defines_glyphs(at))
			add(self, &(struct finding){
				.at = at, .called = true, .slot = NO_SLOT, .flaw = FLAW_UNREACHED,
			});
}

static enum program_kind classify(const struct glyph_program *self)
{
	const struct tokens *tokens = &self->walk.program.tokens;
	bool code = self->has_array;

	for (u32 i = 0; i < self->count; i++)
		if (self->findings[i].called)
			return PROGRAM_CALLS;
	for (u32 i = 0; i < tokens->count; i++)
		code |= token_is(&tokens->all[i], "void import def");
	return !code ? PROGRAM_NONE : self->selective ? PROGRAM_SOME_ARRAYS : PROGRAM_ARRAYS;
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
		self->count = 0;
		self->selective = left_out;
		if (!walk_once(&self->walk))
			break;
	}
	if (!tokens->fault)
		find_unreached(self);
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
	free(program->findings);
	free(program);
}

static void describe(const struct finding *finding, char *text, size_t size)
{
	static const char *const doubts[] = {
		[DOUBT_COMPUTED] = "is known only when the program runs",
		[DOUBT_UNDEFINED] = "is not defined in this file (cat can join it to its header)",
		[DOUBT_VARIES] = "changes, or has more than one definition",
		[DOUBT_CHANGER] = "may change it",
		[DOUBT_BRANCH] = "depends on an #if",
		[DOUBT_PARAMETER] = "is a parameter of a function that this file does not call",
		[DOUBT_OUTSIDE] = "has no such item",
		[DOUBT_LARGE] = "is too large an array",
	};
	static const char *const plain[] = {
		[FLAW_ARGUMENTS] = "cannot tell the slot and the array among these arguments",
		[FLAW_UNREACHED] = "no way leads to this call",
		[FLAW_PINS] = "by its name, this array is a list of pins",
		[FLAW_TWICE] = "the branches of an #if define this array in different ways",
	};
	const struct value *cause = &finding->cause;

	if (finding->flaw == FLAW_SLOT || finding->flaw == FLAW_DOTS)
		snprintf(text, size, "cannot work out the %s: \"%.*s\" in line %u %s",
			 finding->flaw == FLAW_SLOT ? "slot" : "array",
			 (int)min(cause->token->length, MAX_NAME), cause->token->text,
			 cause->token->line, doubts[cause->doubt]);
	else if (finding->flaw == FLAW_SLOT_RANGE)
		snprintf(text, size, "%d is not a slot: they are 0 to 7", cause->number);
	else if (finding->flaw == FLAW_WIDE)
		snprintf(text, size, "the row 0x%02x in line %u is too wide: a row is at most 31, or 0x1f",
			 cause->number, cause->token->line);
	else if (finding->flaw == FLAW_LONG || finding->flaw == FLAW_SHORT)
		snprintf(text, size, "this array has %u rows, not 7 or 8 (10 or 11 if tall)",
			 cause->count);
	else
		snprintf(text, size, "%s", plain[finding->flaw]);
}

/* Return what becomes of a finding that has a flaw, or NULL if it fails the file. */
static const char *outcome(const struct finding *finding, unsigned int filled)
{
	if (finding->flaw == FLAW_TWICE)
		return NULL;
	if (!finding->called || finding->flaw == FLAW_UNREACHED ||
	    (!finding->cause.kind && finding->cause.doubt == DOUBT_PARAMETER))
		return "passed over";
	if (finding->flaw == FLAW_WIDE)
		return "its low five bits are kept, as on a panel";
	if (finding->flaw == FLAW_LONG)
		return "the first 8 are kept";
	return finding->slot != NO_SLOT && filled & BIT(finding->slot) ? "passed over" : NULL;
}

static int compare_findings(const void *left, const void *right)
{
	const struct finding *a = left, *b = right;

	return a->at - b->at ?: (int)a->order - (int)b->order;
}

int glyph_program_deliver(struct glyph_program *self, const char *source, glyph_sink sink,
			  void *context)
{
	const struct tokens *tokens = &self->walk.program.tokens;
	const struct finding *slots[LCDVT_CLASSIC_SLOTS] = {};
	const struct token *told = NULL;
	unsigned int messages = 0, filled = 0;
	int status = 0;

	if (tokens->fault)
		return fail("%s:%u: %s", source, tokens->fault_line, tokens->fault);
	if (self->count)
		qsort(self->findings, self->count, sizeof(*self->findings), compare_findings);
	for (u32 i = 0; i < self->count; i++)
		if (self->findings[i].called && self->findings[i].flaw < FLAW_SLOT)
			filled |= BIT(self->findings[i].slot);
	for (u32 i = 0; i < self->count && !status; i++) {
		struct finding *finding = &self->findings[i];
		const struct finding *first = finding->slot == NO_SLOT ? NULL : slots[finding->slot];
		bool whole = finding->flaw < (finding->called ? FLAW_SLOT : FLAW_WIDE);
		const char *result = NULL;
		char text[256];

		if (finding->called != (self->kind == PROGRAM_CALLS))
			continue;
		if (whole && first && memcmp(first->glyph.rows, finding->glyph.rows, LCDVT_GLYPH_ROWS)) {
			sprintf(text, "slot%d is defined again", finding->slot);
			result = "it keeps its first glyph";
		} else if (finding->flaw && !(whole && first)) {
			describe(finding, text, sizeof(text));
			result = outcome(finding, filled);
			if (!result)
				return fail("%s:%u: %s", source, finding->at->line, text);
		}
		if (result && told != finding->at && messages++ < MAX_MESSAGES)
			report("%s:%u: %s; %s", source, finding->at->line, text, result);
		if (result)
			told = finding->at;
		if (!whole || first)
			continue;
		if (finding->called) {
			slots[finding->slot] = finding;
			finding->glyph.code_point = LCDVT_RAW_BASE + finding->slot;
		}
		status = sink(context, &finding->glyph, finding->at->line);
	}
	if (messages > MAX_MESSAGES)
		report("%s: and %u more warnings", source, messages - MAX_MESSAGES);
	return status;
}

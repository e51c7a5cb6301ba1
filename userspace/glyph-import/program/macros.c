// SPDX-License-Identifier: GPL-2.0-only

#include <search.h>

#include "macros.h"

#define MAX_WORK	(4 * MAX_TOKENS)
/* The &token.branch of a macro name that the branches of an #if define in different ways. */
#define AMBIGUOUS_BRANCH	UINT32_MAX

enum truth { NO, YES, MAYBE };

struct macro {
	struct token name;		/* must be first: it is the tsearch() key */
	const struct token *parameters;	/* the '(' of the parameter list, or NULL */
	const struct token *body, *end;
	enum truth defined;
	bool ambiguous;
	bool expanding;
};

/* The arguments of a macro being expanded. @outer leads to the enclosing expansions. */
struct arguments {
	struct macro *macro;
	const struct token *opener, *end;
	const struct arguments *outer;
};

struct condition {
	enum truth taken;	/* whether this branch of the #if or an earlier one is taken */
	bool skipping;
	int braces;		/* the number of braces that were open at the #if */
	u32 branch;
};

struct expander {
	struct tokens out;
	void *macros;
	u32 line, branches, work, nesting, depth;
	int braces;
	bool left_out;
	struct condition conditions[MAX_NESTING + 1];
};

static int compare_names(const void *a, const void *b)
{
	return token_compare(a, b);
}

static struct macro *find_macro(struct expander *expander, const struct token *name)
{
	void **node = NULL;

	if (name->kind == TOKEN_NAME)
		node = tfind(name, &expander->macros, compare_names);
	return node ? *node : NULL;
}

/*
 * Return the ',' or ')' that ends the macro argument at @at. Brackets are counted here because
 * tokens_pair() has not yet set &token.span.
 */
static const struct token *argument_end(struct expander *expander, const struct token *at,
					const struct token *end)
{
	for (int depth = 0; at < end && (depth || !token_is(at, ", )")); at++, expander->work++)
		depth += token_is(at, "( {") - token_is(at, ") }");
	return at;
}

static const struct token *after_arguments(struct expander *expander, const struct token *at,
					   const struct token *end)
{
	do
		at = argument_end(expander, at + 1, end);
	while (at < end && token_is(at, ","));
	return at < end ? at + 1 : end;
}

static const struct token *find_argument(struct expander *expander,
					 const struct arguments *arguments,
					 const struct token *name)
{
	const struct token *at = arguments ? arguments->opener : NULL;

	if (!at || name->kind != TOKEN_NAME)
		return NULL;
	for (const struct token *parameter = arguments->macro->parameters + 1;
	     parameter < arguments->macro->body && at < arguments->end; parameter += 2) {
		expander->work++;
		if (!token_compare(parameter, name))
			return at + 1;
		at = argument_end(expander, at + 1, arguments->end);
	}
	return NULL;
}

static void expand(struct expander *expander, const struct token *at, const struct token *end,
		   const struct arguments *arguments)
{
	expander->nesting++;
	while (at < end && !expander->out.fault) {
		const struct token *given = find_argument(expander, arguments, at);
		struct macro *macro = find_macro(expander, at);
		struct token token = *at++;
		bool called = at < end && token_is(at, "(");

		if (expander->nesting == 1)
			expander->line = token.line;
		token.line = expander->line;
		token.branch = expander->conditions[expander->depth].branch;
		if (++expander->work > MAX_WORK || expander->nesting > MAX_NESTING) {
			tokens_fail(&expander->out, token.line, "this macro expands too far");
		} else if (given) {
			arguments->macro->expanding = false;
			expand(expander, given, argument_end(expander, given, arguments->end),
			       arguments->outer);
			arguments->macro->expanding = true;
		} else if (token_is(&token, "PROGMEM __flash __code __attribute__ alignas")) {
			if (called && token_is(&token, "__attribute__ alignas"))
				at = after_arguments(expander, at, end);
		} else if (macro && macro->defined && !macro->ambiguous && !macro->expanding &&
			   (called || !macro->parameters)) {
			struct arguments inner = { macro, NULL, end, arguments };

			if (macro->parameters) {
				inner.opener = at;
				at = after_arguments(expander, at, end);
			}
			inner.end = at;
			macro->expanding = true;
			expand(expander, macro->body, macro->end, &inner);
			macro->expanding = false;
		} else {
			if (macro && macro->ambiguous)
				token.branch = AMBIGUOUS_BRANCH;
			expander->braces += token_is(&token, "{") - token_is(&token, "}");
			tokens_add(&expander->out, &token);
		}
	}
	expander->nesting--;
}

static bool same_body(const struct macro *a, const struct macro *b)
{
	if (a->end - a->body != b->end - b->body)
		return false;
	for (ptrdiff_t i = 0; i < a->end - a->body; i++)
		if (token_compare(&a->body[i], &b->body[i]))
			return false;
	return true;
}

static void define(struct expander *expander, const struct token *name, const struct token *end,
		   bool defined)
{
	struct macro new = { .name = *name, .body = name + 1, .end = end, .defined = defined };
	struct macro *macro = find_macro(expander, name);

	if (token_is(name + 1, "(") && name[1].text == name->text + name->length) {
		new.parameters = name + 1;
		new.body = after_arguments(expander, name + 1, end);
	}
	if (expander->conditions[expander->depth].branch) {
		new.defined = MAYBE;
		new.ambiguous = macro && macro->defined &&
			       (macro->ambiguous || !same_body(macro, &new));
	}
	if (macro) {
		*macro = new;
		return;
	}
	macro = malloc(sizeof(*macro));
	if (macro)
		*macro = new;
	if (!macro || !tsearch(macro, &expander->macros, compare_names)) {
		free(macro);
		tokens_fail(&expander->out, name->line, "out of memory");
	}
}

static enum truth negate(enum truth truth)
{
	return truth == MAYBE ? MAYBE : !truth;
}

static enum truth is_defined(struct expander *expander, const struct token *name)
{
	const struct macro *macro = find_macro(expander, name);

	return macro ? macro->defined : MAYBE;
}

static bool number_of(struct expander *expander, const struct token *token, int *number)
{
	for (int i = 0; i < MAX_NESTING && token->kind == TOKEN_NAME; i++) {
		const struct macro *macro = find_macro(expander, token);

		if (!macro || macro->defined != YES || macro->end != macro->body + 1)
			break;
		token = macro->body;
	}
	*number = token_is(token, "true") ? 1 : token->number;
	return token->kind == TOKEN_NUMBER || token_is(token, "true false");
}

/*
 * Evaluate the condition of an #if. Only A, A == B, A != B and defined(A) are understood, with
 * or without '!'. Any other condition is MAYBE.
 */
static enum truth test(struct expander *expander, const struct token *at, const struct token *end)
{
	bool negated = token_is(at, "!");
	enum truth truth = MAYBE;
	int left, right;

	at += negated;
	if (token_is(at, "(") && token_is(end - 1, ")")) {
		at++;
		end--;
	}
	if (token_is(at, "defined") && (end - at == 2 || end - at == 4))
		truth = is_defined(expander, at + (end - at) / 2);
	else if (end - at == 1 && number_of(expander, at, &left))
		truth = !!left;
	else if (end - at == 3 && !negated && token_is(at + 1, "== !=") &&
		 number_of(expander, at, &left) && number_of(expander, at + 2, &right))
		truth = (left == right) == token_is(at + 1, "==");
	return negated ? negate(truth) : truth;
}

/*
 * Emit braces until @braces of them are open. When several branches of an #if are kept, each
 * may open or close the same block, which would leave the braces unbalanced.
 */
static void balance_braces(struct expander *expander, int braces)
{
	struct token brace = { .kind = TOKEN_MARK, .length = 1, .line = expander->line };

	while (expander->braces != braces && !expander->out.fault) {
		brace.text = expander->braces < braces ? "{" : "}";
		expander->braces += expander->braces < braces ? 1 : -1;
		tokens_add(&expander->out, &brace);
	}
}

static void begin_branch(struct expander *expander, enum truth truth)
{
	struct condition *condition = &expander->conditions[expander->depth];

	condition->skipping = condition[-1].skipping || condition->taken == YES || !truth;
	if (condition->skipping)
		return;
	if (!condition->taken)
		condition->braces = expander->braces;
	balance_braces(expander, condition->braces);
	condition->branch = truth == MAYBE || condition->taken ? ++expander->branches :
								 condition[-1].branch;
	condition->taken = truth;
}

static void run_directive(struct expander *expander, const struct token *word,
			  const struct token *end, const struct token *last)
{
	bool named = word < end && word[1].kind == TOKEN_NAME;

	if (token_is(word, "if ifdef ifndef")) {
		enum truth truth = is_defined(expander, word + 1);

		if (expander->depth == MAX_NESTING)
			return tokens_fail(&expander->out, word->line, TOO_DEEP);
		/*
		 * "#ifndef X" followed by "#define X" is an include guard or a default value,
		 * so assume that X is not defined elsewhere.
		 */
		if (token_is(word, "ifndef") && !find_macro(expander, word + 1) && last - end > 3 &&
		    token_is(end + 2, "define") && !token_compare(end + 3, word + 1))
			truth = NO;
		expander->conditions[++expander->depth].taken = NO;
		if (token_is(word, "if"))
			truth = test(expander, word + 1, end);
		else if (token_is(word, "ifndef"))
			truth = negate(truth);
		begin_branch(expander, truth);
	} else if (token_is(word, "elif else") && expander->depth) {
		begin_branch(expander,
			     token_is(word, "else") ? YES : test(expander, word + 1, end));
	} else if (token_is(word, "endif") && expander->depth) {
		expander->depth--;
	} else if (token_is(word, "define undef") && named &&
		   !expander->conditions[expander->depth].skipping) {
		define(expander, word + 1, end, token_is(word, "define"));
	}
}

bool macros_expand(struct tokens *tokens)
{
	struct expander expander = {};
	const struct token *last, *end;

	if (tokens->python || tokens->fault || !tokens->count)
		return false;
	last = tokens->all + tokens->count;
	for (const struct token *at = tokens->all; at < last && !expander.out.fault; at = end) {
		bool directive = at->kind == TOKEN_DIRECTIVE;
		enum token_kind stop = directive ? TOKEN_END : TOKEN_DIRECTIVE;

		for (end = at; end < last && end->kind != stop; end++)
			;
		if (directive)
			run_directive(&expander, at + 1, end++, last);
		else if (!expander.conditions[expander.depth].skipping)
			expand(&expander, at, end, NULL);
		else
			for (; at < end; at++)
				expander.left_out |= token_is(at, "=");
	}
	tdestroy(expander.macros, free);
	free(tokens->all);
	*tokens = expander.out;
	return expander.left_out;
}

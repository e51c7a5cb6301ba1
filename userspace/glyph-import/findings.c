// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "findings.h"

#define MAX_FINDINGS	65536
#define MAX_MESSAGES	20
#define MAX_QUOTED	64

const char *findings_add(struct findings *findings, struct finding *finding)
{
	struct finding *grown = findings->all;

	if (findings->count == MAX_FINDINGS)
		return "more than 65536 calls and arrays";
	if (!(findings->count & (findings->count - 1))) {
		u32 capacity = findings->count ? findings->count * 2 : 1;

		grown = reallocarray(grown, capacity, sizeof(*grown));
	}
	if (!grown)
		return "out of memory";
	finding->order = findings->count;
	findings->all = grown;
	grown[findings->count++] = *finding;
	return NULL;
}

static bool is_counter(const struct token *name)
{
	return token_is(name - 1, "for") ||
	       (token_is(name - 1, ";") && token_is(name + 1, "< <= > >= !="));
}

/*
 * Return a more precise reason why @cause is unknown, for the cases where the general message
 * for its doubt would mislead; otherwise return NULL. This scans all of @tokens, so it is used
 * only for the message that refuses a file.
 */
static const char *precise_cause(const struct value *cause, const struct tokens *tokens)
{
	for (struct token *at = tokens->all + 2; at + 1 < tokens->all + tokens->count; at++) {
		if (token_compare(at, cause->token))
			continue;
		if (cause->doubt == DOUBT_UNDEFINED && token_is(at - 1, "::") &&
		    token_is(at + 1, "[ ="))
			return "is defined outside its class, which is not followed";
		if (cause->doubt == DOUBT_VARIES && at <= cause->token && is_counter(at))
			return "counts a loop whose rounds are known only when the program runs";
	}
	return NULL;
}

static void describe(const struct finding *finding, const struct tokens *tokens, char *text,
		     size_t size)
{
	static const char *const doubts[] = {
		[DOUBT_COMPUTED] = "is known only when the program runs",
		[DOUBT_UNDEFINED] = "is not defined in this file (cat can join it to its header)",
		[DOUBT_VARIES] = "changes, or has more than one definition",
		[DOUBT_CLOBBER] = "may change it",
		[DOUBT_BRANCH] = "depends on an #if",
		[DOUBT_PARAMETER] = "is a parameter of a function that this file does not call",
		[DOUBT_BOUNDS] = "has no such item",
		[DOUBT_LARGE] = "is too large an array",
	};
	static const char *const plain[] = {
		[FLAW_ARGUMENTS] = "cannot tell the slot and the array among these arguments",
		[FLAW_UNREACHED] = "no way leads to this call",
		[FLAW_USED] = "an array is used here, but no known call names its slot",
		[FLAW_PINS] = "by its name, this array is a list of pins",
		[FLAW_TWICE] = "the branches of an #if define this array in different ways",
	};
	const struct value *cause = &finding->cause;

	if (finding->flaw == FLAW_SLOT || finding->flaw == FLAW_DOTS) {
		const char *reason = tokens ? precise_cause(cause, tokens) : NULL;

		snprintf(text, size, "cannot work out the %s: \"%.*s\" in line %u %s",
			 finding->flaw == FLAW_SLOT ? "slot" : "array",
			 (int)min(cause->token->length, MAX_QUOTED), cause->token->text,
			 cause->token->line, reason ?: doubts[cause->doubt]);
	} else if (finding->flaw == FLAW_SLOT_RANGE) {
		snprintf(text, size, "%d is not a slot: they are 0 to 7", cause->number);
	} else if (finding->flaw == FLAW_WIDE) {
		snprintf(text, size,
			 "the row 0x%02x in line %u is too wide: a row is at most 31, or 0x1f",
			 cause->number, cause->token->line);
	} else if (finding->flaw == FLAW_LONG || finding->flaw == FLAW_SHORT) {
		snprintf(text, size, "this array has %u rows, not 7 or 8 (10 or 11 if tall)",
			 cause->count);
	} else {
		snprintf(text, size, "%s", plain[finding->flaw]);
	}
}

/*
 * Return the end of the warning for a flawed @finding, which says how the flaw is handled, or
 * NULL if the flaw refuses the whole file. @filled has a bit for each slot that a usable call
 * defines.
 */
static const char *outcome(const struct finding *finding, unsigned int filled)
{
	if (finding->flaw == FLAW_TWICE)
		return NULL;
	if (finding->flaw == FLAW_USED)
		return "the arrays take the slots in their order";
	if (!finding->is_call || finding->flaw == FLAW_UNREACHED ||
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

	if (a->at != b->at)
		return a->at - b->at;
	return (int)a->order - (int)b->order;
}

int findings_deliver(struct findings *findings, const struct tokens *tokens, bool calls,
		     const struct glyph_source *source, glyph_sink sink, void *context)
{
	const struct finding *slots[LCDVT_CLASSIC_SLOTS] = {};
	const struct token *last_warned = NULL;
	unsigned int messages = 0, filled = 0;
	int status = 0;

	if (findings->count)
		qsort(findings->all, findings->count, sizeof(*findings->all), compare_findings);
	for (u32 i = 0; i < findings->count; i++)
		if (findings->all[i].is_call && findings->all[i].flaw < FLAW_SLOT)
			filled |= BIT(findings->all[i].slot);
	for (u32 i = 0; i < findings->count && !status; i++) {
		struct finding *finding = &findings->all[i];
		const struct finding *first = finding->slot < 0 ? NULL : slots[finding->slot];
		bool usable = finding->flaw < (finding->is_call ? FLAW_SLOT : FLAW_WIDE);
		unsigned int line = finding->at->line;
		const char *result = NULL;
		char text[256];

		if (finding->is_call != calls)
			continue;
		if (usable && first &&
		    memcmp(first->glyph.rows, finding->glyph.rows, LCDVT_GLYPH_ROWS)) {
			sprintf(text, "slot%d is defined again", finding->slot);
			result = "it keeps its first glyph";
		} else if (finding->flaw && !(usable && first)) {
			result = outcome(finding, filled);
			describe(finding, result ? NULL : tokens, text, sizeof(text));
			if (!result)
				return refuse(source, "%s:%u: %s", source->name, line, text);
		}
		if (result && last_warned != finding->at && messages++ < MAX_MESSAGES)
			source->report("%s:%u: %s; %s", source->name, line, text, result);
		if (result)
			last_warned = finding->at;
		if (!usable || first)
			continue;
		if (finding->is_call) {
			slots[finding->slot] = finding;
			finding->glyph.code_point = LCDVT_RAW_BASE + finding->slot;
		}
		status = sink(context, &finding->glyph, line);
	}
	if (messages > MAX_MESSAGES)
		source->report("%s: and %u more warnings", source->name, messages - MAX_MESSAGES);
	return status;
}

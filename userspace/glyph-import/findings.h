/* SPDX-License-Identifier: GPL-2.0-only */
/* The calls and arrays found in a program, and the glyphs, warnings or refusal they lead to. */
#ifndef GLYPH_IMPORT_FINDINGS_H
#define GLYPH_IMPORT_FINDINGS_H

#include "glyph-import.h"
#include "program/values.h"

#define NO_SLOT	(-1)

#define refuse(source, ...)	((source)->report(__VA_ARGS__), GLYPH_REFUSED)

/*
 * A call with FLAW_WIDE or FLAW_LONG still gives a glyph, but not with FLAW_SLOT or any later
 * flaw. An array that is not part of a call gives a glyph only with FLAW_NONE. describe() in
 * findings.c has the message for each flaw.
 */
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
	FLAW_USED,
	FLAW_PINS,
	FLAW_TWICE,
};

/**
 * struct finding - a call that defines a glyph, or an array that may be a glyph
 * @at: the token of the call's name, or of the array
 * @order: the position in which the finding was added; sorts findings that have the same @at
 * @is_call: the finding is a call, and not an array
 * @slot: the glyph slot that the call defines, or NO_SLOT
 * @flaw: what is wrong with the call or array
 * @cause: the value that has the flaw
 * @glyph: the rows of dots that were read
 */
struct finding {
	struct token *at;
	u32 order;
	bool is_call;
	int slot;
	enum flaw flaw;
	struct value cause;
	struct lcdvt_glyph glyph;
};

/* A growing array of findings. Initialise the structure to zero, and free @all afterwards. */
struct findings {
	struct finding *all;
	u32 count;
};

/*
 * Receives each glyph and its line in the program. The code point is 0 if the program gives
 * the glyph no slot. A result other than 0 stops the delivery.
 */
typedef int (*glyph_sink)(void *context, const struct lcdvt_glyph *glyph, unsigned int line);

/* Append a copy of @finding. Return NULL on success, or else an error message. */
const char *findings_add(struct findings *findings, struct finding *finding);

/*
 * Report the flaws of the findings, and pass the usable glyphs to @sink. Only calls count if
 * @calls is set, and only arrays otherwise. Return 0, GLYPH_REFUSED or the error of @sink.
 */
int findings_deliver(struct findings *findings, const struct tokens *tokens, bool calls,
		     const struct glyph_source *source, glyph_sink sink, void *context);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The syntax of ECMA-48: bytes in, tokens out. A parser can stop and resume at any byte, and
 * has a fixed size. What the tokens mean is left to vt.c.
 */
#ifndef LCDVT_PARSER_H
#define LCDVT_PARSER_H

#include "core/text/utf8.h"

#define LCDVT_MAX_PARAMS	16
#define LCDVT_MAX_OSC		64

/* A control string that passes either limit is abandoned, and later bytes are text again. */
#define LCDVT_STRING_BYTES	4096
#define LCDVT_STRING_NS		(2ULL * NSEC_PER_SEC)

/* The number that identifies an ESC or CSI sequence. Pass 0 for a part that is absent. */
#define LCDVT_SEQUENCE(marker, intermediate, final) \
	((marker) << 16 | (intermediate) << 8 | (final))

enum lcdvt_token {
	LCDVT_TOKEN_NONE,	/* the input has run out */
	LCDVT_TOKEN_TEXT,	/* value is a code point */
	LCDVT_TOKEN_CONTROL,	/* value is a C0 code */
	LCDVT_TOKEN_ESC,	/* value is an LCDVT_SEQUENCE() */
	LCDVT_TOKEN_CSI,	/* value is an LCDVT_SEQUENCE(); params is set */
	LCDVT_TOKEN_OSC,	/* osc is the string */
};

/**
 * struct lcdvt_parser - the state of one writer; starts as all zero
 * @value: see &enum lcdvt_token
 * @params: a CSI's numbers: 0 where absent, and at most U16_MAX
 * @param_count: how many @params were given; at least 1
 * @osc: an OSC's text, ending in a NUL. An OSC that does not fit yields no token
 */
struct lcdvt_parser {
	u32 value;
	u16 params[LCDVT_MAX_PARAMS];
	u8 param_count;
	char osc[LCDVT_MAX_OSC];

	/* private: */
	struct lcdvt_utf8 utf8;
	u8 state;
	u8 marker;
	u8 intermediate;
	u8 bad_bytes;
	bool malformed;
	bool in_osc;
	u16 length;
	u64 string_deadline;
};

/**
 * struct lcdvt_input - the bytes of one write
 * @next: the first byte that has not been parsed
 * @end: just past the last byte
 * @now: when the bytes were written, in nanoseconds
 * @latin1: decode the bytes as ISO 8859-1, not UTF-8; may change between tokens
 */
struct lcdvt_input {
	const u8 *next;
	const u8 *end;
	u64 now;
	bool latin1;
};

/* Take the next token from @input. Each byte that is not UTF-8 is a U+FFFD. */
enum lcdvt_token lcdvt_parser_next(struct lcdvt_parser *parser, struct lcdvt_input *input);

/* No more bytes will come: an unfinished character turns into U+FFFD tokens. */
void lcdvt_parser_finish(struct lcdvt_parser *parser);

#endif

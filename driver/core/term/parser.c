// SPDX-License-Identifier: GPL-2.0-only

#include "parser.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

enum { IN_TEXT, IN_ESC, IN_CSI, IN_STRING };

static enum lcdvt_token emit(struct lcdvt_parser *parser, enum lcdvt_token token, u32 value)
{
	parser->value = value;
	return token;
}

static void enter(struct lcdvt_parser *parser, u8 state)
{
	parser->state = state;
	parser->marker = 0;
	parser->intermediate = 0;
	parser->malformed = false;
}

static enum lcdvt_token end_sequence(struct lcdvt_parser *parser, enum lcdvt_token token, u8 final)
{
	parser->state = IN_TEXT;
	if (parser->malformed)
		return LCDVT_TOKEN_NONE;
	return emit(parser, token, LCDVT_SEQUENCE(parser->marker, parser->intermediate, final));
}

static enum lcdvt_token end_string(struct lcdvt_parser *parser)
{
	parser->state = IN_TEXT;
	if (!parser->in_osc || parser->length >= LCDVT_MAX_OSC)
		return LCDVT_TOKEN_NONE;
	parser->osc[parser->length] = '\0';
	return LCDVT_TOKEN_OSC;
}

/* The Linux console's two palette commands have no terminator. */
static bool is_whole_palette_command(const struct lcdvt_parser *parser)
{
	return parser->in_osc && (parser->osc[0] == 'R' ||
				  (parser->osc[0] == 'P' && parser->length == 8));
}

static enum lcdvt_token string_byte(struct lcdvt_parser *parser, u8 byte)
{
	if (byte == BEL)
		return end_string(parser);
	if (parser->length < LCDVT_MAX_OSC)
		parser->osc[parser->length] = byte;
	if (++parser->length == LCDVT_STRING_BYTES || is_whole_palette_command(parser))
		parser->state = IN_TEXT;
	return LCDVT_TOKEN_NONE;
}

static enum lcdvt_token esc_byte(struct lcdvt_parser *parser, u8 byte, u64 now)
{
	if (parser->intermediate)
		return end_sequence(parser, LCDVT_TOKEN_ESC, byte);

	switch (byte) {
	case '[':
		enter(parser, IN_CSI);
		memset(parser->params, 0, sizeof(parser->params));
		parser->param_count = 1;
		parser->length = 0;
		return LCDVT_TOKEN_NONE;
	case ']':	/* OSC */
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
		enter(parser, IN_STRING);
		parser->in_osc = byte == ']';
		parser->length = 0;
		parser->string_deadline = now + LCDVT_STRING_NS;
		return LCDVT_TOKEN_NONE;
	case '\\':	/* ST */
		return end_string(parser);
	default:
		return end_sequence(parser, LCDVT_TOKEN_ESC, byte);
	}
}

static enum lcdvt_token csi_byte(struct lcdvt_parser *parser, u8 byte)
{
	u16 *param = &parser->params[parser->param_count - 1];
	bool first = !parser->length;

	if (byte >= '@')
		return end_sequence(parser, LCDVT_TOKEN_CSI, byte);

	parser->length = 1;
	if (byte <= '9' && !parser->intermediate)
		*param = min(*param * 10 + byte - '0', (int)U16_MAX);
	else if (byte == ';' && !parser->intermediate && parser->param_count < LCDVT_MAX_PARAMS)
		parser->param_count++;
	else if (byte >= '<' && first)
		parser->marker = byte;
	else
		parser->malformed = true;
	return LCDVT_TOKEN_NONE;
}

static enum lcdvt_token ascii_byte(struct lcdvt_parser *parser, u8 byte, u64 now)
{
	if (byte == ESC) {
		/* This ESC may begin the ST that ends an OSC, so keep in_osc inside a string. */
		parser->in_osc &= parser->state == IN_STRING;
		enter(parser, IN_ESC);
		return LCDVT_TOKEN_NONE;
	}
	if (byte == CAN || byte == SUB) {
		parser->state = IN_TEXT;
		return LCDVT_TOKEN_NONE;
	}
	if (parser->state == IN_STRING)
		return string_byte(parser, byte);
	if (byte < ' ')
		return emit(parser, LCDVT_TOKEN_CONTROL, byte);
	if (byte == DEL)
		return LCDVT_TOKEN_NONE;
	if (parser->state == IN_TEXT)
		return emit(parser, LCDVT_TOKEN_TEXT, byte);
	if (byte < '0') {
		parser->malformed |= parser->intermediate != 0;
		parser->intermediate = byte;
		return LCDVT_TOKEN_NONE;
	}
	return parser->state == IN_ESC ? esc_byte(parser, byte, now) : csi_byte(parser, byte);
}

static enum lcdvt_token high_byte(struct lcdvt_parser *parser, u8 byte, bool latin1)
{
	int code_point;

	if (parser->state == IN_STRING)
		return string_byte(parser, byte);

	/* Escape sequences are pure ASCII, so this byte aborts an unfinished sequence. */
	parser->state = IN_TEXT;
	if (latin1)
		return emit(parser, LCDVT_TOKEN_TEXT, byte);
	code_point = lcdvt_utf8_decode(&parser->utf8, byte);
	if (code_point == -EAGAIN)
		return LCDVT_TOKEN_NONE;
	return emit(parser, LCDVT_TOKEN_TEXT, code_point < 0 ? LCDVT_REPLACEMENT : code_point);
}

/*
 * Feed the next byte to an unfinished UTF-8 character. A byte that cannot continue the
 * character stays in @input, to be parsed again as the start of something new.
 */
static enum lcdvt_token continue_character(struct lcdvt_parser *parser, struct lcdvt_input *input)
{
	int code_point = lcdvt_utf8_decode(&parser->utf8, *input->next);

	if (code_point == -EILSEQ)
		lcdvt_parser_finish(parser);
	else
		input->next++;
	return code_point < 0 ? LCDVT_TOKEN_NONE : emit(parser, LCDVT_TOKEN_TEXT, code_point);
}

enum lcdvt_token lcdvt_parser_next(struct lcdvt_parser *parser, struct lcdvt_input *input)
{
	enum lcdvt_token token = LCDVT_TOKEN_NONE;

	if (parser->state == IN_STRING && input->now >= parser->string_deadline)
		parser->state = IN_TEXT;

	while (token == LCDVT_TOKEN_NONE) {
		if (parser->bad_bytes) {
			parser->bad_bytes--;
			return emit(parser, LCDVT_TOKEN_TEXT, LCDVT_REPLACEMENT);
		}
		if (input->next == input->end)
			break;
		if (parser->utf8.taken)
			token = continue_character(parser, input);
		else if (*input->next < 0x80)
			token = ascii_byte(parser, *input->next++, input->now);
		else
			token = high_byte(parser, *input->next++, input->latin1);
	}
	return token;
}

void lcdvt_parser_finish(struct lcdvt_parser *parser)
{
	parser->bad_bytes = parser->utf8.taken;
	parser->utf8.taken = 0;
}

// SPDX-License-Identifier: GPL-2.0-only

#include "core/text/unicode.h"
#include "vt.h"

#define PRIVATE(final)		LCDVT_SEQUENCE('?', 0, final)
#define WITH(intermediate, final)	LCDVT_SEQUENCE(0, intermediate, final)

#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f

#define MODE_INSERT		4
#define MODE_NEWLINE		20
#define MODE_ORIGIN		6
#define MODE_AUTOWRAP		7
#define MODE_CURSOR		25
#define MODE_HOLD		2026
#define MODE_DISPLAY		44780
#define MODE_BACKLIGHT		44781
#define MODE_CUT		44782
#define MODE_SCROLL		44783

#define GLYPH_COMMAND		"44780;glyph;"

/* What DEC's special graphics set has in place of '_' to '~'. */
static const u16 line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

/* By DECSCUSR's number. The only block that the hardware has is one that blinks. */
static const u8 cursor_shapes[] = {
	LCDVT_CURSOR_UNDERLINE,
	LCDVT_CURSOR_BLINK, LCDVT_CURSOR_BLINK,
	LCDVT_CURSOR_SHAPE, LCDVT_CURSOR_UNDERLINE,
	LCDVT_CURSOR_SHAPE, LCDVT_CURSOR_UNDERLINE,
};

static u32 translate(const struct lcdvt_charsets *charsets, u32 code_point)
{
	switch (charsets->designated[charsets->shifted]) {
	case '0':
		if (code_point >= '_' && code_point <= '~')
			return line_drawing[code_point - '_'];
		break;
	case 'A':
		if (code_point == '#')
			return 0xa3;
		break;
	case 'U':
		if (code_point <= 0xff)
			return LCDVT_RAW_BASE + code_point;
		break;
	}
	return code_point;
}

static void join_accent(struct lcdvt_term *term, u32 accent)
{
	u32 letter;

	if (term->last_column < 0)
		return;
	letter = lcdvt_unicode_compose(term->last_character, accent);
	if (letter) {
		term->screen.lines[term->screen.cursor.row].cells[term->last_column] = letter;
		term->last_character = letter;
	}
}

static void put(struct lcdvt_term *term, u32 code_point)
{
	term->last_column = lcdvt_screen_print(&term->screen, code_point);
	term->last_character = code_point;
}

/* Without its mark a kana is another sound, so the two wrap or are cut together. */
static void put_voicing_mark(struct lcdvt_term *term, u32 mark)
{
	struct lcdvt_screen *screen = &term->screen;

	if (term->last_column == screen->columns - 1 && screen->long_lines != LCDVT_SCROLL) {
		screen->lines[screen->cursor.row].cells[term->last_column] = ' ';
		put(term, term->last_character);
	}
	put(term, mark);
}

static void print(struct lcdvt_term *term, u32 written)
{
	u32 code_point = translate(&term->charsets, written);
	u32 plain = code_point, voicing_mark = lcdvt_unicode_split(&plain);

	if (code_point >= 0x80 && code_point < 0xa0)
		return;
	if (voicing_mark && !lcdvt_glyphs_find(&term->glyphs, code_point)) {
		if (plain)
			put(term, plain);
		put_voicing_mark(term, voicing_mark);
	} else if (lcdvt_unicode_is_zero_width(code_point)) {
		join_accent(term, code_point);
	} else {
		put(term, code_point);
	}
}

static void repeat(struct lcdvt_term *term, int count)
{
	struct lcdvt_screen *screen = &term->screen;
	int enough = screen->long_lines == LCDVT_WRAP ? 2 * lcdvt_screen_size(screen) :
							LCDVT_MAX_LINE;

	/* Once all that can be reached is full, only the column still changes. */
	if (count > enough)
		count = enough + count % screen->columns;
	while (term->last_character && count--)
		lcdvt_screen_print(screen, term->last_character);
}

/* The first cell of the glass that is not before the cursor. */
static int edit_cell(const struct lcdvt_screen *screen)
{
	int column = min(lcdvt_screen_edit_column(screen), screen->columns);

	/* The imaginary row has no cells; it lies between two real rows. */
	return screen->cursor.row * screen->columns +
	       (screen->cursor.scroll_pending ? screen->columns : column);
}

static int row_end(const struct lcdvt_screen *screen)
{
	return (screen->cursor.row + 1) * screen->columns;
}

static void erase_from_cursor(struct lcdvt_term *term, int end)
{
	lcdvt_screen_erase_overhang(&term->screen);
	lcdvt_term_erase(term, edit_cell(&term->screen), end);
}

static void erase_up_to_cursor(struct lcdvt_term *term, int first)
{
	struct lcdvt_screen *screen = &term->screen;
	int end = min(edit_cell(screen) + 1, row_end(screen));

	if (lcdvt_screen_blank_beyond(screen, 0, lcdvt_screen_edit_column(screen) + 1))
		end -= screen->columns;
	lcdvt_term_erase(term, first, end);
}

static void erase_cells(struct lcdvt_term *term, int count)
{
	struct lcdvt_screen *screen = &term->screen;
	int column = lcdvt_screen_edit_column(screen);

	if (!lcdvt_screen_blank_beyond(screen, column, column + count))
		erase_from_cursor(term, min(edit_cell(screen) + count, row_end(screen)));
}

/* Erase part of the span @first to @end, by the rule that ED and EL share. */
static void erase_around_cursor(struct lcdvt_term *term, int first, int end, int part)
{
	if (part == 0)
		erase_from_cursor(term, end);
	else if (part == 1)
		erase_up_to_cursor(term, first);
	else if (part == 2)
		lcdvt_term_erase(term, first, end);
}

static void erase_in_row(struct lcdvt_term *term, int part)
{
	const struct lcdvt_screen *screen = &term->screen;

	if (!screen->cursor.scroll_pending)
		erase_around_cursor(term, row_end(screen) - screen->columns, row_end(screen), part);
}

static void save_cursor(struct lcdvt_term *term)
{
	term->saved.position = term->screen.cursor;
	term->saved.charsets = term->charsets;
	term->saved.origin = term->screen.origin;
}

static void restore_cursor(struct lcdvt_term *term)
{
	term->charsets = term->saved.charsets;
	term->screen.origin = term->saved.origin;
	lcdvt_screen_restore(&term->screen, &term->saved.position);
}

static void set_mode(struct lcdvt_screen *screen, int mode, bool on)
{
	if (mode == MODE_INSERT)
		screen->insert = on;
	else if (mode == MODE_NEWLINE)
		screen->newline = on;
}

static void set_private_mode(struct lcdvt_term *term, int mode, bool on)
{
	switch (mode) {
	case MODE_ORIGIN:
		term->screen.origin = on;
		lcdvt_screen_move_to(&term->screen, 0, 0);
		break;
	case MODE_AUTOWRAP:
		term->screen.autowrap = on;
		break;
	case MODE_CURSOR:
		term->cursor_flags &= LCDVT_CURSOR_SHAPE;
		term->cursor_flags |= on ? LCDVT_CURSOR_VISIBLE : 0;
		break;
	case MODE_HOLD:
		lcdvt_term_hold(term, on);
		break;
	case MODE_DISPLAY:
		term->display_on = on;
		break;
	case MODE_BACKLIGHT:
		term->backlight = on;
		break;
	case MODE_CUT:
		term->screen.long_lines = on ? LCDVT_CUT : LCDVT_WRAP;
		break;
	case MODE_SCROLL:
		term->screen.long_lines = on ? LCDVT_SCROLL : LCDVT_WRAP;
		break;
	}
}

static void do_control(struct lcdvt_term *term, u32 control)
{
	struct lcdvt_screen *screen = &term->screen;

	switch (control) {
	case '\a':
		lcdvt_term_ring_bell(term);
		break;
	case '\b':
		lcdvt_screen_move_columns(screen, -1);
		break;
	case '\t':
		lcdvt_screen_tab(screen, 1);
		break;
	case '\n':
	case '\v':
		lcdvt_screen_line_feed(screen);
		break;
	case '\f':
		lcdvt_term_erase(term, 0, lcdvt_screen_size(screen));
		lcdvt_screen_move_to(screen, 0, 0);
		break;
	case '\r':
		lcdvt_screen_move_to_column(screen, 0);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		term->charsets.shifted = control == SHIFT_OUT;
		break;
	}
}

static void do_escape(struct lcdvt_term *term, u32 sequence)
{
	struct lcdvt_screen *screen = &term->screen;

	switch (sequence) {
	case '7':		/* DECSC */
		save_cursor(term);
		break;
	case '8':		/* DECRC */
		restore_cursor(term);
		break;
	case 'E':		/* NEL */
		lcdvt_screen_move_to_column(screen, 0);
		fallthrough;
	case 'D':		/* IND */
		lcdvt_screen_index(screen);
		break;
	case 'H':		/* HTS */
		screen->tab_stops |= BIT_ULL(screen->cursor.column);
		break;
	case 'M':		/* RI */
		lcdvt_screen_reverse_index(screen);
		break;
	case 'c':		/* RIS */
		lcdvt_term_reset(term);
		break;
	case WITH('#', '8'):	/* DECALN */
		lcdvt_screen_fill(screen, 0, lcdvt_screen_size(screen), 'E');
		lcdvt_screen_set_margins(screen, 0, screen->rows - 1);
		break;
	case WITH('%', '@'):
		term->latin1 = true;
		break;
	case WITH('%', 'G'):
	case WITH('%', '8'):
		term->latin1 = false;
		break;
	case WITH('(', '0') ... WITH('(', '~'):
		term->charsets.designated[0] = sequence;
		break;
	case WITH(')', '0') ... WITH(')', '~'):
		term->charsets.designated[1] = sequence;
		break;
	}
}

/* Return whether the sequence was one of those that move the cursor. */
static bool move_cursor(struct lcdvt_screen *screen, const struct lcdvt_parser *csi)
{
	int count = csi->params[0] ?: 1;

	switch (csi->value) {
	case 'F':		/* CPL */
		lcdvt_screen_move_to_column(screen, 0);
		fallthrough;
	case 'A':		/* CUU */
		lcdvt_screen_move_rows(screen, -count);
		break;
	case 'E':		/* CNL */
		lcdvt_screen_move_to_column(screen, 0);
		fallthrough;
	case 'B':		/* CUD */
	case 'e':		/* VPR */
		lcdvt_screen_move_rows(screen, count);
		break;
	case 'C':		/* CUF */
	case 'a':		/* HPR */
		lcdvt_screen_move_columns(screen, count);
		break;
	case 'D':		/* CUB */
		lcdvt_screen_move_columns(screen, -count);
		break;
	case 'G':		/* CHA */
	case '`':		/* HPA */
		lcdvt_screen_move_to_column(screen, count - 1);
		break;
	case 'H':		/* CUP */
	case 'f':		/* HVP */
		lcdvt_screen_move_to(screen, count - 1, csi->params[1] - 1);
		break;
	case 'd':		/* VPA */
		lcdvt_screen_move_to(screen, count - 1, screen->cursor.column);
		break;
	case 'I':		/* CHT */
		lcdvt_screen_tab(screen, count);
		break;
	case 'Z':		/* CBT */
		lcdvt_screen_tab(screen, -count);
		break;
	default:
		return false;
	}
	return true;
}

/* Return whether the sequence was one of those that change cells. */
static bool edit(struct lcdvt_term *term, const struct lcdvt_parser *csi)
{
	struct lcdvt_screen *screen = &term->screen;
	int count = csi->params[0] ?: 1;

	switch (csi->value) {
	case 'J':		/* ED */
	case PRIVATE('J'):
		erase_around_cursor(term, 0, lcdvt_screen_size(screen), csi->params[0]);
		break;
	case 'K':		/* EL */
	case PRIVATE('K'):
		erase_in_row(term, csi->params[0]);
		break;
	case 'X':		/* ECH */
		erase_cells(term, count);
		break;
	case '@':		/* ICH */
		lcdvt_screen_delete_cells(screen, -count);
		break;
	case 'P':		/* DCH */
		lcdvt_screen_delete_cells(screen, count);
		break;
	case 'L':		/* IL */
		lcdvt_screen_delete_rows(screen, -count);
		break;
	case 'M':		/* DL */
		lcdvt_screen_delete_rows(screen, count);
		break;
	case 'S':		/* SU */
		lcdvt_screen_scroll_up(screen, count);
		break;
	case 'T':		/* SD */
		lcdvt_screen_scroll_up(screen, -count);
		break;
	case 'b':		/* REP */
		repeat(term, count);
		break;
	default:
		return false;
	}
	return true;
}

static void configure(struct lcdvt_term *term, const struct lcdvt_parser *csi)
{
	struct lcdvt_screen *screen = &term->screen;
	unsigned int first = csi->params[0];
	int i;

	switch (csi->value) {
	case 'h':		/* SM */
	case 'l':		/* RM */
		for (i = 0; i < csi->param_count; i++)
			set_mode(screen, csi->params[i], csi->value == 'h');
		break;
	case PRIVATE('h'):	/* DECSET */
	case PRIVATE('l'):	/* DECRST */
		for (i = 0; i < csi->param_count; i++)
			set_private_mode(term, csi->params[i], csi->value == PRIVATE('h'));
		break;
	case 'g':		/* TBC */
		if (first == 0)
			screen->tab_stops &= ~BIT_ULL(screen->cursor.column);
		else if (first == 3)
			screen->tab_stops = 0;
		break;
	case 'r':		/* DECSTBM */
		lcdvt_screen_set_margins(screen, (first ?: 1) - 1,
					 (csi->params[1] ?: screen->rows) - 1);
		break;
	case 's':		/* SCOSC */
		save_cursor(term);
		break;
	case 'u':		/* SCORC */
		restore_cursor(term);
		break;
	case WITH('!', 'p'):	/* DECSTR */
		lcdvt_term_soft_reset(term);
		break;
	case WITH(' ', 'q'):	/* DECSCUSR */
		if (first < ARRAY_SIZE(cursor_shapes)) {
			term->cursor_flags &= LCDVT_CURSOR_VISIBLE;
			term->cursor_flags |= cursor_shapes[first];
		}
		break;
	}
}

/* Take up to @limit hex digits from *@text. Return how many there were. */
static int take_hex(const char **text, int limit, u32 *value)
{
	int digits;

	*value = 0;
	for (digits = 0; digits < limit && hex_to_bin(**text) >= 0; digits++)
		*value = *value << 4 | hex_to_bin(*(*text)++);
	return digits;
}

/* GLYPH_COMMAND, the code point, ';', and two digits a row. No rows deletes. */
static void do_osc(struct lcdvt_term *term, const char *text)
{
	struct lcdvt_glyph glyph = {};
	int row;
	u32 dots;

	if (strncmp(text, GLYPH_COMMAND, strlen(GLYPH_COMMAND)))
		return;
	text += strlen(GLYPH_COMMAND);
	if (!take_hex(&text, 6, &glyph.code_point) || *text++ != ';')
		return;

	for (row = 0; *text; row++) {
		if (row == LCDVT_GLYPH_ROWS || take_hex(&text, 2, &dots) != 2)
			return;
		glyph.rows[row] = dots;
	}
	if (row)
		lcdvt_glyphs_set(&term->glyphs, &glyph);
	else
		lcdvt_glyphs_delete(&term->glyphs, &glyph);
}

static void do_token(struct lcdvt_term *term, const struct lcdvt_parser *parser,
		     enum lcdvt_token token)
{
	switch (token) {
	case LCDVT_TOKEN_TEXT:
		print(term, parser->value);
		return;
	case LCDVT_TOKEN_CONTROL:
		do_control(term, parser->value);
		break;
	case LCDVT_TOKEN_ESC:
		do_escape(term, parser->value);
		break;
	case LCDVT_TOKEN_CSI:
		if (!move_cursor(&term->screen, parser) && !edit(term, parser))
			configure(term, parser);
		break;
	case LCDVT_TOKEN_OSC:
		do_osc(term, parser->osc);
		break;
	case LCDVT_TOKEN_NONE:
		break;
	}
	term->last_column = -1;
}

void lcdvt_vt_write(struct lcdvt_term *term, struct lcdvt_parser *parser,
		    const void *bytes, size_t length, u64 now)
{
	struct lcdvt_input input = {
		.next = bytes,
		.end = (const u8 *)bytes + length,
		.now = now,
		.latin1 = term->latin1,
	};
	enum lcdvt_token token;

	lcdvt_term_begin_write(term, now);
	while ((token = lcdvt_parser_next(parser, &input)) != LCDVT_TOKEN_NONE) {
		do_token(term, parser, token);
		input.latin1 = term->latin1;
	}
	lcdvt_term_end_write(term);
}

void lcdvt_vt_close(struct lcdvt_term *term, struct lcdvt_parser *parser, u64 now)
{
	if (!term->written)
		return;
	lcdvt_parser_finish(parser);
	lcdvt_vt_write(term, parser, "", 0, now);
	lcdvt_term_settle(term);
}

// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>

#include "core/text/utf8.h"
#include "glyph-import.h"
#include "program.h"
#include "row.h"

#define WIDEST_ART	16
#define SPACES		" \t"
#define SEPARATORS	SPACES ",;\"'"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define MAX_WORD	64

/**
 * struct bitmap - a glyph that is being read
 * @glyph: the dots, and the code point, which is 0 until the glyph has a name
 * @rows: the number of rows read so far
 * @line: the line where the glyph begins
 * @array: the identifier of the array that holds the rows, or an empty string
 */
struct bitmap {
	struct lcdvt_glyph glyph;
	unsigned int rows;
	unsigned int line;
	char array[MAX_WORD];
};

/**
 * struct reader - the state of the line reader, which parses glyph files
 * @line: the number of the line that is being read
 * @depth: the number of open brackets
 * @in_comment: a C comment is open
 * @after_call: the last statement ended in ')', so a brace begins a function's body
 * @notation: the text has a "NAME:" or a row outside brackets, which no program has
 * @complex_call: the line of a createChar() call that is too complex for the line reader, or 0
 * @fault_line: the line that @fault is about
 * @fault: the error message; discarded if the text is then read as a program
 * @count: the number of complete bitmaps, and so the index of the bitmap being read
 * @bitmaps: the complete bitmaps, followed by the bitmap being read
 */
struct reader {
	unsigned int line;
	unsigned int depth;
	bool in_comment;
	bool after_call;
	bool notation;
	unsigned int complex_call;
	unsigned int fault_line;
	char fault[256];
	unsigned int count;
	struct bitmap bitmaps[LCDVT_MAX_GLYPHS + 1];
};

__attribute__((__format__(__printf__, 3, 4)))
static int fail_at(struct reader *reader, unsigned int line, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(reader->fault, sizeof(reader->fault), format, arguments);
	va_end(arguments);
	reader->fault_line = line;
	return GLYPH_REFUSED;
}

void glyph_file_print(const struct lcdvt_glyph *glyph, unsigned int height)
{
	char name[GLYPH_NAME_SIZE], character[LCDVT_UTF8_MAX];

	printf("%s:", glyph_name(glyph->code_point, name));
	if (!is_slot(glyph->code_point))
		printf(" // %.*s", (int)lcdvt_utf8_encode(glyph->code_point, character), character);
	for (unsigned int row = 0; row < height; row++) {
		putchar('\n');
		for (int bit = LCDVT_GLYPH_WIDTH - 1; bit >= 0; bit--)
			putchar(glyph->rows[row] & BIT(bit) ? '#' : '.');
	}
	putchar('\n');
}

static struct bitmap *current_bitmap(struct reader *reader)
{
	return &reader->bitmaps[reader->count];
}

static int end_bitmap(struct reader *reader)
{
	const struct bitmap *bitmap = current_bitmap(reader);
	unsigned int rows = bitmap->rows;

	if (!rows && !bitmap->glyph.code_point)
		return 0;
	if (!is_glyph_height(rows))
		return fail_at(reader, bitmap->line,
			       "this glyph has %u rows, not 7 or 8 (10 or 11 if tall)", rows);
	if (reader->count == LCDVT_MAX_GLYPHS)
		return fail_at(reader, bitmap->line, "more than %d glyphs", LCDVT_MAX_GLYPHS);
	reader->count++;
	return 0;
}

static const char *decimal_hint(const struct reader *reader, const char *word)
{
	if (reader->depth || strlen(word) > 2 || word[strspn(word, "0123456789")])
		return "";
	return "; decimal rows go in brackets, as in {14, 17, 17, 31, 17, 17, 17, 0}";
}

static int add_row(struct reader *reader, const char *word, u64 dots)
{
	struct bitmap *bitmap = current_bitmap(reader);

	if (dots > LCDVT_DOT_MASK)
		return fail_at(reader, reader->line, "\"%s\" is too wide: a row is at most %s%s",
			       word, reader->depth ? "31, or 0x1f" : "1f, in hexadecimal",
			       decimal_hint(reader, word));
	reader->notation |= !reader->depth;
	if (!bitmap->line)
		bitmap->line = reader->line;
	if (bitmap->rows < LCDVT_GLYPH_ROWS)
		bitmap->glyph.rows[bitmap->rows] = dots;
	bitmap->rows++;
	return 0;
}

static bool is_hex_run(const char *word)
{
	size_t length = strlen(word);

	return length >= 2 * FEWEST_ROWS && length % 2 == 0 &&
	       !word[strspn(word, "0123456789abcdefABCDEF")];
}

/*
 * If no name, row or glyph has been recognised yet, the file is probably in an unsupported
 * format. Return a hint that lists the supported formats in that case.
 */
static const char *formats_hint(const struct reader *reader)
{
	return reader->notation || reader->count ? "" : "; " GLYPH_FORMATS;
}

static int read_word(struct reader *reader, const char *word)
{
	u64 dots;
	unsigned int width = glyph_row_art(word, &dots);
	const char *hint;
	int status = 0;

	/* A run of dots this long is probably a line under a heading, and not text art. */
	if (width > WIDEST_ART)
		width = 0;
	if (width && width != LCDVT_GLYPH_WIDTH)
		return fail_at(reader, reader->line, "\"%s\" has %u dots, and a row has 5", word,
			       width);
	if (is_hex_run(word)) {
		for (const char *pair = word; *pair && !status; pair += 2) {
			dots = hex_to_bin(pair[0]) << 4 | hex_to_bin(pair[1]);
			status = add_row(reader, word, dots);
		}
		return status;
	}
	if (width || glyph_row_number(word, reader->depth, &dots))
		return add_row(reader, word, dots);
	hint = decimal_hint(reader, word);
	if (!*hint && !current_bitmap(reader)->line)
		hint = formats_hint(reader);
	return fail_at(reader, reader->line, "\"%s\" is not a row such as .###., %s or 0b01110%s",
		       word, reader->depth ? "14, 0x0e" : "0e", hint);
}

/* Each innermost pair of brackets is one glyph. */
static int read_bracket(struct reader *reader, char bracket)
{
	if (strchr(OPENERS, bracket))
		reader->depth++;
	else if (!reader->depth--)
		return fail_at(reader, reader->line, "'%c' closes nothing", bracket);
	return current_bitmap(reader)->rows ? end_bitmap(reader) : 0;
}

static int read_rows(struct reader *reader, const char *text)
{
	int status = 0;

	while (!status && *(text += strspn(text, SEPARATORS))) {
		size_t length = strcspn(text, SEPARATORS OPENERS CLOSERS);
		char word[MAX_WORD];

		snprintf(word, sizeof(word), "%.*s", (int)length, text);
		status = length ? read_word(reader, word) : read_bracket(reader, *text);
		text += length ?: 1;
	}
	return status;
}

static bool is_identifier(char letter)
{
	return isalnum((u8)letter) || letter == '_';
}

/*
 * If @line begins an array, as in "byte name[8] = {", copy the identifier to @name and return
 * the text of the initialiser, which may be empty. Otherwise return NULL.
 */
static const char *array_of(const char *line, char name[MAX_WORD])
{
	const char *value = strchr(line, '='), *end = line + strcspn(line, "[="), *start;

	if (!value)
		return NULL;
	while (end > line && !is_identifier(end[-1]))
		end--;
	for (start = end; start > line && is_identifier(start[-1]); start--)
		;
	snprintf(name, MAX_WORD, "%.*s", (int)(end - start), start);

	value += 1 + strspn(value + 1, SPACES);
	if (!strncmp(value, "byte", strlen("byte")))	/* Python's bytes() and bytearray() */
		value = strchrnul(value, '(');
	return !*value || strchr(OPENERS, *value) ? value : NULL;
}

/*
 * Return whether @line is a statement of C, as an Arduino sketch may be mixed with rows and
 * names. Statements are ignored, except that createChar(DIGIT, ARRAY) gives an earlier array
 * its slot.
 */
static bool read_statement(struct reader *reader, const char *line)
{
	const char *call = strcasestr(line, "createChar");
	char last = line[strlen(line) - 1], array[MAX_WORD];
	unsigned int slot;
	u64 dots;

	snprintf(array, sizeof(array), "%.*s", (int)strcspn(line, SEPARATORS CLOSERS), line);
	if (!(*line == '}' || (*line == '{' && reader->after_call) || isalpha((u8)*line)) ||
	    !strchr(";{})", last) || glyph_row_art(array, &dots) ||
	    glyph_row_number(array, false, &dots))
		return false;
	reader->after_call = last == ')';

	if (!call)
		return true;
	if (sscanf(call, "%*[A-Za-z] ( %1u , %63[A-Za-z0-9_]", &slot, array) != 2 ||
	    strcasestr(call + 1, "createChar")) {
		reader->complex_call = reader->line;
		return true;
	}
	for (struct bitmap *bitmap = reader->bitmaps; bitmap < current_bitmap(reader); bitmap++)
		if (!bitmap->glyph.code_point && !strcmp(bitmap->array, array))
			bitmap->glyph.code_point = LCDVT_RAW_BASE + slot % LCDVT_CLASSIC_SLOTS;
	return true;
}

/*
 * '#' is also a dot in text art. So @text is a comment only if it is a preprocessor directive,
 * or a '#' and a space that come before @last_dots, where the line's final run of dots and
 * spaces begins.
 */
static bool is_hash_comment(const char *text, const char *last_dots)
{
	static const char *const directives[] = {
		"#include", "#define", "#pragma", "#if", "#else", "#endif",
	};

	for (size_t i = 0; i < ARRAY_SIZE(directives); i++)
		if (!strncasecmp(text, directives[i], strlen(directives[i])))
			return true;
	return *text == '#' && text[1] && strchr(SPACES, text[1]) && text < last_dots;
}

static char *strip(struct reader *reader, char *line)
{
	char *end, *last_dots = line + strlen(line);

	while (last_dots > line && strchr(SPACES "#.", last_dots[-1]))
		last_dots--;
	for (end = line; *end; end++) {
		if (!strncmp(end, reader->in_comment ? "*/" : "/*", 2)) {
			reader->in_comment = !reader->in_comment;
			*end++ = ' ';
			*end = ' ';
		} else if (reader->in_comment) {
			*end = ' ';
		} else if (!strncmp(end, "//", 2) ||
			   ((end == line || strchr(SPACES, end[-1])) &&
			    is_hash_comment(end, last_dots))) {
			break;
		}
	}
	while (end > line && strchr(SPACES, end[-1]))
		end--;
	*end = '\0';
	line += strspn(line, SPACES);
	return strcmp(line, "#") ? line : end;
}

/* If *@line begins with "NAME:", start a glyph of that name and move *@line past the colon. */
static int read_name(struct reader *reader, char **line)
{
	size_t length = 1 + strcspn(*line + 1, SPACES ":(");
	char *colon = *line + length + strspn(*line + length, SPACES);
	const char *name = *line, *reason;
	int status;

	if (*colon != ':')
		return 0;
	(*line)[length] = '\0';
	*line = colon + 1 + strspn(colon + 1, SPACES);
	status = end_bitmap(reader);
	if (status)
		return status;
	current_bitmap(reader)->line = reader->line;
	reason = glyph_name_parse(name, &current_bitmap(reader)->glyph.code_point);
	reader->notation |= !reason;
	return reason ? fail_at(reader, reader->line, "\"%.63s\": %s%s", name, reason,
				formats_hint(reader)) : 0;
}

static int read_line(struct reader *reader, char *line)
{
	char array[MAX_WORD];
	const char *value;
	int status;

	line = strip(reader, line);
	if (!*line || reader->depth)
		return read_rows(reader, line);
	status = read_name(reader, &line);
	if (status || !*line)
		return status;

	value = array_of(line, array);
	if (!value)
		return read_statement(reader, line) ? 0 : read_rows(reader, line);
	reader->after_call = false;
	status = current_bitmap(reader)->rows ? end_bitmap(reader) : 0;
	strcpy(current_bitmap(reader)->array, array);
	return status ?: read_rows(reader, value);
}

static int store(struct reader *reader, struct lcdvt_glyphs *glyphs, struct bitmap *bitmap)
{
	struct lcdvt_glyph *glyph = &bitmap->glyph;
	char name[GLYPH_NAME_SIZE];

	if (!glyph->code_point && *bitmap->array && reader->notation && reader->complex_call)
		return fail_at(reader, reader->complex_call,
			       "among rows and names, a call must be createChar(DIGIT, ARRAY)");
	for (u32 slot = LCDVT_RAW_BASE; !glyph->code_point && is_slot(slot); slot++)
		if (!lcdvt_glyphs_find(glyphs, slot))
			glyph->code_point = slot;
	if (!glyph->code_point)
		return fail_at(reader, bitmap->line,
			       "no slot is left for this glyph; put a line \"NAME:\" before it");
	if (lcdvt_glyphs_find(glyphs, glyph->code_point))
		return fail_at(reader, bitmap->line, "%s is defined twice",
			       glyph_name(glyph->code_point, name));
	if (lcdvt_glyphs_set(glyphs, glyph))
		return fail_at(reader, bitmap->line, "more than %d glyphs", LCDVT_MAX_GLYPHS);
	return 0;
}

static int read_lines(struct reader *reader, char *text)
{
	int status = 0;

	while (*text && !status) {
		char *line = text, *end = text + strcspn(text, "\r\n");

		text = end + (end[0] == '\r' && end[1] == '\n') + (end[0] != '\0');
		*end = '\0';
		reader->line++;
		status = read_line(reader, line);
	}
	if (!status && (reader->depth || reader->in_comment))
		return fail_at(reader, reader->line, "the text ends inside %s",
			       reader->in_comment ? "a comment" : "an array");
	return status ?: end_bitmap(reader);
}

static int take_glyph(void *context, const struct lcdvt_glyph *glyph, unsigned int line)
{
	struct reader *reader = context;

	*current_bitmap(reader) = (struct bitmap){ .glyph = *glyph, .rows = 8, .line = line };
	return end_bitmap(reader);
}

/*
 * Parse @text with the line reader first. If @text is also a program, use the glyphs of the
 * program instead in two cases: the line reader failed, or the program has calls or doubtful
 * arrays, which the line reader could misread. The second case does not apply if the line
 * reader found names or bare rows, or the single glyph that @code_point asks for.
 */
static int read_text(struct reader *reader, const struct glyph_source *source, const char *text,
		     u32 code_point)
{
	struct glyph_program *program = glyph_program_read(text);
	enum program_kind kind;
	char *lines;
	int status;

	if (!program)
		return refuse(source, "%m");
	kind = glyph_program_kind(program);
	reader->bitmaps[0].glyph.code_point = code_point;
	reader->bitmaps[0].line = code_point ? 1 : 0;
	lines = strdup(text);
	status = lines ? read_lines(reader, lines) : refuse(source, "%m");
	if (lines && kind != PROGRAM_NONE &&
	    (status || (kind != PROGRAM_ARRAYS && !reader->notation &&
			!(code_point && reader->count == 1)))) {
		memset(reader, 0, sizeof(*reader));
		status = glyph_program_deliver(program, source, take_glyph, reader);
		if (code_point)
			reader->bitmaps[0].glyph.code_point = code_point;
	}
	free(lines);
	glyph_program_free(program);
	return status;
}

int glyph_file_parse(struct lcdvt_glyphs *glyphs, const struct glyph_source *source,
		     const char *text, u32 code_point)
{
	struct reader reader = {};
	int status = read_text(&reader, source, text, code_point);

	if (!status && !reader.count)
		return refuse(source, "%s has no glyph", source->name);
	if (!status && code_point && reader.count > 1)
		status = fail_at(&reader, reader.bitmaps[1].line,
				 "a second glyph; \"glyph load\" takes several");

	/* Store the named glyphs first, so that unnamed glyphs take the slots that remain. */
	for (int named = 1; named >= 0; named--)
		for (unsigned int i = 0; i < reader.count && !status; i++)
			if (!!reader.bitmaps[i].glyph.code_point == named)
				status = store(&reader, glyphs, &reader.bitmaps[i]);
	if (*reader.fault)
		return refuse(source, "%s:%u: %s", source->name, reader.fault_line, reader.fault);
	return status;
}

// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>

#include "core/text/utf8.h"
#include "glyph-file.h"
#include "glyph-name.h"
#include "number.h"
#include "report.h"

#define SPACES		" \t"
#define SEPARATORS	SPACES ",;\"'"
#define OPENERS		"{[("
#define CLOSERS		"}])"
#define FEWEST_ROWS	7
#define MAX_WORD	64

/**
 * struct bitmap - a glyph that is being read
 * @glyph: its code point is 0 until it has a name
 * @rows: how many it has so far
 * @line: where it begins
 * @array: the identifier of the array that it is, or empty
 */
struct bitmap {
	struct lcdvt_glyph glyph;
	unsigned int rows;
	unsigned int line;
	char array[MAX_WORD];
};

/**
 * struct reader - one text
 * @source: its name
 * @line: the number of the line that is being read
 * @depth: the brackets that are open
 * @in_comment: a C comment is open
 * @after_call: the last line ended in ')', so a brace begins a function's body
 * @count: the bitmaps that are whole; the next is being read
 * @bitmaps: all of them
 */
struct reader {
	const char *source;
	unsigned int line;
	unsigned int depth;
	bool in_comment;
	bool after_call;
	unsigned int count;
	struct bitmap bitmaps[LCDVT_MAX_GLYPHS + 1];
};

#define fail_at(reader, line, format, ...) \
	fail("%s:%u: " format, (reader)->source, line, ##__VA_ARGS__)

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
	if (rows != FEWEST_ROWS && rows != 8 && rows != 10 && rows != 11)
		return fail_at(reader, bitmap->line,
			       "this glyph has %u rows, not 7 or 8 (10 or 11 if tall)", rows);
	if (reader->count == LCDVT_MAX_GLYPHS)
		return fail_at(reader, bitmap->line, "more than %d glyphs", LCDVT_MAX_GLYPHS);
	reader->count++;
	return 0;
}

static int add_row(struct reader *reader, const char *word, u64 dots)
{
	struct bitmap *bitmap = current_bitmap(reader);

	if (dots > LCDVT_DOT_MASK)
		return fail_at(reader, reader->line, "\"%s\" is too wide: a row is at most %s",
			       word, reader->depth ? "31, or 0x1f" : "1f, in hexadecimal");
	if (!bitmap->line)
		bitmap->line = reader->line;
	if (bitmap->rows < LCDVT_GLYPH_ROWS)
		bitmap->glyph.rows[bitmap->rows] = dots;
	bitmap->rows++;
	return 0;
}

/* Return how many dots @word draws, or 0 if it is not text art. */
static unsigned int parse_art(const char *word, u64 *dots)
{
	unsigned int width = 0;

	for (*dots = 0; *word; width++) {
		switch (lcdvt_utf8_take(&word)) {
		case '#': case 'X': case 'x': case '*': case '@': case 0x2588:
			*dots = *dots << 1 | 1;
			break;
		case '.': case '-': case '_': case 0xb7:
			*dots <<= 1;
			break;
		default:
			return 0;
		}
	}
	return width;
}

static bool parse_number(const char *word, bool in_array, u64 *dots)
{
	size_t length = strlen(word);

	if (!strncasecmp(word, "0x", 2))
		return number_parse(word + 2, 16, U64_MAX, dots);
	if (!strncasecmp(word, "0b", 2) && length > 2)
		return number_parse(word + 2, 2, U64_MAX, dots);
	if (tolower((u8)*word) == 'b' && (in_array || length > 2))
		return number_parse(word + 1, 2, U64_MAX, dots);
	if (length == LCDVT_GLYPH_WIDTH)
		return number_parse(word, 2, U64_MAX, dots);
	/* With a leading zero it could be octal, or hexadecimal. */
	if (in_array)
		return (*word != '0' || length == 1) && number_parse(word, 10, U64_MAX, dots);
	return length == 2 && number_parse(word, 16, U64_MAX, dots);
}

static bool is_hex_run(const char *word)
{
	size_t length = strlen(word);

	return length >= 2 * FEWEST_ROWS && length % 2 == 0 &&
	       !word[strspn(word, "0123456789abcdefABCDEF")];
}

static int read_word(struct reader *reader, const char *word)
{
	u64 dots;
	unsigned int width = parse_art(word, &dots);
	int status = 0;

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
	if (width || parse_number(word, reader->depth, &dots))
		return add_row(reader, word, dots);
	return fail_at(reader, reader->line, "\"%s\" is not a row such as .###., %s or 0b01110",
		       word, reader->depth ? "14, 0x0e" : "0e");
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

/* Return what follows "byte name[8] =" if that is an array, or else NULL. */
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

/* A whole Arduino sketch may come; of its statements, only createChar() matters. */
static bool read_statement(struct reader *reader, const char *line)
{
	const char *call = strcasestr(line, "createChar");
	char last = line[strlen(line) - 1], array[MAX_WORD];
	unsigned int slot;
	u64 dots;

	snprintf(array, sizeof(array), "%.*s", (int)strcspn(line, SEPARATORS CLOSERS), line);
	if (!(*line == '}' || (*line == '{' && reader->after_call) || isalpha((u8)*line)) ||
	    !strchr(";{})", last) || parse_art(array, &dots) || parse_number(array, false, &dots))
		return false;
	reader->after_call = last == ')';

	if (!call || sscanf(call, "%*[A-Za-z] ( %1u , %63[A-Za-z0-9_]", &slot, array) != 2)
		return true;
	for (struct bitmap *bitmap = reader->bitmaps; bitmap < current_bitmap(reader); bitmap++)
		if (!bitmap->glyph.code_point && !strcmp(bitmap->array, array))
			bitmap->glyph.code_point = LCDVT_RAW_BASE + slot % LCDVT_CLASSIC_SLOTS;
	return true;
}

/* '#' is also a dot, so it begins a comment only where no row could be meant. */
static bool is_hash_comment(const char *text)
{
	static const char *const directives[] = {
		"#include", "#define", "#pragma", "#if", "#else", "#endif",
	};

	for (size_t i = 0; i < ARRAY_SIZE(directives); i++)
		if (!strncasecmp(text, directives[i], strlen(directives[i])))
			return true;
	return *text == '#' && text[1] && strchr(SPACES, text[1]) &&
	       text[strspn(text, SPACES "#.")];
}

static char *strip(struct reader *reader, char *line)
{
	char *end;

	for (end = line; *end; end++) {
		if (!strncmp(end, reader->in_comment ? "*/" : "/*", 2)) {
			reader->in_comment = !reader->in_comment;
			*end++ = ' ';
			*end = ' ';
		} else if (reader->in_comment) {
			*end = ' ';
		} else if (!strncmp(end, "//", 2) ||
			   ((end == line || strchr(SPACES, end[-1])) && is_hash_comment(end))) {
			break;
		}
	}
	while (end > line && strchr(SPACES, end[-1]))
		end--;
	*end = '\0';
	line += strspn(line, SPACES);
	return strcmp(line, "#") ? line : end;
}

/* If *@line begins "NAME:", begin that glyph and move past it. */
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
	return reason ? fail_at(reader, reader->line, "\"%s\": %s", name, reason) : 0;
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

static int store(const struct reader *reader, struct lcdvt_glyphs *glyphs, struct bitmap *bitmap)
{
	struct lcdvt_glyph *glyph = &bitmap->glyph;
	char name[GLYPH_NAME_SIZE];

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

int glyph_file_parse(struct lcdvt_glyphs *glyphs, const char *source, char *text, u32 code_point)
{
	struct reader reader = { .source = source };
	int status = 0;

	reader.bitmaps[0].glyph.code_point = code_point;
	reader.bitmaps[0].line = code_point ? 1 : 0;
	while (*text && !status) {
		char *line = text, *end = text + strcspn(text, "\r\n");

		text = end + (end[0] == '\r' && end[1] == '\n') + (end[0] != '\0');
		*end = '\0';
		reader.line++;
		status = read_line(&reader, line);
	}
	if (!status && (reader.depth || reader.in_comment))
		return fail_at(&reader, reader.line, "the text ends inside %s",
			       reader.in_comment ? "a comment" : "an array");
	status = status ?: end_bitmap(&reader);
	if (status)
		return status;
	if (!reader.count)
		return fail("%s has no glyph", source);
	if (code_point && reader.count > 1)
		return fail_at(&reader, reader.bitmaps[1].line,
			       "a second glyph; \"glyph load\" takes several");

	/* Those without a name take the slots that the others leave. */
	for (int named = 1; named >= 0; named--)
		for (unsigned int i = 0; i < reader.count && !status; i++)
			if (!!reader.bitmaps[i].glyph.code_point == named)
				status = store(&reader, glyphs, &reader.bitmaps[i]);
	return status;
}

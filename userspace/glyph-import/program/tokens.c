// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>

#include "lib/number.h"
#include "tokens.h"

#define LINE_ENDS	"\r\n"
#define TAB_WIDTH	8

struct scanner {
	struct tokens *tokens;
	const char *at;
	const char *line_start;
	u32 line;
	bool in_line;		/* a token has been scanned on this line */
	bool in_directive;
	unsigned int brackets;
	unsigned int blocks;
	unsigned int indents[MAX_NESTING + 1];
};

bool token_is(const struct token *token, const char *words)
{
	if (token->kind == TOKEN_STRING || !token->length)
		return false;
	for (const char *at = words; (at = strchr(at, *token->text)); at++)
		if ((at == words || at[-1] == ' ') && !strncmp(at, token->text, token->length) &&
		    (!at[token->length] || at[token->length] == ' '))
			return true;
	return false;
}

int token_compare(const struct token *a, const struct token *b)
{
	if (a->length != b->length)
		return (int)a->length - (int)b->length;
	return memcmp(a->text, b->text, a->length);
}

struct token *token_find(struct token *from, struct token *end, const char *words)
{
	while (from < end && !token_is(from, words))
		from = token_after(from);
	return min(from, end);
}

u8 token_take_byte(const char **text, const char *end)
{
	static const char letters[] = "abfnrtv", controls[] = "\a\b\f\n\r\t\v";
	unsigned int base, most, value = 0;
	char first = *(*text)++;

	if (first != '\\' || *text == end)
		return first;
	first = **text;
	if (first != 'x' && (first < '0' || first > '7')) {
		++*text;
		return strchr(letters, first) ? controls[strchr(letters, first) - letters] : first;
	}
	base = first == 'x' ? 16 : 8;
	*text += first == 'x';
	for (most = base == 16 ? 2 : 3; most && *text < end && hex_to_bin(**text) < base; most--)
		value = value * base + hex_to_bin(*(*text)++);
	return value;
}

void tokens_fail(struct tokens *tokens, u32 line, const char *fault)
{
	if (tokens->fault)
		return;
	tokens->fault = fault;
	tokens->fault_line = line;
}

void tokens_add(struct tokens *tokens, const struct token *token)
{
	struct token *grown = tokens->all;

	if (tokens->count == MAX_TOKENS)
		return tokens_fail(tokens, token->line, "more than 1048576 tokens");
	if (!(tokens->count & (tokens->count - 1))) {
		u32 capacity = tokens->count ? tokens->count * 2 : 1;

		grown = reallocarray(grown, capacity, sizeof(*grown));
	}
	if (!grown)
		return tokens_fail(tokens, token->line, "out of memory");
	tokens->all = grown;
	grown[tokens->count++] = *token;
}

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/*
 * Guess the language from the text, since standard input has no file name suffix. Each line
 * adds to the score for signs of Python, and subtracts for signs of C.
 */
static bool is_python(const char *text)
{
	static const struct {
		const char *start;
		int votes;
	} signs[] = {
		{ "import ", 8 }, { "def ", 8 }, { "self.", 2 }, { "from ", 2 }, { "# ", 1 },
		{ "#include", -8 }, { "void ", -8 }, { "#define ", -2 }, { "/*", -2 }, { "//", -1 },
	};
	int score = 0;

	while (*(text += strspn(text, " \t" LINE_ENDS))) {
		const char *end = text + strcspn(text, "#" LINE_ENDS), *value;

		for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
			score += starts_with(text, signs[i].start) ? signs[i].votes : 0;
		value = memchr(text, '=', end - text);
		if (value) {
			value += 1 + strspn(value + 1, " \t");
			score += 2 * (*value == '[' || starts_with(value, "bytearray"));
			score += 2 * (*value == '(' && strchr("0123456789" LINE_ENDS, value[1]));
			score -= 2 * (*value == '{' && memchr(text, ']', value - text));
		}
		score -= !!memchr(text, ';', end - text);
		text += strcspn(text, LINE_ENDS);
	}
	return score >= 0;
}

static void add(struct scanner *scanner, enum token_kind kind, const char *mark)
{
	tokens_add(scanner->tokens, &(struct token){
		.kind = kind, .text = mark, .length = strlen(mark), .line = scanner->line,
	});
}

/* Advance by one byte, or by both bytes of a CR LF, and count the lines. */
static void advance(struct scanner *scanner)
{
	char byte = *scanner->at++;

	scanner->at += byte == '\r' && *scanner->at == '\n';
	if (byte == '\r' || byte == '\n') {
		scanner->line++;
		scanner->line_start = scanner->at;
	}
}

static void end_line(struct scanner *scanner)
{
	if (scanner->in_directive)
		add(scanner, TOKEN_END, "");
	if (scanner->tokens->python && scanner->brackets)
		return;
	if (scanner->tokens->python && scanner->in_line)
		add(scanner, TOKEN_MARK, ";");
	scanner->in_directive = false;
	scanner->in_line = false;
}

static void indent(struct scanner *scanner)
{
	unsigned int column = 0;

	for (const char *at = scanner->line_start; at < scanner->at; at++)
		column += *at == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
	if (column > scanner->indents[scanner->blocks]) {
		if (scanner->blocks == MAX_NESTING)
			return tokens_fail(scanner->tokens, scanner->line, TOO_DEEP);
		scanner->indents[++scanner->blocks] = column;
		add(scanner, TOKEN_INDENT, "{");
	}
	while (scanner->blocks && column <= scanner->indents[scanner->blocks - 1]) {
		scanner->blocks--;
		add(scanner, TOKEN_MARK, "}");
	}
}

/*
 * Make the text up to @closer the text of @token, and skip @closer. If @closer is a single
 * quote character and is missing, the token ends at the end of the line.
 */
static void scan_until(struct scanner *scanner, struct token *token, const char *closer,
		       bool escapes)
{
	token->text = scanner->at;
	while (*scanner->at && !starts_with(scanner->at, closer) &&
	       (closer[1] || !strchr(LINE_ENDS, *scanner->at))) {
		scanner->at += escapes && *scanner->at == '\\' && scanner->at[1];
		advance(scanner);
	}
	token->length = scanner->at - token->text;
	if (starts_with(scanner->at, closer))
		scanner->at += strlen(closer);
	else if (closer[1])
		tokens_fail(scanner->tokens, token->line, "this comment or string never ends");
}

static void scan_string(struct scanner *scanner, struct token *token)
{
	char quote = *scanner->at, closer[20] = { quote, quote, quote };
	bool python = scanner->tokens->python, raw = !python && token_is(token, "R");
	const char *text;

	if (raw) {
		const char *tag = scanner->at + 1;

		text = memchr(tag, '(', strnlen(tag, 16)) ?: tag;
		sprintf(closer, ")%.*s\"", (int)(text - tag), tag);
	} else if (!python || !starts_with(scanner->at, closer)) {
		closer[1] = '\0';
	}
	scanner->at += raw ? 1 : strlen(closer);
	scan_until(scanner, token, closer, !raw);
	token->kind = TOKEN_STRING;
	text = token->text;
	if (!python && quote == '\'' && token->length) {
		token->kind = TOKEN_NUMBER;
		token->number = token_take_byte(&text, text + token->length);
		token->length++;
		token->text--;
	}
}

static bool read_number(struct token *token)
{
	char word[48], *end = word;
	const char *digits = word;
	unsigned int base = 10;
	u64 value;

	if (token->length >= sizeof(word))
		return false;
	for (u32 i = 0; i < token->length; i++)
		if (!isdigit((u8)*token->text) || !strchr("_'uUlL", token->text[i]))
			*end++ = token->text[i];
	*end = '\0';
	if (*word == 'B' && token->length >= 5 && token->length <= 9) {	/* Arduino's B01110 */
		base = 2;
		digits++;
	} else if (*word == '0' && word[1]) {
		if (tolower(word[1]) == 'x')
			base = 16;
		else if (tolower(word[1]) == 'b')
			base = 2;
		else
			base = 8;
		digits += isdigit((u8)word[1]) ? 1 : 2;
	} else if (!isdigit((u8)*word)) {
		return false;
	}
	if (!number_parse(digits, base, LARGEST_NUMBER, &value))
		return false;
	token->number = value;
	return true;
}

static bool is_letter(char byte)
{
	return isalnum((u8)byte) || byte == '_' || (u8)byte >= 0x80;
}

static void scan_word(struct scanner *scanner, struct token *token)
{
	bool numeric = isdigit((u8)*scanner->at);

	while (is_letter(*scanner->at) ||
	       (numeric && *scanner->at && strchr(".'", *scanner->at) && is_letter(scanner->at[1])))
		scanner->at++;
	token->length = scanner->at - token->text;
	if (read_number(token))
		token->kind = TOKEN_NUMBER;
	else if (numeric || token->length > LONGEST_NAME)
		token->kind = TOKEN_OTHER;
	else
		token->kind = TOKEN_NAME;
	if ((*scanner->at == '"' || *scanner->at == '\'') && token_is(token, "b B r R u f rb br"))
		scan_string(scanner, token);
}

static void scan_mark(struct scanner *scanner, struct token *token)
{
	static const char both[] = "<<= >>= //= << >> <= >= == != += -= *= /= %= &= |= ^= -> // ";
	const char *own = scanner->tokens->python ? "** :=" : ":: ++ -- && || ##";

	if (starts_with(token->text, "\033["))
		tokens_fail(scanner->tokens, token->line, "this line has colour codes in it");
	token->kind = TOKEN_MARK;
	for (token->length = strnlen(token->text, 3); token->length > 1; token->length--)
		if (!memchr(token->text, ' ', token->length) &&
		    (token_is(token, both) || token_is(token, own)))
			break;
	scanner->at += token->length;
	scanner->brackets += token_is(token, "( [ {");
	scanner->brackets -= scanner->brackets && token_is(token, ") ] }");
	if (token_is(token, "#") && !scanner->in_line) {
		token->kind = TOKEN_DIRECTIVE;
		scanner->in_directive = true;
	}
}

/*
 * Return whether a line comment begins here. Glyph files mix "//" and "#" comments, so both
 * are accepted in either language, except where "//" could be Python's division or "#" could
 * belong to a C directive.
 */
static bool at_comment(const struct scanner *scanner)
{
	const struct tokens *tokens = scanner->tokens;

	if (starts_with(scanner->at, "//"))
		return !tokens->python || !scanner->in_line || !tokens->count ||
		       token_is(&tokens->all[tokens->count - 1], ", ; ( [ {");
	return *scanner->at == '#' &&
	       (tokens->python || (scanner->in_line && !scanner->in_directive));
}

static void scan(struct scanner *scanner)
{
	struct token token = { .text = scanner->at, .line = scanner->line };
	bool python = scanner->tokens->python;
	const char *at = scanner->at;

	if (*at == '\\' && at[1] && strchr(LINE_ENDS, at[1])) {
		scanner->at++;
		advance(scanner);
	} else if (isspace((u8)*at)) {
		if (strchr(LINE_ENDS, *at))
			end_line(scanner);
		advance(scanner);
	} else if (starts_with(at, "\xc2\xa0")) {	/* Web pages indent with no-break spaces. */
		scanner->at += 2;
	} else if (at_comment(scanner)) {
		scanner->at += strcspn(at, LINE_ENDS);
	} else if (starts_with(at, "/*")) {
		scanner->at += 2;
		scan_until(scanner, &token, "*/", false);
	} else {
		if (python && !scanner->in_line)
			indent(scanner);
		if (*at == '"' || *at == '\'')
			scan_string(scanner, &token);
		else if (is_letter(*at))
			scan_word(scanner, &token);
		else
			scan_mark(scanner, &token);
		tokens_add(scanner->tokens, &token);
		scanner->in_line = true;
	}
}

void tokens_split(struct tokens *tokens, const char *text)
{
	struct scanner scanner = { .tokens = tokens, .at = text, .line_start = text, .line = 1 };

	tokens->python = is_python(text);
	while (*scanner.at)
		scan(&scanner);
	end_line(&scanner);
	while (!scanner.brackets && scanner.blocks--)
		add(&scanner, TOKEN_MARK, "}");
}

/*
 * The text may be an excerpt that begins or ends inside a function. So a stray '}' becomes a
 * ';', and a block after a ')' that is still open at the end is closed. Any other unpaired
 * bracket, as in an array or a call, is a fault.
 */
void tokens_pair(struct tokens *tokens)
{
	struct token last = { .kind = TOKEN_MARK, .text = "}", .length = 1 };
	u32 open[MAX_NESTING], depth = 0;

	for (u32 i = 0; (i < tokens->count || depth) && !tokens->fault; i++) {
		struct token *opener = depth ? &tokens->all[open[depth - 1]] : NULL, *token;

		if (i == tokens->count) {
			if (*opener->text != '{' || opener == tokens->all ||
			    !token_is(opener - 1, ")"))
				tokens_fail(tokens, opener->line, "this bracket is never closed");
			opener->span = i - open[--depth];
			tokens_add(tokens, &last);
			continue;
		}
		token = &tokens->all[i];
		last.line = token->line;
		if (token_is(token, "( [ {") && depth == MAX_NESTING)
			tokens_fail(tokens, token->line, TOO_DEEP);
		else if (token_is(token, "( [ {"))
			open[depth++] = i;
		else if (token_is(token, "}") && !depth)
			token->text = ";";
		else if (token_is(token, ") ] }") && depth &&
			 strchr("()[]{}", *opener->text)[1] == *token->text)
			opener->span = i - open[--depth];
		else if (token_is(token, ") ] }"))
			tokens_fail(tokens, token->line, "this bracket closes nothing");
	}
	for (int i = 0; i < END_TOKENS; i++)
		tokens_add(tokens, &(struct token){ .text = "", .line = last.line });
}

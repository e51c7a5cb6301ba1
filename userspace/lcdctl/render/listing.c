// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "core/text/utf8.h"
#include "input/text.h"
#include "listing.h"

static void begin_fact(struct facts *facts, const char *name)
{
	if (facts->json)
		printf("%s\n  \"%s\": ", facts->begun ? "," : "{", name);
	else
		printf("%s%-20s", facts->begun ? "\n" : "", name);
	facts->begun = true;
}

static void print_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		const char *start = text;
		int character = text_take_character(&text);

		if (character < 0) {
			printf("\\u%04x", LCDVT_REPLACEMENT);
			text = start + 1;
		} else if (character < ' ' || character == '"' || character == '\\') {
			printf("\\u%04x", character);
		} else {
			fwrite(start, 1, text - start, stdout);
		}
	}
	putchar('"');
}

void facts_text(struct facts *facts, const char *name, const char *text)
{
	begin_fact(facts, name);
	if (facts->json)
		print_json_string(text);
	else
		fputs(text, stdout);
}

void facts_number(struct facts *facts, const char *name, u64 number)
{
	begin_fact(facts, name);
	printf("%llu", (unsigned long long)number);
}

void facts_flag(struct facts *facts, const char *name, bool flag)
{
	begin_fact(facts, name);
	if (facts->json)
		fputs(flag ? "true" : "false", stdout);
	else
		fputs(flag ? "on" : "off", stdout);
}

void facts_none(struct facts *facts, const char *name)
{
	begin_fact(facts, name);
	fputs(facts->json ? "null" : "none", stdout);
}

void facts_end(struct facts *facts)
{
	puts(facts->json ? "\n}" : "");
}

// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "core/text/utf8.h"
#include "listing.h"

static void begin_entry(struct listing *listing, const char *name)
{
	if (listing->json)
		printf("%s\n  \"%s\": ", listing->begun ? "," : "{", name);
	else
		printf("%s%-20s", listing->begun ? "\n" : "", name);
	listing->begun = true;
}

static void print_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		const char *start = text;
		int character = lcdvt_utf8_take(&text);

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

void listing_text(struct listing *listing, const char *name, const char *text)
{
	begin_entry(listing, name);
	if (listing->json)
		print_json_string(text);
	else
		fputs(text, stdout);
}

void listing_number(struct listing *listing, const char *name, u64 number)
{
	begin_entry(listing, name);
	printf("%llu", (unsigned long long)number);
}

void listing_flag(struct listing *listing, const char *name, bool flag)
{
	begin_entry(listing, name);
	if (listing->json)
		fputs(flag ? "true" : "false", stdout);
	else
		fputs(flag ? "on" : "off", stdout);
}

void listing_none(struct listing *listing, const char *name)
{
	begin_entry(listing, name);
	fputs(listing->json ? "null" : "none", stdout);
}

void listing_end(struct listing *listing)
{
	puts(listing->json ? "\n}" : "");
}

// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>

#include "properties.h"

#define INDENT	"\t\t\t\t"

/* @flag, @text and @begin_cells are printf formats, whose first argument is the property's name. */
static const struct syntax {
	const char *flag, *text, *begin_cells, *separator, *end_cells;
} syntaxes[] = {
	[PROPERTIES_IN_DTS] = { INDENT "%s;\n", INDENT "%s = \"%s\";\n", INDENT "%s = <", " ",
				">;\n" },
	[PROPERTIES_FOR_DESCRIBE] = { " %s", " %s=%s", " %s=", ",", "" },
};

static const struct {
	u32 pins;
	const char *of_lines;
	const char *of_bits;
} groups[] = {
	{ 0xff, "data-gpios", "hit,data-pins" },
	{ BIT(LCDVT_PIN_RS), "rs-gpios", "hit,rs-pin" },
	{ BIT(LCDVT_PIN_RW), "rw-gpios", "hit,rw-pin" },
	{ BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2), "enable-gpios" },
	{ BIT(LCDVT_PIN_E1), NULL, "hit,enable-pin" },
	{ BIT(LCDVT_PIN_E2), NULL, "hit,enable2-pin" },
	{ BIT(LCDVT_PIN_RESET), "reset-gpios" },
	{ BIT(LCDVT_PIN_BACKLIGHT), "backlight-gpios", "hit,backlight-pin" },
};

static void print_cells(FILE *out, const struct syntax *syntax, const char *name, const u32 *cells,
			unsigned int count)
{
	fprintf(out, syntax->begin_cells, name);
	for (unsigned int i = 0; i < count; i++)
		fprintf(out, "%s%u", i ? syntax->separator : "", cells[i]);
	fputs(syntax->end_cells, out);
}

static void print_board(FILE *out, const struct syntax *syntax, const struct lcdvt_board *board)
{
	fprintf(out, syntax->text, "hit,expander", lcdvt_expander_names[board->expander]);
	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		u32 bits[LCDVT_EXPANDER_BITS];
		unsigned int count = 0;

		for_each_pin(pin, groups[i].pins)
			if (board->masks[pin])
				bits[count++] = __builtin_ctz(board->masks[pin]);
		if (count && groups[i].of_bits)
			print_cells(out, syntax, groups[i].of_bits, bits, count);
	}
	if (board->backlight_active_low && board->masks[LCDVT_PIN_BACKLIGHT])
		fprintf(out, syntax->flag, "hit,backlight-active-low");
}

void properties_print(FILE *out, enum properties_syntax syntax_id, const struct boot_panel *panel)
{
	const struct syntax *syntax = &syntaxes[syntax_id];

	for (int id = 0; id < SETTINGS; id++) {
		const struct setting_value *value = &panel->settings[id];
		const struct setting *setting = &setting_table[id];
		u32 scale = setting->scale ?: 1;
		u32 cell = value->number * scale;

		if (!value->is_chosen && !setting->is_required)
			continue;
		if (setting->type == SETTING_IS_NUMBER)
			print_cells(out, syntax, setting->property, &cell, 1);
		else if (setting->type == SETTING_IS_TEXT)
			fprintf(out, syntax->text, setting->property, value->text);
		else
			fprintf(out, syntax->flag, setting->property);
	}
	if (panel->wiring.has_backpack)
		print_board(out, syntax, &panel->wiring.board);
}

void properties_print_lines(FILE *out, const struct wiring *wiring, const char *label,
			    unsigned int cells)
{
	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		u32 pins = groups[i].pins & wiring->wired;
		const char *separator = "";

		if (!pins || !groups[i].of_lines)
			continue;
		fprintf(out, INDENT "%s = <", groups[i].of_lines);
		for_each_pin(pin, pins) {
			unsigned int line = atoi(wiring->lines[pin]);

			fprintf(out, "%s&%s ", separator, label);
			/* Allwinner's GPIO chips have a cell for the bank. */
			if (cells == 3) {
				fprintf(out, "%u ", line / LINES_IN_A_BANK);
				line %= LINES_IN_A_BANK;
			}
			fprintf(out, "%u %d", line, !!(wiring->inverted & BIT(pin)));
			separator = " ";
		}
		fputs(">;\n", out);
	}
}

void properties_name(char name[NAME_MAX], const char *place, unsigned int number)
{
	char *end = stpcpy(name, "lcdvt-");

	for (; *place && end < name + 100; place++)
		if (isalnum((u8)*place) || end[-1] != '-')
			*end++ = isalnum((u8)*place) ? tolower((u8)*place) : '-';
	sprintf(end, "%s%x", end[-1] == '-' ? "" : "-", number);
}

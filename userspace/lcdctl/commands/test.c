// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl test. The advice goes to standard error, because --sim draws the panel on
 * standard output.
 */

#include "core/term/escapes.h"
#include "draw/cells.h"
#include "draw/paint.h"
#include "draw/rom-sample.h"
#include "report.h"

#define FULL_BLOCK	0x2588
#define FIRST_ROM_CODE	0x10

/**
 * struct page - a test pattern that is being drawn
 * @target: the panel
 * @columns: the panel's width
 * @rows: the panel's height
 * @first_code: the first ROM code that the chart pattern shows
 * @cells: the pattern, row by row; initially blank
 */
struct page {
	struct target *target;
	unsigned int columns;
	unsigned int rows;
	unsigned int first_code;
	u32 cells[LCDVT_MAX_CELLS];
};

static void print_cells(const u32 *cells, unsigned int count)
{
	char text[LCDVT_UTF8_MAX];

	while (count--)
		fwrite(text, 1, lcdvt_utf8_encode(*cells++, text), stderr);
}

static void print_page(const struct page *page)
{
	fputs("The panel should show:\n\n", stderr);
	for (unsigned int row = 0; row < page->rows; row++) {
		fputs("  ", stderr);
		print_cells(page->cells + row * page->columns, page->columns);
		fputc('\n', stderr);
	}
	fputc('\n', stderr);
}

static void pattern_size(struct page *page)
{
	for (unsigned int row = 0; row < page->rows; row++) {
		u32 *cells = page->cells + row * page->columns;

		for (unsigned int column = 0; column < page->columns; column++)
			cells[column] = '0' + (column + 1) % 10;
		cells[page->columns - 1] = 'a' + row;
		cells[0] = 'A' + row;
	}
	print_page(page);
	fputs("Rows end early, or lack their small letter   the width is wrong\n"
	      "The last rows are blank, or hold leftovers   the height is wrong\n"
	      "Rows C and D are indented or cut             the width or buffer_width is wrong\n"
	      "Only the left half of a single row shows     it needs split_row\n"
	      "Rows C and D of a 40x4 are blank or blocks   its second E is not at pin_en2\n"
	      "Nothing, or nothing like it                  see \"lcdctl test wiring\"\n\n"
	      "The other patterns: rom, wiring, dots, chart.\n", stderr);
}

static void pattern_rom(struct page *page)
{
	const struct lcdvt_rom *own = lcdvt_rom_find(page->target->info.rom);
	bool classic = !own || own < lcdvt_roms + LCDVT_CLASSIC_ROMS;
	char sample[ROM_SAMPLE_SIZE];

	cells_from_text(page->target, rom_sample(NULL, classic, sample), page->cells,
			page->columns * page->rows);
	fputs("Find what the panel shows, and give its name to the overlay's rom= or to --rom:\n\n",
	      stderr);
	for (int id = 0; id < LCDVT_ROM_COUNT; id++)
		if (classic ? id < LCDVT_CLASSIC_ROMS : id >= LCDVT_CLASSIC_ROMS)
			fprintf(stderr, "  %s   %s\n", rom_sample(&lcdvt_roms[id], classic, sample),
				lcdvt_roms[id].name);
	fputs("\nIf it is none of them, \"lcdctl test chart\" shows the whole ROM.\n", stderr);
}

static void pattern_wiring(struct page *page)
{
	/*
	 * 'U' and '*' differ in all seven bits. Each letter after '@' is '@' with
	 * one more bit set.
	 */
	static const char letters[] = "U*U*@ABDHP`";

	for (unsigned int i = 0; i < page->columns * page->rows; i++)
		page->cells[i] = letters[i % strlen(letters)];
	print_page(page);
	fputs("Unlit and blank                  no power at pins 1 and 2, nor for the backlight\n"
	      "Lit and blank                    too little contrast: turn the knob, or lower V0\n"
	      "Every cell is a block            too much contrast\n"
	      "Every other row is blocks        it has power and hears nothing: check E, RS, and\n"
	      "                                 that R/W is grounded\n"
	      "Blank, or a cursor that jumps    RS is stuck low\n"
	      "The same wrong letters each run  data lines are swapped or open: ABDH set D0 to D3\n"
	      "                                 in turn, which on a 4-bit bus are D4 to D7\n"
	      "Other wrong letters each run     noise: shorten the wires, and join the grounds\n"
	      "Letters are missing              a slow controller: lower its oscillator setting\n",
	      stderr);
}

static void pattern_dots(struct page *page)
{
	for (unsigned int i = 0; i < page->columns * page->rows; i++)
		page->cells[i] = FULL_BLOCK;
	fputs("Every dot should be on. Set the contrast so that they are solid here, and gone\n"
	      "after \"lcdctl clear\". A missing line of dots is a bad contact under the bezel.\n",
	      stderr);
}

static void pattern_chart(struct page *page)
{
	unsigned int code = page->first_code;

	for (unsigned int row = 0; row < page->rows && code <= 0xff; row++) {
		unsigned int count = min(page->columns, 0x100 - code);

		fprintf(stderr, "Row %u shows codes %02X to %02X.\n", row + 1, code,
			code + count - 1);
		for (unsigned int column = 0; column < count; column++)
			page->cells[row * page->columns + column] = LCDVT_RAW_BASE + code++;
	}
	if (code <= 0xff)
		fprintf(stderr, "For the next: lcdctl test chart %02X\n", code);
}

static const struct pattern {
	const char *name;
	void (*draw)(struct page *page);
} patterns[] = {
	{ "size", pattern_size },
	{ "rom", pattern_rom },
	{ "wiring", pattern_wiring },
	{ "dots", pattern_dots },
	{ "chart", pattern_chart },
};

static int show_pattern(struct target *target, const struct pattern *pattern, u8 first_code)
{
	struct page page = {
		.target = target,
		.columns = target->info.columns,
		.rows = target->info.rows,
		.first_code = first_code,
	};

	cells_blank(page.cells, ARRAY_SIZE(page.cells));
	pattern->draw(&page);
	/*
	 * Reset the terminal, switch the backlight on and draw. Then reinitialise the
	 * controller with LCDVT_REDRAW, since the user may have just moved a wire.
	 */
	return target_print(target, "\033c" LCDVT_SET(BACKLIGHT)) ?:
	       paint_rows(target, 0, page.rows, page.cells) ?:
	       target_request(target, LCDVT_REDRAW, NULL, "redraw");
}

static int run_test(const struct options *options)
{
	const char *name = options->operands[0] ?: "size";
	const char *code = options->count > 1 ? options->operands[1] : NULL;
	const struct pattern *pattern = patterns;
	u64 first_code = FIRST_ROM_CODE;
	struct target *target;

	while (strcasecmp(pattern->name, name))
		if (++pattern == patterns + ARRAY_SIZE(patterns))
			return misuse("test takes size, rom, wiring, dots or chart, not \"%s\"",
				      name);
	if (code && pattern->draw != pattern_chart)
		return misuse("\"%s\" is more than test %s takes", code, name);
	if (code && !strncasecmp(code, "0x", 2))
		code += 2;
	if (code && !number_parse(code, 16, 0xff, &first_code))
		return misuse("test chart takes a code from 00 to FF, not \"%s\"", code);
	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, show_pattern(target, pattern, first_code));
}

COMMAND = {
	"test", "[PATTERN]", "show a pattern that finds a fault",
	.help = "Show a pattern, and print how to read it. The patterns are:\n"
		"\n"
		"  size          tells whether the width and height are right (the default)\n"
		"  rom           tells which character ROM the panel has\n"
		"  wiring        finds swapped or loose wires\n"
		"  dots          lights every dot, to set the contrast by\n"
		"  chart [CODE]  shows the ROM's characters, from a hexadecimal code",
	.example = "lcdctl test rom",
	.run = run_test, .most_operands = 2,
};

// SPDX-License-Identifier: GPL-2.0-only
/* Look-ups in the character ROMs. */

#include "font.h"
#include "rom.h"
#include "rom-runs.h"

const struct lcdvt_rom lcdvt_roms[LCDVT_ROM_COUNT] = {
	[LCDVT_ROM_A00]		= { "a00", a00_runs, ARRAY_SIZE(a00_runs) },
	[LCDVT_ROM_A02]		= { "a02", a02_runs, ARRAY_SIZE(a02_runs) },
	[LCDVT_ROM_EUROPEAN]	= { "european", european_runs, ARRAY_SIZE(european_runs) },
	[LCDVT_ROM_CYRILLIC]	= { "cyrillic", cyrillic_runs, ARRAY_SIZE(cyrillic_runs) },
	[LCDVT_ROM_ST7036]	= { "st7036", st7036_runs, ARRAY_SIZE(st7036_runs) },
	[LCDVT_ROM_US2066_A]	= { "us2066-a", us2066_a_runs, ARRAY_SIZE(us2066_a_runs) },
	[LCDVT_ROM_US2066_B]	= { "us2066-b", us2066_b_runs, ARRAY_SIZE(us2066_b_runs) },
	[LCDVT_ROM_US2066_C]	= { "us2066-c", st7036_runs, ARRAY_SIZE(st7036_runs) },
};

const struct lcdvt_rom *lcdvt_rom_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < LCDVT_ROM_COUNT; i++)
		if (!strcmp(lcdvt_roms[i].name, name))
			return &lcdvt_roms[i];
	return NULL;
}

static int run_compare(const void *key, const void *element)
{
	const struct lcdvt_rom_run *run = element;
	const u32 *code_point = key;

	return *code_point < run->first ? -1 : *code_point - run->first >= run->length;
}

static int run_code(const struct lcdvt_rom_run *run, u32 code_point)
{
	return run->code + code_point - run->first;
}

/* A linear search is fastest here: runs are sorted, so ASCII is in the first few. */
static int ascii_code(const struct lcdvt_rom *rom, u32 code_point)
{
	unsigned int i;

	for (i = 0; i < rom->run_count && rom->runs[i].first <= code_point; i++)
		if (!run_compare(&code_point, &rom->runs[i]))
			return run_code(&rom->runs[i], code_point);
	return -ENOENT;
}

static int listed_code(const struct lcdvt_rom *rom, u32 code_point)
{
	const struct lcdvt_rom_run *run;

	run = bsearch(&code_point, rom->runs, rom->run_count, sizeof(*run), run_compare);
	return run ? run_code(run, code_point) : -ENOENT;
}

int lcdvt_rom_code(const struct lcdvt_rom *rom, u32 code_point)
{
	int code;

	if (code_point < 0x80)
		return ascii_code(rom, code_point);

	code = listed_code(rom, code_point);
	return code >= 0 ? code : listed_code(rom, lcdvt_font_original(code_point));
}

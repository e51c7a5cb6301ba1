// SPDX-License-Identifier: GPL-2.0-only

#include "core/text/utf8.h"
#include "rom-sample.h"
#include "uapi/lcdvt.h"

static u32 character(const struct lcdvt_rom *rom, unsigned int code)
{
	if (!rom)
		return LCDVT_RAW_BASE + code;
	for (const struct lcdvt_rom_run *run = rom->runs; run < rom->runs + rom->run_count; run++)
		if (code - run->code < run->length)
			return run->first + code - run->code;
	return '?';
}

char *rom_sample(const struct lcdvt_rom *rom, bool classic, char text[ROM_SAMPLE_SIZE])
{
	/*
	 * Each of these codes shows a different, easily recognized shape in every ROM of the
	 * group (classic or not) that @classic selects.
	 */
	const u8 codes[] = { 0xe0, 0xe4, classic ? 0xf3 : 0xe8 };
	char *end = stpcpy(text, "ROM ");

	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		end += lcdvt_utf8_encode(character(rom, codes[i]), end);
	*end = '\0';
	return text;
}

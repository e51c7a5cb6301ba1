/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The character ROMs: which code shows which character.
 */
#ifndef LCDVT_ROM_H
#define LCDVT_ROM_H

#include "core/env.h"

enum lcdvt_rom_id {
	LCDVT_ROM_A00,
	LCDVT_ROM_A02,
	LCDVT_ROM_EUROPEAN,
	LCDVT_ROM_CYRILLIC,
	LCDVT_ROM_ST7036,
	LCDVT_ROM_US2066_A,
	LCDVT_ROM_US2066_B,
	LCDVT_ROM_US2066_C,
	LCDVT_ROM_COUNT
};

/* The ROMs with ids below this number are those that an HD44780 or a clone may have. */
#define LCDVT_CLASSIC_ROMS	LCDVT_ROM_ST7036

/**
 * struct lcdvt_rom_run - consecutive characters at consecutive codes
 * @first: code point of the first character
 * @code: ROM code of the first character
 * @length: number of characters
 */
struct lcdvt_rom_run {
	u32 first;
	u8 code;
	u8 length;
};

/**
 * struct lcdvt_rom - a character ROM
 * @name: the name by which the user selects the ROM
 * @runs: the ROM's characters, sorted by code point
 * @run_count: number of @runs
 */
struct lcdvt_rom {
	const char *name;
	const struct lcdvt_rom_run *runs;
	unsigned int run_count;
};

extern const struct lcdvt_rom lcdvt_roms[LCDVT_ROM_COUNT];

/**
 * lcdvt_rom_find() - look a ROM up by name
 * @name: such as "a00"
 *
 * Return: the ROM, or NULL if none has that name.
 */
const struct lcdvt_rom *lcdvt_rom_find(const char *name);

/**
 * lcdvt_rom_code() - find a character in a ROM
 * @rom: the ROM
 * @code_point: any value
 *
 * Takes constant time for ASCII, and at most three binary searches otherwise.
 *
 * Return: the ROM code of the character, or else of a look-alike;
 * -ENOENT if the ROM has neither.
 */
int lcdvt_rom_code(const struct lcdvt_rom *rom, u32 code_point);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A few character codes by which each ROM can be told from the others. */
#ifndef LCDCTL_ROM_SAMPLE_H
#define LCDCTL_ROM_SAMPLE_H

#include "core/text/rom.h"

#define ROM_SAMPLE_SIZE	32

/*
 * Fill @text with "ROM " and three sample characters, and return @text. The characters are what
 * @rom shows for the sample codes or, if @rom is NULL, the raw codes to write to a panel.
 * @classic selects the codes that tell the HD44780's ROMs apart, rather than those for the other
 * ROMs.
 */
char *rom_sample(const struct lcdvt_rom *rom, bool classic, char text[ROM_SAMPLE_SIZE]);

/* Like rom_sample() for the classic ROMs, but without the prefix "ROM ". */
static inline char *rom_signs(const struct lcdvt_rom *rom, char text[ROM_SAMPLE_SIZE])
{
	return rom_sample(rom, true, text) + strlen("ROM ");
}

#endif

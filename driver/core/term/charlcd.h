/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The protocol of /dev/lcd, for programs written against the kernel's charlcd. The protocol
 * exposes the controller's display memory, whose lines are longer than the glass is wide. So
 * this code emulates that memory, and shows a window of it on the screen.
 */
#ifndef LCDVT_CHARLCD_H
#define LCDVT_CHARLCD_H

#include "core/text/rom.h"
#include "term.h"

#define LCDVT_CHARLCD_ESCAPE	24

/* The state of one writer; starts as all zero. */
struct lcdvt_charlcd_parser {
	bool in_escape;
	u8 length;
	char escape[LCDVT_CHARLCD_ESCAPE + 1];
};

/* The state that all writers share. All of it is private. */
struct lcdvt_charlcd {
	struct lcdvt_term *term;
	const struct lcdvt_rom *rom;
	u32 memory[LCDVT_MAX_CELLS];
	u32 discard;	/* receives the text written below the last row */
	int column;
	int row;
	int shift;
	u8 cursor_shape;
	bool one_line;
};

void lcdvt_charlcd_init(struct lcdvt_charlcd *lcd, struct lcdvt_term *term,
			const struct lcdvt_rom *rom);

/* Apply one write to the terminal, in time proportional to @length. */
void lcdvt_charlcd_write(struct lcdvt_charlcd *lcd, struct lcdvt_charlcd_parser *parser,
			 const void *bytes, size_t length, u64 now);

#endif

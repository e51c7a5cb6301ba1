/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller's memories and modes. */
#ifndef LCDVT_MODEL_REGISTERS_H
#define LCDVT_MODEL_REGISTERS_H

#include "core/env.h"

#define MODEL_DDRAM_SIZE	128
#define MODEL_CGRAM_SIZE	64
#define MODEL_MAX_LINES		4

/* Cursor styles. INVERSE exists on the HD66717 and US2066, and LINE on the HD66717 alone. */
#define MODEL_CURSOR_BLINK	0x1
#define MODEL_CURSOR_UNDERLINE	0x2
#define MODEL_CURSOR_INVERSE	0x4
#define MODEL_CURSOR_LINE	0x8

/* The bits of a US2066's instruction table. */
#define MODEL_TABLE_IS	0x1
#define MODEL_TABLE_RE	0x2
#define MODEL_TABLE_SD	0x4

enum model_ram {
	MODEL_DDRAM,
	MODEL_CGRAM,
	MODEL_SEGRAM,
};

/* All the state that instructions can change. A test may put any value in any field. */
struct model_registers {
	u8 ddram[MODEL_DDRAM_SIZE];	/* by address, gaps included */
	u8 cgram[MODEL_CGRAM_SIZE];
	u8 address;
	u8 ram;			/* the enum model_ram that the address is in */
	u8 data;		/* what the next data read returns */
	u8 four_bit;
	u8 holding;		/* an upper nibble waits for its lower nibble */
	u8 held;		/* the value of the waiting upper nibble */
	u8 increment;
	u8 auto_shift;
	u8 shift;		/* columns that the text has moved left */
	u8 display_on;
	u8 cursor;		/* MODEL_CURSOR_* */
	u8 lines;
	u8 tall_font;
	u8 supply_on;		/* WS0010 and HD66717: the glass's own voltage */
	/* WS0010 */
	u8 font;		/* also the ROM of a US2066 */
	u8 graphic;
	/* HD66717, ST703x and US2066 */
	u8 contrast;
	u8 double_height;
	/* HD66717 */
	u8 start_line;
	u8 start_dot_row;
	u8 slow_clock;
	u8 sleep;
	u8 standby;
	u8 clock_stopped;
	/* ST703x and US2066 */
	u8 table;		/* the IS bits of an ST703x, or MODEL_TABLE_* */
	u8 oscillator;
	u8 tall_lines;		/* which lines double height joins */
	/* ST703x */
	u8 quarter_bias;
	u8 three_lines;
	u8 icons;
	u8 booster;
	u8 follower;
	u8 gain;
	/* US2066 */
	u8 pending;		/* the command that waits for its second byte, or 0 */
	u8 regulator;
	u8 cgram_share;		/* the OPR bits */
	u8 direction;
	u8 segment_pins;
	u8 wide_font;
	u8 reverse;
	u8 glyph_blink;
	u8 fade;
	u8 phases;
	u8 vcomh;
	u8 vsl_and_gpio;
	u8 picks_shift;		/* the next line mask sets shifting_lines, not scrolling_lines */
	u8 shifting_lines;	/* a bit for each line that a display shift moves */
	u8 scrolling_lines;
	u8 scroll;		/* in dots */
	u8 line_shift[MODEL_MAX_LINES];
	u8 reserved[3];
};

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A kind of controller: its memory, its timing and how it spells instructions. */
#ifndef LCDVT_CONTROLLER_H
#define LCDVT_CONTROLLER_H

#include "core/env.h"
#include "uapi/lcdvt.h"

struct lcdvt_chip;
struct lcdvt_panel;

enum lcdvt_ram { LCDVT_DDRAM, LCDVT_CGRAM, LCDVT_RAMS };

/**
 * struct lcdvt_mode - what decides the glass, beside the two memories
 * @on: characters are shown
 * @asleep: the controller saves what power it can; only with @on false
 * @cursor_shape: LCDVT_CURSOR_UNDERLINE and LCDVT_CURSOR_BLINK
 * @contrast: up to max_contrast
 */
struct lcdvt_mode {
	bool on;
	bool asleep;
	u8 cursor_shape;
	u8 contrast;
};

/**
 * struct lcdvt_duration - how long the controller is busy
 * @slowest_ns: on the slowest part
 * @decicycles: the same in tenths of a clock, for a known oscillator
 */
struct lcdvt_duration {
	u32 slowest_ns;
	u32 decicycles;
};

/**
 * struct lcdvt_controller - one instruction set
 * @power_up_ns: from power until it listens
 * @instruction: an ordinary instruction, or a data byte
 * @clear: Clear, and Home
 * @max_lines: the most lines of DDRAM that it runs
 * @line_length: the cells of one of them
 * @lone_line_length: the same when it runs only one
 * @line_stride: from one line's first address to the next one's
 * @ddram_seek_cost: the transfers that setting a DDRAM address takes
 * @glyph_slots: the glyphs in CGRAM
 * @max_contrast: the highest contrast level, or 0 if it has no such setting
 * @has_tall_font: it can run 5x10 cells
 * @check: its own limits, as lcdvt_panel_check(); optional
 * @sync: queue what brings a chip from any state to known modes, without
 *	changing a healthy glass. If @cold, it may; it then clears too
 * @seek: queue what sets the address counter
 * @set_mode: queue what takes a chip from @old, or NULL if unknown, to @mode
 */
struct lcdvt_controller {
	u32 power_up_ns;
	struct lcdvt_duration instruction;
	struct lcdvt_duration clear;
	unsigned int max_lines;
	u8 line_length;
	u8 lone_line_length;
	u8 line_stride;
	u8 ddram_seek_cost;
	u8 glyph_slots;
	u8 max_contrast;
	bool has_tall_font;

	const char *(*check)(const struct lcdvt_panel *panel, const char **property);
	void (*sync)(struct lcdvt_chip *chip, bool cold);
	void (*seek)(struct lcdvt_chip *chip, enum lcdvt_ram ram, u8 address);
	void (*set_mode)(struct lcdvt_chip *chip, const struct lcdvt_mode *old,
			 const struct lcdvt_mode *mode);
};

#endif

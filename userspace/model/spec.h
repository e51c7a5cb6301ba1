/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of panel: controller, ROM, size and timing. */
#ifndef LCDVT_MODEL_SPEC_H
#define LCDVT_MODEL_SPEC_H

#include "core/env.h"

#define MODEL_MAX_WIDTH		40
#define MODEL_MAX_HEIGHT	4
#define MODEL_MAX_CHIPS		2

enum model_controller {
	MODEL_HD44780,
	MODEL_RW1063,
	MODEL_WS0010,
	MODEL_HD66717,
	MODEL_AIP31068,
	MODEL_ST7032,
	MODEL_ST7036,
	MODEL_US2066,
	MODEL_CONTROLLERS
};

enum model_rom {
	MODEL_ROM_A00,
	MODEL_ROM_A02,
	MODEL_ROM_EUROPEAN,
	MODEL_ROM_CYRILLIC,
	MODEL_ROM_ST7036,
	MODEL_ROM_US2066_A,
	MODEL_ROM_US2066_B,
	MODEL_ROM_US2066_C,
	MODEL_ROMS
};

/* As users spell them. The functions return MODEL_CONTROLLERS or MODEL_ROMS for any other. */
extern const char *const model_controller_names[MODEL_CONTROLLERS];
extern const char *const model_rom_names[MODEL_ROMS];
enum model_controller model_controller_find(const char *name);
enum model_rom model_rom_find(const char *name);

/* The least time that the bus needs between edges, in nanoseconds. */
struct model_bus_timing {
	u16 cycle;
	u16 pulse_width;
	u16 control_setup;
	u16 control_hold;
	u16 data_setup;
	u16 data_hold;
	u16 read_delay;
	u16 reserved;
};

/* How long the chip stays busy, in nanoseconds. */
struct model_execution {
	u32 instruction;
	u32 data;
	u32 clear;
	u32 home;
	u32 address_lag;	/* from the busy flag's drop to the counter's update */
	u32 power_up;
	u32 settling;		/* of an ST703x, after its follower goes on */
	u32 reserved;
};

/**
 * struct model_spec - a kind of panel; change any field before model_init()
 * @bus: edge timing
 * @execution: execution times
 * @controller: an &enum model_controller
 * @rom: an &enum model_rom. A WS0010 ignores it and obeys its font bits, and
 *	so does a US2066 without @fixed_rom.
 * @width: 8 to 40 columns
 * @height: 1 to 4 rows
 * @chips: 1, or 2 with two of four rows each
 * @data_lines: 8, or 4 to leave DB0 to DB3 to their pull-ups. Always 8 for the
 *	AiP31068, ST703x and US2066, of which only the serial ports are modelled.
 * @split: the one row is two lines to the controller, side by side
 * @tall: the one row has cells of 5x10 dots and a cursor line
 * @clear_keeps_address: Clear leaves the address counter alone, as some clones do
 * @counter_runs_on: the counter makes no jump at the end of a line, as on some OLEDs
 * @glyph_slots: the factory's strap on an ST703x: 8, 6 or 0
 * @five_volts: the supply of an ST703x or a US2066, which is otherwise 3.3 V
 * @fixed_rom: pins choose the ROM of a US2066
 * @sequential_segments: a US2066's glass is not wired odd and even
 * @upside_down: a US2066's glass is mounted so that it needs direction 05, not 06
 * @reserved: padding
 */
struct model_spec {
	struct model_bus_timing bus;
	struct model_execution execution;
	u8 controller;
	u8 rom;
	u8 width;
	u8 height;
	u8 chips;
	u8 data_lines;
	u8 split;
	u8 tall;
	u8 clear_keeps_address;
	u8 counter_runs_on;
	u8 glyph_slots;
	u8 five_volts;
	u8 fixed_rom;
	u8 sequential_segments;
	u8 upside_down;
	u8 reserved;
};

/**
 * model_spec_find() - describe a module by its name, with 8 data lines
 * @spec: the result
 * @name: "wm-c1602a", "whz1602w2", "wh4004", "c1601b" or "wd-c2401p"
 *
 * Return: 0, or -ENOENT.
 */
int model_spec_find(struct model_spec *spec, const char *name);

/**
 * model_spec_generic() - describe a panel as slow as any datasheet allows
 * @spec: the result: 8 data lines and slots, the usual ROM, and two chips beyond 80 cells
 * @controller: any but %MODEL_HD66717
 * @width: columns
 * @height: rows
 *
 * Return: 0, or -EINVAL if there is no such panel.
 */
int model_spec_generic(struct model_spec *spec, enum model_controller controller,
		       unsigned int width, unsigned int height);

/**
 * model_spec_set_oscillator() - derive the execution times from a clock
 * @spec: the panel
 * @hz: 10 kHz to 10 MHz
 *
 * Return: 0, or -EINVAL, which is all that a US2066 gets.
 */
int model_spec_set_oscillator(struct model_spec *spec, u32 hz);

#endif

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

/*
 * The names by which users choose a controller or a ROM. For an unknown name, the find
 * functions return MODEL_CONTROLLERS and MODEL_ROMS.
 */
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
	u32 settling;		/* an ST703x's wait after its follower is switched on */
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
 * @chips: 1, or 2 for a panel of four rows in which each chip drives two
 * @data_lines: 8, or 4 to leave DB0 to DB3 to their pull-ups. Always 8 for the
 *	AiP31068, ST703x and US2066, of which only the serial ports are modelled.
 * @split: the panel's only row consists of the controller's two lines, side by side
 * @tall: the panel's only row has cells of 5x10 dots and a cursor line
 * @clear_keeps_address: Clear leaves the address counter alone, as some clones do
 * @counter_runs_on: the counter makes no jump at the end of a line, as on some OLEDs
 * @glyph_slots: the number of CGRAM slots that an ST703x's factory option gives: 8, 6 or 0
 * @five_volts: an ST703x or a US2066 runs on 5 V and not on 3.3 V
 * @fixed_rom: a US2066's ROM is chosen by its pins, and not by an instruction
 * @sequential_segments: a US2066's segment pins are wired to the glass in sequence, and not
 *	alternately odd and even
 * @upside_down: a US2066's glass is mounted so that it needs the direction instruction 0x05,
 *	not 0x06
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
 * @spec: receives the description, with 8 data lines, 8 glyph slots, the controller's usual
 *	ROM, and two chips if there are more than 80 cells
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
 * @hz: the oscillator's frequency, from 10 kHz to 10 MHz
 *
 * Return: 0, or -EINVAL if @hz is out of range or the controller is a US2066, whose
 * cycle counts are unknown.
 */
int model_spec_set_oscillator(struct model_spec *spec, u32 hz);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Declarations that are internal to the model. */
#ifndef LCDVT_MODEL_CHIP_H
#define LCDVT_MODEL_CHIP_H

#include "glass.h"
#include "pins.h"

#define CODE_SPACE	0x20
/* Character codes below this select CGRAM slots, unless a controller maps some to its ROM. */
#define CODE_FIRST_ROM	0x10
#define DOT_COLUMNS	0x1f
#define SHORT_DOT_ROWS	8

/*
 * The state of the present pulse on a chip's E pin: there is none, the chip will latch it,
 * the chip will ignore it, or E was already high at model_inherit_pins().
 */
enum strobe_state {
	STROBE_NONE,
	STROBE_TAKEN,
	STROBE_LOST,
	STROBE_INHERITED,
};

/* A line and offset as the glass shows them, that is, after any display shift or scroll. */
struct place {
	unsigned int line;
	unsigned int offset;
};

/**
 * struct instruction_set - how one family of controllers differs from the rest
 * @execute: run an instruction, and return the nanoseconds that it takes
 * @next_address: return the DDRAM address after one step of the address counter, up or down
 * @address_at: return the DDRAM address that is shown at a place
 * @locate: find the place that shows a DDRAM address; false if the chip has no such address
 * @cgram_mask: the last CGRAM address
 * @intercept_data: called for each data byte before the RAM access; return true if the byte was
 *	consumed and must not reach the RAM
 * @reset: set the registers whose power-on values differ from an HD44780's
 * @scramble: give random values to the family's own modes, for model_warm_start()
 * @has_supply: whether the glass has the voltage that it needs
 * @is_readable: whether the modes fit a glass that shows @lines lines
 * @burst_bytes: a zero-terminated list of the instructions that switch tables or start a two-byte
 *	command, which MODEL_FAULT_BURST favours
 *
 * @intercept_data and all later members may be NULL.
 */
struct instruction_set {
	u32 (*execute)(struct model *model, struct model_chip *chip, u64 now, u8 byte);
	u8 (*next_address)(const struct model *model, const struct model_registers *regs, bool up);
	u8 (*address_at)(const struct model *model, const struct model_registers *regs,
			 struct place place);
	bool (*locate)(const struct model *model, const struct model_registers *regs, u8 address,
		       struct place *place);
	u8 cgram_mask;
	bool (*intercept_data)(struct model *model, struct model_chip *chip, u64 now, u8 byte);
	void (*reset)(const struct model *model, struct model_registers *regs);
	void (*scramble)(const struct model *model, struct model_registers *regs,
			 unsigned int state, u32 *seed);
	bool (*has_supply)(const struct model *model, const struct model_registers *regs);
	bool (*is_readable)(const struct model *model, const struct model_registers *regs,
			    unsigned int lines);
	const u8 *burst_bytes;
};

extern const struct instruction_set model_hd44780_set;
extern const struct instruction_set model_hd66717_set;
extern const struct instruction_set model_st703x_set;
extern const struct instruction_set model_us2066_set;

static inline bool is_st703x(const struct model_spec *spec)
{
	return spec->controller == MODEL_ST7032 || spec->controller == MODEL_ST7036;
}

/* These controllers are modelled only at their serial ports, and ignore the DL (bus width) bit. */
static inline bool is_serial_only(const struct model_spec *spec)
{
	return spec->controller == MODEL_AIP31068 || is_st703x(spec) ||
	       spec->controller == MODEL_US2066;
}

static inline const struct instruction_set *instruction_set(const struct model *model)
{
	switch (model->spec.controller) {
	case MODEL_HD66717:
		return &model_hd66717_set;
	case MODEL_ST7032:
	case MODEL_ST7036:
		return &model_st703x_set;
	case MODEL_US2066:
		return &model_us2066_set;
	default:
		return &model_hd44780_set;
	}
}

/* Return a pseudo-random number below @limit, which must be at most 256. */
static inline u8 model_random(u32 *seed, unsigned int limit)
{
	*seed = *seed * 1664525 + 1013904223;
	return (*seed >> 16) * limit >> 16;
}

static inline bool is_absent(const struct model *model)
{
	return model->lasting_fault == MODEL_FAULT_ABSENT_HIGH ||
	       model->lasting_fault == MODEL_FAULT_ABSENT_LOW;
}

static inline bool is_ready(const struct model *model, u64 now)
{
	return model->powered && now >= model->ready_at;
}

static inline bool is_status_read(u32 pins)
{
	return (pins & (MODEL_RS | MODEL_RW)) == MODEL_RW;
}

static inline u32 enable_pin(unsigned int chip)
{
	return MODEL_E1 << chip;
}

/* Pins as the chip sees them: data lines that nobody drives are high. */
static inline u32 with_pull_ups(const struct model *model, u32 pins)
{
	if (model->spec.data_lines == 4)
		pins |= MODEL_RELEASED(0x0f);
	return pins | (pins >> 16 & MODEL_DATA);
}

/* stats.c */
void model_flag_violation(struct model *model, u64 now, enum model_violation kind);
void model_note_change(struct model *model, u64 now);

/* spec.c */
bool model_spec_is_valid(const struct model_spec *spec);

/* power.c */
void model_drive_reset(struct model *model, u64 now, bool asserted);

/* fault.c */
void model_deliver(struct model *model, struct model_chip *chip, u64 now, u32 pins, bool serial);

/* latch.c */
bool model_accept_strobe(struct model *model, u64 now);
bool model_require_idle(struct model *model, const struct model_chip *chip, u64 now);
void model_latch(struct model *model, struct model_chip *chip, u64 now, u32 pins, bool serial);
void model_latch_noise(struct model *model, struct model_chip *chip, u64 now, u32 pins,
		       bool serial);
u8 model_output(const struct model *model, const struct model_chip *chip, u64 now, u32 pins);

/* execute.c */
void model_execute(struct model *model, struct model_chip *chip, u64 now, u32 pins);
void model_flag_illegal(struct model *model, const struct model_chip *chip, u64 now);
void model_seek(struct model_registers *regs, enum model_ram ram, u8 address);
void model_step(const struct model *model, struct model_registers *regs, bool up);
void model_clear(struct model *model, struct model_chip *chip, u64 now);

/* hd44780.c */
u32 model_hd44780_execute(struct model *model, struct model_chip *chip, u64 now, u8 byte);

/* lines.c */
u8 model_next_address(const struct model *model, const struct model_registers *regs, bool up);
u8 model_address_at(const struct model *model, const struct model_registers *regs,
		    struct place place);
bool model_locate(const struct model *model, const struct model_registers *regs, u8 address,
		  struct place *place);
void model_shift_display(const struct model *model, struct model_registers *regs, bool left);
void model_unshift_display(struct model_registers *regs);

/* glass.c */
u64 model_chip_drive_settings(const struct model *model, const struct model_chip *chip);
unsigned int model_glyph_codes(const struct model *model, const struct model_registers *regs);
bool model_chip_is_on(const struct model *model, const struct model_chip *chip);
bool model_chip_fits_glass(const struct model *model, const struct model_chip *chip);
bool model_chip_shows_address(const struct model *model, const struct model_chip *chip, u8 address);
bool model_chip_shows_cgram(const struct model *model, const struct model_chip *chip, u8 address);
bool model_chip_cursor(const struct model *model, const struct model_chip *chip,
		       struct model_cursor *cursor);
char *model_format_row(const struct model *model, unsigned int row, char *text,
		       u32 (*read)(const struct model *, unsigned int, unsigned int));

#endif

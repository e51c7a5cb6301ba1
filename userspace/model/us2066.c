// SPDX-License-Identifier: GPL-2.0-only
/*
 * The instructions of the US2066: the HD44780's, the extended table that the RE bit
 * selects, and the OLED table that the SD bit selects. Assume that an instruction which is
 * not in the selected table does nothing.
 */
#include "chip.h"

/* Two-byte commands whose value is sent as a data byte. */
#define SET_REGULATOR	0x71
#define SET_ROM		0x72
/* Two-byte commands whose value is sent as an instruction byte. */
#define SET_FADE	0x23
#define SET_CONTRAST	0x81
#define SET_CLOCK	0xd5
#define SET_PHASES	0xd9
#define SET_SEGMENTS	0xda
#define SET_VCOMH	0xdb
#define SET_VSL		0xdc

#define LEAVE_OLED	0x78
#define ENTER_OLED	0x79

#define REGULATOR_ON	0x5c
#define INVALID_ROM	3
#define ODD_AND_EVEN	0x10
#define FADE_MODE	0x30
#define ALL_LINES	0x0f

#define OLED_TABLE	(MODEL_TABLE_RE | MODEL_TABLE_SD)

/*
 * Return the register that a command of the OLED table sets, or NULL for any other byte.
 * Store the mask of the register's valid bits in @bits.
 */
static u8 *oled_register(struct model_registers *regs, u8 command, u8 *bits)
{
	*bits = 0xff;
	switch (command) {
	case SET_CONTRAST:
		return &regs->contrast;
	case SET_CLOCK:
		return &regs->oscillator;
	case SET_PHASES:
		return &regs->phases;
	case SET_FADE:
		*bits = 0x3f;
		return &regs->fade;
	case SET_SEGMENTS:
		*bits = 0x30;
		return &regs->segment_pins;
	case SET_VCOMH:
		*bits = 0x70;
		return &regs->vcomh;
	case SET_VSL:
		*bits = 0x83;
		return &regs->vsl_and_gpio;
	default:
		return NULL;
	}
}

/*
 * Take the instruction byte @byte as the value of the pending command. SET_REGULATOR and
 * SET_ROM expect a data byte instead; assume that the command and @byte are then both lost,
 * and return false.
 */
static bool finish_command(struct model_registers *regs, u8 byte)
{
	u8 bits, *reg = oled_register(regs, regs->pending, &bits);

	regs->pending = 0;
	if (reg)
		*reg = byte & bits;
	return reg;
}

static bool execute_oled(struct model_registers *regs, u8 byte)
{
	u8 bits;

	if (byte == LEAVE_OLED)
		regs->table &= ~MODEL_TABLE_SD;
	else if (oled_register(regs, byte, &bits))
		regs->pending = byte;
	else
		return byte == ENTER_OLED;
	return true;
}

/* The N bit adds one line, and the NW bit two. */
static void set_lines(struct model_registers *regs, bool n, bool nw)
{
	regs->lines = 1 + n + 2 * nw;
}

/* In Function Set, the RE bit (0x02) of the same byte decides what bits 0x04 and 0x01 mean. */
static void set_function(struct model_registers *regs, u8 byte)
{
	set_lines(regs, byte & 0x08, regs->lines > 2);
	if (byte & 0x02) {
		regs->table |= MODEL_TABLE_RE;
		regs->glyph_blink = !!(byte & 0x04);
		regs->reverse = byte & 0x01;
	} else {
		regs->table = byte & 0x01 ? MODEL_TABLE_IS : 0;
		regs->double_height = !!(byte & 0x04);
	}
}

static void choose_lines(struct model_registers *regs, u8 byte)
{
	if (!(regs->table & MODEL_TABLE_IS)) {
		regs->tall_lines = byte >> 2 & 0x03;
		regs->picks_shift = byte & 0x01;
	} else if (regs->picks_shift) {
		regs->shifting_lines = byte & ALL_LINES;
	} else {
		regs->scrolling_lines = byte & ALL_LINES;
	}
}

static bool execute_extended(struct model_registers *regs, u8 byte)
{
	if (byte >= 0x80) {
		regs->scroll = byte & 0x3f;
	} else if (byte == SET_REGULATOR || byte == SET_ROM) {
		regs->pending = byte;
	} else if (byte == ENTER_OLED) {
		regs->table |= MODEL_TABLE_SD;
	} else if (byte >= 0x40) {
		return byte == LEAVE_OLED;
	} else if (byte >= 0x10) {
		choose_lines(regs, byte);
	} else if (byte >= 0x08) {
		regs->wide_font = !!(byte & 0x04);
		regs->cursor = (regs->cursor & ~MODEL_CURSOR_INVERSE) |
			       (byte & 0x02 ? MODEL_CURSOR_INVERSE : 0);
		set_lines(regs, !(regs->lines % 2), byte & 0x01);
	} else if (byte >= 0x04) {
		regs->direction = byte;
	} else {
		return false;
	}
	return true;
}

static u32 us2066_execute(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;
	bool known = true;

	if (regs->pending)
		known = finish_command(regs, byte);
	else if (regs->table & MODEL_TABLE_SD)
		known = execute_oled(regs, byte);
	else if ((byte & 0xe0) == 0x20)
		set_function(regs, byte);
	else if (regs->table & MODEL_TABLE_RE && byte > 0x01)
		known = execute_extended(regs, byte);
	else if (regs->table & MODEL_TABLE_IS && byte >= 0x10 && byte < 0x80)
		known = false;
	else
		return model_hd44780_execute(model, chip, now, byte);

	if (!known)
		model_flag_illegal(model, chip, now);
	return model->spec.execution.instruction;
}

static bool us2066_intercept_data(struct model *model, struct model_chip *chip, u64 now, u8 byte)
{
	struct model_registers *regs = &chip->regs;
	bool valid;

	if (regs->table & MODEL_TABLE_SD) {
		model_flag_illegal(model, chip, now);
		return true;
	}

	if (regs->pending == SET_REGULATOR) {
		regs->regulator = byte == REGULATOR_ON;
		valid = regs->regulator || !byte;
	} else if (regs->pending == SET_ROM) {
		regs->cgram_share = byte & 0x03;
		regs->font = byte >> 2 & 0x03;
		valid = regs->font != INVALID_ROM;
	} else {
		return false;
	}
	regs->pending = 0;
	if (!valid)
		model_flag_illegal(model, chip, now);
	return true;
}

static u8 upright_direction(const struct model *model)
{
	return model->spec.upside_down ? 0x05 : 0x06;
}

/*
 * The datasheet does not give the number of lines at reset, and pins set the direction. A
 * working driver sets neither and gets four lines the right way up, so the model starts in
 * that state. ROM A is assumed.
 */
static void us2066_reset(const struct model *model, struct model_registers *regs)
{
	regs->lines = 4;
	regs->direction = upright_direction(model);
	regs->regulator = true;
	regs->tall_lines = 3;
	regs->shifting_lines = ALL_LINES;
	regs->scrolling_lines = ALL_LINES;
	regs->contrast = 0x7f;
	regs->oscillator = 0x70;
	regs->phases = 0x78;
	regs->segment_pins = ODD_AND_EVEN;
	regs->vcomh = 0x20;
}

static const struct {
	u8 table;
	u8 pending;
} states[] = {
	{ 0, 0 },
	{ MODEL_TABLE_IS, 0 },
	{ MODEL_TABLE_RE, 0 },
	{ MODEL_TABLE_RE | MODEL_TABLE_IS, 0 },
	{ OLED_TABLE, 0 },
	{ OLED_TABLE | MODEL_TABLE_IS, 0 },
	{ MODEL_TABLE_RE, SET_REGULATOR },
	{ MODEL_TABLE_RE, SET_ROM },
	{ OLED_TABLE, SET_FADE },
	{ OLED_TABLE, SET_CONTRAST },
	{ OLED_TABLE, SET_CLOCK },
	{ OLED_TABLE, SET_PHASES },
	{ OLED_TABLE, SET_SEGMENTS },
	{ OLED_TABLE, SET_VCOMH },
	{ OLED_TABLE, SET_VSL },
};

static void us2066_scramble(const struct model *model, struct model_registers *regs,
			    unsigned int state, u32 *seed)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(states); i++) {
		regs->pending = states[i].pending;
		finish_command(regs, model_random(seed, 256));
	}
	regs->table = states[state % ARRAY_SIZE(states)].table;
	regs->pending = states[state % ARRAY_SIZE(states)].pending;
	if (regs->pending && model_random(seed, 2))
		regs->table |= MODEL_TABLE_IS;

	/* On a US2066, the HD44780's tall-font bit selects double height. */
	regs->double_height = regs->tall_font;
	regs->tall_font = false;
	regs->shift = 0;
	for (i = 0; i < MODEL_MAX_LINES; i++)
		regs->line_shift[i] = model_random(seed, 80);
	regs->cursor = model_random(seed, 8);
	regs->lines = 1 + model_random(seed, 4);
	regs->font = model_random(seed, 4);
	regs->cgram_share = model_random(seed, 4);
	regs->regulator = model_random(seed, 2);
	regs->direction = 0x04 + model_random(seed, 4);
	regs->wide_font = model_random(seed, 2);
	regs->reverse = model_random(seed, 2);
	regs->glyph_blink = model_random(seed, 2);
	regs->tall_lines = model_random(seed, 4);
	regs->picks_shift = model_random(seed, 2);
	regs->shifting_lines = model_random(seed, 16);
	regs->scrolling_lines = model_random(seed, 16);
	regs->scroll = model_random(seed, 64);
}

/*
 * At 5 V, the chip's logic runs from its internal regulator. Assume that with the regulator
 * off, the glass is dark but instructions still work.
 */
static bool us2066_has_supply(const struct model *model, const struct model_registers *regs)
{
	return regs->regulator || !model->spec.five_volts;
}

/* Makers run their shorter modules in 4-line mode too. */
static bool us2066_is_readable(const struct model *model, const struct model_registers *regs,
			       unsigned int lines)
{
	const struct model_spec *spec = &model->spec;

	if (regs->lines != lines && regs->lines != 4)
		return false;
	if (regs->direction != upright_direction(model) ||
	    regs->segment_pins != (spec->sequential_segments ? 0 : ODD_AND_EVEN))
		return false;
	if (regs->scroll && regs->scrolling_lines & (BIT(lines) - 1))
		return false;
	if (regs->font == INVALID_ROM && !spec->fixed_rom)
		return false;
	return !regs->wide_font && !regs->reverse && !regs->glyph_blink &&
	       !(regs->fade & FADE_MODE);
}

static const u8 us2066_burst_bytes[] = {
	0x28, 0x29, 0x2a, 0x2a, ENTER_OLED, ENTER_OLED, LEAVE_OLED, SET_REGULATOR, SET_ROM,
	SET_FADE, SET_CONTRAST, SET_CLOCK, SET_PHASES, SET_SEGMENTS, SET_VCOMH, SET_VSL, 0
};

const struct instruction_set model_us2066_set = {
	.execute = us2066_execute,
	.next_address = model_next_address,
	.address_at = model_address_at,
	.locate = model_locate,
	.cgram_mask = 0x3f,
	.intercept_data = us2066_intercept_data,
	.reset = us2066_reset,
	.scramble = us2066_scramble,
	.has_supply = us2066_has_supply,
	.is_readable = us2066_is_readable,
	.burst_bytes = us2066_burst_bytes,
};

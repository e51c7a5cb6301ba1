// SPDX-License-Identifier: GPL-2.0-only
/* How the glass is wired to its chips, and what an eye sees on it. */
#include "chip.h"

static unsigned int rows_per_chip(const struct model_spec *spec)
{
	return spec->height / spec->chips;
}

static const struct model_chip *chip_of(const struct model *model, unsigned int row)
{
	return &model->chip[row / rows_per_chip(&model->spec)];
}

/*
 * Tell whether each row has its own DDRAM line. On other controllers, rows 3 and 4 are the
 * second halves of the lines of rows 1 and 2.
 */
static bool has_line_per_row(const struct model_spec *spec)
{
	return spec->controller == MODEL_ST7036 || spec->controller == MODEL_US2066;
}

/* Return the DDRAM line and offset of a cell. @row counts from the chip's own first row. */
static struct place place_of(const struct model_spec *spec, unsigned int row, unsigned int column)
{
	unsigned int half = spec->width / 2;

	if (spec->split)
		return (struct place){ column / half, column % half };
	if (has_line_per_row(spec))
		return (struct place){ row, column };
	return (struct place){ row % 2, row / 2 * spec->width + column };
}

static bool cell_of(const struct model *model, const struct model_chip *chip, u8 address,
		    struct model_cursor *cell)
{
	const struct model_spec *spec = &model->spec;
	unsigned int half = spec->width / 2;
	struct place place;

	if (!instruction_set(model)->locate(model, &chip->regs, address, &place))
		return false;

	if (spec->split) {
		cell->row = 0;
		cell->column = place.line * half + place.offset;
		return place.line < 2 && place.offset < half;
	}
	if (has_line_per_row(spec)) {
		cell->row = place.line;
		cell->column = place.offset;
		return place.line < spec->height && place.offset < spec->width;
	}
	cell->row = place.offset / spec->width * 2 + place.line;
	cell->column = place.offset % spec->width;
	return cell->row < rows_per_chip(spec);
}

static u8 code_at(const struct model *model, const struct model_chip *chip, unsigned int row,
		  unsigned int column)
{
	struct place place = place_of(&model->spec, row, column);

	return chip->regs.ddram[instruction_set(model)->address_at(model, &chip->regs, place) %
				MODEL_DDRAM_SIZE];
}

static bool has_tall_font(const struct model_registers *regs)
{
	return regs->tall_font && regs->lines == 1;
}

/* How many codes, from 0 up, are drawn from CGRAM. */
unsigned int model_glyph_codes(const struct model *model, const struct model_registers *regs)
{
	static const u8 us2066_codes[] = { CODE_FIRST_ROM, 8, 6, 0 };

	if (model->spec.controller == MODEL_US2066)
		return us2066_codes[regs->cgram_share % ARRAY_SIZE(us2066_codes)];
	return is_st703x(&model->spec) ? model->spec.glyph_slots : CODE_FIRST_ROM;
}

static unsigned int slot_of(const struct model *model, const struct model_registers *regs, u8 code)
{
	if (model->spec.controller == MODEL_HD66717)
		return code % 4;
	return has_tall_font(regs) ? code / 2 % 4 : code % 8;
}

static unsigned int slot_size(const struct model_registers *regs)
{
	return has_tall_font(regs) ? 16 : 8;
}

static unsigned int dot_rows_driven(const struct model *model, const struct model_registers *regs)
{
	return model->spec.tall && has_tall_font(regs) ? MODEL_MAX_DOT_ROWS : SHORT_DOT_ROWS;
}

/*
 * Tell whether the modes in @regs give legible text. The wrong number of lines (the duty
 * cycle) leaves real glass faint, dark or half driven, and a scroll by dot rows cuts
 * through the characters. The model treats all such modes as unreadable.
 */
static bool is_readable(const struct model *model, const struct model_registers *regs)
{
	const struct instruction_set *set = instruction_set(model);
	unsigned int lines = model->spec.split ? 2 : model->spec.height;

	if (regs->start_dot_row || regs->double_height & 0x03)
		return false;
	if (set->is_readable)
		return set->is_readable(model, regs, lines);
	return regs->lines == min(lines, 2U);
}

bool model_chip_is_on(const struct model *model, const struct model_chip *chip)
{
	const struct instruction_set *set = instruction_set(model);
	const struct model_registers *regs = &chip->regs;

	if (set->has_supply && !set->has_supply(model, regs))
		return false;
	return model->powered && regs->display_on && regs->supply_on && !regs->graphic &&
	       !regs->sleep && !regs->standby;
}

bool model_chip_fits_glass(const struct model *model, const struct model_chip *chip)
{
	return is_readable(model, &chip->regs) && has_tall_font(&chip->regs) == !!model->spec.tall;
}

bool model_chip_shows_address(const struct model *model, const struct model_chip *chip, u8 address)
{
	struct model_cursor cell;

	return model_chip_is_on(model, chip) && cell_of(model, chip, address, &cell);
}

bool model_chip_shows_cgram(const struct model *model, const struct model_chip *chip, u8 address)
{
	const struct model_registers *regs = &chip->regs;
	unsigned int slot = address / slot_size(regs);
	unsigned int row, column;

	if (!model_chip_is_on(model, chip) ||
	    address % slot_size(regs) >= dot_rows_driven(model, regs))
		return false;

	for (row = 0; row < rows_per_chip(&model->spec); row++) {
		for (column = 0; column < model->spec.width; column++) {
			u8 code = code_at(model, chip, row, column);

			if (code < model_glyph_codes(model, regs) &&
			    slot_of(model, regs, code) == slot)
				return true;
		}
	}
	return false;
}

/* The cursor is shown at the address counter, even while the counter holds a CGRAM address. */
bool model_chip_cursor(const struct model *model, const struct model_chip *chip,
		       struct model_cursor *cursor)
{
	cursor->style = chip->regs.cursor;
	return cursor->style & ~MODEL_CURSOR_LINE &&
	       cell_of(model, chip, chip->regs.address, cursor);
}

bool model_is_lit(const struct model *model, unsigned int row)
{
	return row < model->spec.height && !is_absent(model) &&
	       model_chip_is_on(model, chip_of(model, row)) &&
	       is_readable(model, &chip_of(model, row)->regs);
}

u8 model_code(const struct model *model, unsigned int row, unsigned int column)
{
	if (!model_is_lit(model, row) || column >= model->spec.width)
		return CODE_SPACE;
	return code_at(model, chip_of(model, row), row % rows_per_chip(&model->spec), column);
}

bool model_is_glyph(const struct model *model, unsigned int row, unsigned int column)
{
	return model_code(model, row, column) < model_glyph_codes(model, &model->chip[0].regs);
}

/* The WS0010's fonts 0 and 2 are assumed to equal the A00 and Cyrillic ROMs of LCDs. */
static u32 ws0010_char(u8 font, u8 code)
{
	switch (font) {
	case 0:
		return model_rom_char(MODEL_ROM_A00, code);
	case 2:
		return model_rom_char(MODEL_ROM_CYRILLIC, code);
	case 3:
		return model_rom_char(MODEL_ROM_EUROPEAN, code);
	default:
		return code >= ' ' && code <= 'z' && code != '\\' ? code : MODEL_CHAR_UNKNOWN;
	}
}

u32 model_char(const struct model *model, unsigned int row, unsigned int column)
{
	u8 code = model_code(model, row, column);

	if (code == CODE_SPACE)
		return ' ';
	if (model_is_glyph(model, row, column))
		return MODEL_CHAR_GLYPH(slot_of(model, &chip_of(model, row)->regs, code));
	if (model->spec.controller == MODEL_WS0010)
		return ws0010_char(chip_of(model, row)->regs.font, code);
	if (model->spec.controller == MODEL_US2066 && !model->spec.fixed_rom)
		return model_rom_char(MODEL_ROM_US2066_A + model->chip[0].regs.font % 3, code);
	return model_rom_char(model->spec.rom, code);
}

static char *put_utf8(char *text, u32 character)
{
	static const u8 lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	unsigned int tail = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	*text++ = lead[tail] | character >> 6 * tail;
	while (tail--)
		*text++ = 0x80 | (character >> 6 * tail & 0x3f);
	return text;
}

char *model_format_row(const struct model *model, unsigned int row, char *text,
		       u32 (*read)(const struct model *, unsigned int, unsigned int))
{
	unsigned int column;
	char *end = text;

	for (column = 0; column < model->spec.width; column++)
		end = put_utf8(end, read(model, row, column));
	*end = '\0';
	return text;
}

char *model_row(const struct model *model, unsigned int row, char *text)
{
	return model_format_row(model, row, text, model_char);
}

unsigned int model_glyph_dots(const struct model *model, unsigned int row, unsigned int column,
			      u8 *dots)
{
	u8 code = model_code(model, row, column);
	unsigned int i;

	memset(dots, 0, MODEL_MAX_DOT_ROWS);
	if (model_is_glyph(model, row, column)) {
		const struct model_registers *regs = &chip_of(model, row)->regs;
		const u8 *slot = &regs->cgram[slot_of(model, regs, code) * slot_size(regs)];

		for (i = 0; i < dot_rows_driven(model, regs); i++)
			dots[i] = slot[i] & DOT_COLUMNS;
	}
	return model->spec.tall ? MODEL_MAX_DOT_ROWS : SHORT_DOT_ROWS;
}

unsigned int model_cursors(const struct model *model, struct model_cursor *cursor)
{
	unsigned int i, count = 0;

	for (i = 0; i < model->spec.chips; i++) {
		unsigned int top = i * rows_per_chip(&model->spec);
		struct model_cursor found;

		if (!model_is_lit(model, top) || !model_chip_cursor(model, &model->chip[i], &found))
			continue;
		found.row += top;
		if (!count++ && cursor)
			*cursor = found;
	}
	return count;
}

unsigned int model_contrast(const struct model *model)
{
	return model->chip[0].regs.contrast;
}

u64 model_chip_drive_settings(const struct model *model, const struct model_chip *chip)
{
	const struct model_registers *regs = &chip->regs;
	bool idle_lines = regs->lines == 4 && model->spec.height < 3;
	const u8 settings[sizeof(u64)] = {
		regs->contrast, regs->oscillator, regs->gain, regs->phases, regs->vcomh,
		regs->vsl_and_gpio, regs->quarter_bias | regs->icons << 1,
		model->spec.controller == MODEL_US2066 && idle_lines,
	};
	u64 shade;

	if (!is_serial_only(&model->spec))
		return regs->contrast;
	memcpy(&shade, settings, sizeof(shade));
	return shade;
}

u64 model_drive_settings(const struct model *model)
{
	return model_chip_drive_settings(model, &model->chip[0]);
}

bool model_is_asleep(const struct model *model)
{
	const struct model_registers *regs = &model->chip[0].regs;

	if (is_st703x(&model->spec))
		return !regs->booster && !regs->follower;
	if (model->spec.controller == MODEL_US2066)
		return !regs->display_on;
	return regs->sleep || regs->standby;
}

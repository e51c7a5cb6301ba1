// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Sitronix ST7032 and ST7036. They generate the LCD drive voltage themselves, and its
 * settings are in a second instruction table. CGRAM can be addressed only from the first
 * table, so set_supply() always switches back to the first table when it is done.
 */

#include "hd44780.h"
#include "models.h"

#define ST703X_POWER_TABLE	0x01
/* Without further bits, this selects a bias of 1/5 and, on an ST7032, the usual oscillator. */
#define ST703X_BIAS		0x14
#define   ST703X_QUARTER_BIAS	0x08
#define   ST7036_THREE_LINES	0x01
#define ST703X_POWER		0x50
#define   ST703X_BOOSTER	0x04
#define ST703X_FOLLOWER		0x60
#define   ST703X_FOLLOWER_ON	0x08
#define ST703X_CONTRAST		0x70

#define ST703X_SETTLING_NS	(200 * NSEC_PER_MSEC)

struct drive {
	u8 bias;
	u8 gain;
	u8 contrast;
};

/*
 * The drive settings for 3.3 V and for 5 V, as given by the makers of the AQM1602 (ST7032)
 * and the DOGM series (ST7036). The ST7036 has a row for each number of lines.
 */
static const struct drive st7032_drives[2] = { { 0, 4, 0x23 }, { 0, 4, 0x23 } };
static const struct drive st7036_drives[3][2] = {
	{ { 0, 5, 0x15 }, { ST703X_QUARTER_BIAS, 2, 0x14 } },
	{ { 0, 5, 0x18 }, { ST703X_QUARTER_BIAS, 1, 0x24 } },
	{ { ST7036_THREE_LINES, 6, 0x12 }, { ST7036_THREE_LINES | ST703X_QUARTER_BIAS, 4, 0x0c } },
};

static const struct drive *drive_of(const struct lcdvt_panel *panel)
{
	if (panel->controller == &lcdvt_st7032)
		return &st7032_drives[panel->five_volts];
	return &st7036_drives[lcdvt_panel_lines(panel) - 1][panel->five_volts];
}

static u8 st703x_default_contrast(const struct lcdvt_panel *panel)
{
	return drive_of(panel)->contrast;
}

static const char *st703x_check(const struct lcdvt_panel *panel, const char **property)
{
	*property = "display-height-chars";
	if (panel->rows > panel->controller->max_lines)
		return "the ST7032 has at most 2 rows, and the ST7036 3";
	return NULL;
}

static u8 function_of(const struct lcdvt_panel *panel)
{
	return HD44780_FUNCTION | HD44780_8_BITS |
	       (lcdvt_panel_lines(panel) > 1 ? HD44780_TWO_LINES : 0);
}

static void set_supply(struct lcdvt_chip *chip, const struct lcdvt_mode *mode, bool was_off)
{
	const struct lcdvt_panel *panel = chip->link->panel;
	const struct drive *drive = drive_of(panel);
	u8 booster = mode->asleep || panel->five_volts ? 0 : ST703X_BOOSTER;
	u8 gain = panel->gain ?: drive->gain;
	u8 follower = (mode->asleep ? 0 : ST703X_FOLLOWER_ON) | gain;

	lcdvt_chip_instruction(chip, function_of(panel) | ST703X_POWER_TABLE);
	lcdvt_chip_instruction(chip, ST703X_BIAS | drive->bias);
	lcdvt_chip_instruction(chip, ST703X_CONTRAST | (mode->contrast & 0x0f));
	lcdvt_chip_instruction(chip, ST703X_POWER | booster | mode->contrast >> 4);
	if (was_off)
		lcdvt_chip_timed(chip, ST703X_FOLLOWER | follower, ST703X_SETTLING_NS);
	else
		lcdvt_chip_instruction(chip, ST703X_FOLLOWER | follower);
	lcdvt_chip_instruction(chip, function_of(panel));
}

static void st703x_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
			const struct lcdvt_mode *mode)
{
	lcdvt_chip_instruction(chip, function_of(chip->link->panel));
	set_supply(chip, mode, start >= LCDVT_LOST);
	if (start == LCDVT_COLD)
		lcdvt_chip_slow_instruction(chip, HD44780_CLEAR);
	lcdvt_hd44780_finish_sync(chip);
}

static void st703x_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *old,
			    const struct lcdvt_mode *mode)
{
	bool wakes = old && old->asleep && !mode->asleep;

	if (wakes)
		set_supply(chip, mode, true);
	lcdvt_hd44780_set_mode(chip, old, mode);
	if (old && !wakes && (old->asleep != mode->asleep || old->contrast != mode->contrast))
		set_supply(chip, mode, false);
}

/* The execution times are for 380 kHz, the lowest frequency of both chips' oscillators. */
#define ST703X_FAMILY									\
	.power_up_ns = 100 * NSEC_PER_MSEC,						\
	.instruction = { .slowest_ns = 26400, .decicycles = 100 },			\
	.clear = { .slowest_ns = 1090000, .decicycles = 4110 },				\
	.maps = { { 80 }, { 40, 0x40 }, { 16, 0x10 } },					\
	.ddram_seek_cost = 1,								\
	.glyph_slots = 8,								\
	.max_contrast = 63,								\
	.has_slot_strap = true,								\
	.port = { .serial_only = true, .spi_hz = 1000000, .spi_max_hz = 1000000 },	\
	.check = st703x_check,								\
	.default_contrast = st703x_default_contrast,					\
	.sync = st703x_sync,								\
	.seek = lcdvt_hd44780_seek,							\
	.set_mode = st703x_set_mode

const struct lcdvt_controller lcdvt_st7032 = { ST703X_FAMILY, .max_lines = 2 };
const struct lcdvt_controller lcdvt_st7036 = { ST703X_FAMILY, .max_lines = 3 };

// SPDX-License-Identifier: GPL-2.0-only
/* The Hitachi HD44780U, its clones, and the faster RockWorks RW1063. */

#include "hd44780.h"
#include "models.h"

/* The datasheet's start-up waits are "more than" 4.1 ms and 100 µs, whatever the oscillator. */
#define FIRST_SYNC_NS		4200000U
#define NEXT_SYNC_NS		110000U
/* The RW1063's start-up sequence for its serial ports requires this wait after Clear. */
#define COLD_CLEAR_NS		10000000U

u8 lcdvt_hd44780_function(const struct lcdvt_panel *panel)
{
	return HD44780_FUNCTION |
	       (panel->data_lines == 8 ? HD44780_8_BITS : 0) |
	       (lcdvt_panel_lines(panel) == 2 ? HD44780_TWO_LINES : 0) |
	       (panel->tall_font ? HD44780_TALL_FONT : 0);
}

void lcdvt_hd44780_finish_sync(struct lcdvt_chip *chip)
{
	lcdvt_chip_instruction(chip, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	/* Only Home undoes an unknown display shift without clearing the display. */
	lcdvt_chip_slow_instruction(chip, HD44780_HOME);
}

/*
 * Three strobes of Function Set with the 8-bit flag put the controller in 8-bit mode from
 * any state. If it was in 4-bit mode and had received half a byte, the first strobe
 * completes that byte, possibly as the slow Home instruction, so the first wait is long.
 */
static void hd44780_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
			 const struct lcdvt_mode *mode)
{
	const struct lcdvt_link *link = chip->link;
	u8 function = lcdvt_hd44780_function(link->panel);
	/*
	 * With read_back, the controller may be slower than the fixed waits allow and rely
	 * on its busy flag. The flag cannot be read until the bus width is set, so double
	 * the waits here.
	 */
	u32 margin = link->panel->read_back ? 2 : 1;
	u32 wait = margin * max(link->instruction_ns, NEXT_SYNC_NS);

	lcdvt_chip_strobe(chip, function | HD44780_8_BITS,
			  margin * max(link->clear_ns, FIRST_SYNC_NS));
	lcdvt_chip_strobe(chip, function | HD44780_8_BITS, wait);
	lcdvt_chip_strobe(chip, function | HD44780_8_BITS, wait);
	if (link->panel->data_lines == 4)
		lcdvt_chip_strobe(chip, function, wait);
	lcdvt_chip_timed(chip, function, wait);

	if (start == LCDVT_COLD) {
		lcdvt_chip_timed(chip, HD44780_DISPLAY, wait);
		lcdvt_chip_timed(chip, HD44780_CLEAR, max(link->clear_ns, COLD_CLEAR_NS));
	}
	lcdvt_hd44780_finish_sync(chip);
}

void lcdvt_hd44780_seek(struct lcdvt_chip *chip, enum lcdvt_ram ram, u8 address)
{
	u8 instruction = ram == LCDVT_CGRAM ? HD44780_CGRAM_ADDRESS : HD44780_DDRAM_ADDRESS;

	lcdvt_chip_instruction(chip, instruction | address);
}

static u8 display_control(const struct lcdvt_mode *mode)
{
	return HD44780_DISPLAY |
	       (mode->on ? HD44780_DISPLAY_ON : 0) |
	       (mode->cursor_shape & LCDVT_CURSOR_UNDERLINE ? HD44780_UNDERLINE : 0) |
	       (mode->cursor_shape & LCDVT_CURSOR_BLINK ? HD44780_BLINK : 0);
}

void lcdvt_hd44780_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *old,
			    const struct lcdvt_mode *mode)
{
	if (!old || display_control(old) != display_control(mode))
		lcdvt_chip_instruction(chip, display_control(mode));
}

#define HD44780_FAMILY				\
	.power_up_ns = 40 * NSEC_PER_MSEC,	\
	.max_lines = 2,				\
	.maps = { { 80 }, { 40, 0x40 } },	\
	.ddram_seek_cost = 1,			\
	.glyph_slots = 8,			\
	.has_tall_font = true,			\
	.sync = hd44780_sync,			\
	.seek = lcdvt_hd44780_seek,		\
	.set_mode = lcdvt_hd44780_set_mode

/*
 * slowest_ns is for the slowest clone, an SPLC780D at low temperature. The cycle counts
 * correspond to 62 µs and 2.2 ms at 190 kHz.
 */
const struct lcdvt_controller lcdvt_hd44780 = {
	HD44780_FAMILY,
	.instruction = { .slowest_ns = 100000, .decicycles = 118 },
	.clear = { .slowest_ns = 4100000, .decicycles = 4180 },
};

/*
 * The times are for 380 kHz, the lowest frequency of the RW1063's oscillator. spi_hz is the
 * limit at 2.7 V, and spi_max_hz the limit at 5 V.
 */
const struct lcdvt_controller lcdvt_rw1063 = {
	HD44780_FAMILY,
	.instruction = { .slowest_ns = 26400, .decicycles = 100 },
	.clear = { .slowest_ns = 1090000, .decicycles = 4110 },
	.port = { .spi_mode = 3, .spi_hz = 1560000, .spi_max_hz = 2080000 },
};

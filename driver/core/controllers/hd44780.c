// SPDX-License-Identifier: GPL-2.0-only
/* The Hitachi HD44780U, its clones, and the faster RockWorks RW1063. */

#include "hd44780.h"
#include "models.h"

/* "More than" 4.1 ms and 100 µs, whatever the oscillator. */
#define FIRST_SYNC_NS		4200000U
#define NEXT_SYNC_NS		110000U
/* The RW1063's serial start-up asks for this after its Clear. */
#define COLD_CLEAR_NS		10000000U

u8 lcdvt_hd44780_function(const struct lcdvt_panel *panel)
{
	return HD44780_FUNCTION |
	       (panel->data_lines == 8 ? HD44780_8_BITS : 0) |
	       (lcdvt_panel_lines(panel) == 2 ? HD44780_TWO_LINES : 0) |
	       (panel->tall_font ? HD44780_TALL_FONT : 0);
}

void lcdvt_hd44780_rewind(struct lcdvt_chip *chip)
{
	lcdvt_chip_instruction(chip, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	/* Nothing else undoes a display shift. */
	lcdvt_chip_slow_instruction(chip, HD44780_HOME);
}

/*
 * Three strobes of "8 bits" get there from any state. If the chip was holding
 * half a byte, the first completes it, perhaps as Home: hence its long wait.
 */
static void hd44780_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
			 const struct lcdvt_mode *mode)
{
	const struct lcdvt_link *link = chip->link;
	u8 function = lcdvt_hd44780_function(link->panel);
	/* A part too slow for the waits works by its busy flag, which is no use yet. */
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
	lcdvt_hd44780_rewind(chip);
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

/* The slowest part is a cold SPLC780D; the cycles are 62 µs and 2.2 ms at 190 kHz. */
const struct lcdvt_controller lcdvt_hd44780 = {
	HD44780_FAMILY,
	.instruction = { .slowest_ns = 100000, .decicycles = 118 },
	.clear = { .slowest_ns = 4100000, .decicycles = 4180 },
};

/* Its oscillator runs at 380 kHz or more. The SPI clocks are for 2.7 V and for 5 V. */
const struct lcdvt_controller lcdvt_rw1063 = {
	HD44780_FAMILY,
	.instruction = { .slowest_ns = 26400, .decicycles = 100 },
	.clear = { .slowest_ns = 1090000, .decicycles = 4110 },
	.port = { .spi_mode = 3, .spi_hz = 1560000, .spi_max_hz = 2080000 },
};

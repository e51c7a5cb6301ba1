// SPDX-License-Identifier: GPL-2.0-only
/* The i-Core AiP31068: an HD44780 with an I2C port. */

#include "hd44780.h"
#include "models.h"

#define AIP31068_FUNCTION_SETS	3
#define AIP31068_FUNCTION_NS	(5 * NSEC_PER_MSEC)

static void aip31068_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
			  const struct lcdvt_mode *mode)
{
	/* The bus width (DL) means nothing on I2C. Drivers known to work leave that bit 0. */
	u8 function = lcdvt_hd44780_function(chip->link->panel) & ~HD44780_8_BITS;
	int i;

	for (i = 0; i < AIP31068_FUNCTION_SETS && start >= LCDVT_LOST; i++)
		lcdvt_chip_timed(chip, function, AIP31068_FUNCTION_NS);
	lcdvt_chip_instruction(chip, function);
	if (start == LCDVT_COLD)
		lcdvt_chip_slow_instruction(chip, HD44780_CLEAR);
	lcdvt_hd44780_finish_sync(chip);
}

/* The execution times are for 190 kHz, the lowest frequency of the chip's oscillator. */
const struct lcdvt_controller lcdvt_aip31068 = {
	.power_up_ns = 50 * NSEC_PER_MSEC,
	.instruction = { .slowest_ns = 62000, .decicycles = 118 },
	.clear = { .slowest_ns = 2200000, .decicycles = 4180 },
	.max_lines = 2,
	.maps = { { 80 }, { 40, 0x40 } },
	.ddram_seek_cost = 1,
	.glyph_slots = 8,
	/* Messages of 8 data bytes are known to work, and a message of 40 to fail. */
	.port = { .serial_only = true, .longest_run = 16 },
	.sync = aip31068_sync,
	.seek = lcdvt_hd44780_seek,
	.set_mode = lcdvt_hd44780_set_mode,
};

// SPDX-License-Identifier: GPL-2.0-only
/* The Hitachi HD66717, which has the HD44780's bus and few of its instructions. */

#include "chip.h"
#include "models.h"

#define HD66717_CLEAR			0x01
#define HD66717_START_OSCILLATOR	0x03
#define HD66717_ENTRY_MODE		0x04
#define   HD66717_INCREMENT		0x02
#define HD66717_CURSOR			0x08
#define   HD66717_UNDERLINE		0x02
#define   HD66717_BLINK			0x01
#define HD66717_DISPLAY			0x10
#define   HD66717_CHARACTERS_ON		0x04
#define HD66717_POWER			0x18
#define   HD66717_BOOSTER		0x04
#define   HD66717_SLEEP			0x02
#define HD66717_LINES(n)		(0x20 | ((n) - 1) << 3)
#define HD66717_CONTRAST		0x40
#define HD66717_SCROLL			0x60
#define HD66717_CGRAM_ADDRESS		0xa0
#define HD66717_DDRAM_HIGH		0xc0
#define HD66717_DDRAM_LOW		0xe0

/* An Entry Mode instruction caused by noise can leave the clock divided by this factor. */
#define CLOCK_DIVISOR			4
#define BOOSTER_START_NS		(200 * NSEC_PER_MSEC)

static const char *hd66717_check(const struct lcdvt_panel *panel, const char **property)
{
	*property = "data-gpios";
	if (panel->data_lines != 8)
		return "the HD66717 needs 8 lines";
	*property = "enable-gpios";
	if (panel->chips != 1)
		return "the HD66717 takes one line";
	return NULL;
}

static void hd66717_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
			 const struct lcdvt_mode *mode)
{
	const struct lcdvt_link *link = chip->link;
	bool cold = start == LCDVT_COLD;
	u32 divided = CLOCK_DIVISOR * link->instruction_ns;

	/* A Clear caused by noise may still be running, and on the divided clock. */
	lcdvt_chip_pause(chip, CLOCK_DIVISOR * link->clear_ns);
	lcdvt_chip_timed(chip, HD66717_START_OSCILLATOR, link->clear_ns);
	lcdvt_chip_timed(chip, HD66717_POWER | HD66717_BOOSTER, cold ? BOOSTER_START_NS : divided);
	lcdvt_chip_timed(chip, HD66717_ENTRY_MODE | HD66717_INCREMENT, divided);
	lcdvt_chip_instruction(chip, HD66717_LINES(lcdvt_panel_lines(link->panel)));
	lcdvt_chip_instruction(chip, HD66717_SCROLL);
	if (cold)
		lcdvt_chip_slow_instruction(chip, HD66717_CLEAR);
}

static void hd66717_seek(struct lcdvt_chip *chip, enum lcdvt_ram ram, u8 address)
{
	if (ram == LCDVT_CGRAM) {
		lcdvt_chip_instruction(chip, HD66717_CGRAM_ADDRESS | address);
	} else {
		lcdvt_chip_instruction(chip, HD66717_DDRAM_HIGH | address >> 5);
		lcdvt_chip_instruction(chip, HD66717_DDRAM_LOW | (address & 0x1f));
	}
}

static void hd66717_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *old,
			     const struct lcdvt_mode *mode)
{
	u8 cursor = (mode->cursor_shape & LCDVT_CURSOR_UNDERLINE ? HD66717_UNDERLINE : 0) |
		    (mode->cursor_shape & LCDVT_CURSOR_BLINK ? HD66717_BLINK : 0);
	bool was_asleep = old && old->asleep;

	if (was_asleep && !mode->asleep)
		lcdvt_chip_instruction(chip, HD66717_POWER | HD66717_BOOSTER);
	if (!old || old->contrast != mode->contrast)
		lcdvt_chip_instruction(chip, HD66717_CONTRAST | mode->contrast);
	if (!old || old->cursor_shape != mode->cursor_shape)
		lcdvt_chip_instruction(chip, HD66717_CURSOR | cursor);
	if (!old || old->on != mode->on)
		lcdvt_chip_instruction(chip, HD66717_DISPLAY |
					     (mode->on ? HD66717_CHARACTERS_ON : 0));
	if (mode->asleep && !was_asleep)
		lcdvt_chip_instruction(chip, HD66717_POWER | HD66717_SLEEP);
}

/*
 * The oscillator's frequency is unconfirmed. Waits of 160 µs for an instruction and 4 ms
 * for Clear are reported to work.
 */
const struct lcdvt_controller lcdvt_hd66717 = {
	.power_up_ns = 50 * NSEC_PER_MSEC,
	.instruction = { .slowest_ns = 250000, .decicycles = 100 },
	.clear = { .slowest_ns = 8000000, .decicycles = 3100 },
	.max_lines = 4,
	.maps = { { 12 }, { 12, 0x10 }, { 12, 0x10 }, { 12, 0x10 } },
	.ddram_seek_cost = 2,
	.glyph_slots = 4,
	.max_contrast = 15,
	.check = hd66717_check,
	.sync = hd66717_sync,
	.seek = hd66717_seek,
	.set_mode = hd66717_set_mode,
};

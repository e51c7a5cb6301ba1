/* SPDX-License-Identifier: GPL-2.0-only */
/* The HD44780's instructions, for the controllers that share most of them. */
#ifndef LCDVT_HD44780_H
#define LCDVT_HD44780_H

#include "chip.h"

#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02
#define HD44780_ENTRY_MODE	0x04
#define   HD44780_INCREMENT	0x02
#define HD44780_DISPLAY		0x08
#define   HD44780_DISPLAY_ON	0x04
#define   HD44780_UNDERLINE	0x02
#define   HD44780_BLINK		0x01
#define HD44780_FUNCTION	0x20
#define   HD44780_8_BITS	0x10
#define   HD44780_TWO_LINES	0x08
#define   HD44780_TALL_FONT	0x04
#define HD44780_CGRAM_ADDRESS	0x40
#define HD44780_DDRAM_ADDRESS	0x80

/* The Function Set instruction that suits @panel. */
u8 lcdvt_hd44780_function(const struct lcdvt_panel *panel);

/* Queue the last steps of a sync: make the address counter increment, and undo any shift. */
void lcdvt_hd44780_finish_sync(struct lcdvt_chip *chip);
void lcdvt_hd44780_seek(struct lcdvt_chip *chip, enum lcdvt_ram ram, u8 address);
void lcdvt_hd44780_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *old,
			    const struct lcdvt_mode *mode);

#endif

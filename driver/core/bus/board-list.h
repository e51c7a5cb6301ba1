/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The backpacks that have a preset, the most common first. The file that includes this list
 * defines LCDVT_BOARD().
 *
 * A row has the preset's name and help text; the I2C address, or 0 if the board is sold
 * with several; the expander; the expander's bits for D4, RS, R/W, E and the backlight; and
 * whether the backlight is active low.
 */

LCDVT_BOARD("pcf8574", "the usual backpack, which is the default", 0x27, PCF8574,
	    4, 0, 1, 2, 3, false)
LCDVT_BOARD("pcf8574a", "the same at 0x3f", 0x3f, PCF8574, 4, 0, 1, 2, 3, false)
LCDVT_BOARD("mjkdz", "the pins of an mjkdz or GY backpack", 0, PCF8574, 0, 6, 5, 4, 7, true)
LCDVT_BOARD("electrofun", "the pins of an ElectroFun backpack", 0, PCF8574, 0, 4, 5, 6, 7, true)
LCDVT_BOARD("adafruit", "Adafruit's MCP23008 backpack, at 0x20", 0x20, MCP23008,
	    3, 1, GROUNDED, 2, 7, false)

#undef LCDVT_BOARD

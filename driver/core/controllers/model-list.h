/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The controllers and modules that are known by name. The file that includes this list
 * defines LCDVT_MODEL().
 *
 * A row has the vendor and name of the compatible string; Y or N for whether the name is
 * also an I2C device ID, and an SPI device ID; the controller; the ROM; and other fields of
 * &struct lcdvt_panel. A module's clock_hz is the lowest frequency that its controller is
 * known to run at.
 */

#ifndef LCDVT_SIZE
#define LCDVT_SIZE(...)
#endif

LCDVT_MODEL("hit", "hd44780u", Y, N, hd44780, A00)
LCDVT_MODEL("hit", "hd66717", N, N, hd66717, A02)
LCDVT_MODEL("icore", "aip31068", Y, N, aip31068, A00, .port_address = 0x3e)
LCDVT_MODEL("rockworks", "rw1063", Y, Y, rw1063, A00, .port_address = 0x3c)
LCDVT_MODEL("sitronix", "st7032", Y, Y, st7032, ST7036, .port_address = 0x3e)
LCDVT_MODEL("sitronix", "st7036", Y, Y, st7036, ST7036, .port_address = 0x3c)
LCDVT_MODEL("winstar", "ws0010", Y, N, ws0010, A00)
LCDVT_MODEL("wisechip", "us2066", Y, N, us2066, US2066_B, .port_address = 0x3c)

LCDVT_MODEL("kefeiyan", "c1601b", N, N, hd44780, A00, .columns = 16, .rows = 1, .split_row = true,
	    PINOUT(4, "Ke Fei Yan C1601B", LCDVT_USUAL_PINS, 5, 2200))
LCDVT_MODEL("winstar", "wh4004", N, N, hd44780, EUROPEAN, .columns = 40, .rows = 4,
	    PINOUT(5, "Winstar WH4004",
		   "D7 D6 D5 D4 D3 D2 D1 D0 E1 R/W RS V0 VSS VDD E2 NC A K", 100, 3500))
LCDVT_MODEL("winstar", "whz1602w2", N, N, rw1063, CYRILLIC, .columns = 16, .rows = 2,
	    PINOUT(3, "Winstar WHZ1602W2", LCDVT_USUAL_PINS, 100, 2500))
LCDVT_MODEL("wintek", "wd-c2401p", N, N, hd66717, A02, .columns = 24, .rows = 1, .split_row = true,
	    PINOUT(6, "Wintek WD-C2401P",
		   "VSS VDD /RESET RS R/W E D0 D1 D2 D3 D4 D5 D6 D7", 0, 3500))
LCDVT_MODEL("wintek", "wm-c1602a", N, N, hd44780, EUROPEAN, .columns = 16, .rows = 2,
	    .clock_hz = 190000,
	    PINOUT(2, "Wintek WM-C1602A", LCDVT_USUAL_PINS, 220, 0))

/* On I2C */
LCDVT_MODEL("dfrobot", "dfr0464", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_pca9633, .light_address = 0x60)
LCDVT_MODEL("dfrobot", "dfr0464-v2", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_dfrobot_rgb, .light_address = 0x2d)
LCDVT_MODEL("dfrobot", "gravity-mono", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_dfrobot_sn3193, .light_address = 0x6b)
LCDVT_MODEL("seeed", "grove-lcd", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e)
LCDVT_MODEL("seeed", "grove-rgb", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_pca9633, .light_address = 0x62)
LCDVT_MODEL("seeed", "grove-rgb-v5", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_sgm31323, .light_address = 0x30)
LCDVT_MODEL("waveshare", "lcd1602-i2c", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_waveshare_sn3193, .light_address = 0x6b)
LCDVT_MODEL("waveshare", "lcd1602-rgb", Y, N, aip31068, A00, .columns = 16, .rows = 2,
	    .port_address = 0x3e, .light = &lcdvt_pca9633, .light_address = 0x60)
/* The AQM0802 probably has 6 glyph slots. Assuming 6 is also safer than assuming 8. */
LCDVT_MODEL("zettler", "aqm0802", Y, N, st7032, ST7036, .columns = 8, .rows = 2,
	    .port_address = 0x3e, .missing_slots = 2, .contrast = 0x20, .only_3v3 = true)
LCDVT_MODEL("zettler", "aqm1602", Y, N, st7032, ST7036, .columns = 16, .rows = 2,
	    .port_address = 0x3e)
LCDVT_MODEL("newhaven", "nhd-0216aw", Y, N, us2066, US2066_B, .columns = 16, .rows = 2,
	    .port_address = 0x3c, .sequential_segments = true)
LCDVT_MODEL("newhaven", "nhd-0216cw", Y, N, us2066, US2066_B, .columns = 16, .rows = 2,
	    .port_address = 0x3c)
LCDVT_MODEL("newhaven", "nhd-0220cw", Y, N, us2066, US2066_B, .columns = 20, .rows = 2,
	    .port_address = 0x3c)
LCDVT_MODEL("newhaven", "nhd-0420cw", Y, N, us2066, US2066_B, .columns = 20, .rows = 4,
	    .port_address = 0x3c)

/* On SPI */
LCDVT_MODEL("displayvisions", "dogm081", N, Y, st7036, ST7036, .columns = 8, .rows = 1)
LCDVT_MODEL("displayvisions", "dogm162", N, Y, st7036, ST7036, .columns = 16, .rows = 2)
LCDVT_MODEL("displayvisions", "dogm163", N, Y, st7036, ST7036, .columns = 16, .rows = 3)
LCDVT_MODEL("pimoroni", "display-o-tron", N, Y, st7036, ST7036, .columns = 16, .rows = 3,
	    .gain = 3, .contrast = 0x28, .only_3v3 = true)

/* Names that only I2C's new_device file takes: an HD44780 of that size on the usual backpack. */
LCDVT_SIZE("lcd1602", 16, 2)
LCDVT_SIZE("lcd2004", 20, 4)

#undef LCDVT_MODEL
#undef LCDVT_SIZE

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What each compatible string implies: the controller, the ROM, and other
 * fields of &struct lcdvt_panel. The includer defines LCDVT_MODEL().
 *
 * A module's clock is the slowest that its controller is known to run at.
 */

LCDVT_MODEL("hit,hd44780u", hd44780, A00)
LCDVT_MODEL("hit,hd66717", hd66717, A02)
LCDVT_MODEL("rockworks,rw1063", rw1063, A00, .port_address = 0x3c)
LCDVT_MODEL("winstar,ws0010", ws0010, A00)

LCDVT_MODEL("kefeiyan,c1601b", hd44780, A00, .columns = 16, .rows = 1, .split_row = true)
LCDVT_MODEL("winstar,wh4004", hd44780, EUROPEAN, .columns = 40, .rows = 4)
LCDVT_MODEL("winstar,whz1602w2", rw1063, CYRILLIC, .columns = 16, .rows = 2)
LCDVT_MODEL("wintek,wd-c2401p", hd66717, A02, .columns = 24, .rows = 1, .split_row = true)
LCDVT_MODEL("wintek,wm-c1602a", hd44780, EUROPEAN, .columns = 16, .rows = 2, .clock_hz = 190000)

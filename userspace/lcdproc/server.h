/* SPDX-License-Identifier: GPL-2.0-only */
/* What LCDd and a driver module expect of each other, in version 0.5 of its API. */
#ifndef LCDVT_LCDPROC_SERVER_H
#define LCDVT_LCDPROC_SERVER_H

/* The layout of this struct differs between servers of one API version, so it stays opaque. */
struct driver;

/* LCDd exports report() and config_get_string() to its modules. */
enum { REPORT_ERROR = 1, REPORT_WARNING, REPORT_NOTICE };
void report(int level, const char *format, ...) __attribute__((__format__(printf, 2, 3)));
const char *config_get_string(const char *section, const char *key, int skip, const char *absent);

#define PROMILLE	1000
#define NUMBER_COLON	10

enum { CURSOR_OFF = 0, CURSOR_UNDERLINE = 5 };

enum {
	ICON_BLOCK = 0x100,
	ICON_HEART_OPEN = 0x108, ICON_HEART_FILLED,
	ICON_UP = 0x110, ICON_DOWN, ICON_LEFT, ICON_RIGHT,
	ICON_CHECKBOX_OFF = 0x120, ICON_CHECKBOX_ON, ICON_CHECKBOX_GRAY,
	ICON_SELECTOR_AT_LEFT = 0x128, ICON_SELECTOR_AT_RIGHT,
	ICON_ELLIPSIS = 0x130,
	ICON_STOP = 0x200, ICON_PAUSE, ICON_PLAY, ICON_PLAY_BACKWARDS, ICON_FORWARD, ICON_REWIND,
	ICON_NEXT, ICON_PREVIOUS, ICON_RECORD,
};

/*
 * LCDd looks these symbols up by name. Columns and rows count from 1, and may lie off the screen.
 * There is no heartbeat or cell size function: LCDd then draws the heartbeat through
 * lcdvt_icon(), and assumes cells of 5x8 dots.
 */
#pragma GCC visibility push(default)

extern const char *api_version;
extern const char *symbol_prefix;
extern int stay_in_foreground;
extern int supports_multiple;

int lcdvt_init(struct driver *driver);
void lcdvt_close(struct driver *driver);
const char *lcdvt_get_info(struct driver *driver);
int lcdvt_width(struct driver *driver);
int lcdvt_height(struct driver *driver);
void lcdvt_clear(struct driver *driver);
void lcdvt_flush(struct driver *driver);
void lcdvt_string(struct driver *driver, int x, int y, const char *text);
void lcdvt_chr(struct driver *driver, int x, int y, char byte);
void lcdvt_hbar(struct driver *driver, int x, int y, int cells, int promille, int pattern);
void lcdvt_vbar(struct driver *driver, int x, int y, int cells, int promille, int pattern);
void lcdvt_num(struct driver *driver, int x, int number);
int lcdvt_icon(struct driver *driver, int x, int y, int icon);
void lcdvt_cursor(struct driver *driver, int x, int y, int shape);
void lcdvt_backlight(struct driver *driver, int on);
int lcdvt_get_contrast(struct driver *driver);
void lcdvt_set_contrast(struct driver *driver, int promille);

#pragma GCC visibility pop

#endif

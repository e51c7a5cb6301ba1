// SPDX-License-Identifier: GPL-2.0-only
/*
 * LCDd's entry points. A module normally keeps its state in struct driver, but that struct is
 * opaque here (see server.h), so the state is static.
 */

#include "group.h"
#include "panel.h"
#include "server.h"
#include "settings.h"
#include "shapes.h"
#include "text.h"
#include "version.h"

const char *api_version = "0.5";
const char *symbol_prefix = "lcdvt_";
int stay_in_foreground;
int supports_multiple;

static bool is_in_use;
static struct settings settings;
static struct canvas canvas;
static struct panel panel;

int lcdvt_init(struct driver *driver)
{
	/* LCDd ignores supports_multiple, so refuse a second instance here. */
	if (is_in_use) {
		report(REPORT_ERROR,
		       "lcdvt: one LCDd drives one panel; start another on its own Port");
		return -1;
	}
	if (!settings_read(&settings) || !panel_open(&panel, &settings))
		return -1;
	group_join();
	canvas = (struct canvas){ .size = panel.size, .backlight = true };
	canvas_clear(&canvas);
	is_in_use = true;
	return 0;
}

void lcdvt_close(struct driver *driver)
{
	panel_close(&panel);
	is_in_use = false;
}

const char *lcdvt_get_info(struct driver *driver)
{
	return "lcdvt " LCDVT_VERSION;
}

int lcdvt_width(struct driver *driver)
{
	return canvas.size.columns;
}

int lcdvt_height(struct driver *driver)
{
	return canvas.size.rows;
}

void lcdvt_clear(struct driver *driver)
{
	canvas_clear(&canvas);
}

void lcdvt_flush(struct driver *driver)
{
	panel_show(&panel, &canvas);
}

void lcdvt_string(struct driver *driver, int x, int y, const char *text)
{
	text_draw(&canvas, x, y, text, &settings.charset);
}

void lcdvt_chr(struct driver *driver, int x, int y, char byte)
{
	lcdvt_string(driver, x, y, (char[]){ byte, '\0' });
}

void lcdvt_hbar(struct driver *driver, int x, int y, int cells, int promille, int pattern)
{
	shapes_draw_hbar(&canvas, x, y, cells, promille);
}

void lcdvt_vbar(struct driver *driver, int x, int y, int cells, int promille, int pattern)
{
	shapes_draw_vbar(&canvas, x, y, cells, promille);
}

void lcdvt_num(struct driver *driver, int x, int number)
{
	shapes_draw_number(&canvas, x, number);
}

int lcdvt_icon(struct driver *driver, int x, int y, int icon)
{
	return shapes_draw_icon(&canvas, x, y, icon) ? 0 : -1;
}

void lcdvt_cursor(struct driver *driver, int x, int y, int shape)
{
	canvas.cursor_x = x;
	canvas.cursor_y = y;
	canvas.cursor_shape = shape;
}

void lcdvt_backlight(struct driver *driver, int on)
{
	canvas.backlight = on;
}

int lcdvt_get_contrast(struct driver *driver)
{
	return panel_get_contrast(&panel);
}

void lcdvt_set_contrast(struct driver *driver, int promille)
{
	panel_set_contrast(&panel, promille);
}

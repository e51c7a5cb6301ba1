/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel and the lines that the options describe, with the defaults of the overlay. */
#ifndef LCDCTL_WIRING_H
#define LCDCTL_WIRING_H

#include "presets.h"

/* The range of addresses of controllers that have an I2C port of their own. */
#define FIRST_PORT	0x3c
#define LAST_PORT	0x3f
#define PLATE_ADDRESS	0x20

/**
 * struct wiring - a panel, and how it is connected
 * @panel: the panel's description, which has passed lcdvt_panel_check()
 * @lines: for each &enum lcdvt_pin, the number or name of its line, or NULL
 * @wired: a bit for each pin that has a line
 * @inverted: a bit for each pin that is active low
 * @address: the I2C address, or 0. On I2C, @lines, @wired and @inverted are unused
 * @has_backpack: the device at @address is @board, and not the controller's own port
 * @board: the backpack
 */
struct wiring {
	struct lcdvt_panel panel;
	const char *lines[LCDVT_PINS];
	u32 wired;
	u32 inverted;
	u32 address;
	bool has_backpack;
	struct lcdvt_board board;
};

#define for_each_pin(pin, pins) \
	for (u32 left = (pins), pin; left && (pin = __builtin_ctz(left), true); left &= left - 1)

/* The default GPIO number of each &enum lcdvt_pin, as in the overlay, or NULL. */
extern const char *const default_lines[LCDVT_PINS];

int wiring_parse(struct wiring *wiring, const struct options *options);

/* Parse the argument of --panel or of --addr. For --addr, a NULL @text leaves @address alone. */
int wiring_parse_panel(struct lcdvt_panel *panel, const char *text);
int wiring_parse_address(u32 *address, const char *text);

/* Fail if two pins share a GPIO line. @offsets has the line's number for each wired pin. */
int wiring_check_clash(const struct wiring *wiring, const unsigned int offsets[LCDVT_PINS]);

/* Whether @text, the argument of --panel, is a bare size that names no model. */
bool wiring_is_only_a_size(const char *text);

/* The model's name without its vendor. */
static inline const char *model_name(const struct lcdvt_panel *panel)
{
	return strchr(panel->compatible, ',') + 1;
}

/* The pin's name as in its --pin-* option: "d4", "en" and so on. */
static inline const char *pin_name(enum lcdvt_pin pin)
{
	return option_table[OPTION_PIN + pin].name + strlen("pin-");
}

/* Return all the names, separated by spaces, in a buffer that the next call of either reuses. */
const char *wiring_model_names(void);
const char *wiring_rom_names(void);

#endif

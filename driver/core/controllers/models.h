/* SPDX-License-Identifier: GPL-2.0-only */
/* The controllers that are known, and the modules that are known by name. */
#ifndef LCDVT_MODELS_H
#define LCDVT_MODELS_H

#include "core/panel/panel.h"

extern const struct lcdvt_controller lcdvt_hd44780;
extern const struct lcdvt_controller lcdvt_rw1063;
extern const struct lcdvt_controller lcdvt_ws0010;
extern const struct lcdvt_controller lcdvt_hd66717;
extern const struct lcdvt_controller lcdvt_aip31068;
extern const struct lcdvt_controller lcdvt_st7032;
extern const struct lcdvt_controller lcdvt_st7036;
extern const struct lcdvt_controller lcdvt_us2066;

/* For the Y or N columns of model-list.h: Y expands to a table entry, and N to nothing. */
#define LCDVT_IF_Y(...)	__VA_ARGS__,
#define LCDVT_IF_N(...)

#define LCDVT_USUAL_PINS	"VSS VDD V0 RS R/W E D0 D1 D2 D3 D4 D5 D6 D7 A K"

/**
 * struct lcdvt_pinout - what "lcdctl setup" shows about wiring a parallel module
 * @choice: the module's number in setup's menu
 * @title: the product name that setup shows
 * @pins: the names of the pins in order from pin 1, separated by spaces
 * @ohms: the series resistor that the backlight needs on 5 V
 * @high_mv: the lowest voltage that an input reads as high, or 0 if the module's datasheet says
 *	nothing about its pins
 */
struct lcdvt_pinout {
	u8 choice;
	const char *title;
	const char *pins;
	u16 ohms;
	u16 high_mv;
};

/* The panel that each compatible string implies. The last entry has a NULL compatible. */
extern const struct lcdvt_panel lcdvt_models[];

/* Find a model by its compatible string, with or without the vendor; or NULL. */
const struct lcdvt_panel *lcdvt_model_find(const char *name);

/*
 * Fill in @panel for the I2C device name @name, as written to new_device. Return false if
 * no model has that I2C name.
 */
bool lcdvt_model_for_i2c(const char *name, struct lcdvt_panel *panel);

#endif

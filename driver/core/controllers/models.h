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

/* What each compatible string implies, up to an entry that has none. */
extern const struct lcdvt_panel lcdvt_models[];

/* Find a model by its compatible string, with or without the vendor; or NULL. */
const struct lcdvt_panel *lcdvt_model_find(const char *name);

#endif

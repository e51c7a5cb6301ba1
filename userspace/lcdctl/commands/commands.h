/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands. Each gets as many operands as main.c allows it, and returns the exit status. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "options.h"

int command_setup(const struct options *options);
int command_write(const struct options *options);
int command_run(const struct options *options);
int command_glyph(const struct options *options);
int command_show(const struct options *options);
int command_info(const struct options *options);
int command_clear(const struct options *options);
int command_backlight(const struct options *options);
int command_contrast(const struct options *options);
int command_redraw(const struct options *options);
int command_bar(const struct options *options);
int command_big(const struct options *options);
int command_marquee(const struct options *options);
int command_test(const struct options *options);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the GPIO chip of the pin header, whose number changes with the board and kernel. */
#ifndef LCDCTL_GPIO_CHIP_H
#define LCDCTL_GPIO_CHIP_H

#include <limits.h>

#include "libgpiod.h"

/* Whether @label is that of the header's chip on a Pi 5, a Pi 4, or a Pi 1 to 3 or Zero. */
static inline bool gpio_is_header(const char *label)
{
	return !strcmp(label, "pinctrl-rp1") || !strcmp(label, "pinctrl-bcm2711") ||
	       !strcmp(label, "pinctrl-bcm2835");
}

/* Open the chip whose path, number or label is @name, or the header's chip if @name is NULL. */
int gpio_chip_open(const char *name, struct chip **chip, char path[PATH_MAX]);

#endif

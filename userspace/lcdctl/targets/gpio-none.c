// SPDX-License-Identifier: GPL-2.0-only
/* The stub that replaces the --gpio target in a build without libgpiod. */

#include "local.h"
#include "report.h"
#include "wiring/libgpiod.h"

const char *lines_library(void)
{
	return "none";
}

static int gpio_open(struct local *local, const struct options *options)
{
	report("--gpio needs libgpiod, and this lcdctl was built without it");
	return fail("run \"sudo apt install libgpiod-dev pkg-config\", then \"make lcdctl\" again");
}

const struct local_host gpio_host = { sizeof(struct local), gpio_open };

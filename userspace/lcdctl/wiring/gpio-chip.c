// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <unistd.h>

#include "gpio-chip.h"
#include "lib/number.h"
#include "report.h"
#include "system.h"

static int search(const glob_t *nodes, const char *label, struct chip **chip, char path[PATH_MAX])
{
	const char *refused = NULL;
	char seen[512] = "";
	int error = 0;

	for (size_t i = 0; i < nodes->gl_pathc; i++) {
		snprintf(path, PATH_MAX, "%s", nodes->gl_pathv[i]);
		system_await_udev(path, W_OK);
		*chip = chip_open(path);
		if (!*chip) {
			refused = nodes->gl_pathv[i];
			error = errno;
			continue;
		}
		if (label ? !strcmp(chip_label(*chip), label) : gpio_is_header(chip_label(*chip)))
			return 0;
		append_to(seen, sizeof(seen), " %s", chip_label(*chip));
		chip_close(*chip);
		*chip = NULL;
	}

	errno = error;
	if (refused)
		return fail_to_open_node(refused);
	if (label)
		return fail("no GPIO chip has the label \"%s\"; the chips:%s", label, seen);
	return fail("no GPIO chip is a Raspberry Pi's header; give --chip one of:%s", seen);
}

int gpio_chip_open(const char *name, struct chip **chip, char path[PATH_MAX])
{
	glob_t nodes;
	u64 number;
	int status;

	if (name && number_parse(name, 10, U16_MAX, &number)) {
		snprintf(path, PATH_MAX, "/dev/gpiochip%u", (unsigned int)number);
	} else if (name && !strncmp(name, "gpiochip", strlen("gpiochip"))) {
		snprintf(path, PATH_MAX, "/dev/%s", name);
	} else if (name && strchr(name, '/')) {
		snprintf(path, PATH_MAX, "%s", name);
	} else {
		if (glob("/dev/gpiochip*", 0, NULL, &nodes))
			return fail("this machine has no GPIO chip; --sim needs none");
		status = search(&nodes, name, chip, path);
		globfree(&nodes);
		return status;
	}

	system_await_udev(path, W_OK);
	*chip = chip_open(path);
	if (!*chip && (errno == ENOTTY || errno == ENODEV))
		return fail("%s is not a GPIO chip", path);
	return *chip ? 0 : fail_to_open_node(path);
}

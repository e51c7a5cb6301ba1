// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO chip that the panel is on. */

#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "ask.h"
#include "setup.h"
#include "wiring/gpio-chip.h"

#define MAX_CHIPS	32

static unsigned int list_chips(struct gpiochip_info chips[MAX_CHIPS])
{
	unsigned int count = 0;
	glob_t nodes = {};

	glob("/dev/gpiochip*", 0, NULL, &nodes);
	for (size_t i = 0; i < nodes.gl_pathc && count < MAX_CHIPS; i++) {
		int fd = open(nodes.gl_pathv[i], O_RDONLY | O_CLOEXEC);

		count += !ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chips[count]);
		close(fd);
	}
	globfree(&nodes);
	return count;
}

static bool is_named(const struct gpiochip_info *chip, const char *name)
{
	if (!name)
		return gpio_is_header(chip->label);
	return !strcmp(name, chip->label) || !strcmp(basename(name), chip->name) ||
	       !strcmp(name, chip->name + strlen("gpiochip"));
}

int setup_choose_chip(struct setup *setup)
{
	const char *name = setup->known.at[OPTION_CHIP].value, *choices[MAX_CHIPS];
	struct gpiochip_info chips[MAX_CHIPS];
	unsigned int count = list_chips(chips), index = 0;
	char titles[MAX_CHIPS][96];
	int status = 0;

	while (index < count && !is_named(&chips[index], name))
		index++;
	if (index == count && !name && count && !setup->offline) {
		for (unsigned int i = 0; i < count; i++) {
			snprintf(titles[i], sizeof(titles[i]), "%.32s: %.32s, with %u lines",
				 chips[i].name, chips[i].label, chips[i].lines);
			choices[i] = titles[i];
		}
		status = ask_choice(&index, choices, count, false, "--chip",
				    "Which GPIO chip has all of the panel's lines?");
		setup_learn(setup, OPTION_CHIP, strcpy(setup->strings.chip, chips[index].name));
	}
	if (index < count)
		snprintf(setup->place, sizeof(setup->place), "/sys/bus/gpio/devices/%s",
			 chips[index].name);
	setup->has_no_overlay = setup->known.at[OPTION_CHIP].value;
	return status;
}

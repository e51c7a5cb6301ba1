// SPDX-License-Identifier: GPL-2.0-only
/* Choosing the panel's I2C bus, and the overlay parameter that selects that bus. */

#include <glob.h>

#include "ask.h"
#include "setup.h"
#include "wiring/i2c-bus.h"

#define HEADER_BUS	1
#define MAX_BUSES	64

static bool is_header_bus(unsigned int number)
{
	char node[PATH_MAX], header[PATH_MAX];

	/* Require a config.txt: only on a Raspberry Pi is i2c1 known to be the header's bus. */
	return system_tree_path(node, SYSTEM_I2C "i2c-%u", number) && config_txt_path() &&
	       (system_read(header, sizeof(header), SYSTEM_TREE "/__symbols__/i2c_arm") > 0 ||
		system_read(header, sizeof(header), SYSTEM_TREE "/aliases/i2c1") > 0) &&
	       !strcmp(node, header);
}

static unsigned int list_buses(unsigned int numbers[MAX_BUSES])
{
	unsigned int count = 0;
	glob_t buses = {};

	glob(SYSTEM_I2C "i2c-[0-9]*", 0, NULL, &buses);
	for (; count < min(buses.gl_pathc, MAX_BUSES); count++)
		numbers[count] = atoi(buses.gl_pathv[count] + strlen(SYSTEM_I2C "i2c-"));
	globfree(&buses);
	return count;
}

static bool find_header_bus(void *number)
{
	unsigned int numbers[MAX_BUSES];

	for (unsigned int left = list_buses(numbers); left--;) {
		if (is_header_bus(numbers[left])) {
			*(unsigned int *)number = numbers[left];
			return true;
		}
	}
	return false;
}

bool setup_has_header_bus(void)
{
	return find_header_bus(&(unsigned int){ 0 });
}

bool setup_header_bus_is_off(void)
{
	return config_txt_path() && system_has(SYSTEM_TREE "/__symbols__/i2c_arm") &&
	       !setup_has_header_bus();
}

bool setup_is_on_header_bus(const struct setup *setup)
{
	return setup->known.target == OPTION_I2C && is_header_bus(setup->bus_number);
}

static int switch_header_bus_on(struct setup *setup)
{
	bool agreed = setup->may_try || setup->may_switch_bus_on;
	int status = 0;

	if (!agreed)
		status = ask_consent(&agreed, "The header's I2C bus is off. Switch it on?");
	if (status)
		return status;
	if (!agreed)
		return fail("nothing has been changed; --i2c names another bus");
	if (system_run((const char *[]){ "dtparam", "i2c_arm=on", NULL }) &&
	    system_await(find_header_bus, &setup->bus_number))
		return 0;
	return fail("it stays off: add dtparam=i2c_arm=on to %s, reboot, and run this again",
		    config_txt_path());
}

/*
 * Use the header's bus without asking, if there is one: a Pi's other buses lead to screens and
 * cameras. On other boards, let the user choose.
 */
static int choose_bus(struct setup *setup)
{
	unsigned int numbers[MAX_BUSES], count = list_buses(numbers), index = 0;
	const char *choices[MAX_BUSES + 1];
	char titles[MAX_BUSES][80];
	int status;

	if (find_header_bus(&setup->bus_number))
		return 0;
	if (setup_header_bus_is_off())
		return switch_header_bus_on(setup);
	if (!count)
		return fail("no I2C bus is on: %s, and reboot", boot_bus_advice());

	for (unsigned int i = 0; i < count; i++) {
		char name[48];

		system_read_line(name, sizeof(name), SYSTEM_I2C "i2c-%u/name", numbers[i]);
		snprintf(titles[i], sizeof(titles[i]), "i2c-%u: %s", numbers[i], name);
		choices[i] = titles[i];
	}
	choices[count] = "None of these";
	status = ask_choice(&index, choices, count + 1, count == 1, "--i2c",
			    "Which bus is the panel on?");
	if (status)
		return status;
	if (index == count)
		return fail("its bus may be off: %s, and reboot", boot_bus_advice());
	setup->bus_number = numbers[index];
	return 0;
}

static void name_bus_for_overlay(struct setup *setup)
{
	unsigned int number = setup->bus_number;
	char node[PATH_MAX], alias[PATH_MAX];

	*setup->bus_setting = '\0';
	if (is_header_bus(number) || (setup->offline && number == HEADER_BUS))
		return;
	system_tree_path(node, SYSTEM_I2C "i2c-%u", number);
	system_read(alias, sizeof(alias), SYSTEM_TREE "/aliases/i2c%u", number);
	if ((number <= 6 || number == 10 || number == 11) &&
	    (setup->offline || (*node && !strcmp(node, alias))))
		snprintf(setup->bus_setting, sizeof(setup->bus_setting), ",i2c_bus=%u", number);
	else if (*node)
		snprintf(setup->bus_setting, sizeof(setup->bus_setting), ",i2c-path=%.400s", node);
	else
		setup->has_no_overlay = true;
}

static int name_bus(struct setup *setup)
{
	const char *name = setup->known.at[OPTION_I2C].value;
	int status;

	if (!name)
		return choose_bus(setup);
	status = i2c_bus_parse(name, &setup->bus_number);
	if (!status && setup->bus_number == HEADER_BUS && !setup->offline &&
	    !system_has(SYSTEM_I2C "i2c-1") && setup_header_bus_is_off())
		return switch_header_bus_on(setup);
	return status;
}

int setup_choose_bus(struct setup *setup)
{
	int status = name_bus(setup);

	if (status)
		return status;
	snprintf(setup->strings.bus, sizeof(setup->strings.bus), "%u", setup->bus_number);
	snprintf(setup->place, sizeof(setup->place), SYSTEM_I2C "i2c-%u", setup->bus_number);
	name_bus_for_overlay(setup);
	return 0;
}

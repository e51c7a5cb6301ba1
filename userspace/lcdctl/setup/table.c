// SPDX-License-Identifier: GPL-2.0-only
/* The table of where each pin of a module goes. */

#include <stdio.h>

#include "core/controllers/models.h"
#include "table.h"

#define GPIO_MV		3300
/* The GPIOs of I2S, which audio HATs use. */
#define AUDIO_LINES	(BIT(18) | BIT(19) | BIT(20) | BIT(21))
#define NEEDS_SHIFTER	"It needs 3.5 V for a high: put a shifter such as a 74HCT245 in each GPIO's wire."

const struct lcdvt_pinout table_unnamed = {
	1, "A module with 16 pins that is not named here, or an OLED", LCDVT_USUAL_PINS, 220
};

/*
 * These modules have no standard pin order, and a wrong guess could put 5 V on a GPIO. They have
 * no title, so table_print() leaves out the pin numbers.
 */
static const struct lcdvt_pinout two_controllers = {
	.pins = "VSS VDD V0 RS R/W E1 E2 D0 D1 D2 D3 D4 D5 D6 D7 A K", .ohms = 220,
}, other_hd66717 = {
	.pins = "VSS VDD /RESET RS R/W E D0 D1 D2 D3 D4 D5 D6 D7", .high_mv = 3500,
};

/* The position of each GPIO on the 40-pin header. */
static const u8 header_pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

const char *const table_pin_names[LCDVT_PINS] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "R/W", "E", "E2", "/RESET", "K",
};

static const char *line_of(const struct wiring *wiring, const char *name)
{
	for (int pin = 0; pin < LCDVT_PINS; pin++)
		if (!strcmp(strcmp(name, "E1") ? name : "E", table_pin_names[pin]))
			return wiring->lines[pin];
	return NULL;
}

static void print_destination(const struct lcdvt_pinout *module, const struct wiring *wiring,
			      bool on_header, const char *name)
{
	const char *line = line_of(wiring, name);
	u64 gpio;

	if (line && !strcmp(name, "K"))
		printf("a transistor to GND, switched by GPIO %s\n", line);
	else if (line && on_header && number_parse(line, 10, ARRAY_SIZE(header_pins) - 1, &gpio))
		printf("GPIO %s, pin %u\n", line, header_pins[gpio]);
	else if (line)
		printf("line %s\n", line);
	else if (!strcmp(name, "VSS"))
		puts("GND, pin 6");
	else if (!strcmp(name, "VDD") || !strcmp(name, "/RESET"))
		puts("5 V, pin 2");
	else if (!strcmp(name, "V0"))
		puts("the wiper of 10 kΩ between 5 V and GND");
	else if (!strcmp(name, "R/W"))
		puts("GND, pin 39");
	else if (!strcmp(name, "A"))
		printf("5 V, pin 4, through %u Ω\n", module->ohms);
	else
		puts(strcmp(name, "K") ? "nothing" : "GND, pin 34");
}

static void warn_of_audio(const struct wiring *wiring)
{
	u32 lines = 0;

	for_each_pin(pin, wiring->wired)
		lines |= BIT(min(atoi(wiring->lines[pin]), 31));
	if (lines & AUDIO_LINES)
		puts("An audio HAT uses GPIO 18 to 21. If you have one, choose other GPIOs.");
}

void table_print(const struct wiring *wiring, bool on_header)
{
	const struct lcdvt_pinout *module = wiring->panel.pinout ?: &table_unnamed;
	const char *name;
	char *rest;

	if (wiring->panel.chips > 1 && !strstr(module->pins, "E2"))
		module = &two_controllers;
	else if (wiring->panel.controller == &lcdvt_hd66717 && module == &table_unnamed)
		module = &other_hd66717;

	puts("\nWith the power off, wire it so:\n");
	rest = strdupa(module->pins);
	for (int number = 1; (name = strsep(&rest, " ")); number++) {
		printf("  %2.0d  %-7s", module->title ? number : 0, name);
		print_destination(module, wiring, on_header, name);
	}
	putchar('\n');
	if (module == &table_unnamed)
		puts("Check its pin names: some swap 1 with 2, or 15 with 16. An OLED leaves out\n"
		     "3, 15 and 16, and needs a shifter such as a 74HCT245 in each GPIO's wire.");
	else if (!module->title)
		puts("Go by the names in its datasheet, and see there if 3.3 V is enough for it.");
	else if (!module->high_mv)
		puts("Its sheet has no table of pins: check these names against the board.");
	if (module->high_mv)
		puts(module->high_mv > GPIO_MV ? NEEDS_SHIFTER : "3.3 V is enough for its inputs.");
	if (wiring->panel.has_rw)
		puts("Pull R/W down with 2.2 kΩ, or the panel may drive the GPIOs at 5 V.");
	if (wiring->panel.read_back)
		puts("With --read-back it WILL: each data line needs a two-way level shifter.");
	if (on_header)
		warn_of_audio(wiring);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* What "lcdctl setup" knows so far, and its steps. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "boot/boot.h"
#include "boot/config-file.h"
#include "core/controllers/models.h"
#include "system.h"
#include "targets/target.h"
#include "wiring/wiring.h"

/* Not exit statuses: nothing on the header's bus is the panel; the user wants to start again. */
#define SETUP_NOT_FOUND		(STATUS_NO_NODE + 1)
#define SETUP_AGAIN		(STATUS_NO_NODE + 2)

#define SETUP_NO_ROM		LCDVT_CLASSIC_ROMS

/* A device and its driver, in sysfs. */
struct binding {
	char device[128];
	char driver[128];
};

/**
 * struct setup - one run
 * @known: the options that say what is known, but for --panel
 * @may_try: --try: the pins or the address that the options name may be driven
 * @config: --config, or NULL
 * @save: --save
 * @join: --join
 * @status: --status
 * @is_blind: --try=off: the answers are all in the options, and no panel is to be touched
 * @model: the name of the module or controller, or NULL
 * @columns: the width, or 0
 * @rows: the height, or 0
 * @may_be_backpack: no option names the wiring, and this is one of the things to try
 * @is_plate: it is Adafruit's plate, of which its overlay knows all
 * @is_glancing: nobody has said that the panel is on I2C
 * @may_switch_bus_on: the user has agreed to that
 * @seen: a bit for each address that has been offered, or is some other driver's
 * @bus_number: the bus, if it is I2C
 * @address: the panel's address there
 * @bus_setting: what names the bus to an overlay, after a comma; empty for the header's
 * @has_no_overlay: none of lcdvt's overlays can reach this bus or chip
 * @place: the bus or the GPIO chip, in sysfs
 * @device: where the kernel has, or would have, the panel in sysfs
 * @node: its node, once the driver has it
 * @released: the devices that have been taken from their drivers
 * @released_count: how many
 * @has_rival: those are the nodes of another driver, in which the panel is described
 * @target: the panel as it was last tried, or NULL
 * @in_step: the controller has been started over the wiring in @known
 * @tries: how many words have been shown
 * @lines: how many of the controller's lines the glass needs
 * @rom: the &enum lcdvt_rom_id that the user has seen, or SETUP_NO_ROM
 * @is_unlit: the user has seen no light at either level
 * @guessed: the user has answered a question about the glass
 * @words: the texts that @known points to
 */
struct setup {
	struct options known;
	bool may_try;
	const char *config;
	const struct option *save, *join, *status;
	bool is_blind;
	const char *model;
	unsigned int columns;
	unsigned int rows;
	bool may_be_backpack;
	bool is_plate;
	bool is_glancing;
	bool may_switch_bus_on;
	u64 seen;
	unsigned int bus_number;
	unsigned int address;
	char bus_setting[CONFIG_MAX_LINE / 2];
	bool has_no_overlay;
	char place[64];
	char device[128];
	char node[SYSTEM_NODE_SIZE];
	struct binding released[BOOT_MAX_RIVALS];
	unsigned int released_count;
	bool has_rival;
	struct target *target;
	bool in_step;
	unsigned int tries;
	unsigned int lines;
	unsigned int rom;
	bool is_unlit;
	bool guessed;
	struct {
		char bus[16];
		char address[16];
		char panel[64];
		char chip[32];
		char pins[LCDVT_PINS][8];
	} words;
};

static inline const struct lcdvt_panel *setup_model(const struct setup *setup)
{
	return setup->model ? lcdvt_model_find(setup->model) : NULL;
}

/* NULL switches it off. */
static inline void setup_learn(struct setup *setup, enum option_id option, const char *value)
{
	setup->known.at[option].value = value;
	setup->known.at[option].given = true;
}

static inline void setup_learn_pin(struct setup *setup, enum lcdvt_pin pin, u16 line)
{
	sprintf(setup->words.pins[pin], "%u", line);
	setup_learn(setup, OPTION_PIN + pin, setup->words.pins[pin]);
}

/* trial.c */
void setup_describe(struct setup *setup, struct options *options);
int setup_parse(struct setup *setup, struct wiring *wiring);
int setup_show(struct setup *setup, unsigned int columns, unsigned int rows, const char *font,
	       const char *text);
void setup_let_go(struct setup *setup);

/* rival.c: offer to take the panel of the kernel's hd44780, and learn its settings. */
int setup_take_from_rival(struct setup *setup);

/* adapter.c and chip.c: where to look. */
bool setup_has_header_bus(void);
bool setup_header_bus_is_off(void);
bool setup_is_on_header_bus(const struct setup *setup);
int setup_choose_bus(struct setup *setup);
int setup_choose_chip(struct setup *setup);

/* header.c and bus.c: find the panel, and get leave to drive it. */
int setup_find_on_header(struct setup *setup);
int setup_find_on_bus(struct setup *setup);

/* port.c: ask about a panel that may have an I2C port of its own, since it cannot be probed. */
int setup_ask_for_port(struct setup *setup, bool may_be_backpack);
int setup_complete_port(struct setup *setup);

/* look.c, size.c and identify.c: ask what is on the glass, until all is known. */
int setup_learn_from_words(struct setup *setup);
int setup_learn_size(struct setup *setup);
int setup_identify(struct setup *setup);

/* settings.c */
int setup_check_options(struct setup *setup);
int setup_summarise(struct setup *setup, struct boot_panel *panel);
void setup_print_options(struct setup *setup);

/* driver.c */
bool setup_is_bound(const struct setup *setup);
int setup_release(struct setup *setup, const char *device);
void setup_rebind(struct setup *setup);
bool setup_load_module(void);
int setup_bind(struct setup *setup, const struct boot_panel *panel, bool *bound);

/* finish.c: save the settings, and give the panel to the driver. */
int setup_finish(struct setup *setup);

#endif

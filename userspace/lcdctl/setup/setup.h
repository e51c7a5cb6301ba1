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

/*
 * Results that never become an exit status. SETUP_NOT_FOUND: autodetection found no panel on the
 * header's I2C bus. SETUP_AGAIN: the user wants to start again.
 */
#define SETUP_NOT_FOUND		(STATUS_NO_NODE + 1)
#define SETUP_AGAIN		(STATUS_NO_NODE + 2)

#define SETUP_NO_ROM		LCDVT_CLASSIC_ROMS

/* A device and its driver, in sysfs. */
struct binding {
	char device[128];
	char driver[128];
};

/**
 * struct setup - the state of one run of "lcdctl setup"
 * @known: the options that the user gave or setup has learnt. @model, @columns and @rows take the
 *	place of --panel
 * @may_try: --try: the pins or the address that the options name may be driven
 * @config: --config, or NULL
 * @save: the option --save
 * @join: the option --join
 * @status: the option --status
 * @offline: --try=off: all answers come from the options, and no panel may be touched
 * @model: the name of the module or controller, or NULL
 * @columns: the panel's width, or 0 while it is unknown
 * @rows: the panel's height, or 0 while it is unknown
 * @may_be_backpack: no option names the wiring, so setup is to try the known backpacks
 * @is_plate: the panel is Adafruit's plate, which the overlay lcdvt-plate fully describes
 * @autodetect: setup is searching the header's I2C bus, though nobody has said that the panel is on
 *	I2C
 * @may_switch_bus_on: the user has agreed that setup may enable the header's I2C bus
 * @seen: a bit for each I2C address that was offered to the user, or that another driver owns
 * @bus_number: the number of the panel's I2C bus
 * @address: the panel's I2C address, or 0 while it is unknown
 * @bus_setting: the overlay parameter that selects the bus, with a leading comma; empty for the
 *	header's bus
 * @has_no_overlay: none of lcdvt's overlays can reach this bus or chip
 * @place: the sysfs path of the panel's I2C bus or GPIO chip
 * @device: where the kernel has, or would have, the panel in sysfs
 * @node: the panel's node in /dev, once the driver has made it
 * @released: the devices that setup_release() has unbound from their drivers
 * @released_count: the number of entries in @released
 * @has_rival: setup has taken the panel from the kernel's hd44780 driver, and @released lists that
 *	panel and its expander, if any
 * @target: the panel, still open from the last trial, or NULL
 * @is_synced: an HD44780's initialisation has been sent over the wiring in @known
 * @tries: the number of test words shown so far
 * @lines: the controller's line mode for the trials: 1 or 2
 * @rom: the &enum lcdvt_rom_id that the user has seen, or SETUP_NO_ROM
 * @is_unlit: the user has seen no light at either level
 * @needs_check: the result depends on the user's answers about the panel, and needs a final check
 * @strings: storage for the option values that @known points to
 */
struct setup {
	struct options known;
	bool may_try;
	const char *config;
	const struct option *save, *join, *status;
	bool offline;
	const char *model;
	unsigned int columns;
	unsigned int rows;
	bool may_be_backpack;
	bool is_plate;
	bool autodetect;
	bool may_switch_bus_on;
	u64 seen;
	unsigned int bus_number;
	unsigned int address;
	char bus_setting[CONFIG_LINE_SIZE / 2];
	bool has_no_overlay;
	char place[64];
	char device[128];
	char node[SYSTEM_NODE_SIZE];
	struct binding released[BOOT_MAX_RIVALS];
	unsigned int released_count;
	bool has_rival;
	struct target *target;
	bool is_synced;
	unsigned int tries;
	unsigned int lines;
	unsigned int rom;
	bool is_unlit;
	bool needs_check;
	struct {
		char bus[16];
		char address[16];
		char panel[64];
		char chip[32];
		char pins[LCDVT_PINS][8];
	} strings;
};

static inline const struct lcdvt_panel *setup_model(const struct setup *setup)
{
	return setup->model ? lcdvt_model_find(setup->model) : NULL;
}

/* Record an option in @setup->known as if the user had given it. A NULL @value means "off". */
static inline void setup_learn(struct setup *setup, enum option_id option, const char *value)
{
	setup->known.at[option].value = value;
	setup->known.at[option].given = true;
}

static inline void setup_learn_pin(struct setup *setup, enum lcdvt_pin pin, u16 line)
{
	sprintf(setup->strings.pins[pin], "%u", line);
	setup_learn(setup, OPTION_PIN + pin, setup->strings.pins[pin]);
}

/* trial.c */
void setup_describe(struct setup *setup, struct options *options);
int setup_parse(struct setup *setup, struct wiring *wiring);
int setup_show(struct setup *setup, unsigned int columns, unsigned int rows, const char *font,
	       const char *text);
void setup_close_target(struct setup *setup);

/* rival.c: offer to take the panel of the kernel's hd44780, and learn its settings. */
int setup_take_from_rival(struct setup *setup);

/* adapter.c and chip.c: where to look. */
bool setup_has_header_bus(void);
bool setup_header_bus_is_off(void);
bool setup_is_on_header_bus(const struct setup *setup);
int setup_choose_bus(struct setup *setup);
int setup_choose_chip(struct setup *setup);

/* header.c and bus.c: find the panel, and get the user's consent to drive it. */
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

/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line, and the standing options in the environment. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "core/bus/boards.h"
#include "lib/number.h"

#define OPTIONS_VARIABLE	"LCDCTL_OPTIONS"

/* Those that every command takes. */
enum option_id {
	OPTION_DEVICE,
	OPTION_GPIO,
	OPTION_I2C,
	OPTION_SIM,

	OPTION_PANEL,
	OPTION_ROM,
	OPTION_SPLIT_ROW,
	OPTION_TALL_FONT,
	OPTION_BUFFER_WIDTH,
	OPTION_OSCILLATOR,
	OPTION_PULSE,
	OPTION_VOLTS,
	OPTION_CONTRAST,
	OPTION_GLYPH_SLOTS,
	OPTION_REPAIR,
	OPTION_IDLE,
	OPTION_STATE,

	OPTION_CHIP,
	OPTION_PIN,		/* plus an enum lcdvt_pin */
	OPTION_BL_ACTIVE_LOW = OPTION_PIN + LCDVT_PINS,
	OPTION_READ_BACK,

	OPTION_ADDR,
	OPTION_I2C_SPEED,
	OPTION_PRESET,		/* plus a place in lcdvt_boards[] */

	OPTION_TRACE = OPTION_PRESET + LCDVT_BOARDS,
	OPTION_IMAGE,

	OPTION_LONG_LINES,
	OPTION_HELP,
	OPTION_VERSION,
	OPTIONS
};

/**
 * struct option - its declaration, and then what the user has said of it
 * @name: without its dashes. Namesakes of several commands must agree on having an @argument
 * @argument: what the help calls it, or NULL for a switch
 * @help: one line
 * @letter: its short form, or 0
 * @heading: starts a part of the help
 * @units: what may follow a number
 * @value: the argument; "on" for a switch; NULL if it is not in force
 * @given: it was named, even to switch it off
 * @typed: that was on the command line itself
 */
struct option {
	const char *name;
	const char *argument;
	const char *help;
	char letter;
	const char *heading;
	const struct unit *units;
	const char *value;
	bool given;
	bool typed;
};

extern const struct option option_table[OPTIONS];
extern const struct unit option_seconds[];

/**
 * struct options - what the user asked for
 * @at: by &enum option_id. A command's own options are variables of its file
 * @target: OPTION_DEVICE, OPTION_GPIO, OPTION_I2C or OPTION_SIM
 * @name: the first word that is no option, or NULL
 * @command: the one of that name, or NULL
 * @operands: the other such words, and then NULL
 * @count: how many they are
 * @stateless: the panel starts cold, and no screen is kept for it
 */
struct options {
	struct option at[OPTIONS];
	enum option_id target;
	const char *name;
	const struct command *command;
	char **operands;
	int count;
	bool stateless;
};

struct target;

/**
 * struct command - a file in commands/ declares one with COMMAND(), and so adds it
 * @name: as it is typed
 * @operands: what the help calls them
 * @summary: one line for the list of commands
 * @help: its own help, with @example at the end
 * @example: a command line
 * @run: returns the exit status
 * @use: in place of @run, for one that has nothing to check before the target is opened
 * @is_query: @use changes nothing unless it has operands
 * @options: its own, from OWN_OPTIONS(), or NULL
 * @most_operands: how many it takes, or ANY_NUMBER
 * @takes_program: whatever follows its first operand is no option of lcdctl's
 * @chooses_target: so the panel's options need none
 */
struct command {
	const char *name, *operands, *summary, *help, *example;
	int (*run)(const struct options *options);
	int (*use)(struct target *target, const struct options *options);
	bool is_query;
	struct option *const *options;
	unsigned int most_operands;
	bool takes_program;
	bool chooses_target;
};

#define ANY_NUMBER		UINT32_MAX
#define OWN_OPTIONS(...)	((struct option *const []){ __VA_ARGS__, NULL })

/* The linker makes one array of them all. */
#define COMMAND	static const struct command command \
	__attribute__((__used__, __section__("commands"), __aligned__(sizeof(void *))))
extern const struct command __start_commands[], __stop_commands[];
#define for_each_command(command) \
	for (const struct command *command = __start_commands; command < __stop_commands; command++)

/* @options keeps pointers into @argv, which is reordered. */
int options_parse(struct options *options, char **argv);

/* Object to what the command or the target has no use for. */
int options_check(struct options *options);

/* These leave @value alone if the option is not in force. */
int option_integer(const struct option *option, u32 least, u32 most, u32 *value);
int option_real(const struct option *option, double least, double most, double *value);
/* A TIME, in milliseconds and up to a day. */
int option_time(const struct option *option, double least_seconds, u32 *ms);
/* The place of its argument among the @count in @names. */
int option_choice(const struct option *option, const char *const *names, int count, int *value);

#endif

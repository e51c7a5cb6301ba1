/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line, and the standing options in the environment. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "core/bus/boards.h"
#include "lib/number.h"

#define OPTIONS_VARIABLE	"LCDCTL_OPTIONS"

/* The options that every command takes. */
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
	OPTION_PRESET,		/* plus an index into lcdvt_boards[] */

	OPTION_TRACE = OPTION_PRESET + LCDVT_BOARDS,
	OPTION_IMAGE,

	OPTION_LONG_LINES,
	OPTION_HELP,
	OPTION_VERSION,
	OPTIONS
};

/**
 * struct option - an option's declaration and, after parsing, its value
 * @name: the long name, without dashes. If several commands have an option of the same name, all or
 *	none of those options must have an @argument
 * @argument: the argument's name in the help, or NULL for a switch
 * @help: one line of help
 * @letter: the short form, or 0
 * @heading: the title of a section of the help that starts at this option, or NULL
 * @units: the suffixes that may follow a numeric argument
 * @value: the argument, or "on" for a switch; NULL if the option is absent or switched off
 * @given: the command line or OPTIONS_VARIABLE names the option, even if only with "=off"
 * @typed: the command line itself names the option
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
 * @at: the common options, indexed by &enum option_id. A command's own options are variables in the
 *	command's file
 * @target: OPTION_DEVICE, OPTION_GPIO, OPTION_I2C or OPTION_SIM
 * @name: the first word that is not an option, or NULL
 * @command: the command called @name, or NULL
 * @operands: the words after @name that are not options, terminated by NULL
 * @count: the number of @operands
 * @stateless: the panel starts cold, and no state file is loaded or saved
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
 * struct command - a subcommand, which a file in commands/ registers with COMMAND()
 * @name: the word that selects the command
 * @operands: the operands as the usage line shows them
 * @summary: one line for the list of commands
 * @help: the text of "lcdctl COMMAND --help"
 * @example: a command line that is printed at the end of the help
 * @run: runs the command and returns the exit status
 * @use: replaces @run in a command that has nothing to check before the target is opened. The
 *	caller opens and closes the target
 * @is_query: without operands, @use only reads, so the target is opened with TARGET_QUERY
 * @options: the command's own options, from OWN_OPTIONS(), or NULL
 * @most_operands: the maximum number of operands, or ANY_NUMBER
 * @takes_program: the words after the first operand are a program's arguments, not lcdctl's options
 * @chooses_target: the command picks a target itself, so the options that describe a panel apply
 *	even without --gpio, --i2c or --sim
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

/* The linker collects every COMMAND into one array, the section "commands". */
#define COMMAND	static const struct command command \
	__attribute__((__used__, __section__("commands"), __aligned__(sizeof(void *))))
extern const struct command __start_commands[], __stop_commands[];
#define for_each_command(command) \
	for (const struct command *command = __start_commands; command < __stop_commands; command++)

/* @options keeps pointers into @argv, which is reordered. */
int options_parse(struct options *options, char **argv);

/* Reject, or warn of, options and operands that do not apply to the command or the target. */
int options_check(struct options *options);

/* These four parsers leave their result unchanged if @option has no value. */
int option_integer(const struct option *option, u32 least, u32 most, u32 *value);
int option_real(const struct option *option, double least, double most, double *value);
/* Parse a TIME argument of at most a day, and store the time in milliseconds. */
int option_time(const struct option *option, double least_seconds, u32 *ms);
/* Store the index of the option's argument in @names, which has @count entries. */
int option_choice(const struct option *option, const char *const *names, int count, int *value);

#endif

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: text on a character LCD, through the driver, on GPIO lines or I2C, or simulated. */

#include <signal.h>

#include "boot/missing.h"
#include "events.h"
#include "report.h"
#include "targets/target.h"
#include "version.h"
#include "wiring/libgpiod.h"
#include "wiring/wiring.h"

static void print_option(const struct option *option)
{
	int width;

	if (option->heading)
		printf("\n%s:\n", option->heading);
	width = option->letter ? printf("  -%c, ", option->letter) : printf("  ");
	width += printf("--%s %s", option->name, option->argument ?: "");
	printf("%*s%s\n", 22 - width, "", option->help);
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl [OPTION...] %s %s\n\n%s\n\n", command->name, command->operands,
	       command->help);
	for (struct option *const *own = command->options; own && *own; own++)
		print_option(*own);
	printf("%sExample:\n  %s\n", command->options ? "\n" : "", command->example);
}

static void print_panel_help(void)
{
	puts("These options choose and describe a panel. Every command takes them.");
	for (int id = 0; id < OPTIONS; id++)
		print_option(&option_table[id]);
	printf("\nModels: %s\n", wiring_model_names());
	printf("ROMs: %s\n", wiring_rom_names());
}

static void print_help(void)
{
	puts("Usage: lcdctl [TARGET] COMMAND [OPTION...]\n\nCommands:");
	for_each_command(command)
		printf("  %-20s%s\n", command->name, command->summary);
	for (int id = 0; id <= OPTION_SIM; id++)
		print_option(&option_table[id]);
	puts("\nTo read on:\n"
	     "  lcdctl COMMAND --help   a command's options, and an example\n"
	     "  lcdctl --help panel     the panel's size, ROM and pins, for the last three targets\n"
	     "  man lcdctl              everything, with the limits\n\n"
	     "Standing options can go in " OPTIONS_VARIABLE ". To try it without a panel:\n"
	     "  lcdctl --sim --panel 20x4 write Hello");
}

static int run(const struct command *command, const struct options *options)
{
	enum target_access access = TARGET_CHANGE;
	struct target *target;

	if (command->run)
		return command->run(options);
	if (command->is_query && !options->count)
		access = TARGET_QUERY;
	return target_open(&target, options, access) ?:
	       target_close(target, command->use(target, options));
}

static int dispatch(struct options *options)
{
	bool wants_help = options->at[OPTION_HELP].value;
	const char *topic = options->name ?: "";

	if (wants_help && options->command)
		print_command_help(options->command);
	else if (wants_help && !strcmp(topic, "panel"))
		print_panel_help();
	else if (wants_help)
		print_help();
	else if (options->at[OPTION_VERSION].value)
		printf("lcdctl %s (libgpiod: %s)\n", LCDVT_VERSION, lines_library());
	else if (!options->name)
		return misuse("a command is missing; see lcdctl --help");
	else if (!options->command)
		return misuse("unknown command \"%s\"; see lcdctl --help", options->name);
	else
		return options_check(options) ?: run(options->command, options);
	return 0;
}

int main(int argc, char **argv)
{
	struct options options;
	int status = options_parse(&options, argv) ?: dispatch(&options);

	if (status == STATUS_NO_NODE) {
		if (!missing_explain())
			report("--i2c BUS and --gpio need no driver, and --sim no panel");
		status = STATUS_FAILED;
	}
	if (fflush(stdout) || ferror(stdout))
		status = fail("standard output: %m");

	/*
	 * Re-raise a caught signal: a shell leaves a loop only if the command died
	 * of the signal.
	 */
	if (events_signal()) {
		signal(events_signal(), SIG_DFL);
		raise(events_signal());
	}
	return status;
}

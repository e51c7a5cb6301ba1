// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>

#include "options.h"
#include "report.h"

#define MAX_STANDING_BYTES	1024
#define MAX_CHOICE_BYTES	128

/*
 * Index the common options and then the options of every command. An option may precede
 * the command's name, so the parser cannot limit itself to one command's options.
 */
static struct option *nth_option(struct options *options, int n)
{
	if (n < OPTIONS)
		return &options->at[n];
	for_each_command(command)
		for (struct option *const *own = command->options; own && *own; own++)
			if (n-- == OPTIONS)
				return *own;
	return NULL;
}

#define for_each_option(option, n, options) \
	for (int n = 0; (option = nth_option(options, n)); n++)

/*
 * Abbreviations do not match, because adding an option could make them ambiguous.
 * An underscore matches a dash, so --pin_rs works like the overlay's parameter.
 */
static bool is_named(const struct option *option, const char *word)
{
	const char *name = option->name;

	for (; *name && *name == (*word == '_' ? '-' : *word); name++)
		word++;
	return !*name && (!*word || *word == '=');
}

/*
 * @value is the argument attached to the option, as in --name=value, or NULL. An
 * option that needs an argument and has none attached consumes the next word of @rest.
 */
static int set_option(struct options *options, int id, const char *value, char ***rest)
{
	struct option *named = nth_option(options, id), *option;

	if (named->argument) {
		if (!value && **rest)
			value = *(*rest)++;
		if (!value)
			return misuse("--%s needs its %s", named->name, named->argument);
	} else if (!value || !strcmp(value, "on")) {
		value = "on";
	} else if (!strcmp(value, "off") && id > OPTION_SIM) {
		value = NULL;
	} else {
		return misuse("--%s cannot be \"%s\"", named->name, value);
	}

	if (id <= OPTION_SIM) {
		if (id != options->target && options->at[options->target].typed)
			return misuse("choose one of --device, --gpio, --i2c and --sim");
		options->target = id;
	}
	for_each_option(option, n, options) {
		if (is_named(option, named->name)) {
			option->value = value;
			option->given = true;
			option->typed = true;
		}
	}
	return 0;
}

static int parse_long(struct options *options, const char *word, char ***rest)
{
	const char *end = strchr(word, '=');
	const struct option *option;

	for_each_option(option, id, options)
		if (is_named(option, word + 2))
			return set_option(options, id, end ? end + 1 : NULL, rest);
	return misuse("unknown option %s; see lcdctl --help", word);
}

static int parse_letters(struct options *options, const char *word, char ***rest)
{
	for (const char *letter = word + 1; *letter; letter++) {
		const struct option *option;
		int id = 0;

		while ((option = nth_option(options, id)) && option->letter != *letter)
			id++;
		if (!option)
			return misuse("unknown option %s; if it is text, put -- before it", word);
		if (option->argument)
			return set_option(options, id, letter[1] ? letter + 1 : NULL, rest);
		set_option(options, id, NULL, rest);
	}
	return 0;
}

/* Whether @word looks like an option. Text such as "-5", "-- MENU --" or "--:--" does not. */
static bool is_option(const char *word)
{
	const char *name, *end;

	if (word[0] != '-')
		return false;
	name = word + 1 + (word[1] == '-');
	for (end = name; isalnum((u8)*end) || *end == '-' || *end == '_'; end++)
		;
	return !strcmp(word, "--") ||
	       (isalpha((u8)*name) && isalnum((u8)end[-1]) && (!*end || *end == '='));
}

static int parse_words(struct options *options, char **words)
{
	bool only_operands = false;
	int status = 0;

	options->operands = words;
	while (*words && !status) {
		char *word = *words++;

		if (!only_operands && is_option(word)) {
			if (word[1] != '-')
				status = parse_letters(options, word, &words);
			else if (word[2])
				status = parse_long(options, word, &words);
			else
				only_operands = true;
		} else if (!options->name) {
			options->name = word;
			for_each_command(command)
				if (!strcmp(word, command->name))
					options->command = command;
		} else {
			options->operands[options->count++] = word;
			only_operands |= options->command && options->command->takes_program;
		}
	}
	options->operands[options->count] = NULL;
	return status;
}

static int parse_standing(struct options *options, const char *variable)
{
	static char text[MAX_STANDING_BYTES + 1];
	static char *words[MAX_STANDING_BYTES / 2 + 1];
	struct option *option;
	size_t count = 0;

	if (strlen(variable) > MAX_STANDING_BYTES)
		return misuse("more than %d bytes of options", MAX_STANDING_BYTES);
	strcpy(text, variable);
	for (char *word = strtok(text, " \t\r\n"); word; word = strtok(NULL, " \t\r\n"))
		words[count++] = word;
	if (parse_words(options, words))
		return STATUS_MISUSED;
	for_each_option(option, n, options)
		option->typed = false;
	return options->name ? misuse("\"%s\" is not an option", options->name) : 0;
}

int options_parse(struct options *options, char **argv)
{
	*options = (struct options){ .target = OPTION_DEVICE };
	memcpy(options->at, option_table, sizeof(option_table));
	if (parse_standing(options, getenv(OPTIONS_VARIABLE) ?: ""))
		return misuse("that is in the environment variable " OPTIONS_VARIABLE);
	return parse_words(options, argv[0] ? argv + 1 : argv);
}

static bool takes(const struct command *command, const char *name)
{
	for (struct option *const *own = command->options; own && *own; own++)
		if (is_named(*own, name))
			return true;
	return false;
}

int options_check(struct options *options)
{
	const struct command *command = options->command;
	bool has_driver = options->target == OPTION_DEVICE && !command->chooses_target;
	bool has_text = options->count, has_escapes = false;
	const struct option *option;

	if (options->count > command->most_operands)
		return misuse("\"%s\" is more than %s takes",
			      options->operands[command->most_operands], command->name);
	for_each_option(option, id, options) {
		if (option->value && option->argument && !strcmp(option->argument, "TEXT"))
			has_text = true;
		if (!option->typed || id < OPTION_PANEL)
			continue;
		has_escapes |= is_named(option, "escapes");
		if (id >= OPTIONS && !takes(command, option->name))
			return misuse("%s does not take --%s", command->name, option->name);
		if (id >= OPTION_TRACE && id <= OPTION_IMAGE && options->target != OPTION_SIM)
			return misuse("--%s needs --sim", option->name);
		if (id < OPTION_TRACE && has_driver)
			report("--%s is ignored without --gpio, --i2c or --sim: the driver decides",
			       option->name);
		if (id >= OPTION_ADDR && id < OPTION_TRACE && options->target == OPTION_GPIO)
			return misuse("--%s needs --i2c", option->name);
		if (id == OPTION_CHIP && options->target == OPTION_I2C)
			return misuse("--%s needs --gpio", option->name);
	}
	return has_escapes && !has_text ? misuse("--escapes is for TEXT on the command line") : 0;
}

int option_integer(const struct option *option, u32 least, u32 most, u32 *value)
{
	double number;

	if (!option->value)
		return 0;
	/* Allow for the rounding error of multiplying by a unit's factor. */
	if (!number_parse_quantity(option->value, option->units, &number) || number < least ||
	    number > most || __builtin_fabs(number - (u32)(number + 0.5)) > 0.000001)
		return misuse("--%s takes a whole number from %u to %u, not \"%s\"",
			      option->name, least, most, option->value);
	*value = number + 0.5;
	return 0;
}

int option_real(const struct option *option, double least, double most, double *value)
{
	const char *text = option->value;

	if (text &&
	    (!number_parse_quantity(text, option->units, value) || *value < least || *value > most))
		return misuse("--%s takes a number from %g to %g, not \"%s\"",
			      option->name, least, most, text);
	return 0;
}

int option_time(const struct option *option, double least_seconds, u32 *ms)
{
	double seconds = 0;
	int status = option_real(option, least_seconds, 86400, &seconds);

	if (!status && option->value)
		*ms = seconds ? max(seconds * 1000 + 0.5, 1.0) : 0;
	return status;
}

int option_choice(const struct option *option, const char *const *names, int count, int *value)
{
	char list[MAX_CHOICE_BYTES], *end = list;

	if (!option->value)
		return 0;
	for (int i = 0; i < count; i++) {
		if (!strcasecmp(option->value, names[i])) {
			*value = i;
			return 0;
		}
		if (i)
			end = stpcpy(end, i < count - 1 ? ", " : " or ");
		end = stpcpy(end, names[i]);
	}
	return misuse("--%s takes %s, not \"%s\"", option->name, list, option->value);
}

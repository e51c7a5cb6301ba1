/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line, and the standing options in the environment. */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "core/bus/io.h"
#include "input/text.h"

#define OPTIONS_VARIABLE	"LCDCTL_OPTIONS"

enum option {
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
	OPTION_STATE,

	OPTION_CHIP,
	OPTION_PIN,		/* plus an enum lcdvt_pin */
	OPTION_BL_ACTIVE_LOW = OPTION_PIN + LCDVT_PINS,
	OPTION_READ_BACK,

	OPTION_ADDR,
	OPTION_I2C_SPEED,
	OPTION_PCF8574,
	OPTION_PCF8574A,
	OPTION_MJKDZ,
	OPTION_ELECTROFUN,
	OPTION_ADAFRUIT,

	OPTION_TRACE,
	OPTION_IMAGE,

	OPTION_LONG_LINES,

	/* Each command has its own choice of these. */
	OPTION_ESCAPES,
	OPTION_NO_NEWLINE,
	OPTION_CLEAR,
	OPTION_ROW,
	OPTION_ALIGN,
	OPTION_ENCODING,
	OPTION_LABEL,
	OPTION_TEXT,
	OPTION_MAX,
	OPTION_SPEED,
	OPTION_COUNT,
	OPTION_ALL,
	OPTION_JSON,
	OPTION_TRY,
	OPTION_SAVE,
	OPTION_CONFIG,
	OPTION_JOIN,

	OPTION_HELP,
	OPTION_VERSION,
	OPTIONS
};

_Static_assert(OPTIONS <= 64, "each option needs a bit of a u64");

/**
 * struct options - what the user asked for
 * @value: each option's argument; "on" for a switch; NULL if it is not in force
 * @given: a bit for each option that was named, even to switch it off
 * @typed: the same for those on the command line itself
 * @target: OPTION_DEVICE, OPTION_GPIO, OPTION_I2C or OPTION_SIM
 * @command: the first word that is no option, or NULL
 * @operands: the other such words, and then NULL
 * @count: how many they are
 * @stateless: the panel starts cold, and no screen is kept for it
 */
struct options {
	const char *value[OPTIONS];
	u64 given;
	u64 typed;
	enum option target;
	const char *command;
	char **operands;
	int count;
	bool stateless;
};

/* @options keeps pointers into @argv, which is reordered. */
int options_parse(struct options *options, char **argv);

/* Object to typed options that the target, or a command that takes @accepted, has no use for. */
int options_check(const struct options *options, u64 accepted);

/* The long name, without its dashes. */
const char *option_name(enum option option);

/* These three leave @value alone if the option is not in force. */
int option_integer(const struct options *options, enum option option, u32 least, u32 most,
		   u32 *value);
int option_real(const struct options *options, enum option option, double least, double most,
		double *value);
/* The place of its argument among the @count in @names. */
int option_choice(const struct options *options, enum option option, const char *const *names,
		  int count, int *value);

/* Append @words to @text, as --encoding and --escapes say. */
static inline int options_text(const struct options *options, char *const *words, struct text *text)
{
	return text_from_words(text, words, options->value[OPTION_ENCODING],
			       options->value[OPTION_ESCAPES]);
}

void options_print_help(void);

#endif

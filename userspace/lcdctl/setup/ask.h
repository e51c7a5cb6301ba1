/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Questions on standard output, and their answers from standard input. A question is repeated
 * until the answer is valid. If the input ends first, the error message names @option as another
 * way to give the answer.
 */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include "options.h"
#include "system.h"

/* With @may_assume_no, an empty line is a no. */
int ask_yes(bool *yes, bool may_assume_no, const char *option, const char *format, ...)
	PRINTF_LIKE(4, 5);

/* Ask for consent to do something. An empty line or the end of the input is a no. */
int ask_consent(bool *yes, const char *format, ...) PRINTF_LIKE(2, 3);

/* Like ask_consent(), but if @more is not NULL, the answer "s" sets both @yes and @more. */
int ask_consent_or_more(bool *yes, bool *more, const char *question);

/*
 * Ask for a number from @least to @most. @usual describes the default in the prompt, and an
 * empty line then leaves @number unchanged. If @usual is NULL, a number must be typed.
 */
int ask_number(unsigned int *number, unsigned int least, unsigned int most, const char *usual,
	       const char *option, const char *question);

/* Store the index of the user's choice. With @may_assume_first, an empty line chooses index 0. */
int ask_choice(unsigned int *index, const char *const *choices, unsigned int count,
	       bool may_assume_first, const char *option, const char *question);

#endif

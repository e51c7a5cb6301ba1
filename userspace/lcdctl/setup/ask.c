// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <limits.h>
#include <unistd.h>

#include "ask.h"
#include "events.h"

#define MAX_ANSWER	16
#define MAX_QUESTION	(PATH_MAX + 256)

/*
 * Read without stdio's buffer, so that a signal ends the wait and the answers to later questions
 * stay in the input.
 */
static bool read_byte(char *byte)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	while (!input.revents && !events_signal())
		events_wait(&input, 1, U64_MAX);
	return !events_signal() && read(STDIN_FILENO, byte, 1) == 1;
}

/*
 * Ask @question, and store the reply in @answer, trimmed and in lower case. Return false at the
 * end of the input or after a signal.
 */
static bool read_answer(const char *question, const char *hint, char answer[MAX_ANSWER])
{
	size_t length = 0;
	char byte = 0;

	printf("%s [%s] ", question, hint);
	fflush(stdout);
	while (read_byte(&byte) && byte != '\n')
		if (length < MAX_ANSWER - 1 && (length || !isspace((u8)byte)))
			answer[length++] = tolower((u8)byte);
	while (length && isspace((u8)answer[length - 1]))
		length--;
	answer[length] = '\0';
	if (byte != '\n' || !isatty(STDIN_FILENO))
		putchar('\n');
	fflush(stdout);
	return !events_signal() && (length || byte == '\n');
}

static int fail_unanswered(const char *option)
{
	return events_signal() ? STATUS_FAILED : fail("no answer came; %s gives it", option);
}

static bool parse_yes(const char *answer, bool *yes, bool *more)
{
	if (more)
		*more = !strcmp(answer, "s");
	*yes = !strcmp(answer, "y") || !strcmp(answer, "yes") || (more && *more);
	if (*yes || !strcmp(answer, "n") || !strcmp(answer, "no"))
		return true;
	printf("Please type y for yes%s or n for no, and then Enter.\n", more ? ", s," : "");
	return false;
}

int ask_yes(bool *yes, bool may_assume_no, const char *option, const char *format, ...)
{
	char question[MAX_QUESTION], answer[MAX_ANSWER];

	FORMAT_INTO(question, format);
	do {
		if (!read_answer(question, may_assume_no ? "y/N" : "y/n", answer))
			return fail_unanswered(option);
	} while (!parse_yes(*answer || !may_assume_no ? answer : "n", yes, NULL));
	return 0;
}

int ask_consent_or_more(bool *yes, bool *more, const char *question)
{
	char answer[MAX_ANSWER];

	*yes = false;
	while (read_answer(question, more ? "y/s/N" : "y/N", answer) && *answer &&
	       !parse_yes(answer, yes, more))
		;
	return events_signal() ? STATUS_FAILED : 0;
}

int ask_consent(bool *yes, const char *format, ...)
{
	char question[MAX_QUESTION];

	return ask_consent_or_more(yes, NULL, FORMAT_INTO(question, format));
}

int ask_number(unsigned int *number, unsigned int least, unsigned int most, const char *usual,
	       const char *option, const char *question)
{
	char hint[64], answer[MAX_ANSWER];
	u64 value;

	snprintf(hint, sizeof(hint), "%u-%u", least, most);
	if (usual)
		append_to(hint, sizeof(hint), ", or Enter for %s", usual);
	while (read_answer(question, hint, answer)) {
		if (!*answer && usual)
			return 0;
		if (number_parse(answer, 10, most, &value) && value >= least) {
			*number = value;
			return 0;
		}
		printf("Please type a number from %u to %u, and then Enter.\n", least, most);
	}
	return fail_unanswered(option);
}

int ask_choice(unsigned int *index, const char *const *choices, unsigned int count,
	       bool may_assume_first, const char *option, const char *question)
{
	unsigned int number = 1;
	int status;

	putchar('\n');
	for (unsigned int i = 0; i < count; i++)
		printf("  %u  %s\n", i + 1, choices[i]);
	putchar('\n');
	status = ask_number(&number, 1, count, may_assume_first ? "1" : NULL, option, question);
	*index = number - 1;
	return status;
}

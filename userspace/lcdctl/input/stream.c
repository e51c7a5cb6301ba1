// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "report.h"
#include "stream.h"
#include "text.h"

int input_open(struct input *input, const char *encoding, text_sink sink, void *context)
{
	input->ended = false;
	input->length = 0;
	return decoder_open(&input->decoder, file_name("-"), encoding, sink, context);
}

static int end_line(struct input *input)
{
	input->line[input->length] = '\0';
	input->length = 0;
	return input->sink(input->context, input->line, ++input->number);
}

static int split_lines(void *context, const char *text, size_t length)
{
	struct input *input = context;
	int status = 0;

	for (const char *byte = text; byte < text + length && !status; byte++) {
		if (*byte == '\r' || *byte == '\n') {
			/* A progress meter puts its CR first; that is no empty line. */
			if (input->length || (*byte == '\n' && !input->after_return)) {
				status = end_line(input);
				input->after_return = *byte == '\r';
			} else if (*byte == '\n') {
				input->after_return = false;
			}
		} else if (*byte && input->length < INPUT_MAX_LINE) {
			input->line[input->length++] = *byte;
		}
	}
	return status;
}

int input_open_lines(struct input *input, const char *encoding, line_sink sink, void *context)
{
	input->sink = sink;
	input->context = context;
	input->number = 0;
	input->after_return = false;
	return input_open(input, encoding, split_lines, input);
}

void input_close(struct input *input)
{
	decoder_close(&input->decoder);
}

int input_read(struct input *input)
{
	int status;

	terminal_disturbed |= isatty(STDIN_FILENO);
	status = decoder_read(&input->decoder, STDIN_FILENO, &input->ended);
	return status ?: input->ended && input->length ? end_line(input) : 0;
}

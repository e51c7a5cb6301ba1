/* SPDX-License-Identifier: GPL-2.0-only */
/* Standard input, followed as it comes while the glass is kept up. */
#ifndef LCDCTL_STREAM_H
#define LCDCTL_STREAM_H

#include "decoder.h"
#include "targets/target.h"

/* What a longer line has beyond this many bytes is dropped. */
#define INPUT_MAX_LINE	4096

/* Takes each line without its ending. @number counts from 1, and is 0 for the command line. */
typedef int (*line_sink)(void *context, const char *line, unsigned long number);

/**
 * struct input - standard input
 * @decoder: turns it into UTF-8
 * @ended: there is no more
 * @sink: where lines go, if it is read as lines
 * @context: its argument
 * @number: the lines so far
 * @after_return: the last byte was a CR, so that an LF ends no further line
 * @length: of @line
 * @line: the unfinished line
 */
struct input {
	struct decoder decoder;
	bool ended;
	line_sink sink;
	void *context;
	unsigned long number;
	bool after_return;
	size_t length;
	char line[INPUT_MAX_LINE + 1];
};

int input_open(struct input *input, const struct options *options, text_sink sink, void *context);
/* A line ends at LF, CR or both. */
int input_open_lines(struct input *input, const struct options *options, line_sink sink,
		     void *context);
void input_close(struct input *input);

/* Wait until @deadline at the latest, and pass on what has come. */
int input_step(struct input *input, struct target *target, u64 deadline);

/* Pass on all of it, up to its end or a signal, and close it. */
int input_follow(struct input *input, struct target *target);

/* Give @sink the operands as one line or, if there are none, each line of standard input. */
int input_each_line(const struct options *options, struct target *target, line_sink sink,
		    void *context);

#endif

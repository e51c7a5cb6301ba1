// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl write */

#include "commands.h"
#include "input/cells.h"
#include "input/text.h"
#include "report.h"
#include "targets/follow.h"
#include "targets/paint.h"

struct writer {
	struct target *target;
	unsigned int row;
	bool must_clear;
};

/* The clearing waits for the first text, however long that takes, so nothing flickers. */
static int clear_once(struct writer *writer)
{
	if (!writer->must_clear)
		return 0;
	writer->must_clear = false;
	return target_print(writer->target, "\f");
}

static int write_piece(void *context, const char *text, size_t length)
{
	struct writer *writer = context;

	return clear_once(writer) ?: target_write(writer->target, text, length);
}

static int write_row(void *context, const char *line, unsigned long number)
{
	struct writer *writer = context;
	u32 cells[LCDVT_MAX_COLUMNS];

	cells_blank(cells, ARRAY_SIZE(cells));
	cells_from_text(line, cells, writer->target->info.columns);
	return clear_once(writer) ?: paint_rows(writer->target, writer->row, 1, cells);
}

static int write_operands(struct writer *writer, const struct options *options)
{
	struct text text = {};
	int status;

	status = options_text(options, options->operands, &text) ?:
		 text_append(&text, "\n", options->value[OPTION_NO_NEWLINE] ? 0 : 1) ?:
		 write_piece(writer, text.bytes, text.length);
	free(text.bytes);
	return status;
}

int command_write(const struct options *options)
{
	struct writer writer = { .must_clear = options->value[OPTION_CLEAR] };
	struct input input;
	int status;

	status = target_open(&writer.target, options, TARGET_CHANGE);
	if (status)
		return status;
	if (options->value[OPTION_ROW])
		status = paint_first_row(options, writer.target, &writer.row) ?:
			 follow_each_line(options, writer.target, write_row, &writer);
	else if (options->count)
		status = write_operands(&writer, options);
	else
		status = input_open(&input, options->value[OPTION_ENCODING], write_piece,
				    &writer) ?: follow_to_end(&input, writer.target);
	return target_close(writer.target, status ?: clear_once(&writer));
}

// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl marquee */

#include "commands.h"
#include "events.h"
#include "input/cells.h"
#include "report.h"
#include "targets/follow.h"
#include "targets/paint.h"

#define MAX_CELLS	INPUT_MAX_LINE
#define GAP_CELLS	4

/**
 * struct marquee - a ring of text that turns through a row
 * @target: the panel
 * @row: the row
 * @step_ns: the time that each position stays
 * @due: when the next step is
 * @length: the cells of the ring, its gap included; 0 until there is text
 * @steps: how far it has turned
 * @cells: the ring
 */
struct marquee {
	struct target *target;
	unsigned int row;
	u64 step_ns;
	u64 due;
	size_t length;
	u64 steps;
	u32 cells[MAX_CELLS + GAP_CELLS];
};

static int paint(struct marquee *marquee)
{
	u32 cells[LCDVT_MAX_COLUMNS];

	for (unsigned int i = 0; i < marquee->target->info.columns; i++)
		cells[i] = marquee->cells[(marquee->steps + i) % marquee->length];
	return paint_rows(marquee->target, marquee->row, 1, cells);
}

static int set_text(void *context, const char *line, unsigned long number)
{
	struct marquee *marquee = context;
	u32 cells[ARRAY_SIZE(marquee->cells)];
	size_t count = cells_from_text(line, cells, MAX_CELLS + 1);
	size_t length = max(count + GAP_CELLS, (size_t)marquee->target->info.columns);

	if (count > MAX_CELLS)
		return misuse("a marquee has at most %d characters", MAX_CELLS);
	cells_blank(cells + count, length - count);
	/* A loop that prints the same title each second must not hold it at its start. */
	if (length == marquee->length && !memcmp(cells, marquee->cells, length * sizeof(*cells)))
		return 0;
	memcpy(marquee->cells, cells, length * sizeof(*cells));
	marquee->length = length;
	marquee->steps = 0;
	marquee->due = events_now() + marquee->step_ns;
	return paint(marquee);
}

static int turn(struct marquee *marquee, struct input *input, u32 rounds)
{
	int status = 0;

	while (!status && !events_signal()) {
		u64 now = events_now();

		if (marquee->length ? rounds && marquee->steps == (u64)rounds * marquee->length :
				      input->ended)
			break;
		if (now >= marquee->due) {
			marquee->steps++;
			/* Keep the pace, but do not race to make up for a long pause. */
			marquee->due = max(marquee->due + marquee->step_ns, now);
			status = paint(marquee);
		}
		status = status ?: follow_until(input, marquee->target, marquee->due);
	}
	return status;
}

static int play(struct marquee *marquee, const struct options *options, u32 rounds)
{
	struct input input;
	int status;

	status = paint_first_row(options, marquee->target, &marquee->row) ?:
		 input_open_lines(&input, options->value[OPTION_ENCODING], set_text, marquee);
	if (status)
		return status;
	input.ended = options->count;
	if (options->count)
		status = follow_each_line(options, marquee->target, set_text, marquee);
	status = status ?: turn(marquee, &input, rounds);
	input_close(&input);
	return status;
}

int command_marquee(const struct options *options)
{
	struct marquee marquee = { .due = U64_MAX };
	double speed = 3;
	u32 rounds = 0;
	int status;

	status = option_real(options, OPTION_SPEED, 0.01, 1000, &speed) ?:
		 option_integer(options, OPTION_COUNT, 1, UINT32_MAX, &rounds) ?:
		 target_open(&marquee.target, options, TARGET_CHANGE);
	if (status)
		return status;
	marquee.step_ns = NSEC_PER_SEC / speed;
	return target_close(marquee.target, play(&marquee, options, rounds));
}

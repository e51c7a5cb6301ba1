/* SPDX-License-Identifier: GPL-2.0-only */
/* Read standard input as it arrives, and keep updating the glass while waiting. */
#ifndef LCDCTL_FOLLOW_H
#define LCDCTL_FOLLOW_H

#include "input/stream.h"
#include "input/text.h"
#include "targets/target.h"

/* Wait for input until @deadline at the latest, and pass any input to the sink of @input. */
int follow_until(struct input *input, struct target *target, u64 deadline);

/*
 * Pass standard input to the sink of @input until end of file or a signal, then close @input.
 * Unless @sync_fd is -1, each byte read from that socket is a sync request. The reply is '0' once
 * the glass shows all the input so far, or '1' if the glass cannot be updated.
 */
int follow_to_end(struct input *input, struct target *target, int sync_fd);

/* Give @sink the operands as one line or, if there are none, each line of standard input. */
int follow_lines(const struct options *options, struct target *target, bool latest_only,
		 line_sink sink, void *context);

#endif

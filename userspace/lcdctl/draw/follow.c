// SPDX-License-Identifier: GPL-2.0-only

#include <sys/socket.h>
#include <unistd.h>

#include "events.h"
#include "follow.h"

int follow_until(struct input *input, struct target *target, u64 deadline)
{
	struct pollfd fd = { .fd = input->ended ? -1 : STDIN_FILENO, .events = POLLIN };
	int status = target_wait(target, &fd, 1, deadline);

	if (status || !fd.revents)
		return status;
	return input_read(input);
}

/* Answer one sync request. Return @sync_fd, or -1 if the peer has closed the socket. */
static int answer_sync(struct target *target, int sync_fd)
{
	char byte;

	if (read(sync_fd, &byte, 1) != 1)
		return -1;
	byte = target->ops->catch_up(target) ? '1' : '0';
	return send(sync_fd, &byte, 1, MSG_NOSIGNAL) == 1 ? sync_fd : -1;
}

int follow_to_end(struct input *input, struct target *target, int sync_fd)
{
	int status = 0;

	while (!status && !input->ended && !events_signal()) {
		struct pollfd fds[] = { { STDIN_FILENO, POLLIN }, { sync_fd, POLLIN } };

		status = target_wait(target, fds, ARRAY_SIZE(fds), U64_MAX);
		/*
		 * poll() checks standard input before the socket, so text and then a sync request
		 * can both arrive between the two checks. Poll standard input again before
		 * answering the request.
		 */
		if (!status && (fds[0].revents || (fds[1].revents && poll(fds, 1, 0) > 0)))
			status = input_read(input);
		else if (!status && fds[1].revents)
			sync_fd = answer_sync(target, sync_fd);
	}
	input_close(input);
	return status;
}

int follow_lines(const struct options *options, struct target *target, bool latest_only,
		 line_sink sink, void *context)
{
	struct text text = {};
	struct input input;
	int status;

	if (!options->count)
		return input_open_lines(&input, latest_only, sink, context) ?:
		       follow_to_end(&input, target, -1);
	status = text_from_words(&text, options->operands) ?: sink(context, text.bytes, 0);
	free(text.bytes);
	return status;
}

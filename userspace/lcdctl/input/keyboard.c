// SPDX-License-Identifier: GPL-2.0-only

#include <sys/stat.h>
#include <unistd.h>

#include "events.h"
#include "keyboard.h"

/*
 * Curses discards input that arrives before it has started. So piped input is held until the
 * program's output has paused for QUIET_NS, or for LONGEST_HOLD_NS at most.
 */
#define QUIET_NS	(100 * NSEC_PER_MSEC)
#define LONGEST_HOLD_NS	NSEC_PER_SEC
#define EOF_REPEAT_NS	(200 * NSEC_PER_MSEC)

/* Is standard input a pipe or a file? /dev/null does not count: it means "no keyboard". */
static bool is_piped(void)
{
	struct stat node;

	return !fstat(STDIN_FILENO, &node) && !S_ISCHR(node.st_mode);
}

void keyboard_open(struct keyboard *keyboard, int pty, int tty)
{
	bool is_terminal = isatty(STDIN_FILENO);
	struct termios modes;
	pid_t foreground;

	*keyboard = (struct keyboard){ .pty = pty, .tty = tty, .due = U64_MAX };
	keyboard->is_piped = is_piped();
	if (keyboard->is_piped) {
		keyboard->hold_limit = events_now() + LONGEST_HOLD_NS;
		keyboard->due = keyboard->hold_limit;
	}
	if (!tcgetattr(tty, &modes)) {
		modes.c_iflag |= IUTF8;
		/* Input from a file or pipe was not typed, and with echo would show twice. */
		if (!is_terminal)
			modes.c_lflag &= ~ECHO;
		tcsetattr(tty, TCSANOW, &modes);
	}
	if (!is_terminal)
		return;

	/* A background job must not read its terminal or set the modes, or the job is stopped. */
	foreground = tcgetpgrp(STDIN_FILENO);
	keyboard->ended = foreground >= 0 && foreground != getpgrp();
	if (keyboard->ended || tcgetattr(STDIN_FILENO, &keyboard->saved))
		return;
	modes = keyboard->saved;
	cfmakeraw(&modes);
	modes.c_oflag = keyboard->saved.c_oflag;
	keyboard->is_raw = !tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

void keyboard_close(struct keyboard *keyboard)
{
	if (keyboard->is_raw)
		tcsetattr(STDIN_FILENO, TCSANOW, &keyboard->saved);
}

void keyboard_note_output(struct keyboard *keyboard)
{
	if (keyboard->hold_limit)
		keyboard->due = min(events_now() + QUIET_NS, keyboard->hold_limit);
}

/*
 * Signal end of file to the program again, because a pty has no lasting end of input. Ctrl-D ends
 * only one read(), and only in canonical mode. In non-canonical mode, clear VMIN so that read()
 * times out and returns 0.
 */
static void repeat_eof(struct keyboard *keyboard)
{
	struct pollfd unread = { .fd = keyboard->tty, .events = POLLIN };
	struct termios modes;

	if (keyboard->length || poll(&unread, 1, 0) || tcgetattr(keyboard->tty, &modes))
		return;
	if (!(modes.c_lflag & ICANON)) {
		if (!modes.c_cc[VMIN])
			return;
		modes.c_cc[VMIN] = 0;
		modes.c_cc[VTIME] = 1;
		tcsetattr(keyboard->tty, TCSANOW, &modes);
	}
	/* The Ctrl-D also wakes a read() that began before VMIN was cleared. */
	keyboard->keys[keyboard->length++] = CEOF;
}

u64 keyboard_poll(struct keyboard *keyboard, struct pollfd *fd)
{
	u64 now = events_now();

	if (now >= keyboard->due) {
		if (keyboard->ended)
			repeat_eof(keyboard);
		keyboard->hold_limit = 0;
		keyboard->due = keyboard->ended ? now + EOF_REPEAT_NS : U64_MAX;
	}
	if (keyboard->length)
		fd->fd = keyboard->pty;
	else
		fd->fd = keyboard->ended || keyboard->hold_limit ? -1 : STDIN_FILENO;
	fd->events = keyboard->length ? POLLOUT : POLLIN;
	return keyboard->due;
}

static void read_keys(struct keyboard *keyboard)
{
	ssize_t got = read(STDIN_FILENO, keyboard->keys, sizeof(keyboard->keys));

	if (got > 0) {
		keyboard->length = got;
		keyboard->in_line = keyboard->keys[got - 1] != '\n';
	} else if (!got || (errno != EINTR && errno != EAGAIN)) {
		/* After a partial line, send two Ctrl-Ds: the first only flushes the line. */
		keyboard->ended = true;
		keyboard->length = 1 + keyboard->in_line;
		memset(keyboard->keys, CEOF, keyboard->length);
		if (keyboard->is_piped)
			keyboard->due = events_now() + EOF_REPEAT_NS;
	}
}

void keyboard_pass(struct keyboard *keyboard)
{
	ssize_t taken;

	if (!keyboard->length)
		read_keys(keyboard);
	taken = write(keyboard->pty, keyboard->keys, keyboard->length);
	if (taken <= 0)
		return;
	keyboard->length -= taken;
	memmove(keyboard->keys, keyboard->keys + taken, keyboard->length);
}

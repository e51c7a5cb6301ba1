// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "keyboard.h"

void keyboard_open(struct keyboard *keyboard, int pty)
{
	bool is_terminal = isatty(STDIN_FILENO);
	struct termios modes;
	pid_t foreground;

	*keyboard = (struct keyboard){};
	if (!tcgetattr(pty, &modes)) {
		modes.c_iflag |= IUTF8;
		/* What comes from a file was not typed, and would show twice. */
		if (!is_terminal)
			modes.c_lflag &= ~ECHO;
		tcsetattr(pty, TCSANOW, &modes);
	}
	if (!is_terminal)
		return;

	/* A background job that touched its terminal would be stopped. */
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

void keyboard_poll(const struct keyboard *keyboard, int pty, struct pollfd *fd)
{
	fd->fd = keyboard->length ? pty : keyboard->ended ? -1 : STDIN_FILENO;
	fd->events = keyboard->length ? POLLOUT : POLLIN;
}

static void read_keys(struct keyboard *keyboard)
{
	ssize_t got = read(STDIN_FILENO, keyboard->keys, sizeof(keyboard->keys));

	if (got > 0) {
		keyboard->length = got;
		keyboard->in_line = keyboard->keys[got - 1] != '\n';
	} else if (!got || (errno != EINTR && errno != EAGAIN)) {
		/* In the middle of a line, the first Ctrl-D only ends that. */
		keyboard->ended = true;
		keyboard->length = 1 + keyboard->in_line;
		memset(keyboard->keys, CEOF, keyboard->length);
	}
}

void keyboard_pass(struct keyboard *keyboard, int pty)
{
	ssize_t taken;

	if (!keyboard->length)
		read_keys(keyboard);
	taken = write(pty, keyboard->keys, keyboard->length);
	if (taken <= 0)
		return;
	keyboard->length -= taken;
	memmove(keyboard->keys, keyboard->keys + taken, keyboard->length);
}

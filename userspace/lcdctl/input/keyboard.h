/* SPDX-License-Identifier: GPL-2.0-only */
/* Standard input, passed on to a program on a pty. */
#ifndef LCDCTL_KEYBOARD_H
#define LCDCTL_KEYBOARD_H

#include <poll.h>
#include <termios.h>

#include "core/env.h"

/**
 * struct keyboard - standard input
 * @is_raw: it is a terminal, whose modes are in @saved
 * @saved: what to put back
 * @ended: nothing more will be read
 * @in_line: the last byte that was read ended no line
 * @length: of @keys
 * @keys: read, and not yet taken by the pty
 */
struct keyboard {
	bool is_raw;
	struct termios saved;
	bool ended;
	bool in_line;
	size_t length;
	char keys[1024];
};

void keyboard_open(struct keyboard *keyboard, int pty);
void keyboard_close(struct keyboard *keyboard);

/* Fill in @fd with what the keyboard waits for; once that is ready, pass some keys. */
void keyboard_poll(const struct keyboard *keyboard, int pty, struct pollfd *fd);
void keyboard_pass(struct keyboard *keyboard, int pty);

#endif

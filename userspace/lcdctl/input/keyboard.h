/* SPDX-License-Identifier: GPL-2.0-only */
/* Standard input, passed on to a program on a pty. */
#ifndef LCDCTL_KEYBOARD_H
#define LCDCTL_KEYBOARD_H

#include <poll.h>
#include <termios.h>

#include "core/env.h"

/**
 * struct keyboard - standard input
 * @pty: where its bytes go
 * @tty: the program's side of that
 * @is_piped: it is a pipe or a file
 * @hold_limit: when piped input stops waiting for the program at the latest; 0 once it has
 * @due: when that wait ends, or when the program is next told of the end
 * @is_raw: it is a terminal, whose modes are in @saved
 * @saved: what to put back
 * @ended: nothing more will be read
 * @in_line: the last byte that was read ended no line
 * @length: of @keys
 * @keys: read, and not yet taken by the pty
 */
struct keyboard {
	int pty;
	int tty;
	bool is_piped;
	u64 hold_limit;
	u64 due;
	bool is_raw;
	struct termios saved;
	bool ended;
	bool in_line;
	size_t length;
	char keys[1024];
};

void keyboard_open(struct keyboard *keyboard, int pty, int tty);
void keyboard_close(struct keyboard *keyboard);

/* The program has written something. */
void keyboard_hear_output(struct keyboard *keyboard);

/* Fill in @fd with what the keyboard waits for, and return when to call again at the latest. */
u64 keyboard_poll(struct keyboard *keyboard, struct pollfd *fd);

/* Once that is ready, pass some keys. */
void keyboard_pass(struct keyboard *keyboard);

#endif

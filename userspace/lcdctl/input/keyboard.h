/* SPDX-License-Identifier: GPL-2.0-only */
/* Standard input, passed on to a program on a pty. */
#ifndef LCDCTL_KEYBOARD_H
#define LCDCTL_KEYBOARD_H

#include <poll.h>
#include <termios.h>

#include "core/env.h"

/**
 * struct keyboard - forwards standard input to a program
 * @pty: the master side of the pty, to which the input is written
 * @tty: the slave side of the pty, which the program reads
 * @is_piped: standard input is a pipe or a file
 * @hold_limit: the latest time until which piped input is held for the program to start; 0 when
 *	input is not being held
 * @due: when held input is released, or when end of file is next signalled to the program
 * @is_raw: standard input is a terminal, and has been put in raw mode
 * @saved: the terminal modes that keyboard_close() restores if @is_raw
 * @ended: nothing more will be read from standard input
 * @in_line: the last byte read was not a newline
 * @length: the number of bytes in @keys
 * @keys: input that has not been written to @pty yet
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

/* Call when the program writes output: held input is released once the output pauses. */
void keyboard_note_output(struct keyboard *keyboard);

/* Fill in @fd for poll(), and return the time by which to call keyboard_poll() again. */
u64 keyboard_poll(struct keyboard *keyboard, struct pollfd *fd);

/* Forward some input to the pty. Call when the descriptor from keyboard_poll() is ready. */
void keyboard_pass(struct keyboard *keyboard);

#endif

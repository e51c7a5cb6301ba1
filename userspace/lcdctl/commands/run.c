// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "events.h"
#include "input/keyboard.h"
#include "render/terminfo.h"
#include "report.h"
#include "targets/target.h"

/* The exit statuses that a shell uses for the same cases. */
#define STATUS_CANNOT_RUN	126
#define STATUS_NOT_FOUND	127
#define STATUS_SIGNAL		128

#define HIDE_CURSOR		"\033[?25l"

/*
 * The limit on reads after the child has exited. Draining a pty takes far fewer,
 * but a background process that the child has left could keep writing for ever.
 */
#define MAX_LAST_READS		256

/**
 * struct program - a child on a pty
 * @target: the panel
 * @pty: the master side of the pty
 * @tty: the slave side, kept open so that @pty never reports a hang-up
 * @pid: the child
 * @terminfo: see terminfo_provide()
 * @cursor_pending: the run is interactive, and show_cursor() has yet to show the cursor. Cleared if
 *	the program hides the cursor first
 */
struct program {
	struct target *target;
	int pty;
	int tty;
	pid_t pid;
	char terminfo[PATH_MAX];
	bool cursor_pending;
};

static int open_pty(struct program *program)
{
	const struct lcdvt_info *info = &program->target->info;
	const struct winsize size = {
		.ws_row = info->rows,
		.ws_col = info->columns,
		.ws_xpixel = info->columns * info->glyph_width,
		.ws_ypixel = info->rows * info->glyph_height,
	};

	program->pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (program->pty >= 0 && !grantpt(program->pty) && !unlockpt(program->pty) &&
	    !ioctl(program->pty, TIOCSWINSZ, &size))
		program->tty = open(ptsname(program->pty), O_RDWR | O_NOCTTY | O_CLOEXEC);
	return program->tty < 0 ? fail("cannot open a pty: %m") : 0;
}

/* Runs in the child, and returns only if the program cannot be executed. */
static int exec_program(const struct program *program, char *const *arguments)
{
	int messages = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	int error;

	setsid();
	ioctl(program->tty, TIOCSCTTY, 0);
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(program->tty, fd);

	setenv("TERM", TERMINFO_NAME, true);
	if (*program->terminfo)
		setenv("TERMINFO", program->terminfo, true);
	/* These variables describe the user's terminal, and would override the pty and terminfo. */
	unsetenv("COLUMNS");
	unsetenv("LINES");
	unsetenv("COLORTERM");
	execvp(arguments[0], arguments);

	error = errno;
	dup2(messages, STDERR_FILENO);
	report("%s: %s", arguments[0], strerror(error));
	return error == ENOENT ? STATUS_NOT_FOUND : STATUS_CANNOT_RUN;
}

/*
 * Show the cursor, once, if cursor_pending is set. Programs assume that the cursor
 * starts out visible, and it may be the only mark of the selected button or of a prompt.
 */
static int show_cursor(struct program *program)
{
	bool pending = program->cursor_pending;

	program->cursor_pending = false;
	return pending ? target_print(program->target, "\033[?25h") : 0;
}

static int show_bytes(struct program *program, const char *bytes, size_t length)
{
	struct termios modes;
	bool reads_keys = !tcgetattr(program->tty, &modes) && !(modes.c_lflag & ICANON);
	int status = 0;

	program->cursor_pending &= !memmem(bytes, length, HIDE_CURSOR, strlen(HIDE_CURSOR));
	if (reads_keys)
		status = show_cursor(program);
	return status ?: target_write(program->target, bytes, length);
}

static int show_output(struct program *program, unsigned int most_reads)
{
	char bytes[4096];
	ssize_t got;
	int status = 0;

	while (!status && most_reads-- && (got = read(program->pty, bytes, sizeof(bytes))) > 0)
		status = show_bytes(program, bytes, got);
	return status;
}

static int follow(struct program *program, struct keyboard *keyboard)
{
	struct target *target = program->target;
	int status = 0, result;

	target->sync_on_failure = true;
	while (!status && waitpid(program->pid, &result, WNOHANG) != program->pid) {
		struct pollfd fds[] = { { .fd = program->pty, .events = POLLIN }, {} };
		u64 deadline = keyboard_poll(keyboard, &fds[1]);
		int number = events_take_signal();

		/* The child may not have made its process group yet. */
		if (number && kill(-program->pid, number))
			kill(program->pid, number);
		status = target_wait(target, fds, ARRAY_SIZE(fds), deadline);
		if (!status && fds[0].revents) {
			keyboard_note_output(keyboard);
			status = show_output(program, 1);
		}
		if (!status && fds[1].revents) {
			keyboard_pass(keyboard);
			status = show_cursor(program);
		}
	}
	status = status ?: show_output(program, MAX_LAST_READS);
	if (status)
		return status;
	return WIFSIGNALED(result) ? STATUS_SIGNAL + WTERMSIG(result) : WEXITSTATUS(result);
}

static int start_and_follow(struct program *program, char *const *arguments)
{
	struct keyboard keyboard;
	int status;

	events_watch_children();
	terminfo_provide(program->terminfo);
	keyboard_open(&keyboard, program->pty, program->tty);
	program->cursor_pending = keyboard.is_raw;
	program->pid = events_fork();
	if (!program->pid)
		_exit(exec_program(program, arguments));
	status = program->pid < 0 ? fail("cannot fork: %m") : follow(program, &keyboard);
	keyboard_close(&keyboard);
	terminfo_remove(program->terminfo);
	return status;
}

static int run_run(const struct options *options)
{
	struct program program = { .pty = -1, .tty = -1 };
	struct lcdvt_cursor cursor = {};
	int status;

	if (!options->count)
		return misuse("run needs a program, as in: lcdctl run -- watch -t date");
	status = target_open(&program.target, options, TARGET_CHANGE);
	if (status)
		return status;
	status = target_request(program.target, LCDVT_GET_CURSOR, &cursor, "get the cursor") ?:
		 open_pty(&program) ?: start_and_follow(&program, options->operands);
	if (program.tty >= 0)
		close(program.tty);
	if (program.pty >= 0)
		close(program.pty);

	/*
	 * Hide the cursor again if it was hidden at the start. Curses programs show the
	 * cursor when they exit, because a visible cursor is the default on other terminals.
	 */
	if (program.target->sync_on_failure && !(cursor.flags & LCDVT_CURSOR_VISIBLE)) {
		int hidden = target_print(program.target, HIDE_CURSOR);

		status = status ?: hidden;
	}
	return target_close(program.target, status);
}

COMMAND = {
	"run", "-- PROGRAM [ARGUMENT...]", "run a program with the panel as its terminal",
	.help = "Run PROGRAM on a terminal of the panel's size, and pass it what you type.\n"
		"The exit status is the program's.",
	.example = "lcdctl run -- watch -t date +%T",
	.run = run_run, .most_operands = ANY_NUMBER, .takes_program = true,
};

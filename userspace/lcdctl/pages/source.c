// SPDX-License-Identifier: GPL-2.0-only
/*
 * A child process runs each page's program. A child also reads each page's file,
 * because reading a sensor or a network file system can hang just as a program can.
 */

#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "events.h"
#include "pages.h"
#include "report.h"

#define TIMEOUT_SECONDS	10
#define PAUSE_NS		(900 * NSEC_PER_MSEC)
#define STATUS_UNREADABLE	125

/*
 * Runs in the child. Execute @path, or copy the file to standard output if it is not a program.
 * On a FAT partition text files are executable too, so ENOEXEC also leads to the copy.
 */
static int run_or_read(const char *path)
{
	char bytes[PAGE_MAX_BYTES];
	struct stat node;
	ssize_t got = -1;
	int fd;

	if (!stat(path, &node) && node.st_mode & 0111 && S_ISREG(node.st_mode))
		execl(path, path, NULL);
	else
		errno = ENOEXEC;
	fd = errno == ENOEXEC ? open(path, O_RDONLY) : -1;
	while (fd >= 0 && (got = read(fd, bytes, sizeof(bytes))) > 0)
		if (write(STDOUT_FILENO, bytes, got) < 0)
			break;
	if (got < 0)
		dprintf(STDOUT_FILENO, "%m");
	return got < 0 ? STATUS_UNREADABLE : 0;
}

static int collect(void *context, const char *text, size_t length)
{
	struct source *source = context;

	for (; length-- && source->length < PAGE_MAX_BYTES; text++)
		source->buffer[source->length++] = *text ?: ' ';
	source->buffer[source->length] = '\0';
	return 0;
}

static void set_message(struct source *source, const char *message)
{
	snprintf(source->text, PAGE_MAX_BYTES, "%.255s: %s", basename(source->path), message);
}

static PRINTF_LIKE(2, 3) void show_failure(struct source *source, const char *format, ...)
{
	char reason[160], *before = strdupa(source->text);

	set_message(source, FORMAT_INTO(reason, format));
	if (source->is_for_service && strcmp(before, source->text))
		report("%s: %s", source->path, reason);
}

/* The child could not run or read the file, and its output in source->buffer is the reason. */
static void show_unreadable(struct source *source)
{
	bool is_in_folder = !strncmp(source->path, PAGE_FOLDER "/", strlen(PAGE_FOLDER "/"));

	if (source->is_for_service && !is_in_folder)
		show_failure(source, "%.80s. Put it in " PAGE_FOLDER, source->buffer);
	else
		show_failure(source, "%.80s", source->buffer);
}

int source_refresh(struct source *source)
{
	bool has_warned = source->decoder.quiet;
	int ends[2], status;

	if (source->pid || events_now() < source->due)
		return 0;
	if (!source->due)
		set_message(source, "\u2026");
	status = decoder_open(&source->decoder, source->path, collect, source);
	if (status || pipe2(ends, O_CLOEXEC))
		return status ?: fail("%m");
	source->decoder.quiet = has_warned;

	source->pid = events_fork();
	if (!source->pid) {
		setsid();
		dup2(ends[1], STDOUT_FILENO);
		dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
		/* Close the panel and the lock file, or a child that hangs would keep them open. */
		closefrom(STDERR_FILENO + 1);
		_exit(run_or_read(source->path));
	}
	close(ends[1]);
	source->fd = ends[0];
	source->is_reading = true;
	source->due = events_now() + TIMEOUT_SECONDS * (u64)NSEC_PER_SEC;
	source->length = 0;
	*source->buffer = '\0';
	if (source->pid > 0)
		return 0;
	show_failure(source, "%m");
	source->pid = 0;
	source_stop(source);
	return 0;
}

void source_stop(struct source *source)
{
	if (source->pid && kill(-source->pid, SIGKILL))
		kill(source->pid, SIGKILL);
	if (source->is_reading) {
		close(source->fd);
		decoder_close(&source->decoder);
	}
	source->is_reading = false;
	source->due = events_now() + PAUSE_NS;
}

static void take_output(struct source *source)
{
	struct pollfd more = { .fd = source->fd, .events = POLLIN };
	bool ended = false;

	/* Limit the reads, or endless bytes that decode to no text would never end the loop. */
	for (int reads = 0; reads < PAGE_MAX_BYTES && !ended && source->length < PAGE_MAX_BYTES &&
	     poll(&more, 1, 0) > 0; reads++)
		decoder_read(&source->decoder, source->fd, &ended);
}

void source_poll(struct source *source)
{
	int result = 0;
	bool has_ended = source->pid && waitpid(source->pid, &result, WNOHANG) == source->pid;

	if (has_ended)
		source->pid = 0;
	if (!source->is_reading)
		return;
	take_output(source);
	if (source->length == PAGE_MAX_BYTES || (has_ended && !result))
		strcpy(source->text, source->buffer);
	else if (WIFSIGNALED(result))
		show_failure(source, "%s", strsignal(WTERMSIG(result)));
	else if (WEXITSTATUS(result) == STATUS_UNREADABLE && source->length)
		show_unreadable(source);
	else if (has_ended)
		show_failure(source, "failed with status %d", WEXITSTATUS(result));
	else if (events_now() >= source->due)
		show_failure(source, "no answer in %d s", TIMEOUT_SECONDS);
	else
		return;
	source_stop(source);
}

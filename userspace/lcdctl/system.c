// SPDX-License-Identifier: GPL-2.0-only

#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/wait.h>
#include <unistd.h>

#include "events.h"
#include "system.h"

#define AWAIT_STEP_NS	(50 * NSEC_PER_MSEC)
#define AWAIT_STEPS	100
#define UDEV_TIMEOUT_NS	(60ULL * NSEC_PER_SEC)

bool system_has(const char *format, ...)
{
	char path[PATH_MAX];

	return !access(FORMAT_INTO(path, format), F_OK);
}

bool system_is_plain_file(const char *path)
{
	struct stat node;

	return !lstat(path, &node) && S_ISREG(node.st_mode);
}

ssize_t system_read(char *text, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	int fd = open(FORMAT_INTO(path, format), O_RDONLY | O_CLOEXEC);
	ssize_t length = fd < 0 ? -1 : read(fd, text, size - 1);

	text[max(length, 0)] = '\0';
	if (fd >= 0)
		close(fd);
	return length;
}

bool system_read_line(char *text, size_t size, const char *format, ...)
{
	char path[PATH_MAX];

	system_read(text, size, "%s", FORMAT_INTO(path, format));
	*strchrnul(text, '\n') = '\0';
	return *text;
}

unsigned int system_read_cells(u32 *cells, unsigned int most, const char *format, ...)
{
	char path[PATH_MAX];
	FILE *file = fopen(FORMAT_INTO(path, format), "re");
	unsigned int count = file ? fread(cells, sizeof(*cells), most, file) : 0;

	for (unsigned int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	if (file)
		fclose(file);
	return count;
}

bool system_tree_path(char node[PATH_MAX], const char *format, ...)
{
	char link[PATH_MAX], path[PATH_MAX];

	FORMAT_INTO(link, format);
	append_to(link, sizeof(link), "/of_node");
	strcpy(node, realpath(link, path) ? path + strlen(SYSTEM_TREE) : "");
	return *node;
}

bool system_write(const char *text, const char *format, ...)
{
	char path[PATH_MAX];
	int fd = open(FORMAT_INTO(path, format), O_WRONLY | O_CLOEXEC);
	bool written = fd >= 0 && write(fd, text, strlen(text)) > 0;

	if (fd >= 0)
		close(fd);
	return written;
}

bool system_mentions(const char *path, const char *word)
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char line[1024];

	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file))
		found = strstr(line, word);
	fclose(file);
	return found;
}

bool system_run(const char *const *argv)
{
	int status;
	pid_t pid;

	fflush(stdout);
	pid = events_fork();
	if (!pid) {
		execvp(argv[0], (char *const *)argv);
		_exit(EXIT_FAILURE);
	}
	return pid > 0 && TEMP_FAILURE_RETRY(waitpid(pid, &status, 0)) == pid && !status;
}

bool system_await(bool (*has_happened)(void *argument), void *argument)
{
	for (int step = 0; !has_happened(argument); step++) {
		if (step == AWAIT_STEPS || events_signal())
			return false;
		events_delay(AWAIT_STEP_NS);
	}
	return true;
}

/*
 * Whether udev has events queued, or has not yet processed the node @path. The
 * kernel creates a node just before it notifies udev, so the queue can be empty
 * while udev's database still lacks the node.
 */
static bool is_udev_busy(const char *path)
{
	struct stat node;

	/* udev sets SEQNUM for a rule's program, and stays busy until that program has ended. */
	if (getenv("SEQNUM"))
		return false;
	if (system_has("/run/udev/queue"))
		return true;
	return system_has("/run/udev/control") && !stat(path, &node) && S_ISCHR(node.st_mode) &&
	       system_has("/sys/dev/char/%u:%u", major(node.st_rdev), minor(node.st_rdev)) &&
	       !system_has("/run/udev/data/c%u:%u", major(node.st_rdev), minor(node.st_rdev));
}

void system_await_udev(const char *path, int mode)
{
	u64 deadline = events_now() + UDEV_TIMEOUT_NS;

	while (access(path, mode) && is_udev_busy(path) && events_now() < deadline &&
	       !events_signal())
		events_delay(AWAIT_STEP_NS);
}

bool system_find_node(const char *device, char node[SYSTEM_NODE_SIZE])
{
	char pattern[PATH_MAX];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s/misc/lcd[0-9]*", device);
	if (glob(pattern, 0, NULL, &found))
		return false;
	snprintf(node, SYSTEM_NODE_SIZE, "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	return true;
}

// SPDX-License-Identifier: GPL-2.0-only

#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "plan.h"
#include "system.h"

#define LARGEST_FILE	(1024 * 1024)
#define MAX_BACKUPS	1000
#define MAX_BESIDE	(PATH_MAX + 32)
/* The suffix of the backup that the undo commands name. raspi-config overwrites a ".bak". */
#define BACKUP		"before-lcdvt"

static int read_old(struct edit *edit, bool is_text)
{
	struct stat node;

	if (stat(edit->path, &node))
		return errno == ENOENT ? 0 : fail("%s: %m", edit->path);
	if (!S_ISREG(node.st_mode) || node.st_size > LARGEST_FILE)
		return fail("%s is not a plain file of at most 1 MiB", edit->path);
	edit->old_size = node.st_size;
	edit->old = malloc(node.st_size + 2);
	if (!edit->old)
		return fail("%m");
	errno = EAGAIN;
	if (system_read(edit->old, node.st_size + 2, "%s", edit->path) != node.st_size)
		return fail("%s: %m", edit->path);
	if (is_text && strlen(edit->old) != edit->old_size)
		return fail("%s has NUL bytes, as in UTF-16: it must be plain text", edit->path);
	return 0;
}

static void follow_links(const char *path, char real[PATH_MAX])
{
	if (!realpath(path, real))
		snprintf(real, PATH_MAX, "%s", path);
}

int plan_add(struct plan *plan, const char *path, bool is_text, struct edit **result)
{
	struct edit *edit = &plan->files[plan->count];

	if (plan->count == PLAN_MAX_FILES)
		return fail("%s: there are more than %d files to read", path, PLAN_MAX_FILES);
	follow_links(path, edit->path);
	edit->out = open_memstream(&edit->new, &edit->new_size);
	if (!edit->out)
		return fail("%m");
	plan->count++;
	*result = edit;
	return read_old(edit, is_text);
}

struct edit *plan_find(struct plan *plan, const char *path)
{
	char real[PATH_MAX];

	follow_links(path, real);
	for (unsigned int i = 0; i < plan->count; i++)
		if (!strcmp(plan->files[i].path, real))
			return &plan->files[i];
	return NULL;
}

static bool changes(struct edit *edit)
{
	const char *old = edit->old ?: "";

	fflush(edit->out);
	return edit->new_size != edit->old_size || memcmp(edit->new, old, edit->new_size);
}

struct edit *plan_next_change(struct plan *plan, struct edit *edit)
{
	while (edit < plan->files + plan->count && !changes(edit))
		edit++;
	return edit < plan->files + plan->count ? edit : NULL;
}

/*
 * Create @path with the mode and owner in @like. Return false, with errno set and no new file
 * left behind, if @path exists or cannot be written.
 */
static bool create(const char *path, const char *bytes, size_t size, const struct stat *like)
{
	FILE *file = fopen(path, "wxe");
	bool written;
	int error;

	if (!file)
		return false;
	/* Failures are ignored, since FAT has neither modes nor owners. */
	if (!fchmod(fileno(file), like->st_mode & 0777) &&
	    fchown(fileno(file), like->st_uid, like->st_gid))
		errno = 0;
	written = fwrite(bytes, 1, size, file) == size && !fflush(file) && !fsync(fileno(file));
	error = errno;
	fclose(file);
	if (!written)
		unlink(path);
	errno = error;
	return written;
}

/*
 * Write @bytes to a new file beside @edit->path, and store its name in @path. The name is the
 * first that is free of FILE.SUFFIX, FILE.SUFFIX2 and so on.
 */
static int create_beside(const struct edit *edit, const char *suffix, const char *bytes,
			 size_t size, char path[MAX_BESIDE])
{
	struct stat like = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	stat(edit->path, &like);
	for (unsigned int number = 1; number <= MAX_BACKUPS; number++) {
		snprintf(path, MAX_BESIDE, "%s.%s%.0u", edit->path, suffix,
			 number > 1 ? number : 0);
		if (create(path, bytes, size, &like))
			return 0;
		if (errno != EEXIST)
			break;
	}
	return fail("%s: %m; %s is unchanged", path, edit->path);
}

static int replace(const struct edit *edit, char backup[MAX_BESIDE])
{
	char draft[MAX_BESIDE];
	int status = 0;

	if (ferror(edit->out))
		return fail("%s: out of memory", edit->path);
	if (edit->old && edit->keeps_bak)
		status = create_beside(edit, "bak", edit->old, edit->old_size, backup);
	if (edit->old && !status)
		status = create_beside(edit, BACKUP, edit->old, edit->old_size, backup);
	status = status ?: create_beside(edit, "new", edit->new, edit->new_size, draft);
	if (!status && rename(draft, edit->path)) {
		status = fail("%s: %m", edit->path);
		unlink(draft);
	}
	/* The user may cut the power next, to reboot. */
	sync();
	return status;
}

static void make_folder(const char *path)
{
	char copy[PATH_MAX], *folder = dirname(strcpy(copy, path));

	if (system_has("%s", folder))
		return;
	make_folder(folder);
	mkdir(folder, 0755);
}

int plan_commit(struct plan *plan)
{
	const char *heading = "Saved. To undo that, run:\n\n";
	char backup[MAX_BESIDE];
	int status = 0;

	for_each_change(edit, plan) {
		if (edit->makes_folder)
			make_folder(edit->path);
		status = replace(edit, backup);
		if (status)
			break;
		if (edit->old)
			printf("%s  sudo mv %s %s\n", heading, backup, edit->path);
		else
			printf("%s  sudo rm %s\n", heading, edit->path);
		heading = "";
	}
	if (plan->program && !*heading)
		printf("  sudo %s\n", plan->program);
	putchar('\n');
	if (!status && plan->program && !system_run((const char *[]){ plan->program, NULL }))
		return fail("%s has failed, so the next boot may lack the panel", plan->program);
	return status;
}

int plan_check_persistent(struct plan *plan)
{
	struct stat root, folder;
	int status = 0;

	if (!system_mentions("/proc/cmdline", "overlayroot=tmpfs") &&
	    !system_mentions("/proc/mounts", "overlayroot / "))
		return 0;
	report("this system runs with overlayroot, so a reboot undoes what is written to /");
	for_each_change(edit, plan) {
		char copy[PATH_MAX];

		if (!stat("/", &root) && !stat(dirname(strcpy(copy, edit->path)), &folder) &&
		    folder.st_dev == root.st_dev)
			status = fail("%s will be lost, and the panel with it", edit->path);
	}
	report("switch the overlay file system off (see raspi-config), reboot, and run this again");
	return status;
}

void plan_discard(struct plan *plan)
{
	while (plan->count) {
		struct edit *edit = &plan->files[--plan->count];

		fclose(edit->out);
		free(edit->old);
		free(edit->new);
	}
}

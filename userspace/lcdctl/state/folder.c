// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <fcntl.h>
#include <unistd.h>

#include "folder.h"
#include "report.h"

#define OPEN_FLAGS	(O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC)
#define GROUP_WRITES	0020
#define OTHERS_WRITE	0002

static void name_folder(char path[STATE_FOLDER_MAX_PATH], const char *chip)
{
	struct stat lock;
	int length;

	/* Test the mode, not access(), so that root chooses the same folder as other users. */
	if (!stat("/run/lock", &lock) && lock.st_mode & OTHERS_WRITE)
		length = sprintf(path, "/run/lock/lcdctl-");
	else
		length = sprintf(path, "/dev/shm/lcdctl-");
	for (; *chip && length < STATE_FOLDER_MAX_PATH - 1; chip++)
		path[length++] = isalnum((u8)*chip) ? *chip : '-';
	path[length] = '\0';
}

/*
 * Create the folder under a temporary name and then rename it, so that no other
 * run finds the folder before its owner and mode are set.
 */
static int make_folder(const char *path, const struct stat *node)
{
	char temp[STATE_FOLDER_MAX_PATH + sizeof(".XXXXXX")];
	mode_t mode = 0700;
	int error = 0;

	snprintf(temp, sizeof(temp), "%s.XXXXXX", path);
	if (!mkdtemp(temp))
		return -1;
	if (!chown(temp, geteuid() ? (uid_t)-1 : node->st_uid, node->st_gid) &&
	    node->st_mode & GROUP_WRITES)
		mode = 0770;
	if (node->st_mode & OTHERS_WRITE)
		mode = 0777;
	if (chmod(temp, mode) || renameat2(AT_FDCWD, temp, AT_FDCWD, path, RENAME_NOREPLACE)) {
		error = errno;
		rmdir(temp);
	}
	errno = error;
	return error && error != EEXIST ? -1 : 0;
}

/*
 * Any user could have created the folder first, so accept only an owner who may use the device
 * @node. The folder's group is proof too, since only a member can give a folder that group.
 */
static bool is_trusted(const struct stat *folder, const struct stat *node)
{
	return !folder->st_uid || folder->st_uid == geteuid() || folder->st_uid == node->st_uid ||
	       (folder->st_gid == node->st_gid && node->st_mode & GROUP_WRITES) ||
	       node->st_mode & OTHERS_WRITE;
}

int state_folder_open(char *path, const char *chip, const struct stat *node, int *fd)
{
	struct stat folder;

	name_folder(path, chip);
	*fd = open(path, OPEN_FLAGS);
	if (*fd < 0 && errno == ENOENT && !make_folder(path, node))
		*fd = open(path, OPEN_FLAGS);
	if (*fd < 0)
		return fail("cannot keep the screen in %s: %m; --state names another place", path);
	if (!fstat(*fd, &folder) && is_trusted(&folder, node))
		return 0;
	close(*fd);
	return fail("%s belongs to someone who may not use the pins; remove it, or use --state",
		    path);
}

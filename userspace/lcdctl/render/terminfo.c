// SPDX-License-Identifier: GPL-2.0-only

#include <ftw.h>

#include "system.h"
#include "terminfo.h"

static const char source[] = {
#include "terminfo-source.h"
};

static bool is_installed(void)
{
	const char *const folders[] = {
		getenv("TERMINFO"), "/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo",
	};

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++)
		if (folders[i] && system_has("%s/%c/" TERMINFO_NAME, folders[i], TERMINFO_NAME[0]))
			return true;
	return false;
}

/* Compile the built-in entry into @folder with tic. Return NULL, or the reason for failure. */
static const char *compile(char *folder)
{
	char path[PATH_MAX + sizeof("/source")];
	FILE *file;

	snprintf(path, sizeof(path), "%s/source", folder);
	file = fopen(path, "we");
	if (!file)
		return strerror(errno);
	fputs(source, file);
	if (fclose(file))
		return strerror(errno);
	return system_run((const char *[]){ "tic", "-x", "-o", folder, path, NULL }) ? NULL :
	       "there is no tic that works, which is in the package ncurses-bin";
}

void terminfo_provide(char folder[PATH_MAX])
{
	const char *reason;

	*folder = '\0';
	if (is_installed())
		return;
	snprintf(folder, PATH_MAX, "%s/lcdctl-XXXXXX", getenv("TMPDIR") ?: "/tmp");
	if (mkdtemp(folder)) {
		reason = compile(folder);
	} else {
		reason = "there is no room for it in TMPDIR";
		*folder = '\0';
	}
	if (reason)
		report("curses programs will find no terminfo entry: %s", reason);
}

static int remove_entry(const char *path, const struct stat *info, int type, struct FTW *place)
{
	return remove(path);
}

void terminfo_remove(const char *folder)
{
	if (*folder)
		nftw(folder, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

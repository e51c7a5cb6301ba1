// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "config-file.h"
#include "system.h"

#define DEBIAN_SOURCE	"/etc/default/raspi-firmware-custom"

const char *config_txt_path(void)
{
	/* Order matters: where both exist, /boot/config.txt is only a note that it has moved. */
	static const char *const paths[] = { "/boot/firmware/config.txt", "/boot/config.txt" };

	for (size_t i = 0; i < ARRAY_SIZE(paths); i++)
		if (system_has("%s", paths[i]))
			return paths[i];
	return NULL;
}

/*
 * Debian's hook generates config.txt from DEBIAN_SOURCE. Check the hook's text, since Raspberry
 * Pi OS has a hook of the same name that leaves config.txt alone.
 */
const char *config_source_path(void)
{
	return system_mentions("/etc/kernel/postinst.d/z50-raspi-firmware", DEBIAN_SOURCE) ?
	       DEBIAN_SOURCE : NULL;
}

/**
 * struct walk - the state of one pass through config.txt and the files that it includes
 * @editor: the parser's state, and what it has found so far
 * @plan: gets an edit for each file that is read
 * @folder: the folder of config.txt, with a trailing slash
 * @is_managed: config.txt says not to edit it
 * @destination: the file to which a new line would be appended
 * @ends_for_all: no [section] filter is in force at the end of @destination
 */
struct walk {
	struct config_editor editor;
	struct plan *plan;
	char folder[PATH_MAX / 2];
	bool is_managed;
	struct edit *destination;
	bool ends_for_all;
};

static int read_file(struct walk *walk, const char *path, bool may_append)
{
	struct edit *edit;
	int status = plan_add(walk->plan, path, true, &edit);
	const char *text;

	if (status)
		return status;
	edit->keeps_bak = true;
	text = edit->old ?: "";
	if (!walk->destination)
		walk->is_managed = strcasestr(text, "not edit") || strcasestr(text, "not modify");
	if (may_append)
		walk->destination = edit;
	status = config_place(&walk->editor, edit->out, text);
	if (walk->destination == edit)
		walk->ends_for_all = config_is_for_all(&walk->editor);
	return status;
}

/*
 * Read an included file. If config.txt says not to edit it, new lines go to an included file
 * with "user" in its name: userconfig.txt on Volumio, and usercfg.txt on Ubuntu 20.04.
 */
static int include(struct config_editor *editor, const char *name)
{
	struct walk *walk = container_of(editor, struct walk, editor);
	bool was_conditional = editor->is_conditional, is_for_all = config_is_for_all(editor);
	char path[PATH_MAX];
	int status;

	snprintf(path, sizeof(path), "%s%s", walk->folder, name);
	if (plan_find(walk->plan, path))
		return 0;
	editor->is_conditional = !is_for_all;
	status = read_file(walk, path, is_for_all && walk->is_managed && strcasestr(name, "user"));
	/* An [all] in the file does not end an outer filter: other boards never read the file. */
	editor->is_filtered |= !is_for_all;
	editor->is_conditional = was_conditional;
	return status;
}

static int walk_from(struct walk *walk, struct plan *plan, const char *path, const char *settings)
{
	*walk = (struct walk){ .plan = plan };
	config_editor_init(&walk->editor, settings, include);
	snprintf(walk->folder, sizeof(walk->folder), "%.*s", (int)(basename(path) - path), path);
	return read_file(walk, path, true);
}

static const char *begin_new_line(const struct walk *walk)
{
	return config_begin_new_line(walk->destination->out, walk->destination->old ?: "",
				     walk->ends_for_all);
}

int config_prepare(struct plan *plan, const char *path, const char *settings,
		   struct config_findings *found)
{
	struct walk walk;
	int status = walk_from(&walk, plan, path, settings);

	if (!status && !walk.editor.placed)
		config_print(walk.destination->out, settings, "", begin_new_line(&walk));
	*found = walk.editor.found;
	return status;
}

int config_prepare_i2c(struct plan *plan, const char *path)
{
	struct walk walk;
	int status = walk_from(&walk, plan, path, NULL);

	if (!status && !walk.editor.found.has_i2c)
		fprintf(walk.destination->out, "dtparam=i2c_arm=on%s", begin_new_line(&walk));
	return status;
}

bool config_check(void)
{
	const char *path = config_txt_path(), *line;
	struct plan plan = {};
	struct walk walk;

	if (!path || access(path, R_OK))
		return false;
	walk_from(&walk, &plan, path, NULL);
	plan_discard(&plan);
	line = walk.editor.found.too_long;
	if (*line) {
		report("%s: the firmware cuts a line at %d characters, so it drops \"%s\" from %s",
		       path, CONFIG_LINE_LIMIT, line + CONFIG_LINE_LIMIT, line);
		report("move its last parameters to a new line below it, after \"dtparam=\"");
	}
	return walk.editor.found.has_panel;
}

/*
 * Print the overlay folders for one overlay_prefix, @overlays. The firmware puts os_prefix
 * before that prefix only if the resulting folder has a README; otherwise it uses the shared
 * folder.
 */
static void print_paths(FILE *out, const struct walk *walk, const char *overlays)
{
	const struct config_prefixes *systems = &walk->editor.os_prefixes;
	bool is_shared = false;

	for (unsigned int i = 0; i < systems->count; i++) {
		const char *system = systems->names[i];

		if (*system && system_has("%s%s%sREADME", walk->folder, system, overlays))
			fprintf(out, "%s%s%s\n", walk->folder, system, overlays);
		else
			is_shared |= !i || system_has("%s%s", walk->folder, system);
	}
	if (is_shared)
		fprintf(out, "%s%s\n", walk->folder, overlays);
}

int config_print_overlay_paths(FILE *out, const char *path)
{
	struct plan plan = {};
	struct walk walk;
	int status = walk_from(&walk, &plan, path, NULL);

	for (unsigned int i = 0; !status && i < walk.editor.overlay_prefixes.count; i++)
		print_paths(out, &walk, walk.editor.overlay_prefixes.names[i]);
	plan_discard(&plan);
	return status;
}

bool config_has_overlays(void)
{
	char paths[PATH_MAX] = "";
	int status;
	FILE *out;

	/* lcdvt's overlays need the label "gpio", which Debian 12's device trees lack. */
	if (!config_txt_path() || !system_has(SYSTEM_TREE "/__symbols__/gpio"))
		return false;
	out = fmemopen(paths, sizeof(paths) - 1, "w");
	if (!out)
		return false;
	status = config_print_overlay_paths(out, config_txt_path());
	fclose(out);
	/*
	 * If a file cannot be read, return true: saving should then fail with that error, and
	 * not fall back to another boot system.
	 */
	return status || system_has("%.*slcdvt.dtbo", (int)strcspn(paths, "\n"), paths);
}

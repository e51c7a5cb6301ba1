// SPDX-License-Identifier: GPL-2.0-only
/* Armbian and Orange Pi OS, whose boot script applies the overlays that a variable names. */

#include "overlay.h"
#include "system.h"

#define BOOT_SCRIPT	"/boot/boot.cmd"
#define VARIABLE	"user_overlays"
#define USER_OVERLAYS	VARIABLE "="

static const struct flavour {
	const char *environment;
	const char *bus_advice;
} flavours[] = {
	{ "/boot/armbianEnv.txt",
	  "switch on its i2c overlay in \"sudo armbian-config\", under System" },
	{ "/boot/orangepiEnv.txt",
	  "switch on its i2c overlay in \"sudo orangepi-config\", under System" },
};

static const struct flavour *find_flavour(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(flavours); i++)
		if (system_has("%s", flavours[i].environment))
			return &flavours[i];
	return NULL;
}

/*
 * Copy @text to @out, with @name added to the user_overlays= line unless it is there already. If
 * there are several such lines, edit the last, which is the one that U-Boot uses.
 */
static void add_user_overlay(FILE *out, const char *text, const char *name)
{
	const char *list = NULL, *end;

	for (end = text; (end = strstr(end, USER_OVERLAYS)); end++)
		if (end == text || end[-1] == '\n')
			list = end + strlen(USER_OVERLAYS);
	if (!list) {
		fprintf(out, "%s%s" USER_OVERLAYS "%s\n", text,
			*text && strchr(text, '\0')[-1] != '\n' ? "\n" : "", name);
		return;
	}
	end = list + strcspn(list, "\r\n");
	for (const char *word = list; word < end; word += strcspn(word, " \r\n") + 1)
		if (!strncmp(word, name, strlen(name)) && strchr(" \r\n", word[strlen(name)]))
			name = "";
	fprintf(out, "%.*s%s%s%s", (int)(end - text), text, *name && end > list ? " " : "",
		name, end);
}

static int plan_user_overlay(struct plan *plan, const struct boot_panel *panel)
{
	const struct flavour *flavour = find_flavour();
	struct overlay overlay;
	struct edit *edit;
	int status;

	if (!flavour || !overlay_make(&overlay, panel) || overlay.lacks_label)
		return 0;
	if (!system_mentions(BOOT_SCRIPT, VARIABLE)) {
		printf("\nThis board has no " BOOT_SCRIPT " that reads " VARIABLE ",\n"
		       "so an overlay that is named in %s would not be applied.\n",
		       flavour->environment);
		return 0;
	}
	status = overlay_plan(plan, &overlay, "/boot/overlay-user") ?:
		 plan_add(plan, flavour->environment, true, &edit);
	if (!status)
		add_user_overlay(edit->out, edit->old, overlay.name);
	return status;
}

static const char *bus_advice(void)
{
	return find_flavour() ? find_flavour()->bus_advice : NULL;
}

const struct boot_system boot_armbian = {
	.plan = plan_user_overlay,
	.bus_advice = bus_advice,
};

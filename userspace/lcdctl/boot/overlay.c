// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>

#include "overlay.h"
#include "properties.h"
#include "system.h"

#define BOOT_TREE	"/sys/firmware/fdt"
#define FRAGMENT	"\tfragment@%u {\n\t\ttarget-path = \"%s\";\n\n\t\t__overlay__ {\n"

static bool find_label(const char *node, char label[NAME_MAX + 1])
{
	char path[PATH_MAX];
	glob_t labels = {};
	bool found = false;

	glob(SYSTEM_TREE "/__symbols__/*", 0, NULL, &labels);
	for (size_t i = 0; i < labels.gl_pathc && !found; i++) {
		system_read(path, sizeof(path), "%s", labels.gl_pathv[i]);
		found = !strcmp(path, node);
		if (found)
			strcpy(label, basename(labels.gl_pathv[i]));
	}
	globfree(&labels);
	return found;
}

static void print_node(FILE *out, struct overlay *overlay, const struct boot_panel *panel)
{
	unsigned int address = panel->wiring.address;
	char label[NAME_MAX + 1] = "gpio";
	u32 cells = 2;

	fprintf(out, FRAGMENT, 0, address ? overlay->node : "/");
	if (address)
		fprintf(out, "\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n\n"
			"\t\t\tlcdvt@%x {\n", address);
	else
		fprintf(out, "\t\t\t%s {\n", overlay->name);
	properties_print(out, PROPERTIES_IN_DTS, panel);
	if (address) {
		fprintf(out, "\t\t\t\treg = <%#x>;\n", address);
	} else {
		overlay->lacks_label = !find_label(overlay->node, label);
		system_read_cells(&cells, 1, SYSTEM_TREE "%s/#gpio-cells", overlay->node);
		properties_print_lines(out, &panel->wiring, label, cells);
	}
	fputs("\t\t\t};\n\t\t};\n\t};\n", out);
}

bool overlay_make(struct overlay *overlay, const struct boot_panel *panel)
{
	const struct wiring *wiring = &panel->wiring;
	char rival[PATH_MAX];
	FILE *out;

	*overlay = (struct overlay){};
	if (!*panel->place || !system_tree_path(overlay->node, "%s", panel->place))
		return false;
	properties_name(overlay->name, basename(overlay->node),
			wiring->address ?: atoi(wiring->lines[LCDVT_PIN_E1]));
	out = fmemopen(overlay->source, sizeof(overlay->source) - 1, "w");
	if (!out)
		return false;
	fputs("/dts-v1/;\n/plugin/;\n\n/ {\n", out);
	print_node(out, overlay, panel);
	for (unsigned int i = 0; panel->rivals[i]; i++)
		if (system_tree_path(rival, "%s", panel->rivals[i]))
			fprintf(out, "\n" FRAGMENT "\t\t\tstatus = \"disabled\";\n\t\t};\n\t};\n",
				i + 1, rival);
	fputs("};\n", out);
	fclose(out);
	return true;
}

/*
 * Compile the overlay into @out, but first test it on the running system's device tree: U-Boot
 * may not boot at all with an overlay that does not apply.
 */
static int compile_and_try(const struct overlay *overlay, FILE *source, FILE *blob, FILE *out)
{
	char from[32], to[32];
	int byte;

	if (!source || !blob || fputs(overlay->source, source) < 0 || fflush(source))
		return fail("cannot make a temporary file: %m");
	sprintf(from, "/proc/self/fd/%d", fileno(source));
	sprintf(to, "/proc/self/fd/%d", fileno(blob));
	if (!system_run((const char *[]){ "dtc", "-qIdts", "-Odtb", "-o", to, from, NULL }))
		return fail("dtc has made no overlay; its package is device-tree-compiler");
	if (!system_run((const char *[]){ "fdtoverlay", "-i", BOOT_TREE, "-o", from, to, NULL }))
		return fail("the overlay does not apply to this board's tree, so nothing is saved");
	while ((byte = getc(blob)) != EOF)
		putc(byte, out);
	return 0;
}

int overlay_plan(struct plan *plan, const struct overlay *overlay, const char *folder)
{
	FILE *source = tmpfile(), *blob = tmpfile();
	char path[PATH_MAX];
	struct edit *edit;
	int status;

	snprintf(path, sizeof(path), "%s/%s.dtbo", folder, overlay->name);
	status = plan_add(plan, path, false, &edit) ?:
		 compile_and_try(overlay, source, blob, edit->out);
	if (!status)
		edit->makes_folder = true;
	if (source)
		fclose(source);
	if (blob)
		fclose(blob);
	return status;
}

// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>

#include "config-text.h"
#include "core/controllers/models.h"
#include "wiring/settings.h"
#include "wiring/wiring.h"

#define OVERLAY		"dtoverlay="
#define PARAMETERS	"dtparam="
#define INCLUDE		"include "
/* Starts the names of the hd44780 driver's overlays, whose parameters are named as lcdvt's are. */
#define HD44780		"hd44780-"

void config_print(FILE *file, const char *settings, const char *indent, const char *line_end)
{
	for (const char *key = OVERLAY; *settings; key = PARAMETERS) {
		size_t length = strlen(settings), room = CONFIG_LINE_LIMIT - strlen(key);
		const char *comma = length > room ? memrchr(settings, ',', room + 1) : NULL;

		if (comma)
			length = comma - settings;
		fprintf(file, "%s%s%.*s%s", indent, key, (int)length, settings, line_end);
		settings += length + !!comma;
	}
}

static const char *after(const char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

static const char *next_line(const char *line)
{
	line = strchrnul(line, '\n');
	return line + !!*line;
}

static const char *line_start(const char *line)
{
	line = after(line, "\xef\xbb\xbf") ?: line;
	return line + strspn(line, " \t");
}

/* Return the text after @key if @line starts with @key, or else NULL. */
static const char *value_of(const char *line, const char *key)
{
	return after(line_start(line), key);
}

/*
 * Return the start of the next dtoverlay=, [section] or include line after @line. Any dtparam=
 * line before that point belongs to the same overlay, even with other lines between.
 */
static const char *block_end(const char *line)
{
	do
		line = next_line(line);
	while (*line && !value_of(line, OVERLAY) && !value_of(line, "[") &&
	       !value_of(line, INCLUDE));
	return line;
}

static bool has_prefix(const char *word, const char *const *prefixes)
{
	while (*prefixes && !after(word, *prefixes))
		prefixes++;
	return *prefixes;
}

/*
 * Whether the new settings in @wanted replace @word, which is an overlay's name or parameter
 * from an old line. Other words, such as a label or a parameter of the Pi itself, are kept.
 */
static bool is_superseded(const char *word, const char *wanted)
{
	static const char *const always[] = {
		"lcdvt", HD44780, "addr", "i2c-path", "i2c_bus", "pin_d", "pin_en", "pin_rs", NULL
	};
	static const char *const on_i2c[] = { "pin_", "bl_active_low", "read_back", NULL };
	size_t length = strcspn(word, "=");

	for (const char *comma = wanted; (comma = strchr(comma + 1, ','));)
		if (!strncmp(comma + 1, word, length) && strchr("=,", comma[1 + length]))
			return true;
	for (int id = 0; id < SETTINGS; id++)
		if (!setting_table[id].carries_over && after(word, setting_table[id].parameter))
			return true;
	for_each_board(board)
		if (after(word, board->name))
			return true;
	return has_prefix(word, always) || lcdvt_model_find(word) ||
	       (after(wanted, "lcdvt-") && has_prefix(word, on_i2c));
}

/* An old line's words, as two comma-separated lists that is_superseded() divides. */
struct lists {
	char superseded[CONFIG_LINE_SIZE];
	char others[CONFIG_LINE_SIZE];
};

static void append(char list[CONFIG_LINE_SIZE], const char *words)
{
	size_t used = strlen(list);

	/* Words that do not fit may be dropped: the firmware's own limit is far lower. */
	if (!*words || used + 1 + strlen(words) >= CONFIG_LINE_SIZE)
		return;
	strcpy(stpcpy(list + used, used ? "," : ""), words);
}

/* The length of @line, without trailing white space. */
static int line_length(const char *line)
{
	size_t length = strcspn(line, "\n");

	while (length && isspace((u8)line[length - 1]))
		length--;
	return length;
}

static void sort_words(const char *line, const char *wanted, struct lists *lists)
{
	const char *text = value_of(line, OVERLAY) ?: value_of(line, PARAMETERS) ?: "";
	char copy[CONFIG_LINE_SIZE], *rest = copy;
	const char *word;

	snprintf(copy, sizeof(copy), "%.*s", line_length(text), text);
	while ((word = strsep(&rest, ",")))
		append(is_superseded(word, wanted) ? lists->superseded : lists->others, word);
}

/* What identifies a panel: its I2C bus and address, or the bus "gpio" and the line of its E pin. */
struct place {
	char bus[CONFIG_LINE_SIZE];
	unsigned long number;
};

static struct place place_of(const char *settings)
{
	char copy[CONFIG_LINE_SIZE], *rest = strcpy(copy, settings);
	const char *word = strsep(&rest, ",:"), *value;
	struct place place = { "1", USUAL_BOARD->address };
	bool on_port = !strcmp(word, "lcdvt-i2c-port");

	if (!strcmp(word, "lcdvt") || !strcmp(word, HD44780 "lcd"))
		place = (struct place){ "gpio", atoi(default_lines[LCDVT_PIN_E1]) };
	else if (on_port || !strcmp(word, "lcdvt-rw1063-i2c"))
		place.number = lcdvt_model_find(on_port ? "aip31068" : "rw1063")->port_address;
	else if (!strcmp(word, "lcdvt-plate"))
		place.number = PLATE_ADDRESS;
	else if (strcmp(word, "lcdvt-i2c") && strcmp(word, HD44780 "i2c-lcd"))
		return (struct place){};

	while ((word = strsep(&rest, ",:"))) {
		const struct lcdvt_panel *model = lcdvt_model_find(after(word, "model=") ?: word);

		if (model && on_port)
			place.number = model->port_address;
		for_each_board(board)
			if (board->address && !strcmp(word, board->name))
				place.number = board->address;
		value = after(word, strcmp(place.bus, "gpio") ? "addr=" : "pin_en=");
		if (value)
			place.number = strtoul(value, NULL, 0);
		value = after(word, "i2c_bus=") ?: after(word, "i2c-path=");
		if (value)
			strcpy(place.bus, value);
	}
	return place;
}

static bool is_same_panel(const char *settings, const char *other)
{
	struct place a = place_of(settings), b = place_of(other);

	return a.number == b.number && !strcmp(a.bus, b.bus);
}

static const char *line_end_of(const char *text)
{
	return strstr(text, "\r\n") ? "\r\n" : "\n";
}

/*
 * Copy @line to @out, commented out if it has a superseded word. The words that are kept follow
 * on a new line, which for the panel's first dtoverlay= line also has the wanted settings.
 */
static void replace_line(const struct config_editor *editor, FILE *out, const char *line,
			 const char *line_end)
{
	const char *end = next_line(line);
	char settings[CONFIG_LINE_SIZE];
	struct lists lists = {};

	sort_words(line, editor->wanted, &lists);
	fprintf(out, "%s%.*s%s", *lists.superseded ? "#" : "", (int)(end - line), line,
		end[-1] == '\n' ? "" : line_end);
	if (value_of(line, OVERLAY) && !editor->placed) {
		strcpy(settings, editor->wanted);
		append(settings, lists.others);
		config_print(out, settings, "", line_end);
	} else if (value_of(line, PARAMETERS) && *lists.superseded && *lists.others) {
		fprintf(out, PARAMETERS "%s%s", lists.others, line_end);
	}
}

static void add_prefix(struct config_prefixes *prefixes, const char *value, bool is_for_all)
{
	if (value && is_for_all)
		prefixes->count = 0;
	if (value && prefixes->count < ARRAY_SIZE(prefixes->names))
		snprintf(prefixes->names[prefixes->count++], sizeof(prefixes->names[0]), "%.*s",
			 (int)strcspn(value, " \t\r\n"), value);
}

void config_editor_init(struct config_editor *editor, const char *wanted,
			int (*include)(struct config_editor *editor, const char *name))
{
	*editor = (struct config_editor){ .wanted = wanted, .include = include };
	add_prefix(&editor->os_prefixes, "", true);
	add_prefix(&editor->overlay_prefixes, "overlays/", true);
}

/*
 * Note whether a dtparam= line switches the header's I2C bus on or off. The firmware has three
 * names for that parameter, and the last assignment wins.
 */
static void follow_i2c(struct config_editor *editor, const char *parameters)
{
	char copy[CONFIG_LINE_LIMIT + 1], *rest = copy, *value;

	snprintf(copy, sizeof(copy), "%.*s", line_length(parameters), parameters);
	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");

		if (!strcmp(name, "i2c_arm") || !strcmp(name, "i2c") || !strcmp(name, "i2c1"))
			editor->found.has_i2c = !value || !strcmp(value, "on");
	}
}

/* Track the effect of @line: section filters, overlay prefixes, the I2C bus and includes. */
static int follow_line(struct config_editor *editor, const char *line)
{
	const char *value = value_of(line, INCLUDE);
	bool is_for_all = config_is_for_all(editor);
	char name[CONFIG_LINE_LIMIT + 1];

	if (value_of(line, "["))
		editor->is_filtered = strncasecmp(line_start(line), "[all]", strlen("[all]"));
	add_prefix(&editor->os_prefixes, value_of(line, "os_prefix="), is_for_all);
	add_prefix(&editor->overlay_prefixes, value_of(line, "overlay_prefix="), is_for_all);
	if (value_of(line, "upstream_kernel=1") && !*editor->os_prefixes.names[0])
		add_prefix(&editor->os_prefixes, "upstream/", false);
	if (value_of(line, PARAMETERS) && is_for_all)
		follow_i2c(editor, value_of(line, PARAMETERS));
	if (!value)
		return 0;
	value += strspn(value, " \t");
	snprintf(name, sizeof(name), "%.*s", (int)strcspn(value, " \t\r\n"), value);
	return *name ? editor->include(editor, name) : 0;
}

/* Follow one block, from @line up to @end, and note a panel's overlay and any overlong line. */
static int follow_block(struct config_editor *editor, const char *line, const char *end)
{
	bool is_panel = value_of(line, OVERLAY "lcdvt");
	struct config_findings *found = &editor->found;
	int status = 0;

	found->has_panel |= is_panel;
	for (; line < end && !status; line = next_line(line)) {
		if (is_panel && line_length(line) > CONFIG_LINE_LIMIT &&
		    (value_of(line, OVERLAY) || value_of(line, PARAMETERS)))
			snprintf(found->too_long, sizeof(found->too_long), "%.*s",
				 line_length(line), line);
		status = follow_line(editor, line);
	}
	return status;
}

/*
 * Whether the block from @line up to @end describes the wanted panel, and must be replaced. A
 * block that has the wanted settings already, or applies only to some boards, is left alone.
 */
static bool must_replace(struct config_editor *editor, const char *line, const char *end)
{
	const char *wanted = editor->wanted;
	struct lists lists = {};

	if (!wanted || (!value_of(line, OVERLAY "lcdvt") && !value_of(line, OVERLAY HD44780)))
		return false;
	for (const char *next = line; next < end; next = next_line(next))
		sort_words(next, wanted, &lists);
	if (!is_same_panel(wanted, lists.superseded))
		return false;
	if (!config_is_for_all(editor)) {
		editor->found.has_filtered_line = true;
		return false;
	}
	if (!editor->placed && !strcmp(lists.superseded, wanted) &&
	    line_length(line) <= CONFIG_LINE_LIMIT) {
		editor->placed = true;
		return false;
	}
	strcpy(editor->found.replaced, lists.superseded);
	return true;
}

int config_place(struct config_editor *editor, FILE *out, const char *text)
{
	const char *line_end = line_end_of(text);
	int status = 0;

	for (const char *line = text, *end; *line && !status; line = end) {
		end = block_end(line);
		status = follow_block(editor, line, end);
		if (must_replace(editor, line, end)) {
			for (; line < end; line = next_line(line))
				replace_line(editor, out, line, line_end);
			editor->placed = true;
		} else {
			fwrite(line, 1, end - line, out);
		}
	}
	return status;
}

const char *config_begin_new_line(FILE *out, const char *text, bool ends_for_all)
{
	const char *line_end = line_end_of(text);

	if (*text && strchr(text, '\0')[-1] != '\n')
		fputs(line_end, out);
	if (!ends_for_all)
		fprintf(out, "[all]%s", line_end);
	return line_end;
}

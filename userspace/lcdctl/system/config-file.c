// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config-file.h"
#include "report.h"
#include "system.h"

#define DEBIAN_SOURCE	"/etc/default/raspi-firmware-custom"
#define OVERLAY		"dtoverlay="
#define PARAMETERS	"dtparam="
/* The firmware drops the rest of a longer line. */
#define LONGEST_LINE	98
#define LARGEST_FILE	(1024 * 1024)
#define MAX_BACKUPS	1000

const char *config_txt_path(void)
{
	/* Where the first exists, the second only says so. */
	static const char *const paths[] = { "/boot/firmware/config.txt", "/boot/config.txt" };

	for (size_t i = 0; i < ARRAY_SIZE(paths); i++)
		if (system_has("%s", paths[i]))
			return paths[i];
	return NULL;
}

bool config_has_overlays(void)
{
	const char *path = config_txt_path();

	return path &&
	       system_has("%.*s/overlays/lcdvt.dtbo", (int)(strrchr(path, '/') - path), path);
}

/* Raspberry Pi OS has a hook of the same name, which leaves config.txt alone. */
const char *config_source_path(void)
{
	return system_mentions("/etc/kernel/postinst.d/z50-raspi-firmware", DEBIAN_SOURCE) ?
	       DEBIAN_SOURCE : NULL;
}

void config_print(FILE *file, const char *settings, const char *indent, const char *line_end)
{
	for (const char *key = OVERLAY; *settings; key = PARAMETERS) {
		size_t length = strlen(settings), room = LONGEST_LINE - strlen(key);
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

/* Of a line that starts with @key, or NULL. */
static const char *value_of(const char *line, const char *key)
{
	return after(line_start(line), key);
}

/* An overlay's parameters go on, past any other lines, up to the next overlay. */
static const char *block_end(const char *line)
{
	do
		line = next_line(line);
	while (*line && !value_of(line, OVERLAY) && !value_of(line, "["));
	return line;
}

static bool has_prefix(const char *word, const char *const *prefixes)
{
	while (*prefixes && !after(word, *prefixes))
		prefixes++;
	return *prefixes;
}

/* Whether @wanted speaks for this word. Others, such as a label or the board's own, stay. */
static bool is_superseded(const char *word, const char *wanted)
{
	static const char *const always[] = {
		"lcdvt", "adafruit", "electrofun", "mjkdz", "pcf8574", "addr", "i2c-path",
		"i2c_bus", "pin_d", "pin_en", "pin_rs", "model", "display_", "split_row",
		"tall_font", "buffer_width", "rom", "oscillator", NULL
	};
	static const char *const on_i2c[] = { "pin_", "bl_active_low", "read_back", NULL };
	size_t length = strcspn(word, "=");

	for (const char *comma = wanted; (comma = strchr(comma + 1, ','));)
		if (!strncmp(comma + 1, word, length) && strchr("=,", comma[1 + length]))
			return true;
	return has_prefix(word, always) || (after(wanted, "lcdvt-") && has_prefix(word, on_i2c));
}

/* Words, with commas between. */
struct lists {
	char superseded[CONFIG_MAX_LINE];
	char others[CONFIG_MAX_LINE];
};

static void append(char list[CONFIG_MAX_LINE], const char *words)
{
	size_t used = strlen(list);

	/* The firmware reads far less than this. */
	if (!*words || used + 1 + strlen(words) >= CONFIG_MAX_LINE)
		return;
	strcpy(stpcpy(list + used, used ? "," : ""), words);
}

static void sort_words(const char *line, const char *wanted, struct lists *lists)
{
	const char *text = value_of(line, OVERLAY) ?: value_of(line, PARAMETERS) ?: "";
	size_t length = strcspn(text, "\n");
	char copy[CONFIG_MAX_LINE], *rest = copy;
	const char *word;

	while (length && isspace((u8)text[length - 1]))
		length--;
	snprintf(copy, sizeof(copy), "%.*s", (int)length, text);
	while ((word = strsep(&rest, ",")))
		append(is_superseded(word, wanted) ? lists->superseded : lists->others, word);
}

/* What no two panels share: E, or the bus and the address. */
struct place {
	char bus[CONFIG_MAX_LINE];
	unsigned long number;
};

static struct place place_of(const char *settings)
{
	static const struct {
		const char *word;
		const char *bus;
		unsigned int number;
	} implied[] = {
		{ "lcdvt", "gpio", 21 },
		{ "lcdvt-i2c", "1", 0x27 }, { "lcdvt-rw1063-i2c", "1", 0x3c },
		{ "pcf8574", NULL, 0x27 }, { "pcf8574a", NULL, 0x3f }, { "adafruit", NULL, 0x20 },
	};
	char copy[CONFIG_MAX_LINE], *rest = strcpy(copy, settings);
	struct place place = {};
	const char *word, *value;

	while ((word = strsep(&rest, ",:"))) {
		for (size_t i = 0; i < ARRAY_SIZE(implied); i++) {
			if (strcmp(word, implied[i].word))
				continue;
			place.number = implied[i].number;
			if (implied[i].bus)
				strcpy(place.bus, implied[i].bus);
		}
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

struct editor {
	FILE *out;
	const char *wanted;
	const char *line_end;
	bool placed;
};

/* A line with anything superseded becomes a comment, and what is left of it follows. */
static void replace_line(struct editor *editor, const char *line)
{
	const char *end = next_line(line);
	char settings[CONFIG_MAX_LINE];
	struct lists lists = {};

	sort_words(line, editor->wanted, &lists);
	fprintf(editor->out, "%s%.*s%s", *lists.superseded ? "#" : "", (int)(end - line), line,
		end[-1] == '\n' ? "" : editor->line_end);
	if (value_of(line, OVERLAY) && !editor->placed) {
		strcpy(settings, editor->wanted);
		append(settings, lists.others);
		config_print(editor->out, settings, "", editor->line_end);
	} else if (value_of(line, PARAMETERS) && *lists.superseded && *lists.others) {
		fprintf(editor->out, PARAMETERS "%s%s", lists.others, editor->line_end);
	}
}

static void edit_text(struct config_edit *edit, FILE *out, const char *wanted)
{
	const char *text = edit->old ?: "", *line = text;
	struct editor editor = {
		.out = out,
		.wanted = wanted,
		.line_end = strstr(text, "\r\n") ? "\r\n" : "\n",
	};
	bool for_all_boards = true;

	for (const char *end; *line; line = end) {
		struct lists lists = {};
		bool ours;

		end = block_end(line);
		if (value_of(line, "["))
			for_all_boards = !strncasecmp(line_start(line), "[all]", strlen("[all]"));
		for (const char *next = line; next < end; next = next_line(next))
			sort_words(next, wanted, &lists);
		ours = value_of(line, OVERLAY "lcdvt") && is_same_panel(wanted, lists.superseded);
		edit->has_rival |= ours && !for_all_boards;
		ours &= for_all_boards;

		if (ours && (editor.placed || strcmp(lists.superseded, wanted))) {
			strcpy(edit->replaced, lists.superseded);
			for (; line < end; line = next_line(line))
				replace_line(&editor, line);
		} else {
			fwrite(line, 1, end - line, out);
		}
		editor.placed |= ours;
	}
	if (editor.placed)
		return;
	if (line > text && line[-1] != '\n')
		fputs(editor.line_end, out);
	if (!for_all_boards)
		fprintf(out, "[all]%s", editor.line_end);
	config_print(out, wanted, "", editor.line_end);
}

static int read_old(struct config_edit *edit)
{
	struct stat node;
	ssize_t length;

	if (stat(edit->path, &node))
		return errno == ENOENT ? 0 : fail("%s: %m", edit->path);
	if (!S_ISREG(node.st_mode) || node.st_size > LARGEST_FILE)
		return fail("%s is not a plain file of at most 1 MiB", edit->path);
	edit->old = malloc(node.st_size + 2);
	if (!edit->old)
		return fail("%m");
	errno = EAGAIN;
	length = system_read(edit->old, node.st_size + 2, "%s", edit->path);
	if (length != node.st_size)
		return fail("%s: %m", edit->path);
	if (strlen(edit->old) != length)
		return fail("%s has NUL bytes, as in UTF-16: it must be plain text", edit->path);
	return 0;
}

int config_prepare(struct config_edit *edit, const char *path, const char *settings)
{
	size_t size;
	FILE *out;
	int status;

	*edit = (struct config_edit){};
	if (!realpath(path, edit->path))
		snprintf(edit->path, sizeof(edit->path), "%s", path);
	status = read_old(edit);
	if (status)
		return status;
	out = open_memstream(&edit->new, &size);
	if (!out)
		return fail("%m");
	edit_text(edit, out, settings);
	if (fclose(out))
		return fail("%m");
	edit->needless = edit->old && !strcmp(edit->old, edit->new);
	return 0;
}

/* Return false, with errno set and nothing left behind, if it exists or cannot be written. */
static bool create(const char *path, const char *text, const struct stat *like)
{
	FILE *file = fopen(path, "wxe");
	bool written;
	int error;

	if (!file)
		return false;
	/* FAT has neither modes nor owners. */
	if (!fchmod(fileno(file), like->st_mode & 0777) &&
	    fchown(fileno(file), like->st_uid, like->st_gid))
		errno = 0;
	written = fputs(text, file) >= 0 && !fflush(file) && !fsync(fileno(file));
	error = errno;
	fclose(file);
	if (!written)
		unlink(path);
	errno = error;
	return written;
}

/* Store in @path the first free name of PATH.SUFFIX, PATH.SUFFIX2 and so on. */
static int create_beside(const struct config_edit *edit, const char *suffix, const char *text,
			 char *path, size_t size)
{
	struct stat like = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	stat(edit->path, &like);
	for (unsigned int number = 1; number <= MAX_BACKUPS; number++) {
		snprintf(path, size, "%s.%s%.0u", edit->path, suffix, number > 1 ? number : 0);
		if (create(path, text, &like))
			return 0;
		if (errno != EEXIST)
			break;
	}
	return fail("%s: %m; %s is unchanged", path, edit->path);
}

int config_commit(const struct config_edit *edit)
{
	char backup[PATH_MAX + 16], draft[PATH_MAX + 16];
	int status = edit->old ? create_beside(edit, "bak", edit->old, backup, sizeof(backup)) : 0;

	status = status ?: create_beside(edit, "new", edit->new, draft, sizeof(draft));
	if (status)
		return status;
	if (rename(draft, edit->path)) {
		status = fail("%s: %m", edit->path);
		unlink(draft);
		return status;
	}
	/* The next step may be to pull the plug. */
	sync();
	if (edit->old)
		printf("Saved in %s; the old file is %s.\n", edit->path, backup);
	else
		printf("Saved in %s.\n", edit->path);
	return 0;
}

void config_discard(struct config_edit *edit)
{
	free(edit->old);
	free(edit->new);
}

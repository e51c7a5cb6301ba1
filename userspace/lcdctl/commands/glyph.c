// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl glyph. All the input is checked first, so a mistake changes nothing. */

#include "glyph-import/glyph-import.h"
#include "input/text.h"
#include "report.h"
#include "targets/target.h"

static struct option all = { "all", NULL, "for delete: every glyph" };

static int get_all(struct target *target, struct lcdvt_glyphs *glyphs)
{
	struct lcdvt_glyph glyph = {};
	int result;

	glyphs->count = 0;
	while (!(result = target->ops->request(target, LCDVT_NEXT_GLYPH, &glyph)) &&
	       !(result = lcdvt_glyphs_set(glyphs, &glyph)))
		glyph.code_point++;
	if (result == -ENOENT)
		return 0;
	return result < 0 ? fail("cannot list the glyphs: %s", strerror(-result)) : result;
}

static int set_all(struct target *target, struct lcdvt_glyphs *glyphs)
{
	struct lcdvt_glyphs present;
	int status = get_all(target, &present);
	unsigned int total = present.count;

	if (status)
		return status;
	for (unsigned int i = 0; i < glyphs->count; i++)
		total += !lcdvt_glyphs_find(&present, glyphs->entries[i].code_point);
	if (total > target->info.max_glyphs)
		return fail("that would make %u glyphs, and a panel keeps %u; delete some",
			    total, target->info.max_glyphs);
	for (unsigned int i = 0; i < glyphs->count && !status; i++)
		status = target_request(target, LCDVT_SET_GLYPH, &glyphs->entries[i],
					"define a glyph");
	return status;
}

static int install(const struct options *options, struct lcdvt_glyphs *glyphs)
{
	struct target *target;

	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, set_all(target, glyphs));
}

static int parse_name(const char *name, u32 *code_point)
{
	const char *reason = glyph_name_parse(name, code_point);

	return reason ? misuse("\"%s\": %s", name, reason) : 0;
}

static int parse(struct lcdvt_glyphs *glyphs, const char *name, const char *text, u32 code_point)
{
	return glyph_file_parse(glyphs, &(struct glyph_source){ name, report }, text, code_point);
}

static int parse_file(struct lcdvt_glyphs *glyphs, const char *path, u32 code_point)
{
	struct text text = {};
	int status = text_from_file(&text, path, GLYPH_FORMATS);

	if (!status && strlen(text.bytes) != text.length)
		status = fail("%s is not text: it has a NUL; " GLYPH_FORMATS, file_name(path));
	status = status ?: parse(glyphs, file_name(path), text.bytes, code_point);
	free(text.bytes);
	return status;
}

static int glyph_define(const struct options *options, char *const *words)
{
	struct lcdvt_glyphs glyphs = {};
	struct text text = {};
	u32 code_point;
	int status;

	if (!words[0])
		return misuse("glyph define needs a NAME");
	status = parse_name(words[0], &code_point);
	if (status)
		return status;
	if (words[1])
		status = text_from_words(&text, words + 1) ?:
			 parse(&glyphs, "command line", text.bytes, code_point);
	else
		status = parse_file(&glyphs, "-", code_point);
	free(text.bytes);
	return status ?: install(options, &glyphs);
}

static int glyph_load(const struct options *options, char *const *paths)
{
	struct lcdvt_glyphs glyphs = {};
	int status = *paths ? 0 : parse_file(&glyphs, "-", 0);

	while (*paths && !status)
		status = parse_file(&glyphs, *paths++, 0);
	return status ?: install(options, &glyphs);
}

static int glyph_list(const struct options *options, char *const *words)
{
	struct lcdvt_glyphs glyphs;
	struct target *target;
	int status;

	if (*words)
		return misuse("\"%s\" is more than glyph list takes", *words);
	status = target_open(&target, options, TARGET_QUERY);
	if (status)
		return status;
	status = get_all(target, &glyphs);
	for (unsigned int i = 0; i < glyphs.count && !status; i++) {
		if (i)
			putchar('\n');
		glyph_file_print(&glyphs.entries[i], target->info.glyph_height);
	}
	return target_close(target, status);
}

static int delete_named(struct target *target, char *const *names)
{
	struct lcdvt_glyphs present, named = {};
	struct lcdvt_glyphs *to_delete = *names ? &named : &present;
	int status = get_all(target, &present);

	for (; *names && !status; names++) {
		struct lcdvt_glyph glyph = {};

		status = parse_name(*names, &glyph.code_point);
		if (!status && lcdvt_glyphs_get(&present, &glyph))
			status = fail("%s has no glyph", *names);
		if (!status)
			lcdvt_glyphs_set(&named, &glyph);
	}
	for (unsigned int i = 0; i < to_delete->count && !status; i++)
		status = target_request(target, LCDVT_DELETE_GLYPH, &to_delete->entries[i],
					"delete a glyph");
	return status;
}

static int glyph_delete(const struct options *options, char *const *names)
{
	struct target *target;

	if (!*names == !all.value)
		return misuse("glyph delete takes either NAMEs or --all");
	return target_open(&target, options, TARGET_CHANGE) ?:
	       target_close(target, delete_named(target, names));
}

static int run_glyph(const struct options *options)
{
	const char *action = options->operands[0] ?: "";
	char *const *rest = options->operands + 1;

	if (!strcmp(action, "delete"))
		return glyph_delete(options, rest);
	if (all.typed)
		return misuse("--all is for glyph delete");
	if (!strcmp(action, "define"))
		return glyph_define(options, rest);
	if (!strcmp(action, "load"))
		return glyph_load(options, rest);
	if (!strcmp(action, "list"))
		return glyph_list(options, rest);
	return misuse("glyph takes define, load, list or delete");
}

COMMAND = {
	"glyph", "ACTION", "define, list or delete characters of your own",
	.help = "A glyph is a picture that a character shows. Its NAME is that character,\n"
		"U+XXXX, or slot0 to slot7. The actions are:\n"
		"\n"
		"  define NAME [ROW...]  from rows in hexadecimal or text art, or standard input\n"
		"  load [FILE...]        from text art, or a program in C, C++ or Python\n"
		"  list                  print them all, as load reads them\n"
		"  delete NAME...",
	.example = "lcdctl glyph define ♥ 00 0a 1f 1f 1f 0e 04 00",
	.run = run_glyph, .most_operands = ANY_NUMBER,
	.options = OWN_OPTIONS(&all, &option_encoding),
};

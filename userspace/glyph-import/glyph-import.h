/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Glyphs as people write them down: text art, hexadecimal, the arrays that glyph
 * editors give, and whole programs. docs/glyph-files.md has the format. The other
 * headers of this folder are private.
 */
#ifndef GLYPH_IMPORT_H
#define GLYPH_IMPORT_H

#include "core/term/glyphs.h"

#define GLYPH_FORMATS	"a glyph file is text art, hexadecimal rows, or C, C++ or Python"
#define GLYPH_NAME_SIZE	sizeof("U+10FFFF")
#define GLYPH_REFUSED	1

/* The name of the input for use in messages, and the function that prints the messages. */
struct glyph_source {
	const char *name;
	void (*report)(const char *format, ...) __attribute__((__format__(__printf__, 1, 2)));
};

/*
 * Parse the UTF-8 @text and add its glyphs to @glyphs. If @code_point is not 0, @text must
 * hold a single glyph with no name, which gets that code point. Return 0, or GLYPH_REFUSED
 * after reporting a message that gives the line.
 */
int glyph_file_parse(struct lcdvt_glyphs *glyphs, const struct glyph_source *source,
		     const char *text, u32 code_point);

/* Print the first @height rows as text art that glyph_file_parse() reads. */
void glyph_file_print(const struct lcdvt_glyph *glyph, unsigned int height);

/* Read a character, U+XXXX or slot0 to slot7. Return what is wrong with @name, or NULL. */
const char *glyph_name_parse(const char *name, u32 *code_point);
const char *glyph_name(u32 code_point, char name[GLYPH_NAME_SIZE]);

static inline bool is_slot(u32 code_point)
{
	return code_point - LCDVT_RAW_BASE < LCDVT_CLASSIC_SLOTS;
}

#endif

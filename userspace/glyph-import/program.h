/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finds the glyphs in a C, C++ or Python program. docs/glyph-files.md lists the constructs
 * that are understood.
 */
#ifndef GLYPH_IMPORT_PROGRAM_H
#define GLYPH_IMPORT_PROGRAM_H

#include "findings.h"

enum program_kind {
	PROGRAM_NONE,		/* not a program, though code may be mixed with the rows */
	PROGRAM_ARRAYS,		/* arrays, and no call that defines a glyph */
	PROGRAM_SOME_ARRAYS,	/* arrays, no such call, and some arrays may not be glyphs */
	PROGRAM_CALLS,		/* at least one call that defines a glyph */
};

/*
 * Analyse @text, which must outlive the result. Problems are not reported until
 * glyph_program_deliver(). Return NULL only if memory runs out.
 */
struct glyph_program *glyph_program_read(const char *text);
enum program_kind glyph_program_kind(const struct glyph_program *program);

/*
 * Report the program's warnings and errors, and pass its glyphs to @sink. Return 0,
 * GLYPH_REFUSED or the error of @sink.
 */
int glyph_program_deliver(struct glyph_program *program, const struct glyph_source *source,
			  glyph_sink sink, void *context);
void glyph_program_free(struct glyph_program *program);

#endif

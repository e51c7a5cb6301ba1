/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that is read whole, from the command line or a file. */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "decoder.h"

#define TEXT_MAX_BYTES	(1024 * 1024)

/*
 * UTF-8 text. Start with a zeroed struct, and free @bytes afterwards. @bytes is NUL-terminated
 * once any function below has succeeded.
 */
struct text {
	char *bytes;
	size_t length;
};

extern struct option option_escapes;

int text_append(struct text *text, const char *bytes, size_t length);

/* Turn each NUL into a space, so that @bytes is one string. */
void text_blank_nuls(struct text *text);

/* Append @words, separated by spaces and decoded according to --encoding and --escapes. */
int text_from_words(struct text *text, char *const *words);

/*
 * Append a file, or standard input if @path is "-". An image file is refused, with @advice at the
 * end of the error message.
 */
int text_from_file(struct text *text, const char *path, const char *advice);

/* Return the name to use for @path in messages. */
static inline const char *file_name(const char *path)
{
	return strcmp(path, "-") ? path : "standard input";
}

#endif

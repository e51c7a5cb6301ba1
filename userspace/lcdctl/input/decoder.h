/* SPDX-License-Identifier: GPL-2.0-only */
/* Input of any encoding, turned into UTF-8 as it comes and in fixed memory. */
#ifndef LCDCTL_DECODER_H
#define LCDCTL_DECODER_H

#include <iconv.h>

#include "core/text/utf8.h"
#include "options.h"

#define DECODER_CHUNK	65536

/* Receives each piece of decoded text. A piece may end in the middle of a UTF-8 sequence. */
typedef int (*text_sink)(void *context, const char *text, size_t length);

/**
 * struct decoder - the decoding state of one input stream
 * @name: what messages call the stream
 * @encoding: the encoding named by --encoding or a byte-order mark, or NULL for UTF-8
 * @sink: receives the decoded text
 * @context: the first argument of @sink
 * @converter: converts from @encoding to UTF-8
 * @utf8: the state for validating the input as UTF-8, when @encoding is NULL
 * @line: the number of the current line, from 1, for the warning
 * @plain_run: the number of bytes since the last control character
 * @bom_checked: the start of the stream has been checked for a byte-order mark
 * @quiet: do not warn of invalid input: a warning was given, or the text has switched UTF-8 off
 * @length: the number of bytes in @bytes
 * @bytes: input that has not been decoded yet
 */
struct decoder {
	const char *name;
	const char *encoding;
	text_sink sink;
	void *context;
	iconv_t converter;
	struct lcdvt_utf8 utf8;
	unsigned long line;
	size_t plain_run;
	bool bom_checked;
	bool quiet;
	size_t length;
	char bytes[DECODER_CHUNK];
};

extern struct option option_encoding;

int decoder_open(struct decoder *decoder, const char *name, text_sink sink, void *context);
void decoder_close(struct decoder *decoder);

/* Decode the result of one read() of @fd, and set @ended at end of file. */
int decoder_read(struct decoder *decoder, int fd, bool *ended);

/* Decode a whole stream that is in memory. */
int decoder_convert(struct decoder *decoder, const char *bytes, size_t length);

#endif

// SPDX-License-Identifier: GPL-2.0-only

#include <unistd.h>

#include "decoder.h"
#include "report.h"

#define NO_CONVERTER	((iconv_t)-1)
#define LEAVE_UTF8	"\033%@"

/* Byte-order marks. UTF-32LE must come before UTF-16LE, whose mark is a prefix of UTF-32LE's. */
static const struct bom {
	const char *bytes;
	size_t length;
	const char *encoding;
} boms[] = {
	{ "\xff\xfe\0\0", 4, "UTF-32LE" },
	{ "\0\0\xfe\xff", 4, "UTF-32BE" },
	{ "\xef\xbb\xbf", 3, NULL },
	{ "\xff\xfe", 2, "UTF-16LE" },
	{ "\xfe\xff", 2, "UTF-16BE" },
};

struct option option_encoding = { "encoding", "NAME", "of the input, as in iconv -l (UTF-8)" };

static int set_encoding(struct decoder *decoder, const char *encoding)
{
	decoder_close(decoder);
	decoder->encoding = encoding;
	decoder->converter = encoding ? iconv_open("UTF-8", encoding) : NO_CONVERTER;
	if (encoding && decoder->converter == NO_CONVERTER)
		return misuse("unknown encoding \"%s\"; \"iconv -l\" lists them", encoding);
	return 0;
}

int decoder_open(struct decoder *decoder, const char *name, text_sink sink, void *context)
{
	memset(decoder, 0, offsetof(struct decoder, bytes));
	decoder->name = name;
	decoder->sink = sink;
	decoder->context = context;
	decoder->converter = NO_CONVERTER;
	decoder->line = 1;
	return set_encoding(decoder, option_encoding.value);
}

void decoder_close(struct decoder *decoder)
{
	if (decoder->converter != NO_CONVERTER)
		iconv_close(decoder->converter);
}

static void consume(struct decoder *decoder, size_t length)
{
	decoder->length -= length;
	memmove(decoder->bytes, decoder->bytes + length, decoder->length);
}

/*
 * Consume a byte-order mark at the start of the stream, and switch to its encoding. Wait for more
 * input only while the bytes so far are a prefix of a mark, so that a short first line shows at
 * once.
 */
static int take_bom(struct decoder *decoder, bool ended)
{
	for (const struct bom *bom = boms; bom < boms + ARRAY_SIZE(boms); bom++) {
		if (memcmp(decoder->bytes, bom->bytes, min(decoder->length, bom->length)))
			continue;
		if (decoder->length >= bom->length) {
			decoder->bom_checked = true;
			consume(decoder, bom->length);
			return set_encoding(decoder, bom->encoding);
		}
		if (!ended)
			return 0;
	}
	decoder->bom_checked = true;
	return 0;
}

static void warn_once(struct decoder *decoder)
{
	if (decoder->quiet)
		return;
	decoder->quiet = true;
	report("%s:%lu: this is not %s text; name its encoding, as in --encoding %s",
	       decoder->name, decoder->line, decoder->encoding ?: "UTF-8",
	       memchr(decoder->bytes, '\0', decoder->length) ? "UTF-16LE" : "CP1252");
}

/* Warn if the input is not UTF-8, but pass it on unchanged: the terminal handles bad bytes. */
static int pass_utf8(struct decoder *decoder, bool ended)
{
	size_t length = decoder->length;

	if (!decoder->quiet && memmem(decoder->bytes, length, LEAVE_UTF8, strlen(LEAVE_UTF8)))
		decoder->quiet = true;
	for (size_t i = 0; i < length && !decoder->quiet; i++) {
		u8 byte = decoder->bytes[i];

		/*
		 * A NUL suggests UTF-16, unless it follows two or more printable bytes. Such a
		 * NUL is a string terminator, as in a device tree property.
		 */
		if ((!byte && decoder->plain_run < 2) ||
		    ((byte >= 0x80 || decoder->utf8.taken) &&
		     lcdvt_utf8_decode(&decoder->utf8, byte) == -EILSEQ))
			warn_once(decoder);
		decoder->line += byte == '\n';
		decoder->plain_run = byte < ' ' ? 0 : decoder->plain_run + 1;
	}
	if (ended && decoder->utf8.taken)
		warn_once(decoder);
	decoder->length = 0;
	return length ? decoder->sink(decoder->context, decoder->bytes, length) : 0;
}

/* Return the size of a code unit: how many bytes of invalid input to skip to stay aligned. */
static size_t unit_size(const char *encoding)
{
	if (strcasestr(encoding, "UTF-32") || strcasestr(encoding, "UTF32"))
		return 4;
	return strcasestr(encoding, "UTF-16") || strcasestr(encoding, "UTF16") ? 2 : 1;
}

static int convert(struct decoder *decoder, bool ended)
{
	size_t left = decoder->length;
	char *in = decoder->bytes;
	int status = 0, error;

	do {
		char text[DECODER_CHUNK / 4], *out = text;
		size_t room = sizeof(text) - LCDVT_UTF8_MAX;

		/* At end of input, flush iconv(): it may hold a letter back for an accent. */
		error = iconv(decoder->converter, left || !ended ? &in : NULL, &left, &out,
			      &room) == (size_t)-1 ? errno : 0;
		for (const char *byte = text; byte < out; byte++)
			decoder->line += *byte == '\n';
		if (error == EILSEQ || (error == EINVAL && ended)) {
			size_t skipped = min(unit_size(decoder->encoding), left);

			warn_once(decoder);
			out += lcdvt_utf8_encode(LCDVT_REPLACEMENT, out);
			in += skipped;
			left -= skipped;
		}
		if (out != text)
			status = decoder->sink(decoder->context, text, out - text);
	} while (!status && left && (error != EINVAL || ended));

	consume(decoder, in - decoder->bytes);
	return status;
}

static int decode(struct decoder *decoder, bool ended)
{
	int status = decoder->bom_checked ? 0 : take_bom(decoder, ended);

	if (status || !decoder->bom_checked)
		return status;
	if (!decoder->encoding)
		return pass_utf8(decoder, ended);
	if (ended && decoder->length)
		status = convert(decoder, true);
	return status ?: convert(decoder, ended);
}

int decoder_read(struct decoder *decoder, int fd, bool *ended)
{
	ssize_t got = read(fd, decoder->bytes + decoder->length, DECODER_CHUNK - decoder->length);

	*ended = !got;
	if (got < 0)
		return errno == EINTR || errno == EAGAIN ? 0 : fail("%s: %m", decoder->name);
	decoder->length += got;
	return decode(decoder, *ended);
}

int decoder_convert(struct decoder *decoder, const char *bytes, size_t length)
{
	int status;

	do {
		size_t part = min(length, DECODER_CHUNK - decoder->length);

		memcpy(decoder->bytes + decoder->length, bytes, part);
		decoder->length += part;
		bytes += part;
		length -= part;
		status = decode(decoder, !length);
	} while (length && !status);
	return status;
}

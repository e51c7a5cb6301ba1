// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <unistd.h>

#include "report.h"
#include "text.h"

#define HEAD_BYTES	10

struct option option_escapes = {
	"escapes", NULL, "interpret \\n, \\e, \\u00b0 and the like in TEXT", 'e'
};

int text_append(struct text *text, const char *bytes, size_t length)
{
	char *grown;

	if (length > TEXT_MAX_BYTES - text->length)
		return fail("more than %d bytes of text", TEXT_MAX_BYTES);
	grown = realloc(text->bytes, text->length + length + 1);
	if (!grown)
		return fail("%m");
	memcpy(grown + text->length, bytes, length);
	text->bytes = grown;
	text->length += length;
	text->bytes[text->length] = '\0';
	return 0;
}

void text_blank_nuls(struct text *text)
{
	for (size_t i = 0; i < text->length; i++)
		text->bytes[i] = text->bytes[i] ?: ' ';
}

static int append_piece(void *text, const char *bytes, size_t length)
{
	return text_append(text, bytes, length);
}

/* Parse up to @most digits into @value, advancing @in. Return false if there is no digit. */
static bool take_digits(const char **in, int base, int most, u32 *value)
{
	const char *start = *in;

	*value = 0;
	while (most-- && hex_to_bin(**in) >= 0 && hex_to_bin(**in) < base)
		*value = *value * base + hex_to_bin(*(*in)++);
	return *in != start;
}

/*
 * Decode the escape after a backslash, advancing @in and @out. Return false if it is invalid. The
 * result is never longer than the escape, so unescape() can work in place.
 */
static bool take_escape(const char **in, char **out)
{
	static const char letters[] = "abefnrtv\\", controls[] = "\a\b\033\f\n\r\t\v\\";
	char letter = **in;
	u32 value;

	/* As in echo(1), a leading zero does not count among the three octal digits. */
	if (take_digits(in, 8, letter == '0' ? 4 : 3, &value)) {
		*(*out)++ = value;
		return value <= 0xff;
	}
	if (!letter)
		return false;
	++*in;
	if (strchr(letters, letter)) {
		*(*out)++ = controls[strchr(letters, letter) - letters];
		return true;
	}
	if (letter == 'x' && take_digits(in, 16, 2, &value)) {
		*(*out)++ = value;
		return true;
	}
	if ((letter != 'u' && letter != 'U') ||
	    !take_digits(in, 16, letter == 'u' ? 4 : 8, &value) ||
	    value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff))
		return false;
	*out += lcdvt_utf8_encode(value, *out);
	return true;
}

static int unescape(struct text *text, size_t from)
{
	const char *in = text->bytes + from, *end = text->bytes + text->length;
	char *out = text->bytes + from;

	while (in < end) {
		const char *start = in;

		if (*in++ != '\\')
			*out++ = *start;
		else if (!take_escape(&in, &out))
			return misuse("\"\\%.*s\" is not an escape; a backslash itself is \\\\",
				      (int)(in - start - 1), start + 1);
	}
	*out = '\0';
	text->length = out - text->bytes;
	return 0;
}

int text_from_words(struct text *text, char *const *words)
{
	size_t from = text->length;
	struct text joined = {};
	struct decoder decoder;
	int status;

	status = decoder_open(&decoder, "command line", append_piece, text);
	if (status)
		return status;
	status = text_append(text, "", 0) ?: text_append(&joined, "", 0);
	for (; *words && !status; words++) {
		size_t spaces = words[1] ? 1 : 0;

		status = text_append(&joined, *words, strlen(*words)) ?:
			 text_append(&joined, " ", spaces);
	}
	status = status ?: decoder_convert(&decoder, joined.bytes, joined.length);
	decoder_close(&decoder);
	free(joined.bytes);
	if (status || !option_escapes.value)
		return status;
	return unescape(text, from);
}

static const char *picture_format(const char *head, size_t length)
{
	if (length < HEAD_BYTES)
		return NULL;
	if (!memcmp(head, "\x89PNG", 4))
		return "PNG";
	if (!memcmp(head, "GIF87a", 6) || !memcmp(head, "GIF89a", 6))
		return "GIF";
	if (!memcmp(head, "\xff\xd8\xff", 3))
		return "JPEG";
	return !memcmp(head, "BM", 2) && !memcmp(head + 6, "\0\0\0", 4) ? "BMP" : NULL;
}

/* Refuse an image file by its first bytes, before the decoder can warn about the encoding. */
static int read_head(struct decoder *decoder, int fd, const char *advice, bool *ended)
{
	const char *format;

	while (decoder->length < HEAD_BYTES && !*ended) {
		ssize_t got = read(fd, decoder->bytes + decoder->length,
				   HEAD_BYTES - decoder->length);

		if (got < 0 && errno != EINTR && errno != EAGAIN)
			return fail("%s: %m", decoder->name);
		decoder->length += max(got, 0);
		*ended = !got;
	}
	format = picture_format(decoder->bytes, decoder->length);
	if (format)
		return fail("%s is a %s picture; %s", decoder->name, format, advice);
	return *ended ? decoder_convert(decoder, "", 0) : 0;
}

int text_from_file(struct text *text, const char *path, const char *advice)
{
	struct decoder decoder;
	bool ended = false;
	int fd, status;

	status = decoder_open(&decoder, file_name(path), append_piece, text);
	if (status)
		return status;
	fd = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : dup(STDIN_FILENO);
	status = fd < 0 ? fail("%s: %m", decoder.name) : text_append(text, "", 0);
	status = status ?: read_head(&decoder, fd, advice, &ended);
	while (!status && !ended)
		status = decoder_read(&decoder, fd, &ended);
	if (fd >= 0)
		close(fd);
	decoder_close(&decoder);
	return status;
}

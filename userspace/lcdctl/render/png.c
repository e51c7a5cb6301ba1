// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each row is stored as its difference from the row above, which is mostly runs
 * of one byte. Deflate's fixed codes and a distance of 1 then pack it well.
 */

#include "png.h"

#define FILTER_UP	2
#define END_OF_BLOCK	256
#define SHORTEST_RUN	3
#define LONGEST_RUN	257
#define ADLER_MODULUS	65521

struct deflater {
	u8 *out;
	u32 bits;
	unsigned int bit_count;
	int last;
	unsigned int repeats;
	u32 adler_low;
	u32 adler_high;
};

static u8 *put_be32(u8 *out, u32 value)
{
	for (int shift = 24; shift >= 0; shift -= 8)
		*out++ = value >> shift;
	return out;
}

static void put_bits(struct deflater *deflater, u32 bits, unsigned int count)
{
	deflater->bits |= bits << deflater->bit_count;
	for (deflater->bit_count += count; deflater->bit_count >= 8; deflater->bit_count -= 8) {
		*deflater->out++ = deflater->bits;
		deflater->bits >>= 8;
	}
}

/* A Huffman code goes highest bit first, unlike all else. */
static void put_code(struct deflater *deflater, u32 code, unsigned int length)
{
	while (length--)
		put_bits(deflater, code >> length & 1, 1);
}

static void put_symbol(struct deflater *deflater, unsigned int symbol)
{
	if (symbol < 144)
		put_code(deflater, 0x30 + symbol, 8);
	else if (symbol < 256)
		put_code(deflater, 0x190 + symbol - 144, 9);
	else if (symbol < 280)
		put_code(deflater, symbol - 256, 7);
	else
		put_code(deflater, 0xc0 + symbol - 280, 8);
}

static void end_run(struct deflater *deflater)
{
	unsigned int excess = deflater->repeats - SHORTEST_RUN, extra_bits = 0;

	if (deflater->repeats < SHORTEST_RUN) {
		while (deflater->repeats--)
			put_symbol(deflater, deflater->last);
	} else {
		while (excess >> extra_bits >= 8)
			extra_bits++;
		put_symbol(deflater, END_OF_BLOCK + 1 + 4 * extra_bits + (excess >> extra_bits));
		put_bits(deflater, excess & (BIT(extra_bits) - 1), extra_bits);
		put_code(deflater, 0, 5);	/* the distance */
	}
	deflater->repeats = 0;
}

static void deflate_byte(struct deflater *deflater, u8 byte)
{
	deflater->adler_low = (deflater->adler_low + byte) % ADLER_MODULUS;
	deflater->adler_high = (deflater->adler_high + deflater->adler_low) % ADLER_MODULUS;
	if (byte != deflater->last) {
		end_run(deflater);
		put_symbol(deflater, byte);
		deflater->last = byte;
	} else if (++deflater->repeats == LONGEST_RUN) {
		end_run(deflater);
	}
}

static u8 *compress(u8 *out, const struct picture *picture)
{
	struct deflater deflater = { .out = out, .last = -1, .adler_low = 1 };
	const u8 *pixel = picture->pixels;

	put_bits(&deflater, 0x0178, 16);	/* zlib's header */
	put_bits(&deflater, 0x3, 3);		/* the last block, with fixed codes */
	for (int y = 0; y < picture->height; y++) {
		deflate_byte(&deflater, FILTER_UP);
		for (int x = 0; x < picture->width; x++, pixel++)
			deflate_byte(&deflater, *pixel - (y ? pixel[-picture->width] : 0));
	}
	end_run(&deflater);
	put_symbol(&deflater, END_OF_BLOCK);
	put_bits(&deflater, 0, 7);
	return put_be32(deflater.out, deflater.adler_high << 16 | deflater.adler_low);
}

static u32 crc32(u32 crc, const u8 *bytes, size_t length)
{
	while (length--) {
		crc ^= *bytes++;
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
	}
	return crc;
}

static void write_chunk(FILE *file, const char *type, const u8 *data, const u8 *end)
{
	u8 number[4];

	put_be32(number, end - data);
	fwrite(number, 1, sizeof(number), file);
	fputs(type, file);
	fwrite(data, 1, end - data, file);
	put_be32(number, ~crc32(crc32(~0U, (const u8 *)type, 4), data, end - data));
	fwrite(number, 1, sizeof(number), file);
}

bool png_write(FILE *file, const struct picture *picture)
{
	/* Eight bits a pixel, from a palette; the rest is the only choice there is. */
	static const u8 format[] = { 8, 3, 0, 0, 0 };
	/* No byte takes more than nine bits, and the largest palette must fit too. */
	u8 *data = malloc((size_t)(picture->width + 1) * picture->height * 9 / 8 + 3 * 256);
	u8 *end;

	if (!data)
		return false;
	fputs("\x89PNG\r\n\x1a\n", file);
	end = put_be32(put_be32(data, picture->width), picture->height);
	write_chunk(file, "IHDR", data, mempcpy(end, format, sizeof(format)));

	end = data;
	for (unsigned int i = 0; i < picture->colours; i++)
		end = put_be32(end, picture->palette[i] << 8) - 1;
	write_chunk(file, "PLTE", data, end);
	data[0] = 0;
	write_chunk(file, "tRNS", data, data + 1);

	write_chunk(file, "IDAT", data, compress(data, picture));
	write_chunk(file, "IEND", data, data);
	free(data);
	return true;
}

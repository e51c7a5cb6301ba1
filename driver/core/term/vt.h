/* SPDX-License-Identifier: GPL-2.0-only */
/* The VT100 protocol of /dev/lcdN: what each of the parser's tokens means. */
#ifndef LCDVT_VT_H
#define LCDVT_VT_H

#include "parser.h"
#include "term.h"

/**
 * struct lcdvt_writer - one open file; starts as all zero but for @allocate
 * @parser: how far its bytes have been understood
 * @allocate: get the memory for @popup, or NULL. Without it, the writer can have no pop-up
 * @popup: kept once it has been allocated. The host frees it after lcdvt_vt_close()
 * @held_until: when the last hold that this writer began runs out
 */
struct lcdvt_writer {
	struct lcdvt_parser parser;
	struct lcdvt_page *(*allocate)(void);
	struct lcdvt_page *popup;
	u64 held_until;
};

/* The page that it writes to. */
static inline struct lcdvt_page *lcdvt_writer_page(const struct lcdvt_writer *writer,
						   struct lcdvt_term *term)
{
	return writer->popup && writer->popup->behind ? writer->popup : &term->page;
}

/* Whether the page that @writer writes to has a hold that @writer began. */
static inline bool lcdvt_writer_holds_frame(const struct lcdvt_writer *writer,
					    struct lcdvt_term *term)
{
	u64 held_until = lcdvt_writer_page(writer, term)->held_until;

	return held_until && held_until == writer->held_until;
}

/*
 * Apply one write, in time proportional to @length. Return 0, or -ENOMEM if a pop-up
 * could not be had, in which case the bytes after its request are dropped.
 */
int lcdvt_vt_write(struct lcdvt_term *term, struct lcdvt_writer *writer,
		   const void *bytes, size_t length, u64 now);

/* The writer has gone: account for a cut-off character, end an erase's wait, drop its pop-up. */
void lcdvt_vt_close(struct lcdvt_term *term, struct lcdvt_writer *writer, u64 now);

#endif

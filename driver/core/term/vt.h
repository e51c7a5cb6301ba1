/* SPDX-License-Identifier: GPL-2.0-only */
/* The VT100 protocol of /dev/lcdN: what each of the parser's tokens means. */
#ifndef LCDVT_VT_H
#define LCDVT_VT_H

#include "parser.h"
#include "term.h"

/**
 * struct lcdvt_writer - one open file; starts as all zero, except for @allocate
 * @parser: the parser's state between this file's writes
 * @allocate: returns memory for @popup, or NULL. If unset, requests for a pop-up are ignored
 * @popup: the pop-up's page, kept for reuse. The host frees it after lcdvt_vt_close()
 * @held_until: when the last hold that this writer began runs out
 */
struct lcdvt_writer {
	struct lcdvt_parser parser;
	struct lcdvt_page *(*allocate)(void);
	struct lcdvt_page *popup;
	u64 held_until;
};

/* Return the page that @writer writes to: its pop-up while raised, or else the panel's page. */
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
 * Apply one write, in time proportional to @length. Return 0, or -ENOMEM if a pop-up could not
 * be allocated, in which case the bytes after the request for it are dropped.
 */
int lcdvt_vt_write(struct lcdvt_term *term, struct lcdvt_writer *writer,
		   const void *bytes, size_t length, u64 now);

/*
 * Call when @writer's file is closed. An unfinished UTF-8 character is printed as U+FFFD. Then
 * the writer's pop-up is dropped or, if it has none, the erase wait is ended.
 */
void lcdvt_vt_close(struct lcdvt_term *term, struct lcdvt_writer *writer, u64 now);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* The VT100 protocol of /dev/lcdN: what each of the parser's tokens means. */
#ifndef LCDVT_VT_H
#define LCDVT_VT_H

#include "parser.h"
#include "term.h"

/* Apply one write, in time proportional to @length. Each writer has a @parser. */
void lcdvt_vt_write(struct lcdvt_term *term, struct lcdvt_parser *parser,
		    const void *bytes, size_t length, u64 now);

/* The writer has gone: account for a cut-off character, and end an erase's wait. */
void lcdvt_vt_close(struct lcdvt_term *term, struct lcdvt_parser *parser, u64 now);

#endif

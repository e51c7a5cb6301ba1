/* SPDX-License-Identifier: GPL-2.0-only */
/* The requests of <linux/lcdvt.h> that a terminal answers by itself: all but LCDVT_REDRAW. */
#ifndef LCDVT_REQUESTS_H
#define LCDVT_REQUESTS_H

#include "term.h"

/**
 * lcdvt_term_request() - answer a request as the ioctl does
 * @term: the terminal
 * @info: the description of the terminal's panel
 * @page: the page that the caller writes to, for LCDVT_GET_CURSOR
 * @request: the ioctl's number
 * @argument: the ioctl's structure
 *
 * Return: 0, the ioctl's error, or -ENOTTY for any other @request.
 */
int lcdvt_term_request(struct lcdvt_term *term, const struct lcdvt_info *info,
		       const struct lcdvt_page *page, unsigned int request, void *argument);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* Named values, printed as they come: as lines for people, or as one JSON object. */
#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "core/env.h"

struct listing {
	bool json;
	bool begun;
};

void listing_text(struct listing *listing, const char *name, const char *text);
void listing_number(struct listing *listing, const char *name, u64 number);
void listing_flag(struct listing *listing, const char *name, bool flag);
/* Print @name as "none", or null in JSON, for a feature that the panel lacks. */
void listing_none(struct listing *listing, const char *name);
void listing_end(struct listing *listing);

#endif

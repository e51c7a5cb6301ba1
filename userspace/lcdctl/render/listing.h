/* SPDX-License-Identifier: GPL-2.0-only */
/* Named values, printed as they come: as lines for people, or as one JSON object. */
#ifndef LCDCTL_LISTING_H
#define LCDCTL_LISTING_H

#include "core/env.h"

struct facts {
	bool json;
	bool begun;
};

void facts_text(struct facts *facts, const char *name, const char *text);
void facts_number(struct facts *facts, const char *name, u64 number);
void facts_flag(struct facts *facts, const char *name, bool flag);
/* Something that this panel lacks. */
void facts_none(struct facts *facts, const char *name);
void facts_end(struct facts *facts);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* One byte for a controller, and how long it is busy with it. */
#ifndef LCDVT_TRANSFER_H
#define LCDVT_TRANSFER_H

#include "core/env.h"

#define LCDVT_DATA		0x1	/* RS is high */
#define LCDVT_ONE_STROBE	0x2	/* a 4-bit bus carries the upper half alone */
#define LCDVT_TIMED		0x4	/* the busy flag cannot replace the wait */
#define LCDVT_EXPECT		0x8	/* no write: -ENXIO unless the counter has this value */

struct lcdvt_transfer {
	u32 wait_ns;
	u8 value;
	u8 flags;
};

#endif

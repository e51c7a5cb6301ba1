/* SPDX-License-Identifier: GPL-2.0-only */
/* One byte for a controller, and the time that the controller takes to execute it. */
#ifndef LCDVT_TRANSFER_H
#define LCDVT_TRANSFER_H

#include "core/env.h"

#define LCDVT_DATA		0x1	/* RS is high */
#define LCDVT_ONE_STROBE	0x2	/* on a 4-bit bus, send only the upper nibble */
#define LCDVT_TIMED		0x4	/* always wait wait_ns; do not poll the busy flag */
#define LCDVT_EXPECT		0x8	/* read the address counter; -ENXIO unless it is value */

struct lcdvt_transfer {
	u32 wait_ns;
	u8 value;
	u8 flags;
};

#endif

// SPDX-License-Identifier: GPL-2.0-only

#include "lamp.h"

/* Retry rarely, since on a stuck bus each try blocks the updates for two or three seconds. */
#define RETRY_NS	(8ULL * NSEC_PER_SEC)

void lcdvt_lamp_update(struct lcdvt_lamp *lamp, bool lit, u64 now)
{
	bool is_current = lamp->known && lamp->lit == lit && !lamp->colour_is_new;

	if (!lamp->set || is_current || (lamp->error && now < lamp->retry_at))
		return;
	lamp->error = lamp->set(lamp->host, lit);
	lamp->known = !lamp->error;
	lamp->lit = lit;
	if (!lamp->error)
		lamp->colour_is_new = false;
	lamp->retry_at = now + RETRY_NS;
}

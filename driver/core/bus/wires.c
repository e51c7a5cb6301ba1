// SPDX-License-Identifier: GPL-2.0-only

#include "wires.h"

void lcdvt_wires_set(struct lcdvt_wires *wires, u32 mask, u32 levels)
{
	mask &= (levels ^ wires->levels) | ~wires->known;
	if (!mask || wires->error)
		return;
	wires->levels = (wires->levels & ~mask) | (levels & mask);
	wires->known |= mask;
	lcdvt_wires_save_error(wires, wires->io->set_pins(wires->host, mask, wires->levels));
}

void lcdvt_wires_commit(struct lcdvt_wires *wires)
{
	if (!wires->io->commit || wires->error)
		return;
	lcdvt_wires_save_error(wires, wires->io->commit(wires->host));
}

void lcdvt_wires_wait_until(struct lcdvt_wires *wires, u64 time)
{
	u64 waited, start = lcdvt_wires_now(wires);

	if (time <= start || wires->error)
		return;
	wires->io->wait(wires->host, time - start);
	waited = lcdvt_wires_now(wires) - start;
	if (waited > LCDVT_SLEEP_COST_NS)
		wires->slept_ns += waited - LCDVT_SLEEP_COST_NS;
}

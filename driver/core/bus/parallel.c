// SPDX-License-Identifier: GPL-2.0-only

#include "parallel.h"

/*
 * The strictest of every supported part's figures. E's high time also covers
 * the data set-up and the read delay.
 */
#define E_CYCLE_NS	1200
#define E_HIGH_NS	480
#define SETUP_NS	100
#define HOLD_NS		30

#define PIN_RS		BIT(LCDVT_PIN_RS)
#define PIN_RW		BIT(LCDVT_PIN_RW)
#define PINS_E		(BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2))

static u32 data_pins(const struct lcdvt_link *link)
{
	return link->panel->data_lines == 8 ? 0xff : 0xf0;
}

static void lower_enable(struct lcdvt_link *link)
{
	lcdvt_link_set_pins(link, PINS_E, 0);
	link->sent_at = lcdvt_link_now(link);
	link->io->wait(link->host, HOLD_NS);
}

/* Set the pins in @mask while E is low, and let RS and R/W settle. */
static void set_up(struct lcdvt_link *link, u32 mask, u32 levels)
{
	u32 before = link->levels;

	lcdvt_link_set_pins(link, mask, levels);
	if ((before ^ link->levels) & (PIN_RS | PIN_RW))
		link->io->wait(link->host, SETUP_NS);
}

/* Raise E, together with the pins in @mask, and keep it high for long enough. */
static void raise_enable(struct lcdvt_link *link, unsigned int chip, u32 mask, u32 levels,
			 u64 not_before)
{
	u32 enable = BIT(LCDVT_PIN_E1 + chip);

	lcdvt_link_wait_until(link, max(not_before, link->sent_at + E_CYCLE_NS - E_HIGH_NS));
	lcdvt_link_set_pins(link, mask | enable, levels | enable);
	link->io->wait(link->host, E_HIGH_NS);
}

static void release_data(struct lcdvt_link *link, bool released)
{
	if (link->released == released || link->error)
		return;
	lcdvt_link_note(link, link->io->release_data(link->host, released));
	/* After a failure, some lines may be inputs. */
	link->released = released || link->error;
	link->levels &= ~data_pins(link);
}

void lcdvt_parallel_end_read(struct lcdvt_link *link)
{
	int error;

	if (!link->released)
		return;
	/* Even a panel that is stuck must not be left free to drive the lines. */
	error = lcdvt_link_take_error(link);
	lcdvt_link_set_pins(link, PINS_E, 0);
	set_up(link, PIN_RW, 0);
	release_data(link, false);
	link->error = error ?: link->error;
}

void lcdvt_parallel_rest(struct lcdvt_link *link)
{
	lower_enable(link);
	lcdvt_parallel_end_read(link);
	lcdvt_link_set_pins(link, PIN_RS | PIN_RW | data_pins(link), 0);
}

static void strobe(struct lcdvt_link *link, unsigned int chip, u32 levels, u64 not_before)
{
	u32 data = data_pins(link);

	/*
	 * Data has only to be there before E falls. Where a write is dear, it
	 * shares one with E's rise; elsewhere it is set while E has to be low.
	 */
	set_up(link, link->panel->slow_pins ? PIN_RS : PIN_RS | data, levels);
	raise_enable(link, chip, data, levels, not_before);
	lower_enable(link);
}

void lcdvt_parallel_write(struct lcdvt_link *link, unsigned int chip,
			  const struct lcdvt_transfer *transfer, u64 not_before)
{
	u32 rs = transfer->flags & LCDVT_DATA ? PIN_RS : 0;

	lcdvt_parallel_end_read(link);
	strobe(link, chip, rs | transfer->value, not_before);
	if (link->panel->data_lines == 4 && !(transfer->flags & LCDVT_ONE_STROBE))
		strobe(link, chip, rs | (u8)(transfer->value << 4), 0);
}

static u8 read_strobe(struct lcdvt_link *link, unsigned int chip, u64 not_before)
{
	int levels;

	raise_enable(link, chip, 0, 0, not_before);
	levels = link->error ?: link->io->read_data(link->host);
	lower_enable(link);
	lcdvt_link_note(link, levels);
	return levels & data_pins(link);
}

u8 lcdvt_parallel_read_status(struct lcdvt_link *link, unsigned int chip, u64 not_before)
{
	u8 status;

	release_data(link, true);
	set_up(link, PIN_RS | PIN_RW, PIN_RW);
	status = read_strobe(link, chip, not_before);
	if (link->panel->data_lines == 4)
		status |= read_strobe(link, chip, 0) >> 4;
	return status;
}

// SPDX-License-Identifier: GPL-2.0-only

#include "parallel.h"

/* The least time between two rises of E: the longest that any supported controller requires. */
#define E_CYCLE_NS	1200U

#define PIN_RS		BIT(LCDVT_PIN_RS)
#define PIN_RW		BIT(LCDVT_PIN_RW)
#define PINS_E		(BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2))

static u32 data_pins(const struct lcdvt_wires *wires)
{
	return wires->panel->data_lines == 8 ? 0xff : 0xf0;
}

/*
 * Return how long E stays high. Even LCDVT_MIN_PULSE_NS is longer than the data set-up time
 * of a write and the data delay of a read.
 */
static u32 pulse_ns(const struct lcdvt_wires *wires)
{
	return wires->panel->pulse_ns ?: LCDVT_DEFAULT_PULSE_NS;
}

/* Wait for the set-up time before E rises, or the hold time after E falls. */
static void settle(struct lcdvt_wires *wires)
{
	wires->io->wait(wires->host, pulse_ns(wires) / 2);
}

static void lower_enable(struct lcdvt_wires *wires)
{
	lcdvt_wires_set(wires, PINS_E, 0);
	wires->sent_at = lcdvt_wires_now(wires);
	settle(wires);
}

/* Set the pins in @mask while E is low, and let RS and R/W settle. */
static void set_up(struct lcdvt_wires *wires, u32 mask, u32 levels)
{
	u32 before = wires->levels;

	lcdvt_wires_set(wires, mask, levels);
	if ((before ^ wires->levels) & (PIN_RS | PIN_RW))
		settle(wires);
}

/* Raise E, together with the pins in @mask, and keep it high for long enough. */
static void raise_enable(struct lcdvt_wires *wires, unsigned int chip, u32 mask, u32 levels,
			 u64 not_before)
{
	u32 enable = BIT(LCDVT_PIN_E1 + chip), high_ns = pulse_ns(wires);
	u32 cycle_ns = max(2 * high_ns, E_CYCLE_NS);

	lcdvt_wires_wait_until(wires, max(not_before, wires->sent_at + cycle_ns - high_ns));
	lcdvt_wires_set(wires, mask | enable, levels | enable);
	wires->io->wait(wires->host, high_ns);
}

static void release_data(struct lcdvt_wires *wires, bool released)
{
	if (wires->released == released || wires->error)
		return;
	/*
	 * Count the lines as released during the call and after a failure, because some of
	 * them may then be inputs.
	 */
	wires->released = true;
	lcdvt_wires_save_error(wires, wires->io->release_data(wires->host, released));
	wires->released = released || wires->error;
	wires->levels &= ~data_pins(wires);
}

void lcdvt_parallel_end_read(struct lcdvt_wires *wires)
{
	if (!wires->released)
		return;
	set_up(wires, PIN_RW, 0);
	release_data(wires, false);
}

void lcdvt_parallel_set_idle(struct lcdvt_wires *wires)
{
	lower_enable(wires);
	lcdvt_parallel_end_read(wires);
	lcdvt_wires_set(wires, PIN_RS | PIN_RW | data_pins(wires), 0);
}

static void strobe(struct lcdvt_wires *wires, unsigned int chip, u32 levels, u64 not_before)
{
	u32 data = data_pins(wires);

	/*
	 * The data need only be valid before E falls. Where setting pins is slow, the data
	 * is set in the same write that raises E. Otherwise it is set earlier, during the
	 * time that E must stay low anyway.
	 */
	set_up(wires, wires->panel->slow_pins ? PIN_RS : PIN_RS | data, levels);
	raise_enable(wires, chip, data, levels, not_before);
	lower_enable(wires);
}

void lcdvt_parallel_write(struct lcdvt_wires *wires, unsigned int chip,
			  const struct lcdvt_transfer *transfer, u64 not_before)
{
	u32 rs = transfer->flags & LCDVT_DATA ? PIN_RS : 0;

	lcdvt_parallel_end_read(wires);
	strobe(wires, chip, rs | transfer->value, not_before);
	if (wires->panel->data_lines == 4 && !(transfer->flags & LCDVT_ONE_STROBE))
		strobe(wires, chip, rs | (u8)(transfer->value << 4), 0);
}

static u8 read_strobe(struct lcdvt_wires *wires, unsigned int chip, u64 not_before)
{
	int levels;

	raise_enable(wires, chip, 0, 0, not_before);
	levels = wires->error ?: wires->io->read_data(wires->host);
	lcdvt_wires_save_error(wires, levels);
	lower_enable(wires);
	return levels & data_pins(wires);
}

u8 lcdvt_parallel_read_status(struct lcdvt_wires *wires, unsigned int chip, u64 not_before)
{
	u8 status;

	release_data(wires, true);
	set_up(wires, PIN_RS | PIN_RW, PIN_RW);
	status = read_strobe(wires, chip, not_before);
	if (wires->panel->data_lines == 4)
		status |= read_strobe(wires, chip, 0) >> 4;
	return status;
}

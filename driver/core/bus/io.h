/* SPDX-License-Identifier: GPL-2.0-only */
/* All that the core asks of its host. Errors are negative errno values. */
#ifndef LCDVT_IO_H
#define LCDVT_IO_H

#include "core/env.h"

/* Bit numbers in a set of pins. A 4-bit bus is D4 to D7. */
enum lcdvt_pin {
	LCDVT_PIN_D0,
	LCDVT_PIN_D4 = 4,
	LCDVT_PIN_RS = 8,
	LCDVT_PIN_RW,
	LCDVT_PIN_E1,
	LCDVT_PIN_E2,
	LCDVT_PIN_RESET,	/* 1 holds the controller in reset */
	LCDVT_PIN_BACKLIGHT,	/* 1 is lit */
	LCDVT_PINS
};

/* The most bytes that write_bytes is offered at once. */
#define LCDVT_MAX_RUN	40

/*
 * On a stuck bus, each write to an expander's GPIO lines may take a second to
 * fail, and report nothing. None that works takes this long, so ask then.
 */
#define LCDVT_SUSPICIOUS_NS	(20 * NSEC_PER_MSEC)

/* The bus has proved faster than it was said to be. From now on the host allows for that. */
#define LCDVT_OVERRUN		(-ERANGE)

/**
 * struct lcdvt_io - a host's operations; each gets the host's own pointer
 * @now: nanoseconds on a clock that does not go back
 * @bus_time: the clock that @wait counts on, if that is another; optional
 * @edge_ns: the least time from one @set_pins or @write_bytes taking effect to
 *	the next; optional
 * @wait: let at least @ns pass, whatever signal arrives
 * @set_pins: give the pins in @mask their bits of @levels, in any order.
 *	Ignore a pin that is not wired
 * @release_data: stop driving the data lines, or drive them again, low.
 *	Called only with read_back
 * @read_data: return the levels of the released lines, as bits of D0 to D7
 * @write_bytes: on a serial bus, and NULL otherwise: send the first of @count
 *	instructions or data bytes, or more of them if the wire keeps them
 *	@gap_ns apart. Return how many went
 * @commit: see that all that was set has reached the pins, or return why not;
 *	optional, for a host whose @set_pins puts that off or cannot tell.
 *	-ECONNRESET says that the pins work, but have had a power dip
 * @distrust_speed: start or stop pacing the bytes as on a bus of unknown speed; optional.
 *	Return whether the bus could be faster than it is said to be without
 *	LCDVT_OVERRUN showing that. If not, the call changes nothing
 */
struct lcdvt_io {
	u64 (*now)(void *host);
	u64 (*bus_time)(void *host);
	u32 (*edge_ns)(void *host);
	void (*wait)(void *host, u32 ns);
	int (*set_pins)(void *host, u32 mask, u32 levels);
	int (*release_data)(void *host, bool released);
	int (*read_data)(void *host);
	int (*write_bytes)(void *host, bool is_data, const u8 *bytes, unsigned int count,
			   u32 gap_ns);
	int (*commit)(void *host);
	bool (*distrust_speed)(void *host, bool distrust);
};

#endif

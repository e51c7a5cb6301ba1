/* SPDX-License-Identifier: GPL-2.0-only */
/* The operations that the core needs from its host. Errors are negative errno values. */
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
 * On a stuck bus, each write to an expander's GPIO lines may take a second to fail, and
 * report no error. No successful write takes this long, so after a write that does, the
 * host checks whether the expander still answers.
 */
#define LCDVT_SLOW_WRITE_NS	(20 * NSEC_PER_MSEC)

/*
 * The error for a bus that has proved faster than its stated speed, so that the controller
 * may have missed bytes. From then on, the host paces the bytes safely for any speed.
 */
#define LCDVT_OVERRUN		(-ERANGE)

/**
 * struct lcdvt_io - a host's operations; each gets the host's own pointer
 * @now: return the time in nanoseconds, on a monotonic clock
 * @bus_time: return the time on the clock that @wait uses, if that differs from @now; optional
 * @edge_ns: return the least time between the effects of two successive calls of @set_pins or
 *	@write_bytes; optional
 * @wait: let at least @ns pass, whatever signal arrives
 * @set_pins: give the pins in @mask their bits of @levels, in any order.
 *	Ignore a pin that is not wired
 * @release_data: if @released, make the data lines inputs; otherwise drive them again, low.
 *	Called only for a panel with read_back
 * @read_data: return the levels of the released lines, as bits of D0 to D7
 * @write_bytes: set only for a serial bus. Send the first of @count instructions or data bytes,
 *	or several if the bus is slow enough to keep them @gap_ns apart. Return the number sent
 * @commit: make sure that every change has reached the pins, or return an error; optional, for
 *	a host whose @set_pins defers its writes or cannot detect a failure. -ECONNRESET means
 *	that the expander works, but has had a power dip
 * @distrust_speed: start or stop pacing the bytes as on a bus of unknown speed; optional.
 *	Return true if the bus could be faster than stated without LCDVT_OVERRUN revealing it.
 *	If the result is false, the call has changed nothing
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

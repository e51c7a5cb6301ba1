/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal in this process: what the module does for /dev/lcdN, for all other targets. */
#ifndef LCDCTL_LOCAL_H
#define LCDCTL_LOCAL_H

#include "core/display/display.h"
#include "core/term/vt.h"
#include "state/file.h"
#include "target.h"
#include "wiring/wiring.h"

struct local;

/**
 * struct local_host - what is at the other end of the pins
 * @size: of its own structure, which starts with a &struct local
 * @open: set the host up, and with it the @io and @io_host of that
 * @attach: take the pins, at rest and with the backlight as @lit says; optional
 * @started: the display has been set up for this turn; optional
 * @detach: let them go; optional
 * @pass_time: for a clock that stands still: @ns have gone by outside a flush
 * @flushed: the glass may have changed; optional
 * @explain: what an error of the pins means to the user, or NULL; optional
 * @describe: as in &struct target_ops; optional
 * @close: undo @open, however far it came; optional
 */
struct local_host {
	size_t size;
	int (*open)(struct local *local, const struct options *options);
	int (*attach)(struct local *local, bool lit);
	void (*started)(struct local *local, enum lcdvt_start start);
	void (*detach)(struct local *local);
	void (*pass_time)(struct local *local, u64 ns);
	int (*flushed)(struct local *local);
	const char *(*explain)(struct local *local, int error);
	void (*describe)(struct local *local, struct listing *listing);
	int (*close)(struct local *local);
};

/**
 * struct local - the first member of a host's own structure
 * @target: what commands see
 * @host: the host's operations
 * @io: the pins
 * @io_host: what their operations get
 * @wiring: the panel
 * @term: the terminal, which is current only while @claimed
 * @writer: this run's, as each open file has its own
 * @display: the glass
 * @store: where @term is kept between runs, if @stored
 * @stored: there is such a place
 * @claimed: this run has the panel
 * @unpowered: the panel needs a cold start whatever @store holds
 * @error_reported: the user knows of @display's error
 * @long_lines: the usual mode for them
 * @options: those that were typed outrank what an earlier run has left
 * @repair_ms: the time between repairs
 * @idle_ms: --idle
 * @flushed_at: when the last flush ended, by the host's clock
 * @clock_advanced_at: the real time up to which the host's clock has been moved on
 */
struct local {
	struct target target;
	const struct local_host *host;
	const struct lcdvt_io *io;
	void *io_host;
	struct wiring wiring;
	struct lcdvt_term term;
	struct lcdvt_writer writer;
	struct lcdvt_display display;
	struct store store;
	bool stored;
	bool claimed;
	bool unpowered;
	bool error_reported;
	int long_lines;
	struct options options;
	u32 repair_ms;
	u32 idle_ms;
	u64 flushed_at;
	u64 clock_advanced_at;
};

extern const struct local_host gpio_host, i2c_host, sim_host;

/* As device_open(). A host's @open calls local_start() once it has its store. */
int local_open(struct target **target, const struct local_host *host, const struct options *options,
	       enum target_access access);
int local_start(struct local *local);

/* A saved screen is good only for the same lines on these pins. */
#define PINS_OF_THE_BUS	(0xff | BIT(LCDVT_PIN_RS) | BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2))

#define local_add_to_identity(local, line) \
	append_to((local)->store.identity, STATE_MAX_IDENTITY, " %u", line)
/* Unless --state names a file, as store_open_shared(). */
int local_share_store(struct local *local, const char *chip, const struct stat *node,
		      const char *name);

/* The clock of a host whose pins are real. */
u64 local_real_now(void *host);
void local_real_wait(void *host, u32 ns);

#endif

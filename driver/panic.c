// SPDX-License-Identifier: GPL-2.0-only
/*
 * A kernel panic's reason on the glass, so that a dead machine does not go on
 * showing figures that look live.
 *
 * The worker may have stopped anywhere, with its locks held and half a byte
 * sent. So a second terminal and display start the panel from cold, with busy waits.
 */

#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/moduleparam.h>
#include <linux/panic_notifier.h>

#include "device.h"

/* A panic cannot read the busy flag, so assume a slower clock than any such panel has. */
#define UNPACED_CLOCK_HZ	40000

static bool show_panic = true;
module_param(show_panic, bool, 0644);
MODULE_PARM_DESC(show_panic, "Show a kernel panic's reason on GPIO panels (default: yes)");

/* All panels share this: only one CPU panics, and the notifiers run one after another. */
static struct {
	struct lcdvt_panel panel;
	struct lcdvt_term term;
	struct lcdvt_display display;
	u64 waited;
} emergency;

/* The clock is the sum of the waits, since the kernel's timekeeping may have stopped. */
static u64 time_waited(void *host)
{
	return emergency.waited;
}

static void busy_wait(void *host, u32 ns)
{
	mdelay(ns / (u32)NSEC_PER_MSEC);
	udelay(DIV_ROUND_UP(ns % (u32)NSEC_PER_MSEC, (u32)NSEC_PER_USEC));
	emergency.waited += ns;
}

static int set_pins(void *host, u32 mask, u32 levels)
{
	const struct lcdvt_device *lcd = host;

	lcdvt_pins_set_fast(lcd, mask & ~lcd->lines.single_ended, levels);
	return 0;
}

static const struct lcdvt_io panic_io = {
	.now = time_waited,
	.wait = busy_wait,
	.set_pins = set_pins,
};

/* The worker may have stopped with E high. Lower E, with a full pulse before and after. */
static void end_strobe(struct lcdvt_device *lcd)
{
	busy_wait(lcd, LCDVT_MAX_PULSE_NS);
	lcdvt_pins_set_fast(lcd, BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2), 0);
	busy_wait(lcd, LCDVT_MAX_PULSE_NS);
}

/* Cut a long reason at the end of the screen: scrolling would lose its start. */
static void write_reason(struct lcdvt_term *term, const char *reason)
{
	char text[LCDVT_MAX_CELLS + 1];
	struct lcdvt_writer writer = {};
	int i, length;

	length = scnprintf(text, lcdvt_screen_size(&term->page.screen) + 1, "Panic: %s", reason);
	for (i = 0; i < length; i++)
		if (!isascii(text[i]) || !isprint(text[i]))
			text[i] = ' ';
	lcdvt_vt_write(term, &writer, text, length, emergency.waited);
}

static int on_panic(struct notifier_block *block, unsigned long event, void *reason)
{
	struct lcdvt_device *lcd = container_of(block, struct lcdvt_device, panic);

	/* A panel that is not active has no stale figures on it, and may have no power. */
	if (!READ_ONCE(show_panic) || READ_ONCE(lcd->state) != LCDVT_ACTIVE)
		return NOTIFY_DONE;

	/*
	 * Changing a line's direction can take a mutex. So leave a panel alone whose data lines
	 * are inputs for a read, and do not read from any other.
	 */
	if (READ_ONCE(lcd->display->link.wires.released))
		return NOTIFY_DONE;
	emergency.panel = lcd->panel;
	emergency.panel.read_back = false;
	if (lcd->panel.read_back && !lcd->panel.clock_hz)
		emergency.panel.clock_hz = UNPACED_CLOCK_HZ;

	lcdvt_term_init(&emergency.term, &lcd->info);
	emergency.term.contrast = lcd->term.contrast;
	write_reason(&emergency.term, reason);
	end_strobe(lcd);
	lcdvt_display_init(&emergency.display, &emergency.panel, &panic_io, lcd, LCDVT_COLD);
	lcdvt_display_compose(&emergency.display, &emergency.term);
	lcdvt_display_flush(&emergency.display);
	return NOTIFY_DONE;
}

static void remove_notifier(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

/*
 * Register the notifier only if every line of the bus is a push-pull output that can be set
 * without sleeping. Any other bus could block in a panic.
 */
int lcdvt_panic_add(struct lcdvt_device *lcd)
{
	if (!(lcd->lines.fast & BIT(LCDVT_PIN_E1)) ||
	    (lcd->lines.slow | lcd->lines.single_ended) & ~BIT(LCDVT_PIN_BACKLIGHT))
		return 0;

	/* Run after all other notifiers, since starting a panel can take most of a second. */
	lcd->panic = (struct notifier_block){ .notifier_call = on_panic, .priority = INT_MIN };
	atomic_notifier_chain_register(&panic_notifier_list, &lcd->panic);
	return devm_add_action_or_reset(lcd->dev, remove_notifier, &lcd->panic);
}

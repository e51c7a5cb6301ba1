// SPDX-License-Identifier: GPL-2.0-only
/* The worker that brings the glass up to date: when it runs, and waiting for it. */

#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/sched/signal.h>

#include "device.h"

/* A sleep is dearer than spinning for less than this... */
#define SHORTEST_SLEEP_NS	12000
/* ...and ends about this late at best, so it is cut short by as much. */
#define WAKE_UP_NS		4000

static struct workqueue_struct *lcdvt_workqueue;

int lcdvt_workqueue_create(void)
{
	/* Unbound, since its work sleeps for long and has no cache to keep warm. */
	lcdvt_workqueue = alloc_workqueue("lcdvt", WQ_UNBOUND | WQ_SYSFS, 0);
	return lcdvt_workqueue ? 0 : -ENOMEM;
}

void lcdvt_workqueue_destroy(void)
{
	destroy_workqueue(lcdvt_workqueue);
}

u64 lcdvt_now(void *host)
{
	return ktime_get_ns();
}

void lcdvt_wait(void *host, u32 ns)
{
	u64 end;

	/* The clock can be too coarse for the times between edges. */
	if (ns <= NSEC_PER_USEC) {
		ndelay(ns);
		return;
	}

	end = ktime_get_ns() + ns;
	if (ns >= SHORTEST_SLEEP_NS) {
		u32 us = DIV_ROUND_CLOSEST(ns - WAKE_UP_NS, (u32)NSEC_PER_USEC);

		usleep_range(us - 1, us);
	}
	while (ktime_get_ns() <= end)
		cpu_relax();
}

/* Take term_lock, unless the panel has been unbound. */
int lcdvt_lock_term(struct lcdvt_device *lcd)
{
	mutex_lock(&lcd->term_lock);
	if (lcd->state != LCDVT_GONE)
		return 0;
	mutex_unlock(&lcd->term_lock);
	return -ENODEV;
}

/* Set the worker for whatever is due next. */
static void schedule_update(struct lcdvt_device *lcd)
{
	u64 now = ktime_get_ns();
	u64 due = lcdvt_term_advance(&lcd->term, now);

	/* A timer may be an eighth late, which a light that is timed for minutes would show. */
	if (due != LCDVT_NEVER && due > now + 2 * NSEC_PER_SEC)
		due -= (due - now) / 8;
	due = min(due, lcd->display_due);
	if (lcd->asked != lcd->begun)
		due = 0;
	due = max(due, lcd->rested_at);
	if (lcd->state != LCDVT_ACTIVE || due == LCDVT_NEVER)
		cancel_delayed_work(&lcd->work);
	else
		mod_delayed_work(lcdvt_workqueue, &lcd->work,
				 due > now ? nsecs_to_jiffies(due - now) + 1 : 0);
}

void lcdvt_unlock_changed_term(struct lcdvt_device *lcd)
{
	schedule_update(lcd);
	wake_up_interruptible(&lcd->changed);
	mutex_unlock(&lcd->term_lock);
}

static void unlock_changed_bus(struct lcdvt_device *lcd)
{
	mutex_lock(&lcd->term_lock);
	lcd->display_due = lcdvt_display_due(lcd->display);
	lcd->rested_at = lcdvt_display_rested_at(lcd->display);
	lcdvt_unlock_changed_term(lcd);
	mutex_unlock(&lcd->bus_lock);
}

static const char *explain(int err)
{
	if (err == -ETIMEDOUT)
		return "stays busy, or its bus is stuck";
	if (err == -ECONNRESET)
		return "has an expander that keeps no state: check its power and its kind";
	return "does not answer: check its wiring and address";
}

static int flush(struct lcdvt_device *lcd)
{
	bool was_failing = lcd->display->error;
	struct lcdvt_i2c *i2c = &lcd->backpack.i2c;
	int err = lcdvt_display_flush(lcd->display);

	if (i2c->disproved_hz)
		dev_warn(lcd->dev, "the bus runs faster than its clock-frequency of %u Hz; allowing for any speed\n",
			 i2c->disproved_hz);
	i2c->disproved_hz = 0;
	if (err && !was_failing)
		dev_err_ratelimited(lcd->dev, "the panel %s (%d); will keep trying\n", explain(err),
				    err);
	else if (!err && was_failing)
		dev_info_ratelimited(lcd->dev, "the panel is back\n");
	return err;
}

/* Take the picture, and with it on all who wait. Return false if the panel is stopped. */
static bool begin_update(struct lcdvt_device *lcd)
{
	bool awaited = lcd->asked != lcd->begun;

	if (lcd->state != LCDVT_ACTIVE)
		return false;
	/* For those who wait, cut short what can be. */
	if (awaited)
		lcdvt_term_settle(&lcd->term);
	if (lcd->wants_repair || (awaited && lcd->display->error))
		lcdvt_display_request_repair(lcd->display, LCDVT_RUNNING);
	lcdvt_display_compose(lcd->display, &lcd->term);
	lcd->wants_repair = false;
	lcd->begun = lcd->asked;
	/* Writers need not wake the worker for a repair that is under way. */
	lcd->display_due = LCDVT_NEVER;
	return true;
}

static void work_function(struct work_struct *work)
{
	struct lcdvt_device *lcd = container_of(to_delayed_work(work), struct lcdvt_device, work);
	u64 cpu_before = current->se.sum_exec_runtime;

	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->term_lock);
	if (begin_update(lcd)) {
		int result;

		mutex_unlock(&lcd->term_lock);
		result = flush(lcd);
		/* A frame may never have slept, and only the scheduler updates that sum. */
		schedule();
		lcdvt_display_charge(lcd->display, current->se.sum_exec_runtime - cpu_before);
		mutex_lock(&lcd->term_lock);
		lcd->result = result;
		lcd->served = lcd->begun;
	}
	mutex_unlock(&lcd->term_lock);
	unlock_changed_bus(lcd);
}

void lcdvt_worker_init(struct lcdvt_device *lcd)
{
	mutex_init(&lcd->term_lock);
	mutex_init(&lcd->bus_lock);
	init_waitqueue_head(&lcd->changed);
	INIT_DELAYED_WORK(&lcd->work, work_function);
}

/* Give up term_lock until something has changed, or a signal comes. */
static int wait_for_change(struct lcdvt_device *lcd)
{
	DEFINE_WAIT_FUNC(wait, woken_wake_function);

	if (lcd->state != LCDVT_ACTIVE)
		return lcd->state == LCDVT_GONE ? -ENODEV : -EIO;
	if (signal_pending(current))
		return -ERESTARTSYS;
	schedule_update(lcd);
	add_wait_queue(&lcd->changed, &wait);
	mutex_unlock(&lcd->term_lock);
	wait_woken(&wait, TASK_INTERRUPTIBLE, MAX_SCHEDULE_TIMEOUT);
	remove_wait_queue(&lcd->changed, &wait);
	mutex_lock(&lcd->term_lock);
	return 0;
}

/* Sleep until the hold that is on now, if any, is over. The worker times it out. */
static int wait_for_hold(struct lcdvt_device *lcd)
{
	int err = 0;
	u64 hold;

	/* Now and afterwards: a hold that starts later must not hide our text. */
	lcdvt_term_settle(&lcd->term);
	hold = lcdvt_term_held_until(&lcd->term);
	while (!err && hold && hold == lcdvt_term_held_until(&lcd->term))
		err = wait_for_change(lcd);
	lcdvt_term_settle(&lcd->term);
	return err;
}

/*
 * One update serves all who asked before it began. A call that a signal restarts
 * goes on with its ticket, or under a fast timer it might never end. For the same
 * reason, it takes a failure that came while its handler ran. Another task that shares
 * the file must not take that ticket, whose update may have begun before its own call.
 */
static int wait_for_update(struct lcdvt_device *lcd, struct lcdvt_ticket *interrupted, bool repair)
{
	struct lcdvt_ticket ticket = *interrupted;
	bool is_own = ticket.task == current->pid;
	bool stands = is_own && (ticket.number > lcd->served || lcd->result);
	int err = 0;

	if (is_own)
		*interrupted = LCDVT_NO_TICKET;
	if (!stands || ticket.repair != repair) {
		ticket.number = ++lcd->asked;
		ticket.task = current->pid;
		ticket.repair = repair;
		lcd->wants_repair |= repair;
	}
	while (!err && lcd->served < ticket.number)
		err = wait_for_change(lcd);
	if (err)
		*interrupted = ticket;
	return err ?: lcd->result;
}

/* Return once the glass shows all that was written before, or with why it cannot. */
int lcdvt_worker_sync(struct lcdvt_device *lcd, struct lcdvt_ticket *interrupted, bool repair)
{
	int err = lcdvt_lock_term(lcd);

	if (err)
		return err;
	err = wait_for_hold(lcd) ?: wait_for_update(lcd, interrupted, repair);
	lcdvt_unlock_changed_term(lcd);
	return err;
}

void lcdvt_worker_set_repair_interval(struct lcdvt_device *lcd, u32 ms)
{
	mutex_lock(&lcd->bus_lock);
	lcdvt_display_set_repair_interval(lcd->display, ms);
	unlock_changed_bus(lcd);
}

static void write_farewell(struct lcdvt_device *lcd)
{
	struct lcdvt_writer writer = {};

	lcdvt_page_reset(&lcd->term.page);
	lcdvt_vt_write(&lcd->term, &writer, lcd->message, strlen(lcd->message), ktime_get_ns());
}

/* Leave the glass dark for LCDVT_SUSPENDED, or as the user chose for LCDVT_GONE. */
void lcdvt_worker_stop(struct lcdvt_device *lcd, enum lcdvt_state state)
{
	enum lcdvt_farewell farewell;
	bool was_active;

	/* First, or on a failing bus the worker might go on taking bus_lock for retries. */
	mutex_lock(&lcd->term_lock);
	was_active = lcd->state == LCDVT_ACTIVE;
	lcd->state = max(lcd->state, state);
	/* Their files will free them without a word to a panel that has gone. */
	while (state == LCDVT_GONE && lcd->term.front->behind)
		lcdvt_term_drop(&lcd->term, lcd->term.front);
	lcdvt_unlock_changed_term(lcd);

	mutex_lock(&lcd->bus_lock);
	mutex_lock(&lcd->term_lock);
	farewell = state == LCDVT_GONE ? lcd->farewell : LCDVT_BLANK;
	if (farewell == LCDVT_MESSAGE)
		write_farewell(lcd);
	lcdvt_term_finish(&lcd->term);
	lcdvt_display_compose(lcd->display, &lcd->term);
	lcdvt_unlock_changed_term(lcd);

	if (was_active) {
		if (farewell == LCDVT_BLANK)
			lcdvt_display_darken(lcd->display);
		if (lcd->display->error)
			lcdvt_display_request_repair(lcd->display, LCDVT_RUNNING);
		flush(lcd);
		lcdvt_display_rest(lcd->display);
	}
	mutex_unlock(&lcd->bus_lock);
	cancel_delayed_work_sync(&lcd->work);
}

/* After a suspend, in which the panel may have lost its power. */
void lcdvt_worker_start(struct lcdvt_device *lcd)
{
	mutex_lock(&lcd->bus_lock);
	lcdvt_display_request_repair(lcd->display, LCDVT_COLD);
	mutex_lock(&lcd->term_lock);
	if (lcd->state == LCDVT_SUSPENDED)
		lcd->state = LCDVT_ACTIVE;
	mutex_unlock(&lcd->term_lock);
	unlock_changed_bus(lcd);
}

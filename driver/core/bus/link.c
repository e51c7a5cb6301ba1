// SPDX-License-Identifier: GPL-2.0-only

#include "link.h"
#include "parallel.h"

#define STATUS_BUSY		0x80

/* The ST7066U is reported to need this long after a write before its busy flag is read. */
#define FIRST_POLL_NS		80000U
#define POLL_INTERVAL_NS	10000U
/* A controller that is busy for this many times the wait for Clear is stuck. */
#define STUCK_CLEARS		16

static u32 duration_ns(const struct lcdvt_duration *duration, u32 clock_hz)
{
	if (!clock_hz)
		return duration->slowest_ns;
	/* In kHz, to stay within 32 bits; both roundings lengthen the wait. */
	return DIV_ROUND_UP(duration->decicycles * 100000, clock_hz / 1000);
}

void lcdvt_link_init(struct lcdvt_link *link, const struct lcdvt_panel *panel,
		     const struct lcdvt_io *io, void *host)
{
	memset(link, 0, sizeof(*link));
	link->panel = panel;
	link->wires = (struct lcdvt_wires){ .panel = panel, .io = io, .host = host };
	link->instruction_ns = duration_ns(&panel->controller->instruction, panel->clock_hz);
	link->clear_ns = duration_ns(&panel->controller->clear, panel->clock_hz);
}

void lcdvt_link_restart(struct lcdvt_link *link, u32 wait_ns)
{
	unsigned int chip;

	link->wires.known = 0;
	if (!link->wires.io->write_bytes)
		lcdvt_parallel_set_idle(&link->wires);
	for (chip = 0; chip < LCDVT_MAX_CHIPS; chip++) {
		link->queues[chip].ready_at = lcdvt_wires_now(&link->wires) + wait_ns;
		link->queues[chip].must_poll = false;
	}
}

void lcdvt_link_pause(struct lcdvt_link *link, unsigned int chip, u32 wait_ns)
{
	link->queues[chip].ready_at += wait_ns;
	link->queues[chip].must_poll = false;
}

/*
 * Record @error for a panel that is stuck or gave a wrong answer. End the read first: once
 * an error is recorded no pin changes, and with R/W left high the panel could drive the
 * data lines.
 */
static void fail_read(struct lcdvt_link *link, int error)
{
	lcdvt_parallel_end_read(&link->wires);
	if (!link->wires.error)
		link->panel_errors++;
	lcdvt_wires_save_error(&link->wires, error);
}

/* Poll until the busy flag is low, and return the address counter from that same read. */
static u8 poll_until_ready(struct lcdvt_link *link, unsigned int chip)
{
	struct lcdvt_queue *queue = &link->queues[chip];
	u64 timeout_ns = (u64)STUCK_CLEARS * link->clear_ns;
	u64 waited = 0;

	queue->must_poll = false;
	for (;;) {
		u8 status = lcdvt_parallel_read_status(&link->wires, chip, queue->ready_at);
		u64 interval = POLL_INTERVAL_NS + (waited >> 3);

		if (link->wires.error || !(status & STATUS_BUSY))
			return status;
		if (waited > timeout_ns)
			fail_read(link, -ETIMEDOUT);
		queue->ready_at = lcdvt_wires_now(&link->wires) + interval;
		waited += interval;
	}
}

static void expect_address(struct lcdvt_link *link, unsigned int chip, u8 address)
{
	if (poll_until_ready(link, chip) == address)
		return;
	/*
	 * The address counter is updated 1.5 controller clocks after the busy flag drops,
	 * and the controller may be slow. Wait, and read again before reporting a mismatch.
	 */
	link->queues[chip].ready_at = lcdvt_wires_now(&link->wires) + link->instruction_ns;
	if (poll_until_ready(link, chip) != address)
		fail_read(link, -ENXIO);
}

/*
 * Pass write_bytes the run of queued transfers that have the same flags and wait as the
 * first. Return the number that it sent.
 */
static unsigned int write_run(struct lcdvt_link *link, const struct lcdvt_queue *queue)
{
	const struct lcdvt_transfer *first = &queue->transfers[queue->head];
	unsigned int longest = link->panel->controller->port.longest_run ?: LCDVT_MAX_RUN;
	unsigned int limit = min(queue->tail - queue->head, longest);
	unsigned int count = 0;
	u8 bytes[LCDVT_MAX_RUN];
	int sent;

	do {
		bytes[count] = first[count].value;
	} while (++count < limit && first[count].flags == first->flags &&
		 first[count].wait_ns == first->wait_ns);

	lcdvt_wires_wait_until(&link->wires, queue->ready_at);
	sent = link->wires.io->write_bytes(link->wires.host, first->flags & LCDVT_DATA, bytes,
					   count, first->wait_ns);
	link->wires.sent_at = lcdvt_wires_now(&link->wires);
	lcdvt_wires_save_error(&link->wires, sent);
	return max(sent, 0);
}

/*
 * Return how much of the wait after a transfer can be skipped, because the bus itself is
 * sure to take that long. A controller latches a write as E falls. Where E falls well after
 * it rises, it may rise a little early, which saves one byte in five on an I2C backpack. On
 * a controller's own serial port, the first bytes of the next message count towards the
 * wait.
 */
static u32 head_start_ns(const struct lcdvt_link *link)
{
	const struct lcdvt_wires *wires = &link->wires;

	if (!wires->io->edge_ns)
		return 0;
	return min(wires->io->edge_ns(wires->host),
		   link->instruction_ns / (link->panel->on_port ? 1 : 8));
}

static void send_next(struct lcdvt_link *link, unsigned int chip)
{
	struct lcdvt_queue *queue = &link->queues[chip];
	const struct lcdvt_transfer *transfer = &queue->transfers[queue->head];
	u32 wait_ns = transfer->wait_ns;
	unsigned int sent = 1;

	if (transfer->flags & LCDVT_EXPECT) {
		expect_address(link, chip, transfer->value);
		queue->head++;
		return;
	}

	if (queue->must_poll)
		poll_until_ready(link, chip);
	if (link->wires.io->write_bytes)
		sent = write_run(link, queue);
	else
		lcdvt_parallel_write(&link->wires, chip, transfer, queue->ready_at);
	if (link->wires.error)
		return;

	queue->head += sent;
	link->transfers += sent;
	queue->must_poll = link->panel->read_back && !(transfer->flags & LCDVT_TIMED);
	if (queue->must_poll)
		wait_ns = min(wait_ns, FIRST_POLL_NS);
	else
		wait_ns -= head_start_ns(link);
	queue->ready_at = link->wires.sent_at + wait_ns;
}

/* Return the controller with queued transfers that is ready first, or -1 if none has any. */
static int next_chip(const struct lcdvt_link *link)
{
	int chip, best = -1;

	for (chip = 0; chip < LCDVT_MAX_CHIPS; chip++) {
		const struct lcdvt_queue *queue = &link->queues[chip];

		if (queue->head != queue->tail &&
		    (best < 0 || queue->ready_at < link->queues[best].ready_at))
			best = chip;
	}
	return best;
}

void lcdvt_link_drain(struct lcdvt_link *link)
{
	int chip;

	while (!link->wires.error && (chip = next_chip(link)) >= 0)
		send_next(link, chip);
	for (chip = 0; chip < LCDVT_MAX_CHIPS; chip++) {
		link->queues[chip].head = 0;
		link->queues[chip].tail = 0;
	}
	lcdvt_parallel_end_read(&link->wires);
}

void lcdvt_link_queue(struct lcdvt_link *link, unsigned int chip, u8 value, u8 flags, u32 wait_ns)
{
	struct lcdvt_queue *queue = &link->queues[chip];

	if (queue->tail == LCDVT_QUEUE_LENGTH)
		lcdvt_link_drain(link);
	queue->transfers[queue->tail++] = (struct lcdvt_transfer){
		.wait_ns = wait_ns,
		.value = value,
		.flags = flags,
	};
}

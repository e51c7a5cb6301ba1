/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The panel model judges everything else, so model-*.c test it on its own, with
 * no core. Their figures are copied from the datasheets, not read from the model.
 */
#ifndef LCDVT_MODEL_STROBES_H
#define LCDVT_MODEL_STROBES_H

#include "kselftest_harness.h"

#include "model/dots.h"
#include "model/pins.h"
#include "model/serial.h"

#define US		1000ULL
#define MS		1000000ULL
/* Longer than any limit on the bus, and than any instruction. */
#define EDGE		(2 * US)
#define SETTLE		(20 * MS)

#define READ_STATUS	(MODEL_RW | MODEL_ALL_RELEASED)
#define READ_DATA	(READ_STATUS | MODEL_RS)

#define EXPECT_ROW(row, text)		EXPECT_STREQ(text, row_text(row))
#define EXPECT_CLEAN()			EXPECT_EQ(0, model_violations(&panel))
#define EXPECT_ONLY(kind, count) do {				\
	u32 due = (count);					\
	EXPECT_EQ(due, panel.stats.violations[kind]);		\
	EXPECT_EQ(due, model_violations(&panel));		\
} while (0)

#define SEND(...) send_all((const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

/* Each test runs in a process of its own. */
static struct model_spec spec;
static struct model panel;
static u64 now = 1000 * MS;
static u32 enable = MODEL_E1;
static bool in_nibbles;

static inline void set_after(u64 delay, u32 pins)
{
	now += delay;
	model_set_pins(&panel, now, pins);
}

/* E rises after @delay, and has just fallen on return. */
static inline u8 strobe_after(u64 delay, u32 pins)
{
	u8 sample;

	set_after(delay - EDGE, pins);
	set_after(EDGE, pins | enable);
	sample = model_read_data(&panel, now + EDGE);
	set_after(EDGE, pins);
	return sample;
}

static inline void nibble(u8 value)
{
	strobe_after(SETTLE / 4, value << 4);
}

static inline u8 transfer_after(u64 delay, u32 pins)
{
	u8 first = strobe_after(delay, pins);

	if (!in_nibbles)
		return first;
	pins = (pins & ~MODEL_DATA) | (pins & 0x0f) << 4;
	return (first & 0xf0) | strobe_after(2 * EDGE, pins) >> 4;
}

static inline u8 transfer(u32 pins)
{
	return transfer_after(SETTLE, pins);
}

static inline void send_all(const u8 *instructions, size_t count)
{
	while (count--)
		transfer(*instructions++);
}

static inline void print(const char *text)
{
	while (*text)
		transfer(MODEL_RS | (u8)*text++);
}

static inline const char *row_text(unsigned int row)
{
	static char text[MODEL_ROW_SIZE];
	size_t length = strlen(model_row(&panel, row, text));

	while (length && text[length - 1] == ' ')
		text[--length] = '\0';
	return text;
}

static inline void describe(const char *module)
{
	if (module ? model_spec_find(&spec, module) :
		     model_spec_generic(&spec, MODEL_HD44780, 16, 2))
		abort();
}

static inline void power_up(void)
{
	if (model_init(&panel, &spec))
		abort();
	model_power_on(&panel, now);
	now += 500 * MS;
	in_nibbles = false;
}

static inline void resync(void)
{
	nibble(3);
	nibble(3);
	nibble(3);
	nibble(2);
	in_nibbles = true;
}

/* A lit and empty panel of the kind in @spec. */
static inline void start(void)
{
	u8 format = spec.height > 1 || spec.split ? 0x08 : spec.tall ? 0x04 : 0x00;

	power_up();
	if (spec.controller == MODEL_HD66717) {
		SEND(0x1c, 0x14, 0x28, 0x4f, 0x01);
	} else if (spec.data_lines == 4) {
		resync();
		SEND(0x20 | format, 0x0c);
	} else {
		SEND(0x30 | format, 0x0c);
	}
	if (spec.controller == MODEL_WS0010)
		SEND(0x17);
	now += SETTLE;
	model_reset_stats(&panel);
}

static inline void start_module(const char *module)
{
	describe(module);
	start();
}

static inline void start_generic(enum model_controller controller, unsigned int width,
				 unsigned int height, unsigned int data_lines)
{
	if (model_spec_generic(&spec, controller, width, height))
		abort();
	spec.data_lines = data_lines;
	start();
}

static inline void inject(enum model_fault_kind kind, u32 after, u32 pins)
{
	now += SETTLE;
	if (model_inject(&panel, now, &(struct model_fault){ kind, after, pins }))
		abort();
}

/* Each limit is tried exactly, then 1 ns early, which must cost one violation. */
static inline bool next_try(u32 early)
{
	now += SETTLE;
	model_reset_stats(&panel);
	return early <= 1;
}

#endif

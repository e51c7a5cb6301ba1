/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The shadow of one controller: what it will hold once its queue has drained. DDRAM and
 * CGRAM are indexed by position, which numbers the bytes line after line without the gaps
 * that addresses have between lines.
 */
#ifndef LCDVT_CHIP_H
#define LCDVT_CHIP_H

#include "core/bus/link.h"

#define LCDVT_MAX_RAM		128
#define LCDVT_SLOT_BYTES	8

/* A value for a RAM byte that is unknown (in a shadow) or does not matter (in a frame). */
#define LCDVT_ANY		0x100
/* A value for a position that is unknown or absent. */
#define LCDVT_NOWHERE		(-1)

/**
 * struct lcdvt_chip - the shadow of a controller
 * @link: the link that queues the controller's transfers
 * @index: the controller's number on the panel, 0 or 1
 * @map: the layout of the controller's DDRAM lines
 * @ram: the bytes of DDRAM and CGRAM, or LCDVT_ANY
 * @counter_ram: the memory that the address counter is in
 * @counter: the address counter's position in @counter_ram, or LCDVT_NOWHERE if unknown
 * @mode: the display, cursor, contrast and sleep settings that were last queued
 */
struct lcdvt_chip {
	struct lcdvt_link *link;
	unsigned int index;
	struct lcdvt_line_map map;
	u16 ram[LCDVT_RAMS][LCDVT_MAX_RAM];
	enum lcdvt_ram counter_ram;
	int counter;
	struct lcdvt_mode mode;
};

/*
 * Discard the shadow, and queue the instructions that bring the controller from any state
 * to @mode. If @start is LCDVT_COLD, clear the display too.
 */
void lcdvt_chip_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
		     const struct lcdvt_mode *mode);

/*
 * lcdvt_chip_set_mode() and lcdvt_chip_seek() queue nothing if the shadow already matches.
 * lcdvt_chip_store() always queues its byte, after a seek if one is needed.
 */
void lcdvt_chip_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *mode);
void lcdvt_chip_seek(struct lcdvt_chip *chip, enum lcdvt_ram ram, int position);
void lcdvt_chip_store(struct lcdvt_chip *chip, enum lcdvt_ram ram, int position, u8 byte);

/* With read_back, queue a check that the real address counter is where it should be. */
void lcdvt_chip_verify(struct lcdvt_chip *chip);

/* The number of positions in a memory. */
int lcdvt_chip_ram_size(const struct lcdvt_chip *chip, enum lcdvt_ram ram);

/* Where the counter goes after a write at @position, or LCDVT_NOWHERE. */
int lcdvt_chip_next(const struct lcdvt_chip *chip, enum lcdvt_ram ram, int position);

/* Helpers with which the operations of a &struct lcdvt_controller queue their transfers. */

static inline void lcdvt_chip_instruction(struct lcdvt_chip *chip, u8 value)
{
	lcdvt_link_queue(chip->link, chip->index, value, 0, chip->link->instruction_ns);
}

/* Queue the parameter of an instruction that takes one as a data byte. */
static inline void lcdvt_chip_parameter(struct lcdvt_chip *chip, u8 value)
{
	lcdvt_link_queue(chip->link, chip->index, value, LCDVT_DATA, chip->link->instruction_ns);
}

/* Queue an instruction that takes as long as Clear. */
static inline void lcdvt_chip_slow_instruction(struct lcdvt_chip *chip, u8 value)
{
	lcdvt_link_queue(chip->link, chip->index, value, 0, chip->link->clear_ns);
}

/* Queue an instruction after which the busy flag is not valid, so @wait_ns is always waited. */
static inline void lcdvt_chip_timed(struct lcdvt_chip *chip, u8 value, u32 wait_ns)
{
	lcdvt_link_queue(chip->link, chip->index, value, LCDVT_TIMED, wait_ns);
}

/* As lcdvt_chip_timed(), but with one pulse of E: a 4-bit bus gets only the upper nibble. */
static inline void lcdvt_chip_strobe(struct lcdvt_chip *chip, u8 value, u32 wait_ns)
{
	lcdvt_link_queue(chip->link, chip->index, value, LCDVT_TIMED | LCDVT_ONE_STROBE, wait_ns);
}

/*
 * Delay the next transfer by @wait_ns. The delay is not queued but applies at once, so call
 * this only while the controller's queue is empty.
 */
static inline void lcdvt_chip_pause(struct lcdvt_chip *chip, u32 wait_ns)
{
	lcdvt_link_pause(chip->link, chip->index, wait_ns);
}

#endif

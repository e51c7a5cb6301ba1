/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What one controller will hold once its queue has drained. Both memories are
 * indexed by position, which counts along the lines without their gaps.
 */
#ifndef LCDVT_CHIP_H
#define LCDVT_CHIP_H

#include "core/bus/link.h"

#define LCDVT_MAX_RAM		128
#define LCDVT_SLOT_BYTES	8

/* In place of a byte: what a chip holds is not known, or does not matter. */
#define LCDVT_ANY		0x100
/* In place of a position. */
#define LCDVT_NOWHERE		(-1)

/**
 * struct lcdvt_chip - the shadow of a controller
 * @link: the way to it
 * @index: which of the panel's controllers it is
 * @map: its lines
 * @ram: the bytes of DDRAM and CGRAM, or LCDVT_ANY
 * @counter_ram: the memory that the address counter is in
 * @counter: the position there, or LCDVT_NOWHERE if it is not known
 * @mode: its mode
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

/* Forget everything and bring the chip to @mode; from LCDVT_COLD, clear it too. */
void lcdvt_chip_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
		     const struct lcdvt_mode *mode);

/* The first two queue nothing if nothing changes; the third seeks if it must. */
void lcdvt_chip_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *mode);
void lcdvt_chip_seek(struct lcdvt_chip *chip, enum lcdvt_ram ram, int position);
void lcdvt_chip_store(struct lcdvt_chip *chip, enum lcdvt_ram ram, int position, u8 byte);

/* With read_back, queue a check that the real address counter is where it should be. */
void lcdvt_chip_verify(struct lcdvt_chip *chip);

/* The number of positions in a memory. */
int lcdvt_chip_ram_size(const struct lcdvt_chip *chip, enum lcdvt_ram ram);

/* Where the counter goes after a write at @position, or LCDVT_NOWHERE. */
int lcdvt_chip_next(const struct lcdvt_chip *chip, enum lcdvt_ram ram, int position);

/* The rest is what a controller's operations are written in. */

static inline void lcdvt_chip_instruction(struct lcdvt_chip *chip, u8 value)
{
	lcdvt_link_queue(chip->link, chip->index, value, 0, chip->link->instruction_ns);
}

/* The data byte that some instructions take. */
static inline void lcdvt_chip_parameter(struct lcdvt_chip *chip, u8 value)
{
	lcdvt_link_queue(chip->link, chip->index, value, LCDVT_DATA, chip->link->instruction_ns);
}

/* An instruction that takes as long as Clear. */
static inline void lcdvt_chip_slow_instruction(struct lcdvt_chip *chip, u8 value)
{
	lcdvt_link_queue(chip->link, chip->index, value, 0, chip->link->clear_ns);
}

/* An instruction after which the busy flag means nothing. */
static inline void lcdvt_chip_timed(struct lcdvt_chip *chip, u8 value, u32 wait_ns)
{
	lcdvt_link_queue(chip->link, chip->index, value, LCDVT_TIMED, wait_ns);
}

/* The same in one strobe, whatever the width of the bus. */
static inline void lcdvt_chip_strobe(struct lcdvt_chip *chip, u8 value, u32 wait_ns)
{
	lcdvt_link_queue(chip->link, chip->index, value, LCDVT_TIMED | LCDVT_ONE_STROBE, wait_ns);
}

/* Only before anything is queued. */
static inline void lcdvt_chip_pause(struct lcdvt_chip *chip, u32 wait_ns)
{
	lcdvt_link_pause(chip->link, chip->index, wait_ns);
}

#endif

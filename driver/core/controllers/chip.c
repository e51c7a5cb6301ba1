// SPDX-License-Identifier: GPL-2.0-only

#include "chip.h"

static const struct lcdvt_controller *controller_of(const struct lcdvt_chip *chip)
{
	return chip->link->panel->controller;
}

int lcdvt_chip_ram_size(const struct lcdvt_chip *chip, enum lcdvt_ram ram)
{
	const struct lcdvt_panel *panel = chip->link->panel;

	if (ram == LCDVT_CGRAM)
		return panel->controller->glyph_slots * LCDVT_SLOT_BYTES;
	return lcdvt_panel_lines(panel) * lcdvt_panel_line_length(panel);
}

/*
 * After the end of a line, treat the address counter as unknown: not every controller that
 * is sold as compatible jumps to the start of the next line.
 */
int lcdvt_chip_next(const struct lcdvt_chip *chip, enum lcdvt_ram ram, int position)
{
	int stretch = ram == LCDVT_DDRAM ? chip->map.length : lcdvt_chip_ram_size(chip, ram);

	return (position + 1) % stretch ? position + 1 : LCDVT_NOWHERE;
}

static u8 address_of(const struct lcdvt_chip *chip, enum lcdvt_ram ram, unsigned int position)
{
	const struct lcdvt_line_map *map = &chip->map;

	if (ram == LCDVT_CGRAM)
		return position;
	return position / map->length * map->stride + position % map->length;
}

void lcdvt_chip_sync(struct lcdvt_chip *chip, enum lcdvt_start start,
		     const struct lcdvt_mode *mode)
{
	int i;

	/* Noise may have turned the last transfer into a Clear. */
	lcdvt_chip_pause(chip, chip->link->clear_ns);
	controller_of(chip)->sync(chip, start, mode);

	for (i = 0; i < LCDVT_MAX_RAM; i++) {
		chip->ram[LCDVT_DDRAM][i] = start == LCDVT_COLD ? ' ' : LCDVT_ANY;
		chip->ram[LCDVT_CGRAM][i] = LCDVT_ANY;
	}
	/* Clones differ in what Clear and Home do to the address counter. */
	chip->counter = LCDVT_NOWHERE;
	controller_of(chip)->set_mode(chip, NULL, mode);
	chip->mode = *mode;
}

void lcdvt_chip_set_mode(struct lcdvt_chip *chip, const struct lcdvt_mode *mode)
{
	controller_of(chip)->set_mode(chip, &chip->mode, mode);
	chip->mode = *mode;
}

static bool counter_is_known_in_ddram(const struct lcdvt_chip *chip)
{
	return chip->counter_ram == LCDVT_DDRAM && chip->counter != LCDVT_NOWHERE;
}

static void expect_counter(struct lcdvt_chip *chip)
{
	if (chip->link->panel->read_back && counter_is_known_in_ddram(chip))
		lcdvt_link_queue(chip->link, chip->index,
				 address_of(chip, LCDVT_DDRAM, chip->counter), LCDVT_EXPECT, 0);
}

static void write_at_counter(struct lcdvt_chip *chip, u8 byte)
{
	int next = lcdvt_chip_next(chip, chip->counter_ram, chip->counter);

	/*
	 * The address counter is unknown after this write, so this is the last chance to
	 * check that the earlier writes moved it as expected.
	 */
	if (next == LCDVT_NOWHERE)
		expect_counter(chip);
	lcdvt_link_queue(chip->link, chip->index, byte, LCDVT_DATA, chip->link->instruction_ns);
	chip->ram[chip->counter_ram][chip->counter] = byte;
	chip->counter = next;
}

/*
 * Tell whether rewriting the known byte at the address counter moves the counter to
 * @position. That one transfer is cheaper than a seek on a controller whose seeks take two.
 */
static bool can_step_to(const struct lcdvt_chip *chip, int position)
{
	return controller_of(chip)->ddram_seek_cost > 1 && counter_is_known_in_ddram(chip) &&
	       lcdvt_chip_next(chip, LCDVT_DDRAM, chip->counter) == position &&
	       chip->ram[LCDVT_DDRAM][chip->counter] != LCDVT_ANY;
}

void lcdvt_chip_seek(struct lcdvt_chip *chip, enum lcdvt_ram ram, int position)
{
	if (chip->counter_ram == ram && chip->counter == position)
		return;
	if (ram == LCDVT_DDRAM && can_step_to(chip, position)) {
		write_at_counter(chip, chip->ram[ram][chip->counter]);
		return;
	}
	/* Check the address counter first, because the seek would overwrite a wrong value. */
	expect_counter(chip);
	controller_of(chip)->seek(chip, ram, address_of(chip, ram, position));
	chip->counter_ram = ram;
	chip->counter = position;
}

void lcdvt_chip_store(struct lcdvt_chip *chip, enum lcdvt_ram ram, int position, u8 byte)
{
	lcdvt_chip_seek(chip, ram, position);
	write_at_counter(chip, byte);
}

void lcdvt_chip_verify(struct lcdvt_chip *chip)
{
	if (!chip->link->panel->read_back)
		return;
	/* Position 1, since lines that nothing drives may well read as 0. */
	if (!counter_is_known_in_ddram(chip))
		lcdvt_chip_seek(chip, LCDVT_DDRAM, 1);
	expect_counter(chip);
}

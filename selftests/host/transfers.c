// SPDX-License-Identifier: GPL-2.0-only
/* What a frame costs on the bus, against the least that it could. */

#include <limits.h>

#include "../lib/desk.h"
#include "core/controllers/models.h"
#include "kselftest_harness.h"

#define MAX_SEARCHED	7
#define UNKNOWN		0x100

static unsigned int cost_of(struct desk *desk, const char *text)
{
	model_reset_stats(&desk->model);
	desk_show(desk, text);
	return desk_glass_equals_screen(desk) && !model_violations(&desk->model) ?
	       desk->model.stats.transfers : UINT_MAX;
}

static const char *filled(char letter, unsigned int count)
{
	static char text[8 + LCDVT_MAX_CELLS];

	memset(stpcpy(text, "\e[2J\e[H"), letter, count);
	text[7 + count] = '\0';
	return text;
}

TEST(redrawing_after_a_clear_does_not_flicker)
{
	struct desk *desk = desk_start("20x4");

	EXPECT_EQ(82, cost_of(desk, filled('a', 80)));
	EXPECT_EQ(82, cost_of(desk, filled('b', 80)));
	EXPECT_EQ(0, cost_of(desk, filled('b', 80)));
	cost_of(desk, "\fT=21");
	EXPECT_EQ(2, cost_of(desk, "\e[2J\e[HT=22"));
	EXPECT_EQ(0, cost_of(desk, "\e[2J\e[HT=22"));
	EXPECT_EQ(0, desk->model.stats.strobes);
}

TEST(a_changed_row_of_a_glyph_costs_two)
{
	struct desk *desk = desk_start("16x2");

	cost_of(desk, "\e]44780;glyph;78;01020304\axxx");
	EXPECT_EQ(2, cost_of(desk, "\e]44780;glyph;78;01021F04\a"));
}

TEST(the_lower_rows_of_a_16x4_are_not_shifted_right)
{
	struct desk *desk = desk_start("16x4");

	desk_show(desk, "\e[3;1HA");
	EXPECT_EQ('A', desk->model.chip[0].regs.ddram[0x10]);
	desk = desk_start("20x4");
	desk_show(desk, "\e[3;1HA");
	EXPECT_EQ('A', desk->model.chip[0].regs.ddram[0x14]);

	desk = desk_plug("16x4");
	desk->panel.buffer_width = 20;
	desk_bind(desk, LCDVT_COLD);
	desk_show(desk, "\e[4;1HA");
	EXPECT_EQ('A', desk->model.chip[0].regs.ddram[0x54]);
}

TEST(an_oled_that_is_taken_for_an_lcd_keeps_row_2_through_a_repair)
{
	struct desk *desk = desk_plug("20x4 ws0010 8bit");

	desk->panel.controller = &lcdvt_hd44780;
	/* Its timing is another matter. */
	desk->model.spec.execution = recipe_parse("20x4").spec.execution;
	desk->io.now += NSEC_PER_SEC;
	desk_bind(desk, LCDVT_COLD);
	/* So is its supply, which an HD44780's start leaves off. */
	desk->model.chip[0].regs.supply_on = true;
	EXPECT_STREQ("one|two|three|four", desk_show(desk, "one\ntwo\nthree\nfour"));
	desk_repair(desk);
	EXPECT_STREQ("one|two|three|four", glass(&desk->model));
}

FIXTURE(pairs) {};
FIXTURE_SETUP(pairs) {}
FIXTURE_TEARDOWN(pairs) {}

FIXTURE_VARIANT(pairs) {
	const char *recipe;
	/* From the datasheets: where each stretch of cells starts, and where the lines end. */
	struct map {
		unsigned int stretch;
		u8 starts[4];
		u8 ends[2];
		unsigned int seek;
	} map;
};

#define MAP(name, words, ...)	FIXTURE_VARIANT_ADD(pairs, name) { words, { __VA_ARGS__ } }
#define TWO_LINES		{ 0x27, 0x67 }, 1

MAP(16x2, "16x2 no_jump", 16, { 0x00, 0x40 }, TWO_LINES);
MAP(16x4, "16x4 8bit no_jump", 16, { 0x00, 0x40, 0x10, 0x50 }, TWO_LINES);
MAP(20x4, "20x4 no_jump", 20, { 0x00, 0x40, 0x14, 0x54 }, TWO_LINES);
MAP(40x2, "40x2 8bit no_jump", 40, { 0x00, 0x40 }, TWO_LINES);
MAP(split, "c1601b no_jump", 8, { 0x00, 0x40 }, TWO_LINES);
MAP(8x1, "8x1 no_jump", 8, { 0x00 }, { 0x4f, 0x4f }, 1);
MAP(hd66717, "wd-c2401p no_jump", 12, { 0x00, 0x10 }, { 0x0b, 0x1b }, 2);

static int address_of(const struct map *map, int cell)
{
	return map->starts[cell / map->stretch] + cell % map->stretch;
}

/* Nothing may count on where the counter goes from the end of a line. */
static int after(const struct map *map, int address)
{
	return address == map->ends[0] || address == map->ends[1] ? UNKNOWN : address + 1;
}

/* By a seek, or by writing again what lies between. A negative @to is anywhere. */
static unsigned int travel(const struct map *map, int from, int to)
{
	unsigned int steps;

	for (steps = 0; steps < map->seek && from != to && to >= 0; steps++)
		from = after(map, from);
	return steps;
}

/* Try every order of the changed addresses. */
static unsigned int search(const struct map *map, int counter, int *changed, int count, int cursor)
{
	unsigned int best = count ? UINT_MAX : travel(map, counter, cursor);
	int i;

	for (i = 0; i < count; i++) {
		int address = changed[i];

		changed[i] = changed[count - 1];
		best = min(best, travel(map, counter, address) + 1 +
				 search(map, after(map, address), changed, count - 1, cursor));
		changed[i] = address;
	}
	return best;
}

/* With no cursor: each changed address, and the cheapest way into each. */
static unsigned int bound(const struct map *map, int counter, const int *changed, int count)
{
	unsigned int total = 0, start = map->seek;
	int i, j;

	for (i = 0; i < count; i++) {
		unsigned int entry = map->seek;

		for (j = 0; j < count; j++)
			entry = min(entry, travel(map, after(map, changed[j]), changed[i]));
		total += 1 + entry;
		/* Starting at the counter replaces this address's way in. */
		start = min(start, map->seek + travel(map, counter, changed[i]) - entry);
	}
	return count ? total + start - map->seek : 0;
}

TEST_F_TIMEOUT(pairs, cost_the_minimum, 120)
{
	struct desk *desk = desk_start(variant->recipe);
	int cells = desk->panel.columns * desk->panel.rows, round, cell;
	const struct map *map = &variant->map;
	char old[LCDVT_MAX_CELLS], text[LCDVT_MAX_CELLS + 64];

	random_seed(cells);
	memset(old, 'a', cells);
	for (round = 0; round < 1500; round++) {
		int changed[LCDVT_MAX_CELLS], count = 0, cursor = -1, counter;
		int centre = random_below(cells), spread = 1 + random_below(cells);
		int wanted = round % 3 ? random_below(MAX_SEARCHED + 1) : random_below(4 * cells);
		char *frame = stpcpy(text, "\f");
		unsigned int least, cost;

		/* Leave the counter somewhere known, and the cursor's mode set. */
		if (round % 3 == 1)
			cursor = (centre + random_below(spread + 1)) % cells;
		old[random_below(cells)] ^= 3;
		sprintf(frame, "%.*s\e[%u;%uH\e[?25%c", cells, old, 1 + random_below(2),
			1 + random_below(desk->panel.columns), cursor < 0 ? 'l' : 'h');
		desk_show(desk, text);
		counter = desk->model.chip[0].regs.address;

		memcpy(frame, old, cells);
		while (wanted--) {
			cell = (centre + random_below(spread)) % cells;
			frame[cell] = old[cell] ^ 3;
		}
		for (cell = 0; cell < cells; cell++)
			if (frame[cell] != old[cell])
				changed[count++] = address_of(map, cell);
		memcpy(old, frame, cells);
		sprintf(frame + cells, "\e[%u;%uH", 1 + max(cursor, 0) / desk->panel.columns,
			1 + max(cursor, 0) % desk->panel.columns);

		if (count <= MAX_SEARCHED)
			least = search(map, counter, changed, count,
				       cursor < 0 ? -1 : address_of(map, cursor));
		else
			least = bound(map, counter, changed, count);
		cost = cost_of(desk, text);
		/* With two-byte seeks, the order for a visible cursor can be one off the best. */
		if (map->seek > 1 && cursor >= 0 && cost == least + 1)
			continue;
		ASSERT_EQ(least, cost)
			TH_LOG("round %d: counter %#x, cursor %d", round, counter, cursor);
	}
}

static u64 time_of_full_frame(const char *recipe, unsigned int cells)
{
	struct desk *desk = desk_start(recipe);
	u64 start;

	desk_idle(desk, 10);
	start = desk->io.now;
	return cost_of(desk, filled('x', cells)) == UINT_MAX ? U64_MAX :
	       desk->model.stats.idle_at - start;
}

TEST(two_controllers_work_at_once)
{
	EXPECT_LE(time_of_full_frame("40x4", 160), time_of_full_frame("40x2", 80) * 115 / 100);
}

TEST_HARNESS_MAIN

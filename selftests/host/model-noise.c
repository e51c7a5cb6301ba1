// SPDX-License-Identifier: GPL-2.0-only
/* Warm starts and bursts of noise reach all that a host could set, so a repair must mend it. */

#include "model-script.h"

#define SEEDS	3000
#define MODES	offsetof(struct model_registers, address)

FIXTURE(noise) {
};

FIXTURE_VARIANT(noise) {
	const char *recipe;
	/* Each table, times each command that can be half sent in it. */
	unsigned int states;
	const char *repair;
};

FIXTURE_VARIANT_ADD(noise, aip31068) { "16x2 aip31068", 1, "38" };
FIXTURE_VARIANT_ADD(noise, st7032) { "16x2 st7032", 2, "39 14 70 56 6c 38" };
FIXTURE_VARIANT_ADD(noise, st7036) { "16x3 st7036", 4, "39 15 70 56 6c 38" };
FIXTURE_VARIANT_ADD(noise, us2066) {
	"20x4 us2066 volts=5", 2 * (1 + 3 + 8),
	"78 78 28 2a 71 =5c 09 06 80 72 =04 79 23 00 81 7f d5 70 d9 78 da 10 db 20 dc 00 78 28",
};

FIXTURE_SETUP(noise)
{
	light(variant->recipe);
}

FIXTURE_TEARDOWN(noise)
{
}

struct reach {
	bool garbled[sizeof(struct model_registers)];
	bool seen[8][256];
	unsigned int states;
};

static void survey(struct reach *reach, const struct model *healthy)
{
	const struct model_registers *regs = &panel.chip[0].regs;

	for (size_t i = MODES; i < sizeof(*regs); i++)
		reach->garbled[i] |= ((u8 *)regs)[i] != ((u8 *)&healthy->chip[0].regs)[i];
	reach->states += !reach->seen[regs->table][regs->pending];
	reach->seen[regs->table][regs->pending] = true;
}

/* A burst is made of real instructions, so it tells what a warm start must garble. */
TEST_F(noise, warm_starts_and_bursts_reach_the_same)
{
	static struct reach warm, burst;
	struct model healthy = panel;

	for (u32 seed = 0; seed < SEEDS; seed++) {
		panel = healthy;
		inject(MODEL_FAULT_BURST, 0, seed);
		survey(&burst, &healthy);
		ASSERT_EQ(0, model_violations(&panel));
		model_warm_start(&panel, now, seed % MODEL_STATES, seed);
		survey(&warm, &healthy);
	}
	EXPECT_EQ(variant->states, warm.states);
	EXPECT_EQ(variant->states, burst.states);
	for (size_t i = MODES; i < sizeof(struct model_registers); i++) {
		EXPECT_EQ(burst.garbled[i], warm.garbled[i])
			TH_LOG("the register at %zu", i);
	}
}

TEST_F(noise, a_host_can_mend_each)
{
	u64 shade = model_drive_settings(&panel);

	for (u32 seed = 0; seed < SEEDS; seed++) {
		if (seed % 2)
			inject(MODEL_FAULT_BURST, 0, seed);
		else
			model_warm_start(&panel, now, seed / 2 % MODEL_STATES, seed);
		play(variant->repair);
		play("0c 06 02 'mended$");
		ASSERT_EQ(0, strncmp("mended$", row_text(0), 7))
			TH_LOG("seed %u: %s", seed, glass(&panel));
		ASSERT_EQ(shade, model_drive_settings(&panel));
		ASSERT_EQ(0, model_cursors(&panel, NULL));
		/* The bytes that find the way out of a table may mean nothing in it. */
		ASSERT_EQ(panel.stats.violations[MODEL_ILLEGAL], model_violations(&panel));
	}
}

/* For the sanitizers above all: the kernel takes registers from userspace. */
TEST_F(noise, any_registers_are_safe)
{
	u8 *regs = (u8 *)&panel.chip[0].regs;
	u8 dots[MODEL_MAX_DOT_ROWS];

	srand(1);
	for (u32 seed = 0; seed < SEEDS; seed++) {
		for (size_t i = 0; i < sizeof(struct model_registers); i++)
			regs[i] = rand() % 2 ? rand() : 0;
		inject(MODEL_FAULT_BURST, 0, seed);
		model_dots(&panel, rand() % 5, rand() % 41, dots);
		for (unsigned int row = 0; row < sizeof(dots); row++)
			ASSERT_GE(0x1f, dots[row]);
	}
}

TEST_HARNESS_MAIN

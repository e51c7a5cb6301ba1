// SPDX-License-Identifier: GPL-2.0-only
/* What can go wrong between the pins and the chip. */
#include "chip.h"

#define NOISY_PINS	(MODEL_DATA | MODEL_RS)
#define LONGEST_BURST	64

static void stray_strobe(struct model *model, u64 now, u32 pins)
{
	unsigned int i;

	if (!(pins & MODEL_E2))
		pins |= MODEL_E1;
	for (i = 0; i < model->spec.chips; i++)
		if (pins & enable_pin(i))
			model_latch_noise(model, &model->chip[i], now, pins & NOISY_PINS, false);
}

/*
 * Return the pins for one strobe of a noise burst. Some registers can be reached only by a
 * sequence of three particular bytes, which uniform noise would seldom produce, so half of
 * the strobes are drawn from @burst_bytes.
 */
static u32 burst_pins(const u8 *burst_bytes, u32 *seed)
{
	u32 rs;

	if (burst_bytes && model_random(seed, 2))
		return burst_bytes[model_random(seed, strlen((const char *)burst_bytes))];
	rs = model_random(seed, 4) ? 0 : MODEL_RS;
	return rs | model_random(seed, 256);
}

static void burst(struct model *model, struct model_chip *chip, u64 now, u32 *seed)
{
	unsigned int count = 1 + model_random(seed, LONGEST_BURST);
	u64 busy_until = chip->busy_until;

	while (count--) {
		chip->busy_until = now;
		model_latch_noise(model, chip, now,
				  burst_pins(instruction_set(model)->burst_bytes, seed), false);
	}
	chip->busy_until = busy_until;
}

int model_inject(struct model *model, u64 now, const struct model_fault *fault)
{
	u32 seed = fault->pins;
	unsigned int i;

	switch (fault->kind) {
	case MODEL_FAULT_NONE:
		model->lasting_fault = MODEL_FAULT_NONE;
		fallthrough;
	case MODEL_FAULT_EXTRA:
	case MODEL_FAULT_LOSE:
	case MODEL_FAULT_CORRUPT:
		model->pending_fault = *fault;
		return 0;
	case MODEL_FAULT_STRAY:
		stray_strobe(model, now, fault->pins);
		return 0;
	case MODEL_FAULT_BURST:
		for (i = 0; i < model->spec.chips; i++)
			burst(model, &model->chip[i], now, &seed);
		return 0;
	case MODEL_FAULT_ABSENT_HIGH:
	case MODEL_FAULT_ABSENT_LOW:
		model->chip[0].strobe = STROBE_NONE;
		model->chip[1].strobe = STROBE_NONE;
		fallthrough;
	case MODEL_FAULT_STUCK_BUSY:
		model->lasting_fault = fault->kind;
		return 0;
	default:
		return -EINVAL;
	}
}

bool model_fault_pending(const struct model *model)
{
	return model->pending_fault.kind != MODEL_FAULT_NONE;
}

/* Latch a strobe that the chip has accepted, applying the pending fault if its turn has come. */
void model_deliver(struct model *model, struct model_chip *chip, u64 now, u32 pins, bool serial)
{
	struct model_fault *fault = &model->pending_fault;
	u32 noisy = pins ^ (fault->pins & NOISY_PINS);

	if (fault->kind == MODEL_FAULT_NONE || fault->after--) {
		model_latch(model, chip, now, pins, serial);
		return;
	}

	if (fault->kind != MODEL_FAULT_LOSE)
		model_latch_noise(model, chip, now, noisy, serial);
	if (fault->kind == MODEL_FAULT_EXTRA) {
		chip->busy_until = now;
		model_latch(model, chip, now, pins, serial);
	}
	*fault = (struct model_fault){};
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* The parallel bus of a panel. */
#ifndef LCDVT_MODEL_PINS_H
#define LCDVT_MODEL_PINS_H

#include "model.h"

/* Pins. DB0 to DB7 are bits 0 to 7, so a 4-bit bus is bits 4 to 7. */
#define MODEL_DATA		0xffU
#define MODEL_RS		0x100U
#define MODEL_RW		0x200U
#define MODEL_E1		0x400U
#define MODEL_E2		0x800U
/* Set while the panel is held in reset, which is while its /RESET pin is low. */
#define MODEL_RESET		0x1000U
/* The data lines that the host does not drive; the panel pulls them up. */
#define MODEL_RELEASED(lines)	((u32)(lines) << 16)
#define MODEL_ALL_RELEASED	MODEL_RELEASED(MODEL_DATA)

/**
 * model_set_pins() - change any number of pins at one instant
 * @model: the panel
 * @now: the time
 * @pins: the level of every pin, and MODEL_RELEASED() data lines
 */
void model_set_pins(struct model *model, u64 now, u32 pins);

/**
 * model_inherit_pins() - set pin levels that the host did not cause
 * @model: the panel
 * @pins: as for model_set_pins()
 *
 * An expander may power up with E high. The chip latches that strobe when E falls,
 * but the strobe causes no violation.
 */
void model_inherit_pins(struct model *model, u32 pins);

/**
 * model_read_data() - sample the data lines
 * @model: the panel
 * @now: the time
 *
 * Return: DB0 to DB7. A sample taken before the read delay has passed is a violation,
 * and returns the chip's output inverted.
 */
u8 model_read_data(struct model *model, u64 now);

#endif

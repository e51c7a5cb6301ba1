// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>

#include "core/controllers/models.h"
#include "desk.h"

static struct lcdvt_page popups[DESK_POPUPS];
static unsigned int popups_used;

static void watch_strobes(struct model_io *io, u32 before)
{
	struct desk *desk = container_of(io, struct desk, io);

	if (desk->after_strobe && before & ~io->levels & (BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2)))
		desk->after_strobe(desk);
}

static void watch_bytes(struct model_io *io)
{
	struct desk *desk = container_of(io, struct desk, io);

	if (desk->after_strobe)
		desk->after_strobe(desk);
}

/* As a device tree would: a module by its name alone, any other in full. */
static void describe(struct lcdvt_panel *panel, const char *recipe, const struct sim_plug *plug)
{
	const struct lcdvt_panel *module = lcdvt_model_find(strndupa(recipe, strcspn(recipe, " ")));
	const struct model_spec *spec = &plug->spec;

	*panel = *(module ?: lcdvt_model_find(model_controller_names[spec->controller]));
	if (!module) {
		panel->columns = spec->width;
		panel->rows = spec->height;
		panel->rom = lcdvt_rom_find(model_rom_names[spec->rom]);
		panel->split_row = spec->split;
		panel->tall_font = spec->tall;
	}
	if (panel->controller->has_slot_strap)
		lcdvt_panel_set_slots(panel, spec->glyph_slots);
	panel->five_volts = spec->five_volts;
	panel->sequential_segments = spec->sequential_segments;
	panel->chips = spec->chips;
	panel->data_lines = spec->data_lines;
	panel->has_reset = plug->wiring.reset != SIM_NC;
	panel->has_rw = plug->wiring.rw != SIM_NC;
	panel->read_back = panel->has_rw;
}

struct lcdvt_page *desk_allocate(void)
{
	return &popups[popups_used++ % ARRAY_SIZE(popups)];
}

struct desk *desk_plug(const char *recipe)
{
	struct sim_plug plug = recipe_parse(recipe);
	static struct desk desk;

	memset(&desk, 0, sizeof(desk));
	desk.io.model = &desk.model;
	desk.io.now = NSEC_PER_SEC;
	desk.io.changed = watch_strobes;
	desk.io.sent = watch_bytes;
	if (model_init(&desk.model, &plug.spec))
		errx(EXIT_FAILURE, "%s: the model has no such panel", recipe);
	if (plug.state == SIM_COLD)
		model_power_on(&desk.model, desk.io.now);
	else
		model_warm_start(&desk.model, desk.io.now, plug.state, plug.seed);
	describe(&desk.panel, recipe, &plug);
	if (plug.wiring.bus == SIM_BUS_I2C)
		model_io_use_port(&desk.io, &desk.panel, 100000);
	return &desk;
}

void desk_bind(struct desk *desk, enum lcdvt_start start)
{
	const char *property, *reason = lcdvt_panel_check(&desk->panel, &property);
	struct lcdvt_info info;

	if (reason)
		errx(EXIT_FAILURE, "%s: %s", property, reason);
	lcdvt_panel_describe(&desk->panel, &info);
	lcdvt_term_init(&desk->term, &info);
	desk->writer = (struct lcdvt_writer){ .allocate = desk_allocate };
	lcdvt_term_set_contrast(&desk->term, lcdvt_panel_contrast(&desk->panel));
	if (desk->panel.on_port)
		lcdvt_display_init(&desk->display, &desk->panel, &lcdvt_serial_io, &desk->io.i2c,
				   start);
	else
		lcdvt_display_init(&desk->display, &desk->panel, &model_io_ops, &desk->io, start);
}

struct desk *desk_start(const char *recipe)
{
	struct desk *desk = desk_plug(recipe);

	desk_bind(desk, LCDVT_COLD);
	if (desk_sync(desk))
		errx(EXIT_FAILURE, "%s: the panel did not start", recipe);
	return desk;
}

void desk_write(struct desk *desk, const char *text)
{
	lcdvt_vt_write(&desk->term, &desk->writer, text, strlen(text), desk->io.now);
}

static int update(struct desk *desk)
{
	lcdvt_display_compose(&desk->display, &desk->term);
	return lcdvt_display_flush(&desk->display);
}

int desk_sync(struct desk *desk)
{
	lcdvt_term_end_erase_wait(&desk->term);
	return update(desk);
}

const char *desk_show(struct desk *desk, const char *text)
{
	desk_write(desk, text);
	return desk_sync(desk) ? "[failed]" : glass(&desk->model);
}

int desk_repair(struct desk *desk)
{
	lcdvt_display_request_repair(&desk->display, LCDVT_RUNNING);
	return desk_sync(desk);
}

const char *desk_idle(struct desk *desk, unsigned int ms)
{
	u64 end = desk->io.now + (u64)ms * NSEC_PER_MSEC;

	for (;;) {
		u64 due = min(lcdvt_term_advance(&desk->term, desk->io.now),
			      lcdvt_display_due(&desk->display));

		if (due > end)
			break;
		desk->io.now = max(desk->io.now, due);
		update(desk);
	}
	desk->io.now = max(desk->io.now, end);
	return glass(&desk->model);
}

static u64 random_state;

void random_seed(u64 seed)
{
	random_state = seed;
}

u32 random_below(u32 limit)
{
	random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
	return (random_state >> 32) * limit >> 32;
}

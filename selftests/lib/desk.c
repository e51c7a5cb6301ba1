// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>

#include "core/controllers/models.h"
#include "desk.h"

static const u32 model_pins[LCDVT_PINS] = {
	0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80,
	[LCDVT_PIN_RS] = MODEL_RS,
	[LCDVT_PIN_RW] = MODEL_RW,
	[LCDVT_PIN_E1] = MODEL_E1,
	[LCDVT_PIN_E2] = MODEL_E2,
	[LCDVT_PIN_RESET] = MODEL_RESET,
};

static u64 desk_now(void *host)
{
	return ((struct desk *)host)->now;
}

static void desk_wait(void *host, u32 ns)
{
	((struct desk *)host)->now += ns;
}

static int desk_set_pins(void *host, u32 mask, u32 levels)
{
	struct desk *desk = host;
	u32 before = desk->pins;
	int pin;

	if (desk->bus_error)
		return desk->bus_error;
	for (pin = 0; pin < LCDVT_PINS; pin++)
		if (mask & BIT(pin))
			desk->pins = (desk->pins & ~model_pins[pin]) |
				     (levels & BIT(pin) ? model_pins[pin] : 0);
	if (mask & BIT(LCDVT_PIN_BACKLIGHT))
		desk->lit = levels & BIT(LCDVT_PIN_BACKLIGHT);
	model_set_pins(&desk->model, desk->now, desk->pins);
	if (desk->after_strobe && (before & ~desk->pins & (MODEL_E1 | MODEL_E2)))
		desk->after_strobe(desk);
	return 0;
}

static int desk_release_data(void *host, bool released)
{
	struct desk *desk = host;

	desk->pins &= ~(MODEL_ALL_RELEASED | MODEL_DATA);
	desk->pins |= released ? MODEL_ALL_RELEASED : 0;
	model_set_pins(&desk->model, desk->now, desk->pins);
	return 0;
}

static int desk_read_data(void *host)
{
	struct desk *desk = host;

	return model_read_data(&desk->model, desk->now);
}

static const struct lcdvt_io desk_io = {
	.now = desk_now,
	.wait = desk_wait,
	.set_pins = desk_set_pins,
	.release_data = desk_release_data,
	.read_data = desk_read_data,
};

/* As a device tree would: a module by its name alone, any other in full. */
static void describe(struct lcdvt_panel *panel, const char *recipe, const struct sim_plug *plug)
{
	static const char *const controllers[] = { "hd44780u", "rw1063", "ws0010", "hd66717" };
	const struct lcdvt_panel *module = lcdvt_model_find(strndupa(recipe, strcspn(recipe, " ")));
	const struct model_spec *spec = &plug->spec;

	*panel = *(module ?: lcdvt_model_find(controllers[spec->controller]));
	if (!module) {
		panel->columns = spec->width;
		panel->rows = spec->height;
		panel->rom = &lcdvt_roms[spec->rom];
		panel->split_row = spec->split;
		panel->tall_font = spec->tall;
	}
	panel->chips = spec->chips;
	panel->data_lines = spec->data_lines;
	panel->has_reset = plug->wiring.reset != SIM_NC;
	panel->has_rw = plug->wiring.rw != SIM_NC;
	panel->read_back = panel->has_rw;
}

struct desk *desk_plug(const char *recipe)
{
	struct sim_plug plug = recipe_parse(recipe);
	static struct desk desk;

	memset(&desk, 0, sizeof(desk));
	desk.now = NSEC_PER_SEC;
	if (model_init(&desk.model, &plug.spec))
		errx(EXIT_FAILURE, "%s: the model has no such panel", recipe);
	if (plug.state == SIM_COLD)
		model_power_on(&desk.model, desk.now);
	else
		model_warm_start(&desk.model, desk.now, plug.state, plug.seed);
	describe(&desk.panel, recipe, &plug);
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
	lcdvt_display_init(&desk->display, &desk->panel, &desk_io, desk, start);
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
	lcdvt_vt_write(&desk->term, &desk->parser, text, strlen(text), desk->now);
}

static int update(struct desk *desk)
{
	lcdvt_display_compose(&desk->display, &desk->term);
	return lcdvt_display_flush(&desk->display);
}

int desk_sync(struct desk *desk)
{
	lcdvt_term_settle(&desk->term);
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
	u64 end = desk->now + (u64)ms * NSEC_PER_MSEC;

	for (;;) {
		u64 due = min(lcdvt_term_advance(&desk->term, desk->now),
			      lcdvt_display_due(&desk->display));

		if (due > end)
			break;
		desk->now = max(desk->now, due);
		update(desk);
	}
	desk->now = max(desk->now, end);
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

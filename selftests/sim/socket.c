// SPDX-License-Identifier: GPL-2.0-only
/* The wires between the board and a panel. */
#include "board.h"

#define PANEL_PINS	(MODEL_DATA | MODEL_RS | MODEL_RW | MODEL_E1 | MODEL_E2 | MODEL_RESET)
/* The HD44780 has these pull-ups, and none on E. One on /RESET is assumed. */
#define PULLED_UP	(MODEL_DATA | MODEL_RS | MODEL_RW | MODEL_RESET)

DEFINE_RAW_SPINLOCK(sim_lock);
struct sim_socket sim_sockets[SIM_SOCKETS];

u32 sim_socket_levels(const struct sim_socket *socket)
{
	return socket->high | (PULLED_UP & ~socket->driven);
}

/* The levels, with whatever the panel puts on the data lines. */
u32 sim_socket_sample(struct sim_socket *socket, u64 now)
{
	u32 data = model_read_data(&socket->state.model, now);

	return (sim_socket_levels(socket) & ~MODEL_DATA) | data;
}

static u32 panel_pins(const struct sim_socket *socket)
{
	return ((sim_socket_levels(socket) ^ MODEL_RESET) & PANEL_PINS) |
	       MODEL_RELEASED(~socket->driven & MODEL_DATA);
}

static bool has_power(const struct sim_socket *socket)
{
	return socket->high & SIGNAL_SUPPLY && socket->cable != SIM_CABLE_OUT;
}

static bool is_backlit(const struct sim_socket *socket)
{
	u32 on = socket->wiring.backlight_active_low ? socket->driven & ~socket->high :
						       socket->high;

	return on & SIGNAL_BACKLIGHT && socket->cable != SIM_CABLE_OUT;
}

/* Let the panel see what sim_socket_drive() has changed. */
void sim_socket_update(struct sim_socket *socket, u64 now)
{
	struct sim_snapshot *state = &socket->state;

	if (is_backlit(socket) != state->backlight) {
		state->backlight = !state->backlight;
		state->backlight_changes++;
	}
	if (unlikely(has_power(socket) != state->model.powered)) {
		if (state->model.powered)
			model_power_off(&state->model, now);
		else
			model_power_on(&state->model, now);
	}
	model_set_pins(&state->model, now, panel_pins(socket));
}

static bool connect(u16 *signals, unsigned int count, u8 line, u32 signal)
{
	if (line == SIM_NC)
		return true;
	if (line >= count || signals[line])
		return false;
	signals[line] = signal;
	return true;
}

static bool connect_all(struct sim_socket *socket)
{
	const struct sim_wiring *wiring = &socket->wiring;
	unsigned int count = sim_has_expander(wiring) ? SIM_EXPANDER_BITS : SIM_GPIO_LINES;
	u16 *signals = sim_has_expander(wiring) ? socket->bit_signal : socket->line_signal;

	for (unsigned int i = 0; i < ARRAY_SIZE(wiring->data); i++)
		if (!connect(signals, count, wiring->data[i], BIT(i)))
			return false;

	if (wiring->rw == SIM_NC)
		sim_socket_drive(socket, MODEL_RW, true, false);
	if (wiring->supply == SIM_NC)
		sim_socket_drive(socket, SIGNAL_SUPPLY, true, true);

	return connect(signals, count, wiring->rs, MODEL_RS) &&
	       connect(signals, count, wiring->rw, MODEL_RW) &&
	       connect(signals, count, wiring->enable[0], MODEL_E1) &&
	       connect(signals, count, wiring->enable[1], MODEL_E2) &&
	       connect(signals, count, wiring->reset, MODEL_RESET) &&
	       connect(signals, count, wiring->backlight, SIGNAL_BACKLIGHT) &&
	       connect(socket->line_signal, SIM_GPIO_LINES, wiring->supply, SIGNAL_SUPPLY);
}

struct sim_socket *sim_socket_at(bool on_i2c, unsigned int address)
{
	for (unsigned int i = 0; i < SIM_SOCKETS; i++) {
		struct sim_socket *socket = &sim_sockets[i];
		const struct sim_wiring *wiring = &socket->wiring;

		if (socket->plugged && wiring->address == address &&
		    (on_i2c ? sim_is_on_i2c(wiring) : wiring->bus == SIM_BUS_SPI))
			return socket;
	}
	return NULL;
}

static int check_bus(const struct sim_plug *plug)
{
	const struct sim_wiring *wiring = &plug->wiring;
	bool serial = wiring->bus == SIM_BUS_I2C || wiring->bus == SIM_BUS_SPI;

	if (wiring->bus == SIM_BUS_GPIO)
		return 0;
	if (wiring->bus >= SIM_BUSES || (serial && plug->spec.controller != MODEL_RW1063))
		return -EINVAL;
	if (wiring->address >= (sim_is_on_i2c(wiring) ? 0x80 : SIM_CHIP_SELECTS))
		return -EINVAL;
	return sim_socket_at(sim_is_on_i2c(wiring), wiring->address) ? -EBUSY : 0;
}

int sim_socket_restart(struct sim_socket *socket, u32 state, u32 seed, u64 now)
{
	if (state > SIM_COLD)
		return -EINVAL;
	if (!has_power(socket))
		return 0;

	if (state == SIM_COLD)
		model_power_on(&socket->state.model, now);
	else
		model_warm_start(&socket->state.model, now, state, seed);
	return 0;
}

int sim_socket_plug(struct sim_socket *socket, const struct sim_plug *plug, u64 now)
{
	const struct sim_wiring *wiring = &plug->wiring;
	struct model_spec spec = plug->spec;
	int err;

	if (socket->plugged)
		return -EBUSY;
	err = check_bus(plug);
	if (err)
		return err;

	memset(socket, 0, sizeof(*socket));
	socket->state.socket = plug->socket;
	socket->wiring = *wiring;
	spec.data_lines = wiring->data[0] == SIM_NC && wiring->data[7] != SIM_NC ? 4 : 8;
	if (plug->state > SIM_COLD || model_init(&socket->state.model, &spec) ||
	    !connect_all(socket))
		return -EINVAL;

	socket->plugged = true;
	sim_gpio_attach(socket);
	sim_expander_power_on(socket);
	socket->state.backlight = is_backlit(socket);
	model_inherit_pins(&socket->state.model, panel_pins(socket));
	return sim_socket_restart(socket, plug->state, plug->seed, now);
}

void sim_socket_unplug(struct sim_socket *socket)
{
	sim_gpio_detach(socket);
	socket->plugged = false;
}

static void restart_expander(struct sim_socket *socket, u64 now)
{
	sim_expander_power_on(socket);
	model_inherit_pins(&socket->state.model, panel_pins(socket));
	sim_socket_update(socket, now);
}

static void change_cable(struct sim_socket *socket, enum sim_cable_fault fault, u64 now)
{
	bool power_changes = (socket->cable == SIM_CABLE_OUT) != (fault == SIM_CABLE_OUT);

	socket->cable = fault;
	if (power_changes)
		restart_expander(socket, now);
}

int sim_socket_set_cable(struct sim_socket *socket, const struct sim_cable *cable, u64 now)
{
	if (!sim_is_on_i2c(&socket->wiring) || cable->fault >= SIM_CABLE_FAULTS)
		return -EINVAL;

	socket->coming = *cable;
	if (cable->at)
		return 0;
	if (cable->fault == SIM_CABLE_EXPANDER_DIP) {
		restart_expander(socket, now);
	} else if (cable->fault == SIM_CABLE_DIP) {
		change_cable(socket, SIM_CABLE_OUT, now);
		change_cable(socket, SIM_CABLE_WHOLE, now);
	} else {
		change_cable(socket, cable->fault, now);
	}
	return 0;
}

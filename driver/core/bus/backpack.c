// SPDX-License-Identifier: GPL-2.0-only

#include "backpack.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define   MCP23008_SEQOP	0x20	/* the register pointer stays where it is */
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

#define PINS_DATA		0xffU
#define PINS_E			(BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2))
#define PINS_ALL		(BIT(LCDVT_PINS) - 1)

/*
 * A wait of up to this length is made by repeating the last byte within the I2C message,
 * which is cheaper than a sleep and a new message.
 */
#define LONGEST_PADDING_NS	250000U
/*
 * A power dip that made no message fail must have lasted at least this long, so the
 * expander's state is checked only after the bus has been idle for this long.
 */
#define SHORTEST_DIP_NS		NSEC_PER_MSEC

static bool is_pcf8574(const struct lcdvt_backpack *backpack)
{
	return backpack->board.expander == LCDVT_PCF8574;
}

/* A PCF8574 has a single port and no registers, so its messages have no register byte. */
static int port_register(const struct lcdvt_backpack *backpack, u8 reg)
{
	return is_pcf8574(backpack) ? LCDVT_I2C_NO_PREFIX : reg;
}

static int latch_register(const struct lcdvt_backpack *backpack)
{
	return port_register(backpack, MCP23008_OLAT);
}

static u8 bits_of(const struct lcdvt_backpack *backpack, u32 pins)
{
	u8 bits = 0;

	for (const u8 *mask = backpack->board.masks; pins; mask++, pins >>= 1)
		if (pins & 1)
			bits |= *mask;
	return bits;
}

static u8 inputs(const struct lcdvt_backpack *backpack)
{
	return ~bits_of(backpack, backpack->released ? PINS_ALL & ~PINS_DATA : PINS_ALL);
}

/*
 * Return the byte for the expander's port. The bits of inputs are set, because a PCF8574
 * has no direction register: a pin works as an input while it is written high.
 */
static u8 port_byte(const struct lcdvt_backpack *backpack)
{
	u32 inverted = backpack->board.backlight_active_low << LCDVT_PIN_BACKLIGHT;

	return bits_of(backpack, backpack->levels ^ inverted) | inputs(backpack);
}

static int write_register(struct lcdvt_backpack *backpack, int reg, u8 value)
{
	return lcdvt_i2c_write(&backpack->i2c, reg, &value, 1);
}

static int read_latch(struct lcdvt_backpack *backpack)
{
	return lcdvt_i2c_read(&backpack->i2c, latch_register(backpack));
}

/*
 * Initialise the expander, whatever state it is in. E may be high, because a PCF8574 powers
 * up with all pins high and a message may have been cut short. E must fall before RS, R/W
 * or the data lines change, so the first write keeps their present levels.
 */
static int set_up(struct lcdvt_backpack *backpack)
{
	u8 enable = bits_of(backpack, PINS_E);
	u8 bus = bits_of(backpack, PINS_DATA | BIT(LCDVT_PIN_RS) | BIT(LCDVT_PIN_RW));
	int latch = read_latch(backpack), err = 0;

	if (latch < 0)
		return latch;
	/*
	 * If R/W is high, the data bits just read are levels that the panel drives. The
	 * latch itself holds those bits high, as it does throughout a read.
	 */
	if (latch & backpack->board.masks[LCDVT_PIN_RW])
		latch |= bits_of(backpack, PINS_DATA);
	backpack->sent = (latch & bus) | (port_byte(backpack) & ~bus & ~enable);

	if (!is_pcf8574(backpack))
		err = write_register(backpack, MCP23008_IOCON, MCP23008_SEQOP) ?:
		      write_register(backpack, MCP23008_IPOL, 0);
	if (!err)
		err = write_register(backpack, latch_register(backpack), backpack->sent);
	if (err || is_pcf8574(backpack))
		return err;
	return write_register(backpack, MCP23008_IODIR, inputs(backpack));
}

/*
 * Return -ECONNRESET if the expander has lost power since it was set up. After a power dip,
 * all pins of an MCP23008 are inputs again, and all pins of a PCF8574 are high.
 */
static int check_state(struct lcdvt_backpack *backpack)
{
	int port = lcdvt_i2c_read(&backpack->i2c, port_register(backpack, MCP23008_IODIR));

	if (port < 0)
		return port;
	if (is_pcf8574(backpack))
		return port & ~backpack->sent & bits_of(backpack, PINS_E) ? -ECONNRESET : 0;
	return port != inputs(backpack) ? -ECONNRESET : 0;
}

/*
 * If @result is an error, keep the first such error for take_error() to return. The
 * expander's state is then unknown, so make_ready() must set it up again.
 */
static void save_error(struct lcdvt_backpack *backpack, int result)
{
	if (result >= 0)
		return;
	backpack->error = backpack->error ?: result;
	backpack->is_set_up = false;
}

static int take_error(struct lcdvt_backpack *backpack)
{
	int error = backpack->error;

	if (error) {
		backpack->levels &= ~PINS_E;
		backpack->count = 0;
		backpack->idle_since = lcdvt_i2c_now(backpack);
		backpack->error = 0;
	}
	return error;
}

static u32 byte_ns(void *host)
{
	return lcdvt_i2c_byte_ns(&((struct lcdvt_backpack *)host)->i2c);
}

/*
 * Return the bus time at which the last queued byte takes effect. While no byte is queued,
 * the bus time advances with the host's real time.
 */
static u64 last_byte_at(const struct lcdvt_backpack *backpack)
{
	if (backpack->count)
		return backpack->clock;
	return backpack->clock + (backpack->i2c.io->now(backpack->i2c.host) - backpack->idle_since);
}

static u64 bus_time(void *host)
{
	const struct lcdvt_backpack *backpack = host;

	return max(last_byte_at(backpack), backpack->due);
}

static void send(struct lcdvt_backpack *backpack)
{
	if (!backpack->count)
		return;
	if (!backpack->error)
		save_error(backpack, lcdvt_i2c_write(&backpack->i2c, latch_register(backpack),
						     backpack->bytes, backpack->count));
	backpack->sent = backpack->bytes[backpack->count - 1];
	backpack->count = 0;
	backpack->idle_since = lcdvt_i2c_now(backpack);
}

static void send_and_wait(struct lcdvt_backpack *backpack)
{
	u64 now;

	send(backpack);
	now = last_byte_at(backpack);
	if (backpack->due > now && !backpack->error)
		lcdvt_i2c_wait(backpack, backpack->due - now);
}

/* Before a message starts, set the expander up if needed, or check it for a power dip. */
static void make_ready(struct lcdvt_backpack *backpack)
{
	if (backpack->error)
		return;
	if (!backpack->is_set_up) {
		backpack->is_set_up = true;
		save_error(backpack, set_up(backpack));
	} else if (lcdvt_i2c_now(backpack) - backpack->idle_since >= SHORTEST_DIP_NS) {
		save_error(backpack, check_state(backpack));
	}
}

static void add_byte(struct lcdvt_backpack *backpack, u8 byte)
{
	if (backpack->count >= lcdvt_i2c_max_payload(&backpack->i2c, latch_register(backpack)))
		send(backpack);
	if (!backpack->count)
		make_ready(backpack);
	backpack->clock = last_byte_at(backpack) + byte_ns(backpack);
	backpack->bytes[backpack->count++] = byte;
}

static void change_port(struct lcdvt_backpack *backpack)
{
	while (backpack->count && backpack->clock + byte_ns(backpack) < backpack->due)
		add_byte(backpack, backpack->bytes[backpack->count - 1]);
	add_byte(backpack, port_byte(backpack));
}

/*
 * Let @ns pass before the next change of the pins. change_port() makes a short wait by
 * padding the message with repeated bytes; a longer wait is a sleep. A bus of unknown speed
 * gets no padding, since the fastest possible bus would need far too many bytes.
 */
static void wait(void *host, u32 ns)
{
	struct lcdvt_backpack *backpack = host;
	u32 padding = lcdvt_i2c_hz(&backpack->i2c) ? LONGEST_PADDING_NS : 0;
	u32 longest = max(padding, byte_ns(backpack));

	backpack->due = bus_time(backpack) + ns;
	if (!backpack->count || backpack->due - backpack->clock > longest)
		send_and_wait(backpack);
}

static int set_pins(void *host, u32 mask, u32 levels)
{
	struct lcdvt_backpack *backpack = host;

	backpack->levels = (backpack->levels & ~mask) | (levels & mask);
	if (bits_of(backpack, mask))
		change_port(backpack);
	/*
	 * The reset and backlight pins may be lines of the host instead of the expander.
	 * Send the queued bytes first, so that the pins change in the order requested.
	 */
	if (mask & (BIT(LCDVT_PIN_RESET) | BIT(LCDVT_PIN_BACKLIGHT))) {
		send_and_wait(backpack);
		save_error(backpack, lcdvt_i2c_set_pins(backpack, mask, levels));
	}
	return take_error(backpack);
}

static int release_data(void *host, bool released)
{
	struct lcdvt_backpack *backpack = host;

	send_and_wait(backpack);
	make_ready(backpack);
	backpack->released = released;
	backpack->levels &= ~PINS_DATA;
	if (!is_pcf8574(backpack) && !backpack->error)
		save_error(backpack, write_register(backpack, MCP23008_IODIR, inputs(backpack)));
	change_port(backpack);
	return take_error(backpack);
}

static int read_data(void *host)
{
	struct lcdvt_backpack *backpack = host;
	int pin, port, levels = 0;

	send_and_wait(backpack);
	port = backpack->error ?:
	       lcdvt_i2c_read(&backpack->i2c, port_register(backpack, MCP23008_GPIO));
	save_error(backpack, port);
	for (pin = LCDVT_PIN_D4; pin < LCDVT_PIN_RS; pin++)
		if (port & backpack->board.masks[pin])
			levels |= BIT(pin);
	return take_error(backpack) ?: levels;
}

static int commit(void *host)
{
	send_and_wait(host);
	return take_error(host);
}

const struct lcdvt_io lcdvt_backpack_io = {
	.now = lcdvt_i2c_now,
	.bus_time = bus_time,
	.edge_ns = byte_ns,
	.wait = wait,
	.set_pins = set_pins,
	.release_data = release_data,
	.read_data = read_data,
	.commit = commit,
	.distrust_speed = lcdvt_i2c_distrust_speed,
};

void lcdvt_backpack_init(struct lcdvt_backpack *backpack, bool lit)
{
	*backpack = (struct lcdvt_backpack){
		.i2c = backpack->i2c,
		.board = backpack->board,
		.levels = lit << LCDVT_PIN_BACKLIGHT,
	};
}

int lcdvt_backpack_probe(struct lcdvt_backpack *backpack)
{
	return min(read_latch(backpack), 0);
}

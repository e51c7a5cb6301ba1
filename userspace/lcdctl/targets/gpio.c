// SPDX-License-Identifier: GPL-2.0-only
/* The target whose pins are GPIO lines. */

#include "events.h"
#include "local.h"
#include "render/listing.h"
#include "report.h"
#include "wiring/gpio-chip.h"

#define PINS_DATA	0xffU
#define PINS_ENABLE	(BIT(LCDVT_PIN_E1) | BIT(LCDVT_PIN_E2))

/*
 * The data lines change direction together, so they have a libgpiod request of their own.
 * GROUP_DATA comes last, so the control lines are requested first and released last.
 */
enum { GROUP_CONTROL, GROUP_DATA, GROUPS };

struct group {
	struct lines *lines;
	u32 pins;
};

struct gpio {
	struct local local;
	struct chip *chip;
	char path[PATH_MAX];
	unsigned int offsets[LCDVT_PINS];
	struct group groups[GROUPS];
	u32 levels;
	bool on_soc;
	bool readable;
};

/* Return the physical levels of @group's lines, one bit a line, in the order of the request. */
static u32 line_levels(const struct gpio *gpio, const struct group *group)
{
	u32 high = gpio->levels ^ gpio->local.wiring.inverted;
	u32 levels = 0, index = 0;

	for_each_pin(pin, group->pins)
		levels |= (high >> pin & 1) << index++;
	return levels;
}

/*
 * Detect a stuck GPIO expander, whose writes can fail silently, by checking that each E line
 * that was set high reads as high. A read can fail silently too, but then E reads as low.
 */
static int check_enable(const struct gpio *gpio)
{
	const struct group *control = &gpio->groups[GROUP_CONTROL];
	int levels = lines_get(control->lines), index = 0;

	if (levels < 0)
		return -EIO;
	for_each_pin(pin, control->pins)
		if (!(levels & BIT(index++)) && gpio->levels & PINS_ENABLE & BIT(pin))
			return -EIO;
	return 0;
}

static int gpio_set_pins(void *host, u32 mask, u32 levels)
{
	struct gpio *gpio = host;
	struct lines *written = NULL;
	u64 start = events_now();

	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	for (struct group *group = gpio->groups; group < gpio->groups + GROUPS; group++) {
		if (!(mask & group->pins))
			continue;
		written = group->lines;
		if (lines_set(written, line_levels(gpio, group)))
			return -errno;
		/*
		 * A slow write suggests a stuck expander. Check after each group, because old
		 * kernels write to an expander once for each line, and the delays add up.
		 */
		if (events_now() - start >= LCDVT_SLOW_WRITE_NS && gpio->readable &&
		    check_enable(gpio))
			return -EIO;
	}
	/* Read back to flush the write, which is posted if the GPIO is behind PCIe (Pi 5). */
	return written && gpio->on_soc && lines_get(written) < 0 ? -errno : 0;
}

static int gpio_release_data(void *host, bool released)
{
	struct gpio *gpio = host;

	gpio->levels &= ~PINS_DATA;
	return lines_set_input(gpio->groups[GROUP_DATA].lines, released) ? -errno : 0;
}

static int gpio_read_data(void *host)
{
	const struct group *data = &((struct gpio *)host)->groups[GROUP_DATA];
	int levels = lines_get(data->lines);

	return levels < 0 ? -errno : levels << __builtin_ctz(data->pins);
}

static void gpio_detach(struct local *local)
{
	struct gpio *gpio = (struct gpio *)local;

	for (int i = GROUPS - 1; i >= 0; i--) {
		if (gpio->groups[i].lines)
			lines_release(gpio->groups[i].lines);
		gpio->groups[i].lines = NULL;
	}
}

static int check_free(struct gpio *gpio)
{
	char holder[LINES_NAME_SIZE];

	for_each_pin(pin, gpio->local.wiring.wired) {
		if (!chip_line_holder(gpio->chip, gpio->offsets[pin], holder))
			continue;
		report("line %u of %s (--pin-%s) is busy: \"%s\" holds it", gpio->offsets[pin],
		       chip_label(gpio->chip), pin_name(pin), *holder ? holder : "kernel");
		if (!strcmp(holder, LINES_CONSUMER))
			return fail("that run has another --pin-en or --state");
		return fail("if that is the lcdvt module, leave --gpio out and use its device");
	}
	return 0;
}

static int gpio_attach(struct local *local, bool lit)
{
	struct gpio *gpio = (struct gpio *)local;
	/* Check every line before requesting any, so as never to drive another user's panel. */
	int status = check_free(gpio);

	gpio->levels = lit ? BIT(LCDVT_PIN_BACKLIGHT) : 0;
	for (int i = 0; i < GROUPS && !status; i++) {
		unsigned int offsets[LINES_MAX], count = 0;
		struct group *group = &gpio->groups[i];

		for_each_pin(pin, group->pins)
			offsets[count++] = gpio->offsets[pin];
		group->lines = lines_request(gpio->chip, offsets, count, line_levels(gpio, group));
		if (!group->lines) {
			status = fail("%s: cannot take the lines: %m", gpio->path);
			gpio_detach(local);
		}
	}
	/* Some GPIO expanders cannot read their output lines back. */
	gpio->readable = !status && lines_get(gpio->groups[GROUP_CONTROL].lines) >= 0;
	return status;
}

static const struct lcdvt_io gpio_io = {
	.now = local_real_now,
	.wait = local_real_wait,
	.set_pins = gpio_set_pins,
	.release_data = gpio_release_data,
	.read_data = gpio_read_data,
};

static void gpio_describe(struct local *local, struct listing *listing)
{
	struct gpio *gpio = (struct gpio *)local;
	char name[32];

	listing_text(listing, "device", gpio->path);
	listing_text(listing, "chip", chip_label(gpio->chip));
	listing_text(listing, "libgpiod", lines_library());
	listing_text(listing, "state", gpio->local.store.path);
	for_each_pin(pin, gpio->local.wiring.wired) {
		snprintf(name, sizeof(name), "pin_%s", pin_name(pin));
		listing_number(listing, name, gpio->offsets[pin]);
	}
}

static int gpio_close(struct local *local)
{
	if (((struct gpio *)local)->chip)
		chip_close(((struct gpio *)local)->chip);
	return 0;
}

static int find_line(struct gpio *gpio, enum lcdvt_pin pin)
{
	unsigned int count = chip_line_count(gpio->chip);
	const char *line = gpio->local.wiring.lines[pin];
	u64 offset;

	if (!number_parse(line, 10, U16_MAX, &offset))
		offset = chip_find_line(gpio->chip, line);
	if (offset >= count)
		return misuse("--pin-%s: %s has no line \"%s\"; gpioinfo lists its %u lines",
			      pin_name(pin), chip_label(gpio->chip), line, count);
	gpio->offsets[pin] = offset;
	return 0;
}

/*
 * The state file is named after the E line alone, so that runs which disagree on
 * another line still share one lock. The lines of the bus go into the identity, so
 * that a saved screen is used only with the same wiring.
 */
static int find_store(struct gpio *gpio)
{
	struct local *local = &gpio->local;
	struct stat node;
	char name[16];

	for_each_pin(pin, local->wiring.wired & PINS_OF_THE_BUS)
		local_add_to_identity(local, gpio->offsets[pin]);
	if (stat(gpio->path, &node))
		return fail("%s: %m", gpio->path);
	snprintf(name, sizeof(name), "en%u", gpio->offsets[LCDVT_PIN_E1]);
	return local_share_store(local, chip_label(gpio->chip), &node, name);
}

static int gpio_open(struct local *local, const struct options *options)
{
	struct gpio *gpio = (struct gpio *)local;
	int status = gpio_chip_open(options->at[OPTION_CHIP].value, &gpio->chip, gpio->path);
	u32 wired = local->wiring.wired;

	for_each_pin(pin, wired)
		status = status ?: find_line(gpio, pin);
	if (status)
		return status;
	local->io = &gpio_io;
	local->io_host = gpio;
	gpio->groups[GROUP_CONTROL].pins = wired & ~PINS_DATA;
	gpio->groups[GROUP_DATA].pins = wired & PINS_DATA;
	gpio->on_soc = !strncmp(chip_label(gpio->chip), "pinctrl-", strlen("pinctrl-"));

	events_reduce_timer_slack();
	return wiring_check_clash(&local->wiring, gpio->offsets) ?: find_store(gpio) ?:
	       local_start(local);
}

const struct local_host gpio_host = {
	.size = sizeof(struct gpio),
	.open = gpio_open,
	.attach = gpio_attach,
	.detach = gpio_detach,
	.describe = gpio_describe,
	.close = gpio_close,
};

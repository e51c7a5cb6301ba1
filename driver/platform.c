// SPDX-License-Identifier: GPL-2.0-only
/* Panels whose parallel bus is GPIO lines, the SoC's or an expander's. */

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "device.h"

static enum lcdvt_pin first_data_pin(const struct lcdvt_device *lcd)
{
	return lcd->panel.data_lines == 8 ? LCDVT_PIN_D0 : LCDVT_PIN_D4;
}

static int release_data(void *host, bool released)
{
	struct lcdvt_device *lcd = host;
	int pin, err = 0;

	lockdep_assert_held(&lcd->bus_lock);
	for (pin = first_data_pin(lcd); pin < LCDVT_PIN_RS && !err; pin++)
		err = released ? gpiod_direction_input(lcd->lines.gpios[pin]) :
				 gpiod_direction_output(lcd->lines.gpios[pin], 0);
	return err;
}

static int read_data(void *host)
{
	struct lcdvt_device *lcd = host;
	enum lcdvt_pin first = first_data_pin(lcd);
	unsigned long values = 0;
	int err;

	lockdep_assert_held(&lcd->bus_lock);
	err = gpiod_get_array_value_cansleep(lcd->panel.data_lines, lcd->lines.gpios + first, NULL,
					     &values);
	if (err)
		return err;
	return values << first;
}

/*
 * Return 0 if the expander answers, by making RS an input. In older kernels, setting a line
 * returns no error and the MCP23008's driver hides a failed read, but a change of direction
 * always reaches the chip and returns its error. The change also rewrites the direction
 * register of a chip that has lost power. It is safe, since the panel ignores RS while E is
 * low. An expander that has only outputs is read instead, if it can be.
 */
static int ping_expander(struct lcdvt_device *lcd)
{
	struct gpio_desc *rs = lcd->lines.gpios[LCDVT_PIN_RS];

	if (lcd->expander.can_input)
		return gpiod_direction_input(rs);
	return lcd->expander.can_read ? min(gpiod_get_value_cansleep(rs), 0) : 0;
}

static int check_expander(void *host)
{
	struct lcdvt_device *lcd = host;
	u32 levels = lcd->display->link.wires.levels;
	int pin, err;

	lockdep_assert_held(&lcd->bus_lock);
	err = ping_expander(lcd);
	/*
	 * Make RS an output again. After a failure, do so for every line, since the expander's
	 * driver may have lost its cached directions.
	 */
	for (pin = LCDVT_PINS - 1; pin >= 0 && !err; pin--)
		if (lcd->expander.failed || (pin == LCDVT_PIN_RS && lcd->expander.can_input))
			err = gpiod_direction_output(lcd->lines.gpios[pin], levels >> pin & 1);
	lcd->expander.failed = err;
	return err;
}

/*
 * A write that took suspiciously long may have failed in silence. While E is high, RS must not
 * change, so read E back instead of calling check_expander(). A failed read never gives 1.
 */
static int check_after_slow_write(struct lcdvt_device *lcd, u32 levels)
{
	int pin;

	for (pin = LCDVT_PIN_E1; pin <= LCDVT_PIN_E2 && lcd->expander.can_read; pin++)
		if (levels & BIT(pin))
			return gpiod_get_value_cansleep(lcd->lines.gpios[pin]) == 1 ? 0 : -EIO;
	return check_expander(lcd);
}

/* Try reading a line and making one an input. gpiolib may log a warning, so try only once. */
static int probe_expander_abilities(struct lcdvt_device *lcd)
{
	struct gpio_desc *rs = lcd->lines.gpios[LCDVT_PIN_RS];

	lcd->expander.can_read = gpiod_get_value_cansleep(lcd->lines.gpios[LCDVT_PIN_E1]) >= 0;
	lcd->expander.can_input = lcd->expander.can_read && !gpiod_direction_input(rs);
	return gpiod_direction_output(rs, 0);
}

static int set_expander_pins(void *host, u32 mask, u32 levels)
{
	struct lcdvt_device *lcd = host;
	u64 start = ktime_get_ns();
	int err;

	lockdep_assert_held(&lcd->bus_lock);
	/*
	 * While the expander fails, set only the backlight, which may be on another chip.
	 * check_expander() sets the other lines once the expander answers again.
	 */
	if (lcd->expander.failed)
		return lcdvt_pins_set(lcd, mask & BIT(LCDVT_PIN_BACKLIGHT), levels);

	err = lcdvt_pins_set(lcd, mask, levels);
	if (!err && ktime_get_ns() - start >= LCDVT_SLOW_WRITE_NS)
		err = check_after_slow_write(lcd, levels);
	lcd->expander.failed = err;
	return err;
}

static const struct lcdvt_io parallel_io = {
	.now = lcdvt_now,
	.wait = lcdvt_wait,
	.set_pins = lcdvt_pins_set,
	.release_data = release_data,
	.read_data = read_data,
};

static const struct lcdvt_io expander_io = {
	.now = lcdvt_now,
	.wait = lcdvt_wait,
	.set_pins = set_expander_pins,
	.release_data = release_data,
	.read_data = read_data,
	.commit = check_expander,
};

/* i2c-gpio and spi-gpio time each bit with a busy wait, so their transfers take the CPU too. */
static bool is_expander_bit_banged(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "enable-gpios", 0);
	bool found = false;

	for (; node; node = of_get_next_parent(node))
		if (of_device_is_compatible(node, "i2c-gpio") ||
		    of_device_is_compatible(node, "spi-gpio"))
			found = true;
	return found;
}

static int lcdvt_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdvt_device *lcd;
	struct lcdvt_panel *panel;
	int err;

	lcd = lcdvt_device_create(dev, NULL);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	panel = &lcd->panel;
	panel->data_lines = max(gpiod_count(dev, "data"), 0);
	panel->chips = max(gpiod_count(dev, "enable"), 0);
	panel->has_rw = gpiod_count(dev, "rw") > 0;
	err = lcdvt_device_check(lcd);
	if (err)
		return err;

	/*
	 * A PCF8574 powers up with every line high, which the panel takes for a read. Lower E
	 * first: with R/W still high, that falling edge writes nothing.
	 */
	err = lcdvt_pins_request(lcd, "enable", LCDVT_PIN_E1, panel->chips) ?:
	      lcdvt_pins_request(lcd, "rw", LCDVT_PIN_RW, panel->has_rw) ?:
	      lcdvt_pins_request(lcd, "rs", LCDVT_PIN_RS, 1) ?:
	      lcdvt_pins_request(lcd, "data", first_data_pin(lcd), panel->data_lines);
	if (err)
		return err;

	panel->slow_pins = gpiod_cansleep(lcd->lines.gpios[LCDVT_PIN_E1]);
	panel->transfers_sleep = panel->slow_pins && !is_expander_bit_banged(dev);
	if (!panel->slow_pins)
		return lcdvt_device_register(lcd, &parallel_io, lcd);
	return probe_expander_abilities(lcd) ?: lcdvt_device_register(lcd, &expander_io, lcd);
}

static void lcdvt_platform_shutdown(struct platform_device *pdev)
{
	lcdvt_device_shutdown(&pdev->dev);
}

#define LCDVT_MODEL(vendor, model, ...) { .compatible = vendor "," model },

const struct of_device_id lcdvt_of_match[] = {
#include "core/controllers/model-list.h"
	{}
};
MODULE_DEVICE_TABLE(of, lcdvt_of_match);

/* No MODULE_DEVICE_TABLE(): a panel of the kernel's hd44780 must not make this module load. */
static const struct of_device_id hd44780_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{}
};

#define LCDVT_PLATFORM_DRIVER(driver_name, matches) {	\
	.driver = {					\
		.name = driver_name,			\
		.of_match_table = matches,		\
		.pm = pm_sleep_ptr(&lcdvt_pm_ops),	\
	},						\
	.probe = lcdvt_platform_probe,			\
	.shutdown = lcdvt_platform_shutdown,		\
}

static struct platform_driver own_driver = LCDVT_PLATFORM_DRIVER("lcdvt", lcdvt_of_match);
static struct platform_driver hd44780_driver =
	LCDVT_PLATFORM_DRIVER("lcdvt-hd44780", hd44780_of_match);

static struct platform_driver *const drivers[] = { &own_driver, &hd44780_driver };

int lcdvt_platform_register(void)
{
	return platform_register_drivers(drivers, 1 + lcdvt_claim_hd44780);
}

void lcdvt_platform_unregister(void)
{
	platform_unregister_drivers(drivers, 1 + lcdvt_claim_hd44780);
}

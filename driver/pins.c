// SPDX-License-Identifier: GPL-2.0-only
/* Requests the panel's GPIO lines, and sets them for the core's pin operations. */

#include <dt-bindings/gpio/gpio.h>
#include <linux/bitops.h>
#include <linux/gpio/consumer.h>
#include <linux/of.h>

#include "device.h"

/*
 * Whether a line is an open drain or open source. gpiolib drives such a line by changing its
 * direction, which a panic must avoid, and has no call that returns the flag.
 */
static bool is_single_ended(struct device *dev, const char *name, unsigned int index)
{
	struct of_phandle_args line;
	char property[32];

	snprintf(property, sizeof(property), "%s-gpios", name);
	if (of_parse_phandle_with_args(dev_of_node(dev), property, "#gpio-cells", index, &line))
		return false;
	of_node_put(line.np);
	return line.args_count > 1 && line.args[line.args_count - 1] & GPIO_SINGLE_ENDED;
}

/* Take @count lines of the property "@name-gpios" as outputs, inactive. */
int lcdvt_pins_request(struct lcdvt_device *lcd, const char *name, enum lcdvt_pin first,
		       unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *gpio = devm_gpiod_get_index(lcd->dev, name, i, GPIOD_OUT_LOW);
		const char *reason = "cannot be had";

		if (!IS_ERR(gpio)) {
			lcd->lines.gpios[first + i] = gpio;
			if (gpiod_cansleep(gpio))
				lcd->lines.slow |= BIT(first + i);
			else
				lcd->lines.fast |= BIT(first + i);
			if (is_single_ended(lcd->dev, name, i))
				lcd->lines.single_ended |= BIT(first + i);
			continue;
		}
		if (PTR_ERR(gpio) == -ENOENT)
			reason = "is missing";
		else if (PTR_ERR(gpio) == -EBUSY)
			reason = "is in use already";
		else if (PTR_ERR(gpio) == -EPROBE_DEFER)
			reason = "names a line that does not exist, or not yet";
		return dev_err_probe(lcd->dev, PTR_ERR(gpio), "%s-gpios: entry %u %s\n", name, i,
				     reason);
	}
	return 0;
}

/* The array call is one write to an expander and, unlike a single line's, returns errors. */
static int set_slow_lines(struct lcdvt_device *lcd, unsigned long mask, u32 levels)
{
	struct gpio_desc *gpios[LCDVT_PINS];
	unsigned int pin, count = 0;
	unsigned long values = 0;

	for_each_set_bit(pin, &mask, LCDVT_PINS) {
		values |= (levels >> pin & 1UL) << count;
		gpios[count++] = lcd->lines.gpios[pin];
	}
	return gpiod_set_array_value_cansleep(count, gpios, NULL, &values);
}

/*
 * Set the SoC's own lines one by one: the array call would gain nothing, and they cannot fail.
 *
 * Behind PCIe, as on a Pi 5, a write is posted. So read each control line back, which makes
 * the write arrive before the wait that is counted from it. No wait is counted from a data
 * line, and those writes arrive with the read that follows the rise of E.
 */
void lcdvt_pins_set_fast(const struct lcdvt_device *lcd, u32 mask, u32 levels)
{
	unsigned long lines = mask & lcd->lines.fast;

	for (; lines; lines &= lines - 1) {
		unsigned int pin = __ffs(lines);

		gpiod_set_value(lcd->lines.gpios[pin], levels >> pin & 1);
		if (pin >= LCDVT_PIN_RS)
			gpiod_get_raw_value(lcd->lines.gpios[pin]);
	}
}

int lcdvt_pins_set(void *host, u32 mask, u32 levels)
{
	struct lcdvt_device *lcd = host;

	lcdvt_pins_set_fast(lcd, mask, levels);
	return mask & lcd->lines.slow ? set_slow_lines(lcd, mask & lcd->lines.slow, levels) : 0;
}

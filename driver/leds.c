// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backlight that is made of other drivers' LEDs. The user sets the colour through their
 * brightnesses. lcdvt switches the light off by suspending the LEDs, which keeps those values.
 */

#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "device.h"

/* An LED on an expander's line reports no error. A write this slow means a stuck bus. */
#define STUCK_NS	(900 * NSEC_PER_MSEC)

static int set_one(struct led_classdev *led, bool lit)
{
	u64 start = ktime_get_ns();
	unsigned int colour;
	int err;

	mutex_lock(&led->led_access);
	flush_work(&led->set_brightness_work);
	colour = led->brightness;
	/* led_set_brightness_sync() returns an error, where the other setters only log it. */
	led->flags &= ~LED_SUSPENDED;
	err = led_set_brightness_sync(led, lit ? colour : LED_OFF);
	/* That call refuses an LED that has no blocking setter, or that is blinking. */
	if (err == -ENOTSUPP || err == -EBUSY) {
		if (lit)
			led_classdev_resume(led);
		else
			led_classdev_suspend(led);
		flush_work(&led->set_brightness_work);
		err = 0;
	}
	led->brightness = colour;
	if (!lit)
		led->flags |= LED_SUSPENDED;
	mutex_unlock(&led->led_access);
	if (!err && ktime_get_ns() - start >= STUCK_NS)
		return -ETIMEDOUT;
	return err;
}

/* Stop at the first LED that fails: on a stuck bus, each further LED would take a second. */
int lcdvt_leds_set(struct lcdvt_device *lcd, bool lit)
{
	unsigned int i;
	int err = 0;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;
	/* Always switch off first: an LED driver wakes a chip only when an output changes. */
	for (i = 0; i < lcd->led_count && !err; i++)
		err = set_one(lcd->leds[i], false);
	for (i = 0; i < lcd->led_count && lit && !err; i++)
		err = set_one(lcd->leds[i], true);
	return err;
}

/* Resume the LED on unbind, and leave it off if it was off. */
static void resume_led(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	if (led->flags & LED_SUSPENDED)
		led->brightness = LED_OFF;
	led->flags &= ~LED_SUSPENDED;
	mutex_unlock(&led->led_access);
}

static int request_one(struct device *dev, unsigned int index, struct led_classdev **result)
{
	struct led_classdev *led = devm_of_led_get(dev, index);

	if (IS_ERR(led))
		return dev_err_probe(dev, PTR_ERR(led),
				     "leds: entry %u has no driver, or its chip does not answer\n",
				     index);
	/* The link makes the LED's device suspend, shut down and unbind after the panel. */
	if (!device_link_add(dev, led->dev->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "leds: cannot depend on entry %u\n", index);
	*result = led;
	return devm_add_action_or_reset(dev, resume_led, led);
}

int lcdvt_leds_request(struct lcdvt_device *lcd)
{
	int i, err, count = device_property_count_u32(lcd->dev, "leds");
	bool has_colour = false;

	if (count <= 0)
		return 0;
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return dev_err_probe(lcd->dev, -EINVAL, "leds: this kernel has no LED class\n");
	lcd->leds = devm_kcalloc(lcd->dev, count, sizeof(*lcd->leds), GFP_KERNEL);
	if (!lcd->leds)
		return -ENOMEM;

	for (i = 0; i < count; i++) {
		err = request_one(lcd->dev, i, &lcd->leds[i]);
		if (err)
			return err;
		has_colour |= lcd->leds[i]->brightness != LED_OFF;
	}
	for (i = 0; i < count && !has_colour; i++) {
		led_set_brightness(lcd->leds[i], lcd->leds[i]->max_brightness);
		flush_work(&lcd->leds[i]->set_brightness_work);
	}
	lcd->led_count = count;
	return 0;
}

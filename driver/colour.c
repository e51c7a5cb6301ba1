// SPDX-License-Identifier: GPL-2.0-only
/* The colour of a module's own light, as LEDs in /sys/class/leds. */

#include <linux/leds.h>

#include "device.h"

/* One LED. @ones is a mask like 0xRRGGBB, with a 1 in each byte that the LED's level goes to. */
struct channel {
	struct led_classdev led;
	struct lcdvt_device *lcd;
	u32 ones;
};

/* Only note the level. The worker writes it to the chip, and limits the log if that fails. */
static int set_channel(struct led_classdev *led, enum led_brightness level)
{
	const struct channel *channel = container_of(led, struct channel, led);
	struct lcdvt_device *lcd = channel->lcd;
	u32 others;

	lcdvt_lock_term(lcd);
	others = lcd->term.colour & ~(LED_FULL * channel->ones);
	lcdvt_term_set_colour(&lcd->term, others | level * channel->ones);
	lcdvt_unlock_changed_term(lcd);
	return 0;
}

static int add_channel(struct lcdvt_device *lcd, const char *name, u32 ones)
{
	struct channel *channel = devm_kzalloc(lcd->dev, sizeof(*channel), GFP_KERNEL);

	if (!channel)
		return -ENOMEM;
	channel->led.name = name;
	channel->led.brightness = LED_FULL;
	channel->led.brightness_set_blocking = set_channel;
	channel->lcd = lcd;
	channel->ones = ones;
	return devm_led_classdev_register(lcd->dev, &channel->led);
}

/* Register one LED for each channel. Without the LED class, the light stays white. */
int lcdvt_colour_add(struct lcdvt_device *lcd, unsigned int channels)
{
	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;
	if (channels == 1)
		return add_channel(lcd, "white:backlight", 0x010101);
	return add_channel(lcd, "red:backlight", 0x010000) ?:
	       add_channel(lcd, "green:backlight", 0x000100) ?:
	       add_channel(lcd, "blue:backlight", 0x000001);
}

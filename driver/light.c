// SPDX-License-Identifier: GPL-2.0-only
/* The lights that are not a line: a backlight device, LEDs, or a module's own chip. */

#include <linux/backlight.h>

#include "device.h"

int lcdvt_light_request(struct lcdvt_device *lcd)
{
	int err;

	lcd->backlight = devm_of_find_backlight(lcd->dev);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(lcd->dev, PTR_ERR(lcd->backlight),
				     "backlight: cannot get the device\n");
	err = lcdvt_leds_request(lcd);
	lcd->panel.has_backlight |= lcd->backlight || lcd->led_count || lcd->light.chip;
	return err;
}

/* Switch the backlight device and the LEDs, which belong to other drivers. */
int lcdvt_light_switch(struct lcdvt_device *lcd, bool lit)
{
	int err = lit ? backlight_enable(lcd->backlight) : backlight_disable(lcd->backlight);

	return lcdvt_leds_set(lcd, lit) ?: err;
}

static int set_lamp(void *host, bool lit)
{
	struct lcdvt_device *lcd = host;
	const struct lcdvt_lamp *lamp = &lcd->display->lamp;
	int err;

	lockdep_assert_held(&lcd->bus_lock);
	if (lcd->light.chip)
		err = lcdvt_light_set(&lcd->light, lit, lamp->colour, lamp->colour_is_new);
	else
		err = lcdvt_light_switch(lcd, lit);
	if (err && !lamp->error)
		dev_err_ratelimited(lcd->dev, "cannot switch the light (%d); will try again\n",
				    err);
	return err;
}

/* Connect the light to the display. Call this after lcdvt_display_init(). */
int lcdvt_light_add(struct lcdvt_device *lcd)
{
	if (!lcd->backlight && !lcd->led_count && !lcd->light.chip)
		return 0;
	lcd->display->lamp = (struct lcdvt_lamp){
		.set = set_lamp,
		.host = lcd,
		.is_steady = lcd->light.chip,
	};
	return lcd->light.chip ? lcdvt_colour_add(lcd, lcd->light.chip->channels) : 0;
}

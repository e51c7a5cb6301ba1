// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own SPI port, with RS on a GPIO line. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "core/controllers/models.h"
#include "device.h"

/* Send one byte at a time: SPI is much faster than the controller executes a byte. */
static int write_bytes(void *host, bool is_data, const u8 *bytes, unsigned int count, u32 gap_ns)
{
	struct lcdvt_device *lcd = host;

	lockdep_assert_held(&lcd->bus_lock);
	lcdvt_wires_set(&lcd->display->link.wires, BIT(LCDVT_PIN_RS), is_data << LCDVT_PIN_RS);
	/* Unlike spi_write(), this takes a buffer that is not fit for DMA. */
	return spi_write_then_read(to_spi_device(lcd->dev), bytes, 1, NULL, 0) ?: 1;
}

static const struct lcdvt_io spi_io = {
	.now = lcdvt_now,
	.wait = lcdvt_wait,
	.set_pins = lcdvt_pins_set,
	.write_bytes = write_bytes,
};

static int lcdvt_spi_probe(struct spi_device *spi)
{
	const struct lcdvt_port *port;
	struct lcdvt_device *lcd;
	u32 speed = 0;
	int err;

	lcd = lcdvt_device_create(&spi->dev, spi->modalias);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	port = &lcd->panel.controller->port;
	if (!port->spi_hz)
		return dev_err_probe(&spi->dev, -EINVAL, "compatible: names no SPI controller\n");
	lcdvt_panel_use_port(&lcd->panel);
	err = lcdvt_device_check(lcd) ?: lcdvt_pins_request(lcd, "rs", LCDVT_PIN_RS, 1);
	if (err)
		return err;

	device_property_read_u32(&spi->dev, "spi-max-frequency", &speed);
	spi->max_speed_hz = min(speed ?: port->spi_hz, port->spi_max_hz);
	spi->mode |= port->spi_mode;
	spi->bits_per_word = 8;
	err = spi_setup(spi);
	if (err)
		return dev_err_probe(&spi->dev, err, "the controller cannot do SPI mode %u\n",
				     port->spi_mode);

	return lcdvt_device_register(lcd, &spi_io, lcd);
}

static void lcdvt_spi_shutdown(struct spi_device *spi)
{
	lcdvt_device_shutdown(&spi->dev);
}

#define LCDVT_MODEL(vendor, model, i2c, spi, ...) \
	LCDVT_IF_##spi({ .compatible = vendor "," model })

static const struct of_device_id lcdvt_spi_of_match[] = {
#include "core/controllers/model-list.h"
	{}
};
MODULE_DEVICE_TABLE(of, lcdvt_spi_of_match);

#define LCDVT_MODEL(vendor, model, i2c, spi, ...) LCDVT_IF_##spi({ .name = model })

static const struct spi_device_id lcdvt_spi_ids[] = {
#include "core/controllers/model-list.h"
	{}
};
MODULE_DEVICE_TABLE(spi, lcdvt_spi_ids);

static struct spi_driver lcdvt_spi_driver = {
	.driver = {
		.name = "lcdvt",
		.of_match_table = lcdvt_spi_of_match,
		.pm = pm_sleep_ptr(&lcdvt_pm_ops),
	},
	.id_table = lcdvt_spi_ids,
	.probe = lcdvt_spi_probe,
	.shutdown = lcdvt_spi_shutdown,
};

int lcdvt_spi_register(void)
{
	return spi_register_driver(&lcdvt_spi_driver);
}

void lcdvt_spi_unregister(void)
{
	spi_unregister_driver(&lcdvt_spi_driver);
}

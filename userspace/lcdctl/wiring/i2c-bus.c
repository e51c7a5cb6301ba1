// SPDX-License-Identifier: GPL-2.0-only

#include <endian.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "i2c-bus.h"
#include "lib/number.h"
#include "report.h"
#include "system.h"

#define I2C_DEV_MAJOR	89

/* Parse a bus's name of the form N, i2c-N or /dev/i2c-N. */
static bool parse_name(const char *name, unsigned int *number)
{
	int start = 0;
	u64 value;

	sscanf(name, *name == '/' ? "/dev/i2c-%n" : "i2c-%n", &start);
	return number_parse(name + start, 10, INT_MAX, &value) && (*number = value, true);
}

static int fail_without_bus(unsigned int number)
{
	char seen[256] = "";
	glob_t buses;

	if (!glob(SYSTEM_I2C "i2c-*", 0, NULL, &buses)) {
		for (size_t i = 0; i < buses.gl_pathc; i++)
			append_to(seen, sizeof(seen), " %s",
				  buses.gl_pathv[i] + strlen(SYSTEM_I2C "i2c-"));
		globfree(&buses);
	}
	report("there is no I2C bus %u; the buses:%s", number, *seen ? seen : " none");
	return fail("on a Raspberry Pi, dtparam=i2c_arm=on in config.txt switches bus 1 on");
}

static int fail_without_node(const char *path)
{
	unsigned int number;

	if (!parse_name(path, &number))
		return fail("%s: %m", path);
	if (!system_has(SYSTEM_I2C "i2c-%u", number))
		return fail_without_bus(number);
	if (system_has("/sys/class/i2c-dev"))
		return fail("the bus exists, but this /dev has no %s", path);
	report("there is no %s, since i2c-dev is not loaded: run \"sudo modprobe i2c-dev\"", path);
	return fail("for each boot: echo i2c-dev | sudo tee /etc/modules-load.d/i2c.conf");
}

int i2c_bus_parse(const char *name, unsigned int *number)
{
	struct i2c_bus bus = { .fd = -1 };
	int status;

	if (parse_name(name, number))
		return 0;
	status = i2c_bus_open(&bus, name);
	*number = bus.number;
	i2c_bus_close(&bus);
	return status;
}

int i2c_bus_open(struct i2c_bus *bus, const char *name)
{
	if (parse_name(name, &bus->number))
		snprintf(bus->path, sizeof(bus->path), "/dev/i2c-%u", bus->number);
	else if (strchr(name, '/'))
		snprintf(bus->path, sizeof(bus->path), "%s", name);
	else
		return misuse("--i2c takes a bus's number or path, such as 1, not \"%s\"", name);

	system_await_udev(bus->path, W_OK);
	if (stat(bus->path, &bus->node))
		return errno == ENOENT ? fail_without_node(bus->path) : fail("%s: %m", bus->path);
	if (!S_ISCHR(bus->node.st_mode) || major(bus->node.st_rdev) != I2C_DEV_MAJOR)
		return fail("%s is not an I2C bus", bus->path);
	bus->number = minor(bus->node.st_rdev);
	bus->fd = open(bus->path, O_RDWR | O_CLOEXEC);
	if (bus->fd < 0)
		return fail_to_open_node(bus->path);
	return ioctl(bus->fd, I2C_FUNCS, &bus->functionality) ? fail("%s: %m", bus->path) : 0;
}

void i2c_bus_close(struct i2c_bus *bus)
{
	if (bus->fd >= 0)
		close(bus->fd);
}

int i2c_bus_set_address(struct i2c_bus *bus, u16 address)
{
	if (address != bus->selected && ioctl(bus->fd, I2C_SLAVE, (unsigned long)address))
		return -errno;
	bus->selected = address;
	return 0;
}

int i2c_bus_smbus(void *host, u16 address, u8 read_write, u8 command, int protocol,
		  union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data transfer = { read_write, command, protocol, data };
	struct i2c_bus *bus = host;
	int error = i2c_bus_set_address(bus, address);

	if (error)
		return error;
	return ioctl(bus->fd, I2C_SMBUS, &transfer) ? -errno : 0;
}

int i2c_bus_select(struct i2c_bus *bus, unsigned int address)
{
	char link[64], driver[PATH_MAX];

	bus->selected = 0;
	if (!i2c_bus_set_address(bus, address))
		return 0;
	if (errno != EBUSY)
		return fail("%s: address %#x: %m", bus->path, address);

	/* This link is missing if the busy device is on the other side of a multiplexer. */
	snprintf(link, sizeof(link), SYSTEM_I2C "%u-%04x/driver", bus->number, address);
	if (!realpath(link, driver))
		return fail("a driver owns address %#x of i2c-%u", address, bus->number);
	report("the driver %s owns address %#x of i2c-%u", basename(driver), address, bus->number);
	if (!strcmp(basename(driver), "lcdvt"))
		return fail("leave --i2c out, and use its device");
	return fail("if that is this panel, remove its overlay or unbind it");
}

/* A multiplexer's channel runs at its parent bus's clock, whatever its own node says. */
u32 i2c_bus_hz(const struct i2c_bus *bus)
{
	char path[64], root[PATH_MAX], cell[sizeof(u32) + 1], *end;
	u32 hz;

	snprintf(path, sizeof(path), SYSTEM_I2C "i2c-%u", bus->number);
	if (!realpath(path, root))
		return 0;
	/* Climb to the root bus: in sysfs, a channel's folder is inside its parent bus's. */
	do {
		end = strrchr(root, '/');
		*end = '\0';
	} while (parse_name(basename(root), &hz));
	*end = '/';
	if (system_read(cell, sizeof(cell), "%s/of_node/clock-frequency", root) != sizeof(hz))
		return 0;
	memcpy(&hz, cell, sizeof(hz));
	return be32toh(hz);
}

bool i2c_bus_is_bit_banged(const struct i2c_bus *bus)
{
	char path[64];

	snprintf(path, sizeof(path), SYSTEM_I2C "i2c-%u/../uevent", bus->number);
	return system_mentions(path, "DRIVER=i2c-gpio");
}

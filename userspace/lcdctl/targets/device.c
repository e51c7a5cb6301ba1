// SPDX-License-Identifier: GPL-2.0-only
/* The target that is the kernel's /dev/lcdN. */

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "events.h"
#include "input/number.h"
#include "render/listing.h"
#include "report.h"
#include "system/missing.h"
#include "target.h"

#define MAX_NODES	256

struct device {
	struct target target;
	char path[PATH_MAX];
	dev_t number;
	int fd;
};

static struct device *device_of(struct target *target)
{
	return (struct device *)target;
}

static int device_write(struct target *target, const char *bytes, size_t length)
{
	struct device *device = device_of(target);

	while (length) {
		ssize_t done = write(device->fd, bytes, length);

		if (done < 0 && errno == EINTR)
			continue;
		if (done < 0)
			return fail("%s: %m", device->path);
		bytes += done;
		length -= done;
	}
	return 0;
}

static int device_read(struct target *target, char text[LCDVT_MAX_TEXT], size_t *length)
{
	struct device *device = device_of(target);
	ssize_t done = read(device->fd, text, LCDVT_MAX_TEXT);

	if (done < 0)
		return fail("%s: %m", device->path);
	*length = done;
	return 0;
}

static int device_request(struct target *target, unsigned long request, void *argument)
{
	return ioctl(device_of(target)->fd, request, argument) ? -errno : 0;
}

static int device_wait(struct target *target, struct pollfd *fds, unsigned int count, u64 deadline)
{
	events_wait(fds, count, deadline);
	return 0;
}

static int device_sync(struct target *target)
{
	struct device *device = device_of(target);

	if (fsync(device->fd) && errno != EINTR)
		return fail("%s: the panel is not up to date: %m", device->path);
	return 0;
}

static void describe_attribute(const struct device *device, struct listing *listing,
			       const char *name)
{
	char path[64], text[32];
	FILE *file;
	u64 value;

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/%s",
		 major(device->number), minor(device->number), name);
	file = fopen(path, "re");
	if (!file)
		return;
	if (fscanf(file, "%31s", text) == 1 && number_parse(text, 10, U64_MAX, &value))
		listing_number(listing, name, value);
	fclose(file);
}

static void device_describe(struct target *target, struct listing *listing)
{
	static const char *const attributes[] = {
		"transfers", "frames", "repairs", "errors", "repair_interval_ms",
	};
	struct device *device = device_of(target);

	listing_text(listing, "device", device->path);
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		describe_attribute(device, listing, attributes[i]);
}

static int device_close(struct target *target)
{
	struct device *device = device_of(target);

	if (device->fd >= 0)
		close(device->fd);
	free(device);
	return 0;
}

static const struct target_ops device_ops = {
	.write = device_write,
	.read = device_read,
	.request = device_request,
	.wait = device_wait,
	.sync = device_sync,
	.describe = device_describe,
	.close = device_close,
};

/* Other drivers name nodes lcdN too, so ask sysfs which are lcdvt's. */
static void find_node(char path[PATH_MAX])
{
	for (int number = 0; number < MAX_NODES; number++) {
		snprintf(path, PATH_MAX, "/sys/class/misc/lcd%d/rom", number);
		if (!access(path, F_OK)) {
			snprintf(path, PATH_MAX, "/dev/lcd%d", number);
			return;
		}
	}
	strcpy(path, "/dev/lcd0");
}

static int fail_without_node(const char *path)
{
	report("there is no %s", path);
	missing_explain();
	report("--i2c BUS and --gpio need no driver, and --sim no panel");
	return STATUS_FAILED;
}

int device_open(struct target **target, const struct options *options, enum target_access access)
{
	struct device *device = calloc(1, sizeof(*device));
	int mode = access == TARGET_CHANGE ? O_RDWR : O_RDONLY;
	struct stat node;

	if (!device)
		return fail("%m");
	device->target.ops = &device_ops;
	device->fd = -1;
	*target = &device->target;

	if (options->value[OPTION_DEVICE])
		snprintf(device->path, sizeof(device->path), "%s", options->value[OPTION_DEVICE]);
	else
		find_node(device->path);
	if (stat(device->path, &node))
		return errno == ENOENT ? fail_without_node(device->path) :
					 fail("%s: %m", device->path);
	device->number = node.st_rdev;

	if (S_ISCHR(node.st_mode)) {
		device->fd = open(device->path, mode | O_CLOEXEC | O_NOCTTY);
		if (device->fd < 0)
			return fail_to_open_node(device->path);
		if (!ioctl(device->fd, LCDVT_GET_INFO, &device->target.info))
			return 0;
		if (errno == ENODEV)
			return fail("%s: %m", device->path);
	}
	return fail("%s is not one of lcdvt's /dev/lcdN", device->path);
}

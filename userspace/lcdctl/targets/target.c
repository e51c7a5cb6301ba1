// SPDX-License-Identifier: GPL-2.0-only

#include "events.h"
#include "report.h"
#include "target.h"

int target_open(struct target **target, const struct options *options, enum target_access access)
{
	int status;

	*target = NULL;
	events_catch_signals();
	if (options->target == OPTION_GPIO)
		status = gpio_open(target, options, access);
	else if (options->target == OPTION_I2C)
		status = i2c_open(target, options, access);
	else if (options->target == OPTION_SIM)
		status = sim_open(target, options, access);
	else
		status = device_open(target, options, access);

	if (!status)
		(*target)->access = access;
	else if (*target)
		(*target)->ops->close(*target);
	return status;
}

int target_close(struct target *target, int status)
{
	int synced = 0, closed;

	if (target->access == TARGET_CHANGE && (!status || target->worth_showing))
		synced = target->ops->sync(target);
	closed = target->ops->close(target);
	return status ?: synced ?: closed;
}

int target_write(struct target *target, const char *bytes, size_t length)
{
	int status = target->ops->write(target, bytes, length);

	target->worth_showing = !status;
	return status;
}

int target_wait(struct target *target, struct pollfd *fds, unsigned int count, u64 deadline)
{
	int status = target->ops->wait(target, fds, count, deadline);

	if (status)
		target->worth_showing = false;
	return status;
}

int target_request(struct target *target, unsigned long request, void *argument, const char *what)
{
	int result = target->ops->request(target, request, argument);

	return result < 0 ? fail("cannot %s: %s", what, strerror(-result)) : result;
}

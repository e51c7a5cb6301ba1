// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <glob.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "config-file.h"
#include "core/controllers/models.h"
#include "missing.h"
#include "report.h"
#include "system.h"

#define MAX_REASON	512
/* /dev/kmsg refuses a read that has no room for a whole record. */
#define MAX_RECORD	8192

enum module { MODULE_ABSENT, MODULE_INSTALLED, MODULE_LOADED };

static enum module explain_module(void)
{
	struct utsname kernel = {};
	char list[PATH_MAX];

	if (system_has("/sys/bus/platform/drivers/lcdvt"))
		return MODULE_LOADED;
	uname(&kernel);
	snprintf(list, sizeof(list), "/lib/modules/%s/modules.dep", kernel.release);
	if (system_mentions(list, "lcdvt.ko"))
		return MODULE_INSTALLED;
	report("this kernel, %s, has no lcdvt module: run \"sudo make install\" in lcdvt's source",
	       kernel.release);
	return MODULE_ABSENT;
}

void missing_explain_module(void)
{
	if (explain_module() == MODULE_INSTALLED)
		report("the module does not load: \"sudo modprobe lcdvt\" says why");
}

/*
 * Whether @device is a panel for lcdvt, by its compatible property or, if it has none, by the
 * name that was written to new_device.
 */
static bool is_panel(const char *device)
{
	struct lcdvt_panel panel;
	char names[256];
	ssize_t length = system_read(names, sizeof(names), "%s/of_node/compatible", device);

	for (const char *name = names; name < names + length; name += strlen(name) + 1)
		if (lcdvt_model_find(name))
			return true;
	if (length > 0 || !system_read_line(names, sizeof(names), "%s/name", device))
		return false;
	return !strcmp(names, "lcdvt") || lcdvt_model_find(names) ||
	       lcdvt_model_for_i2c(names, &panel);
}

/* Store the driver's last error for the device @name. Return false if the log is unreadable. */
static bool find_in_log(const char *name, char reason[MAX_REASON])
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[MAX_RECORD], prefix[NAME_MAX + 32];
	ssize_t length;

	if (fd < 0)
		return false;
	snprintf(prefix, sizeof(prefix), ";lcdvt %s: error ", name);
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || (length && errno == EPIPE)) {
		const char *text;

		record[max(length, 0)] = '\0';
		text = strstr(record, prefix);
		text = text ? strstr(text + strlen(prefix), ": ") : NULL;
		if (text)
			snprintf(reason, MAX_REASON, "%s", text + 2);
	}
	close(fd);
	*strchrnul(reason, '\n') = '\0';
	return true;
}

static bool find_deferral(const char *name, char reason[MAX_REASON])
{
	char list[MAX_RECORD], *rest = list, *line;

	system_read(list, sizeof(list), "/sys/kernel/debug/devices_deferred");
	while ((line = strsep(&rest, "\n")) && strcmp(strsep(&line, "\t"), name))
		;
	snprintf(reason, MAX_REASON, "%s", line ?: "");
	return rest;
}

static void explain_device(const char *device)
{
	char reason[MAX_REASON] = "", node[SYSTEM_NODE_SIZE];
	const char *name = basename(device);

	if (system_find_node(device, node))
		report("the panel %s is %s", name, node);
	else if (system_has("%s/driver", device))
		report("the panel %s is waiting: no expander is working at its address; %s", name,
		       "\"sudo lcdctl setup\" finds the right one");
	else if (find_deferral(name, reason))
		report("the panel %s is waiting: %s", name, *reason ? reason : "for a driver");
	else if (!find_in_log(name, reason))
		report("the driver did not take the panel %s; with sudo, this says why", name);
	else if (*reason)
		report("the driver refused the panel %s: %s", name, reason);
	else
		report("the panel %s is not bound, and the kernel's log has no reason", name);
}

/* Return how many panels the kernel has been told of. */
static unsigned int explain_devices(enum module module)
{
	unsigned int count = 0;
	glob_t devices;

	if (glob("/sys/bus/{platform,i2c,spi}/devices/*", GLOB_BRACE, NULL, &devices))
		return 0;
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		if (!is_panel(devices.gl_pathv[i]))
			continue;
		count++;
		if (module == MODULE_LOADED)
			explain_device(devices.gl_pathv[i]);
	}
	globfree(&devices);
	return count;
}

bool missing_explain(void)
{
	enum module module = explain_module();
	bool has_line = config_check();
	char node[SYSTEM_NODE_SIZE];

	if (explain_devices(module)) {
		if (module == MODULE_INSTALLED)
			report("the module is not loaded: run \"sudo modprobe lcdvt\"");
	} else if (has_line) {
		report("the line in %s is not in force: reboot, and then see \"sudo vclog -m\"",
		       config_txt_path());
	} else {
		report("no overlay describes a panel: run \"sudo lcdctl setup\"");
	}
	return system_find_node("/sys/bus/*/drivers/lcdvt/*", node);
}

// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "server.h"
#include "settings.h"

static const char *value_of(const char *key, const char *absent)
{
	return config_get_string("lcdvt", key, 0, absent);
}

static bool accept_unless(const char *problem, const char *key)
{
	if (problem)
		report(REPORT_ERROR, "lcdvt: cannot use %s=%.80s: %s", key, value_of(key, ""),
		       problem);
	return !problem;
}

static const char *read_device(char *device, const char *value)
{
	if (*value != '/' || snprintf(device, PATH_MAX, "%s", value) >= PATH_MAX)
		return "give an absolute path, such as /dev/lcd0";
	return NULL;
}

static const char *read_size(struct size *size, const char *value)
{
	char rest;

	if (sscanf(value, "%4dx%4d%c", &size->columns, &size->rows, &rest) != 2 ||
	    !size_is_possible(*size))
		return "give columns and rows, from 1x1 to 40x4";
	return NULL;
}

static const char *read_contrast(int *contrast, const char *value)
{
	char rest;

	*contrast = CONTRAST_UNSET;
	if (value && (sscanf(value, "%5d%c", contrast, &rest) != 1 || *contrast < 0 ||
		      *contrast > PROMILLE))
		return "give a number from 0 to 1000";
	return NULL;
}

bool settings_read(struct settings *settings)
{
	return accept_unless(read_device(settings->device, value_of("Device", "/dev/lcd0")),
			     "Device") &&
	       accept_unless(charset_load(&settings->charset, value_of("Charset", NULL)),
			     "Charset") &&
	       accept_unless(read_size(&settings->size, value_of("Size", "16x2")), "Size") &&
	       accept_unless(read_contrast(&settings->contrast, value_of("Contrast", NULL)),
			     "Contrast");
}

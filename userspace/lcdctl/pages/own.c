// SPDX-License-Identifier: GPL-2.0-only
/* The pages that need no program: network, system and clock. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>

#include "pages.h"
#include "system.h"

#define LOOPBACK_NET	127

/*
 * Add @address, with the name of @interface if both fit in one row. An address that
 * is wider than the panel is never truncated, but wraps after a dot or a colon.
 */
static void add_address(struct sheet *sheet, const char *interface, const char *address)
{
	size_t columns = sheet->target->info.columns;

	if (strlen(interface) + 1 + strlen(address) <= columns) {
		sheet_add_row(sheet, 0, interface);
		sheet_add_at_right(sheet, address);
		return;
	}
	sheet_keep_together(sheet, DIV_ROUND_UP(strlen(address), columns));
	while (*address) {
		size_t length = min(strlen(address), columns), most = length;

		while (address[length] && length && !strchr(".:", address[length - 1]))
			length--;
		length = length ?: most;
		sheet_add_row(sheet, 0, strndupa(address, length));
		address += length;
	}
}

/* Format the address of @entry, if it is of @family and another machine could reach it. */
static bool format_address(const struct ifaddrs *entry, int family, char text[INET6_ADDRSTRLEN])
{
	const struct in6_addr *six = &((struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;
	const struct in_addr *four = &((struct sockaddr_in *)entry->ifa_addr)->sin_addr;

	if (entry->ifa_addr->sa_family != family || !(entry->ifa_flags & IFF_RUNNING))
		return false;
	if (family == AF_INET)
		return ntohl(four->s_addr) >> 24 != LOOPBACK_NET &&
		       inet_ntop(family, four, text, INET6_ADDRSTRLEN);
	return !IN6_IS_ADDR_LOOPBACK(six) && !IN6_IS_ADDR_LINKLOCAL(six) &&
	       inet_ntop(family, six, text, INET6_ADDRSTRLEN);
}

static void add_addresses(struct sheet *sheet, const struct ifaddrs *entry, int family)
{
	char text[INET6_ADDRSTRLEN];

	for (; entry; entry = entry->ifa_next)
		if (entry->ifa_addr && format_address(entry, family, text))
			add_address(sheet, entry->ifa_name, text);
}

void page_network(struct sheet *sheet)
{
	struct utsname system = {};
	struct ifaddrs *entries;

	uname(&system);
	sheet_add_row(sheet, 0, system.nodename);
	if (!getifaddrs(&entries)) {
		add_addresses(sheet, entries, AF_INET);
		if (sheet->count == 1)
			add_addresses(sheet, entries, AF_INET6);
		freeifaddrs(entries);
	}
	if (sheet->count == 1)
		sheet_add_row(sheet, 0,
			      sheet->target->info.columns < 14 ? "No IP" : "No address yet");
}

/*
 * Add a labelled figure. Each of the four figures gets its own row, except on a panel
 * with fewer than four rows and at least 16 columns, where two share a row if they fit.
 */
static void add_figure(struct sheet *sheet, const char *label, const char *figure)
{
	const struct lcdvt_info *info = &sheet->target->info;
	bool is_temperature = strstr(figure, "\u00b0");
	char both[48];

	if (info->rows < 4 && info->columns >= 16) {
		sprintf(both, "%s %s", label, figure);
		if (!sheet->count || !sheet_add_at_right(sheet, both))
			sheet_add_row(sheet, 0, is_temperature ? figure : both);
		return;
	}
	sheet_add_row(sheet, 0, label);
	if (sheet_add_at_right(sheet, figure))
		return;
	sheet->count--;
	sprintf(both, "%s%s", is_temperature ? "" : label, figure);
	sheet_add_row(sheet, 0, both);
}

static void add_percentage(struct sheet *sheet, const char *label, double used, double free)
{
	char figure[16];

	if (used + free <= 0)
		return;
	sprintf(figure, "%.0f%%", 100 * used / (used + free));
	add_figure(sheet, label, figure);
}

static double number_after(const char *text, const char *name)
{
	return strstr(text, name) ? atof(strstr(text, name) + strlen(name)) : 0;
}

/* A figure that this machine lacks is left out. */
void page_system(struct sheet *sheet)
{
	char text[256], figure[24];
	struct statvfs disk;
	double load, free;

	if (system_read(text, sizeof(text), "/sys/class/thermal/thermal_zone0/temp") > 0) {
		snprintf(figure, sizeof(figure), "%.1f\u00b0C", atof(text) / 1000);
		add_figure(sheet, "Temp", figure);
	}
	if (getloadavg(&load, 1) == 1) {
		int decimals = 0;

		if (load < 9.99)
			decimals = 2;
		else if (load < 99.9)
			decimals = 1;
		snprintf(figure, sizeof(figure), "%.*f", decimals, load);
		add_figure(sheet, "Load", figure);
	}
	system_read(text, sizeof(text), "/proc/meminfo");
	free = number_after(text, "MemAvailable:");
	add_percentage(sheet, "Mem", number_after(text, "MemTotal:") - free, free);
	if (!statvfs("/", &disk))
		add_percentage(sheet, "Disk", disk.f_blocks - disk.f_bfree, disk.f_bavail);
}

static void add_centred_time(struct sheet *sheet, const char *format, const struct tm *now)
{
	size_t columns = sheet->target->info.columns;
	char text[LCDVT_MAX_COLUMNS + 1];
	size_t length = strftime(text, sizeof(text), format, now);

	sheet_add_row(sheet, (columns - min(length, columns)) / 2, text);
}

void page_clock(struct sheet *sheet)
{
	const struct lcdvt_info *info = &sheet->target->info;
	struct timespec time;
	struct tm now;

	/* time() lags by up to a kernel tick, so it could still return the previous second. */
	clock_gettime(CLOCK_REALTIME, &time);
	tzset();
	localtime_r(&time.tv_sec, &now);
	if (info->rows == 4)
		sheet_add_row(sheet, 0, "");
	add_centred_time(sheet, "%T", &now);
	if (info->rows > 1)
		add_centred_time(sheet, info->columns < 15 ? "%-d %b" : "%a %-d %b %Y", &now);
}

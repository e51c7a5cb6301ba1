// SPDX-License-Identifier: GPL-2.0-only

#include "core/term/escapes.h"
#include "events.h"
#include "report.h"
#include "targets/target.h"

static struct option duration = {
	"for", "TIME", "with on: go dark again after that time", .units = option_seconds
};

static bool parse_colour(const char *word, u64 *colour)
{
	static const struct {
		const char *name;
		u32 colour;
	} names[] = {
		{ "white", 0xffffff }, { "red", 0xff0000 }, { "orange", 0xff8000 },
		{ "yellow", 0xffff00 }, { "green", 0x00ff00 }, { "cyan", 0x00ffff },
		{ "blue", 0x0000ff }, { "magenta", 0xff00ff },
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		*colour = names[i].colour;
		if (!strcasecmp(word, names[i].name))
			return true;
	}
	word += *word == '#';
	return strlen(word) == strlen("rrggbb") && number_parse(word, 16, U64_MAX, colour);
}

/*
 * Switch the light on for the time that --for gives. Without the kernel module, no
 * other process would switch the light off again, so wait here until the time is up.
 */
static int light_for(struct target *target, const struct options *options)
{
	const char *word = options->operands[0] ?: "";
	char escape[32];
	u32 ms = 0;
	int status = option_time(&duration, 0.001, &ms);

	if (!status && strcasecmp(word, "on"))
		return misuse("--for goes with \"backlight on\"");
	sprintf(escape, LCDVT_OSC LCDVT_OSC_LIGHT "%u" LCDVT_OSC_END, ms);
	status = status ?: target_print(target, escape);
	if (status || options->target == OPTION_DEVICE)
		return status;
	return target_sleep(target, events_now() + (ms + 1ULL) * NSEC_PER_MSEC);
}

static int get_or_set_backlight(struct target *target, const struct options *options)
{
	const char *word = options->operands[0];
	struct lcdvt_level level = {};
	u64 colour;
	int status;

	if (duration.typed)
		return light_for(target, options);
	if (!(target->info.flags & LCDVT_INFO_BACKLIGHT))
		return fail("nothing switches the backlight: name a line with pin_bl or --pin-bl");
	status = target_request(target, LCDVT_GET_BACKLIGHT, &level, "get the backlight");
	if (status)
		return status;
	if (!word) {
		puts(level.value ? "on" : "off");
		return 0;
	}

	if (!strcasecmp(word, "on") || !strcmp(word, "1")) {
		level.value = 1;
	} else if (!strcasecmp(word, "off") || !strcmp(word, "0")) {
		level.value = 0;
	} else if (!strcasecmp(word, "toggle")) {
		level.value = !level.value;
	} else if (parse_colour(word, &colour)) {
		level.value = 1;
		status = target->ops->set_colour(target, colour);
	} else {
		return misuse("backlight takes on, off or toggle, or a colour, not \"%s\"", word);
	}
	return status ?: target_request(target, LCDVT_SET_BACKLIGHT, &level, "set the backlight");
}

COMMAND = {
	"backlight", "[on|off|toggle|COLOUR]", "switch the light, or set its colour",
	.help = "Set the backlight, or print its state. A colour is white, red, orange, yellow,\n"
		"green, cyan, blue or magenta, or six hexadecimal digits such as ff8000.",
	.example = "lcdctl backlight on --for 30s",
	.use = get_or_set_backlight, .is_query = true, .most_operands = 1,
	.options = OWN_OPTIONS(&duration),
};

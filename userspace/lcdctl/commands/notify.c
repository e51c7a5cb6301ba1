// SPDX-License-Identifier: GPL-2.0-only

#include "core/term/escapes.h"
#include "draw/sheet.h"
#include "events.h"
#include "input/text.h"
#include "report.h"

/*
 * The driver removes the pop-up and restores the backlight when the file is
 * closed, so nothing is left behind even after SIGKILL.
 */
static const char begin_lit_popup[] = LCDVT_SET(POPUP) LCDVT_SET(LIT_POPUP) LCDVT_SET(HOLD);

static struct option duration = {
	"for", "TIME", "how long each page shows (5 s)", .units = option_seconds
};

static int show_pages(struct sheet *sheet, const char *text, u32 ms)
{
	struct target *target = sheet->target;
	struct lcdvt_cursor cursor = {};
	int status = sheet_add_text(sheet, text);

	if (!status && !sheet->count)
		return misuse("notify has no text to show");
	if (!status && sheet->overflowed)
		return fail("the text takes more than %d rows", SHEET_MAX_ROWS);
	status = status ?: target_print(target, begin_lit_popup) ?:
		 target_request(target, LCDVT_GET_CURSOR, &cursor, "get the cursor");
	if (!status && !(cursor.flags & LCDVT_CURSOR_POPUP))
		return fail("the driver that is loaded is too old for pop-ups: reboot");

	for (unsigned int i = 0; i < sheet_screens(sheet) && !status && !events_signal(); i++)
		status = sheet_paint(sheet, i) ?: target_print(target, LCDVT_RESET(HOLD)) ?:
			 target_sleep(target, events_now() + (u64)ms * NSEC_PER_MSEC);
	return status ?: target_print(target, LCDVT_RESET(POPUP));
}

static int run_notify(const struct options *options)
{
	static struct sheet sheet;
	struct text text = {};
	u32 ms = 5000;
	int status;

	status = option_time(&duration, 0.1, &ms);
	if (status)
		return status;
	if (options->count)
		status = text_from_words(&text, options->operands);
	else
		status = text_from_file(&text, "-", "notify shows text");
	if (!status) {
		text_blank_nuls(&text);
		status = target_open(&sheet.target, options, TARGET_CHANGE) ?:
			 target_close(sheet.target, show_pages(&sheet, text.bytes, ms));
	}
	free(text.bytes);
	return status;
}

COMMAND = {
	"notify", "[TEXT...]", "show a message for a while, over whatever is there",
	.help = "Show TEXT, or else standard input, in front of the screen, which then comes\n"
		"back. It is broken at words, and into pages if it is long. It lights the panel.",
	.example = "lcdctl notify --for 10 'Front door is unlocked'",
	.run = run_notify, .most_operands = ANY_NUMBER,
	.options = OWN_OPTIONS(&duration, &option_escapes, &option_encoding),
};

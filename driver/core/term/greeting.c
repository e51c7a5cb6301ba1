// SPDX-License-Identifier: GPL-2.0-only

#include "greeting.h"
#include "vt.h"

#define DEV_DIR	"/dev/"

static void put_text(struct lcdvt_screen *screen, int *cell, int end, const char *text)
{
	for (; *text && *cell < end; ++*cell)
		lcdvt_screen_fill(screen, *cell, *cell + 1, *text++);
}

/*
 * Draw @name at the top left, and the size, such as "16x2", at the bottom right. The size ends
 * in the last cell, so the user sees all of it only if the glass really has that size.
 */
static void name_and_size(struct lcdvt_screen *screen, const char *name)
{
	const char wide[] = { '0' + screen->columns / 10, '0' + screen->columns % 10, 'x',
			      '0' + screen->rows, '\0' };
	const char *size = wide + (screen->columns < 10);
	int end = lcdvt_screen_size(screen), start = end - (int)strlen(size);
	int cell = 0;

	if ((int)(strlen(DEV_DIR) + strlen(name)) <= min(screen->columns, start - 1))
		put_text(screen, &cell, end, DEV_DIR);
	put_text(screen, &cell, end, name);
	if (cell <= start)
		put_text(screen, &start, end, size);
}

void lcdvt_greet(struct lcdvt_term *term, const char *name, const char *text, u64 now)
{
	struct lcdvt_writer writer = {};

	if (term->page.written)
		return;
	if (!text) {
		name_and_size(&term->page.screen, name);
		text = "";
	}
	lcdvt_vt_write(term, &writer, text, strlen(text), now);
	lcdvt_page_keep_picture(&term->page);
}

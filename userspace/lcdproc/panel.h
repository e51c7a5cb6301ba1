/* SPDX-License-Identifier: GPL-2.0-only */
/* The device, which may come and go. */
#ifndef LCDVT_LCDPROC_PANEL_H
#define LCDVT_LCDPROC_PANEL_H

#include "canvas.h"
#include "settings.h"

/**
 * struct panel - a node of the driver, or the tty of "lcdctl run"
 * @path: where it is
 * @fd: the open device, or -1 while it is missing
 * @size: its size when it was last there, or else that of the settings
 * @contrast: in promille, or CONTRAST_UNSET; it is set again when the panel returns
 * @reported: the error that was last reported, so that each is reported once
 * @is_drawn: @shown has been written to @fd
 * @shown: the last frame
 */
struct panel {
	const char *path;
	int fd;
	struct size size;
	int contrast;
	int reported;
	bool is_drawn;
	struct canvas shown;
};

/* Return false, after a report, if waiting cannot help. @settings must outlive @panel. */
bool panel_open(struct panel *panel, const struct settings *settings);
void panel_close(struct panel *panel);

/* Look for a panel that is missing, and write @canvas unless it is there already. */
void panel_show(struct panel *panel, const struct canvas *canvas);

int panel_get_contrast(const struct panel *panel);
void panel_set_contrast(struct panel *panel, int promille);

#endif

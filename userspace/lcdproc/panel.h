/* SPDX-License-Identifier: GPL-2.0-only */
/* The output device, which may appear and disappear while LCDd runs. */
#ifndef LCDVT_LCDPROC_PANEL_H
#define LCDVT_LCDPROC_PANEL_H

#include "canvas.h"
#include "settings.h"

/**
 * struct panel - a node of the driver, or the tty of "lcdctl run"
 * @path: the path of the device
 * @fd: the open device, or -1 while it is missing
 * @size: the size last read from the device, or the Size setting until the device is found
 * @contrast: in promille, or CONTRAST_UNSET; applied again whenever the device is reopened
 * @reported: the negative errno last logged, so that a lasting error is logged only once
 * @is_drawn: @shown has been written to @fd
 * @shown: the canvas last written, to skip unchanged frames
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

/*
 * Try to open the device. Return false, after logging why, only for an error that waiting cannot
 * cure. @settings must outlive @panel.
 */
bool panel_open(struct panel *panel, const struct settings *settings);
void panel_close(struct panel *panel);

/* Reopen the device if it was missing, and write @canvas unless the panel already shows it. */
void panel_show(struct panel *panel, const struct canvas *canvas);

int panel_get_contrast(const struct panel *panel);
void panel_set_contrast(struct panel *panel, int promille);

#endif

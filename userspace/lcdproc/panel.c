// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <linux/lcdvt.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "frame.h"
#include "panel.h"
#include "server.h"

/* Return 0 or a negative errno. An unbound panel gives ENODEV. */
static int read_size(struct panel *panel)
{
	struct winsize window;
	struct size size;

	if (ioctl(panel->fd, TIOCGWINSZ, &window))
		return -errno;
	size = (struct size){ window.ws_col, window.ws_row };
	if (!size_is_possible(size))
		return -ENOTTY;
	panel->size = size;
	return 0;
}

static const char *explain(int error)
{
	switch (error) {
	case -ENOTTY:
		return "it is neither a /dev/lcdN of lcdvt nor a terminal of at most 40x4";
	case -ENXIO:
		return "there is no terminal; start LCDd with -f, under \"lcdctl run\"";
	case -EACCES:
		return "permission denied; LCDd needs to be in the node's group";
	default:
		return strerror(-error);
	}
}

static bool is_transient(int error)
{
	return error != -ENOTTY && error != -ENXIO && error != -EISDIR;
}

static void disconnect(struct panel *panel, int error)
{
	if (error != panel->reported)
		report(is_transient(error) ? REPORT_WARNING : REPORT_ERROR, "lcdvt: %s %s: %s",
		       is_transient(error) ? "waiting for" : "cannot use", panel->path,
		       explain(error));
	panel->reported = error;
	panel_close(panel);
}

static unsigned int max_contrast(const struct panel *panel)
{
	struct lcdvt_info info = {};

	return ioctl(panel->fd, LCDVT_GET_INFO, &info) ? 0 : info.max_contrast;
}

static void apply_contrast(const struct panel *panel)
{
	struct lcdvt_level level = {};

	if (panel->fd < 0 || panel->contrast == CONTRAST_UNSET)
		return;
	level.value = (panel->contrast * max_contrast(panel) + PROMILLE / 2) / PROMILLE;
	if (ioctl(panel->fd, LCDVT_SET_CONTRAST, &level))
		report(REPORT_WARNING, "lcdvt: the contrast cannot be set through %s", panel->path);
}

/*
 * Take an advisory lock, which blocks no writer. lcdvt-status.service sees the lock, and stops
 * drawing until the device is closed.
 */
static void reserve(const struct panel *panel)
{
	fcntl(panel->fd, F_OFD_SETLK, &(struct flock){ .l_type = F_WRLCK });
}

/* Return 0 or a negative errno. */
static int open_device(struct panel *panel)
{
	int error;

	panel->fd = open(panel->path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	error = panel->fd < 0 ? -errno : read_size(panel);
	if (error)
		disconnect(panel, error);
	else
		reserve(panel);
	apply_contrast(panel);
	return error;
}

bool panel_open(struct panel *panel, const struct settings *settings)
{
	*panel = (struct panel){
		.path = settings->device, .size = settings->size, .contrast = settings->contrast,
	};
	return is_transient(open_device(panel));
}

void panel_close(struct panel *panel)
{
	if (panel->fd >= 0)
		close(panel->fd);
	panel->fd = -1;
	panel->is_drawn = false;
}

static void report_found(struct panel *panel, struct size told)
{
	struct size size = panel->size;

	if (size.columns == told.columns && size.rows == told.rows)
		report(REPORT_NOTICE, "lcdvt: found %s", panel->path);
	else
		report(REPORT_WARNING,
		       "lcdvt: %s is %dx%d, but LCDd began with %dx%d; set Size=%dx%d and restart it",
		       panel->path, size.columns, size.rows, told.columns, told.rows, size.columns,
		       size.rows);
	panel->reported = 0;
}

/* Return 0 or a negative errno. */
static int draw(struct panel *panel, const struct canvas *canvas)
{
	/* Send the backlight only if it changed, or each frame would undo "lcdctl backlight". */
	bool with_backlight = !panel->is_drawn || canvas->backlight != panel->shown.backlight;
	char bytes[FRAME_ROOM];
	ssize_t length = frame_compose(canvas, panel->size, with_backlight, bytes);
	ssize_t written = write(panel->fd, bytes, length);

	panel->is_drawn = written == length;
	panel->shown = *canvas;
	return written < 0 && errno != EINTR ? -errno : 0;
}

void panel_show(struct panel *panel, const struct canvas *canvas)
{
	int error;

	if (panel->fd < 0 && open_device(panel))
		return;
	/* Read the size for every frame: that detects an unbound panel even if nothing is drawn. */
	error = read_size(panel);
	if (!error && (!panel->is_drawn || memcmp(canvas, &panel->shown, sizeof(*canvas))))
		error = draw(panel, canvas);
	if (error)
		disconnect(panel, error);
	else if (panel->reported)
		report_found(panel, canvas->size);
}

int panel_get_contrast(const struct panel *panel)
{
	unsigned int highest = max_contrast(panel);
	struct lcdvt_level level = {};

	if (!highest || ioctl(panel->fd, LCDVT_GET_CONTRAST, &level))
		return panel->contrast == CONTRAST_UNSET ? PROMILLE : panel->contrast;
	return level.value * PROMILLE / highest;
}

void panel_set_contrast(struct panel *panel, int promille)
{
	panel->contrast = clamp(promille, 0, PROMILLE);
	apply_contrast(panel);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* What a command talks to: /dev/lcdN, or a terminal in this process that behaves like it. */
#ifndef LCDCTL_TARGET_H
#define LCDCTL_TARGET_H

#include <poll.h>

#include "core/term/screen.h"
#include "options.h"
#include "uapi/lcdvt.h"

/* The most descriptors that a command can wait for. */
#define TARGET_MAX_FDS	2

enum target_access { TARGET_QUERY, TARGET_CHANGE };

struct listing;
struct target;

/**
 * struct target_ops - one kind of target
 * @write: give the terminal some bytes
 * @read: get the screen as lines of text
 * @request: as an ioctl. A refusal is a negative errno, and has not been reported
 * @set_colour: give the light a colour, as 0xRRGGBB
 * @is_reserved: whether a program such as LCDd has locked the panel for its own pages; optional
 * @wait: as events_wait(), while the glass is kept up; it may return early
 * @catch_up: wait until the glass shows all that was written
 * @sync: the same, as the run ends
 * @describe: add to what "info" prints
 * @close: free the target
 */
struct target_ops {
	int (*write)(struct target *target, const char *bytes, size_t length);
	int (*read)(struct target *target, char text[LCDVT_MAX_TEXT], size_t *length);
	int (*request)(struct target *target, unsigned long request, void *argument);
	int (*set_colour)(struct target *target, u32 colour);
	bool (*is_reserved)(struct target *target);
	int (*wait)(struct target *target, struct pollfd *fds, unsigned int count, u64 deadline);
	int (*catch_up)(struct target *target);
	int (*sync)(struct target *target);
	void (*describe)(struct target *target, struct listing *listing);
	int (*close)(struct target *target);
};

/**
 * struct target - the first member of each kind's own structure
 * @ops: the kind
 * @info: the panel
 * @access: what the command may do
 * @sync_on_failure: finish the glass even if the command fails. It is not so before
 *	anything was written, nor after a failure that a sync would only repeat
 */
struct target {
	const struct target_ops *ops;
	struct lcdvt_info info;
	enum target_access access;
	bool sync_on_failure;
};

int target_open(struct target **target, const struct options *options, enum target_access access);

/* Finish the glass and free @target. Return the command's @status, or else its own. */
int target_close(struct target *target, int status);

int target_write(struct target *target, const char *bytes, size_t length);
int target_wait(struct target *target, struct pollfd *fds, unsigned int count, u64 deadline);

static inline int target_print(struct target *target, const char *text)
{
	return target_write(target, text, strlen(text));
}

/* Make a request, and report a refusal as a failure to do @what. */
int target_request(struct target *target, unsigned long request, void *argument, const char *what);

/* Let time pass until @deadline or a signal, while the glass is kept up. */
int target_sleep(struct target *target, u64 deadline);

/* Whether the driver's node is there, and may be written to. */
bool device_is_ready(const struct options *options);

/* For target_open(). If it fails after setting @target, that is left to be closed. */
int device_open(struct target **target, const struct options *options, enum target_access access);

#endif

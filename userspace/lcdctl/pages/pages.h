/* SPDX-License-Identifier: GPL-2.0-only */
/* The pages of "lcdctl status". */
#ifndef LCDCTL_PAGES_H
#define LCDCTL_PAGES_H

#include <limits.h>
#include <sys/types.h>

#include "draw/sheet.h"
#include "input/decoder.h"

/* What a program or file has beyond this is not read. */
#define PAGE_MAX_BYTES	4096
/* The service's user can reach this folder, unlike a home or /tmp. */
#define PAGE_FOLDER	"/etc/lcdvt/pages"

/* own.c: each fills an empty sheet, without a process. */
void page_network(struct sheet *sheet);
void page_system(struct sheet *sheet);
void page_clock(struct sheet *sheet);

/**
 * struct source - a page that is a program's output or a file's text; starts as all zero
 * @path: the program or file
 * @is_for_service: report each new failure too, and point to PAGE_FOLDER
 * @pid: the process that reads it, or 0
 * @fd: where its bytes come from, while @is_reading
 * @is_reading: they have not ended yet
 * @due: when to read it again or, while that goes on, to give up
 * @decoder: turns the bytes into UTF-8
 * @length: of @buffer
 * @buffer: what has come so far
 * @text: what the page shows
 */
struct source {
	char path[PATH_MAX];
	bool is_for_service;
	pid_t pid;
	int fd;
	bool is_reading;
	u64 due;
	struct decoder decoder;
	size_t length;
	char buffer[PAGE_MAX_BYTES + 1];
	char text[PAGE_MAX_BYTES + 1];
};

/* source.c: begin to read it, if that is due. Neither this nor the next ever waits. */
int source_refresh(struct source *source);
/* Take what has come, and give up on one that hangs. */
void source_poll(struct source *source);
void source_stop(struct source *source);

#endif

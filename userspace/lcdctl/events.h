/* SPDX-License-Identifier: GPL-2.0-only */
/* Real time, signals, and sleeping until one of them or a descriptor calls. */
#ifndef LCDCTL_EVENTS_H
#define LCDCTL_EVENTS_H

#include <poll.h>
#include <sys/types.h>

#include "core/env.h"

/* Nanoseconds on the monotonic clock. */
u64 events_now(void);

/* Nanoseconds since 1970. */
u64 events_wall_time(void);

/* The processor time that this process has had. */
u64 events_cpu_time(void);

/* Let at least @ns pass, whatever signal comes. */
void events_delay(u32 ns);

/* The usual slack would add half again to each of a controller's waits. */
void events_reduce_timer_slack(void);

/* From now on, note the signals that ask a program to end, instead of ending. */
void events_catch_signals(void);

/* Let the end of a child cut events_wait() short. */
void events_watch_children(void);

/* As fork(), but a signal ends the child even before it has begun its program. */
pid_t events_fork(void);

/* The last signal that was noted, or 0. Taking it forgets it. */
int events_signal(void);
int events_take_signal(void);

/* Sleep until @deadline, unless one of @fds is ready or a signal has come since the last call. */
void events_wait(struct pollfd *fds, unsigned int count, u64 deadline);

#endif

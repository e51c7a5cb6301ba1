/* SPDX-License-Identifier: GPL-2.0-only */
/* Explains to the user why the driver has made no /dev/lcdN. */
#ifndef LCDCTL_MISSING_H
#define LCDCTL_MISSING_H

#include "core/env.h"

/*
 * Report each cause that the system shows, and what to do about it.
 * Return whether some other panel has a node.
 */
bool missing_explain(void);

/* After modprobe has failed, report that the module is not installed or does not load. */
void missing_explain_module(void);

#endif

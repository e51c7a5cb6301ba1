/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDVT_LCDPROC_GROUP_H
#define LCDVT_LCDPROC_GROUP_H

/*
 * LCDd drops root with setuid() alone, and so never gets the groups of its User=.
 * While it is still root, join the group lcd, to open a panel that comes later.
 */
void group_join(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDVT_LCDPROC_GROUP_H
#define LCDVT_LCDPROC_GROUP_H

/*
 * LCDd drops root with setuid() alone, and so never gets the groups of its User=. Join the group
 * lcd while LCDd is still root, so that the module can open a panel that appears later.
 */
void group_join(void);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The folder on a tmpfs where the users of a GPIO chip or an I2C bus share state
 * files. A reboot removes the folder, and what the panels showed is lost then too.
 */
#ifndef LCDCTL_STATE_FOLDER_H
#define LCDCTL_STATE_FOLDER_H

#include <sys/stat.h>

#define STATE_FOLDER_MAX_PATH	80

/*
 * Open the folder for @chip, and store its @path and @fd. A missing folder is
 * created, with access for only the users who may write to the device @node.
 */
int state_folder_open(char *path, const char *chip, const struct stat *node, int *fd);

#endif

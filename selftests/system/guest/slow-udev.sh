#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Hold udev up at a panel's node, until some seconds after the boot has started its programs.

for _ in $(seq 150); do
	[ -e /run/crond.reboot ] && break
	sleep 1
done
sleep 20

# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The second boot: what starts by itself, the services' mishaps, and then removing and upgrading.

ON_SECOND="LCDCTL_OPTIONS='--device /dev/lcd1'"
BINS=PAGES=/etc/lcdvt/pages/bins
HELLO='Hello from\|Python, 3 of 3'

unit_ran_at_once() {
	soon "$HELLO" 2 && same 0 "$(property my-panel NRestarts)"
}

echoes() {
	login 'printf "\fÄrger\n" >/dev/lcd0' && soon 'Ärger\|'
}

second_add_is_silent() {
	udevadm trigger --settle --action=add --subsystem-match=i2c && ! dmesg | grep 'Failed to register'
}

# udev is busy until the rule's programs end, so neither may wait for it.
runs_from_a_udev_rule() {
	install /dev/stdin /usr/local/bin/on-event <<-'END' &&
		#!/bin/sh
		lcdctl --device /dev/lcd9 write nowhere
		python3 -c 'from lcdvt.compat.RPLCD.i2c import CharLCD
		CharLCD("PCF8574", 0x27, cols=16, rows=2).write_string("USB stick")'
	END
		echo 'KERNEL=="null", ACTION=="change", RUN+="/usr/local/bin/on-event"' \
			>/run/udev/rules.d/99-event.rules &&
		udevadm control --reload && timeout 50 udevadm trigger --settle /dev/null
	result=$?
	rm /usr/local/bin/on-event /run/udev/rules.d/99-event.rules
	[ $result = 0 ] && soon 'USB stick\|'
}

check "Python from @reboot reaches the glass, though udev is late" soon "$HELLO" 0
check "so does Python from a unit, at the first try" unit_ran_at_once
check "and lcdctl from @reboot" soon 'Ready\|' 3
rm /etc/udev/rules.d/10-slow.rules
udevadm control --reload && udevadm settle
check "echo reaches the glass" echoes
mkdir -p /run/udev/rules.d
check "a program in a udev rule does not wait for udev" runs_from_a_udev_rule
check "the status service shows a page of your own, beside LCDd on another panel" \
	soon 'Bins go out on\|Tuesday' 1
check "LCDd shows its client" client_shows 4
check "a second add event for the bus is silent" second_add_is_silent

# is_less_exposed UNIT LIMIT
is_less_exposed() {
	systemd-analyze security --threshold="$2" "$1" >/tmp/security
	result=$?
	tail -n 1 /tmp/security
	return $result
}

for limit in lcdvt-status=32 lcdvt-lcdproc=20; do
	echo "# $(is_less_exposed "${limit%=*}" 100)"
	check "${limit%=*} has a narrow sandbox" is_less_exposed "${limit%=*}" "${limit#*=}"
done

# With no client, LCDd shows a page that counts its clients.
status_gives_way() {
	restart_status "$BINS" "LCDCTL_OPTIONS='--device /dev/lcd4'" && soon '.*\|Cli: 0.*' 4 &&
		stays '.*\|Cli: 0.*' 4 && systemctl restart lcdvt-status &&
		stays '.*\|Cli: 0.*' 4 && systemctl stop lcdvt-lcdproc && soon 'Bins go out on\|Tuesday' 4
}

unknown_page() {
	restart_status PAGES=netwrok "$ON_SECOND" && soon 'No such page:\|netwrok' 1 &&
		printf '\fmine' >/dev/lcd1 && soon 'mine\|' 1 && stays 'mine\|' 1 &&
		same 1 "$(status_log | grep -c 'not "netwrok"')"
}

has_logged() {
	status_log | grep -F "$1"
}

panel_goes_and_returns() {
	restart_status "$BINS" "$ON_SECOND" && soon 'Bins.*' 1 &&
		echo 0-0038 >/sys/bus/i2c/drivers/lcdvt/unbind && eventually has_logged 'waiting for the panel' &&
		sleep 7 && echo 0-0038 >/sys/bus/i2c/drivers/lcdvt/bind && soon 'Bins.*' 1 && status_log &&
		same 2 "$(status_log | wc -l)" && has_logged '/dev/lcd1 has gone'
}

# out_of_reach PATH CAUSE
out_of_reach() {
	login "echo hidden >$1" && restart_status "PAGES='--for 1 $1'" "$ON_SECOND" &&
		soon '.*/etc/lcdvt/pages.*' 1 && sleep 4 &&
		same "lcdctl: $1: $2. Put it in /etc/lcdvt/pages" "$(status_log)"
}

# As vcgencmd does, it opens a node of the group video. It also uses what other pages do.
page_with_needs() {
	mknod -m 660 /dev/vcio c 1 3 && chgrp video /dev/vcio &&
		install /dev/stdin /etc/lcdvt/pages/needs <<-'END' &&
			#!/usr/bin/python3
			import mmap, socket
			open("/dev/vcio", "r+b", buffering=0)
			socket.socket().close()
			socket.socket(socket.AF_NETLINK, socket.SOCK_RAW).close()
			mmap.mmap(-1, 4096, prot=mmap.PROT_WRITE | mmap.PROT_EXEC)
			open("/sys/class/misc/lcd1/scroll_step_ms", "w").write("500")
			print("Process 1 is", open("/proc/1/comm").read())
		END
		restart_status PAGES=/etc/lcdvt/pages/needs "$ON_SECOND" && soon 'Process 1 is\|systemd' 1
}

# The group comes after lcdvt, as with the package i2c-tools. There is none named gpio.
without_the_module() {
	groupadd --system i2c && chgrp i2c /dev/i2c-0 && chmod 660 /dev/i2c-0 && adduser -q member i2c &&
		systemctl daemon-reload && restart_status "$BINS" "LCDCTL_OPTIONS='--i2c 0 --addr 0x20'" &&
		soon 'Bins go out on\|Tuesday' 5 && login 'lcdctl --i2c 0 --addr 0x20 notify --for 1 hello' &&
		systemctl stop lcdvt-status && shows '\|' 5
}

check "the status screen gives way to LCDd on one panel, and comes back" status_gives_way
check "the panel and the log name an unknown page, once" unknown_page
check "the log says once that the panel has gone" panel_goes_and_returns
check "a page in a home is told where to go" out_of_reach /home/member/note 'Permission denied'
check "and so is one in /tmp" out_of_reach /tmp/note 'No such file or directory'
check "a page has the group video, sockets, sysfs and /proc" page_with_needs
modprobe i2c-dev
check "the service drives a panel without the module, and shares it" without_the_module

uninstalls() {
	from_source new uninstall && leaves_nothing
}

# The unit that has failed must not stay in systemd's list either.
removes_a_failed_unit() {
	systemctl start lcdvt-lcdproc && restart_status PAGES=netwrok "$ON_SECOND" &&
		eventually systemctl is-failed lcdvt-status && uninstalls && test -e /etc/lcdvt/pages/bins
}

# installs_release PREFIX COMMAND...
installs_release() {
	prefix=$1
	shift
	"$@" && udevadm settle && start_units "$prefix"
}

systemctl -q disable my-panel
crontab -u member -r
check "make uninstall leaves no process, link or failed unit, but keeps your page" removes_a_failed_unit
check "the last release installs from source, and runs both units" \
	installs_release /usr/local from_source old install
check "make install over it leaves both running" upgrade_keeps_units from_source new install
check "and ends by advising a reboot" upgrade_advised_a_reboot
check "make uninstall stops and disables both" uninstalls
check "the last release installs as packages, and runs both units" installs_release /usr from_packages old
check "the new packages leave both running" upgrade_keeps_units from_packages new
check "and they too advise a reboot" upgrade_advised_a_reboot
finish

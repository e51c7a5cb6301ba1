# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The third boot, after the packages' upgrade: both units are enabled, and no panel is plugged in.

boot_did_not_wait() {
	! journalctl -q -b | grep 'device.*lcd0' && systemctl is-active lcdvt-lcdproc lcdvt-status
}

# The rules have made five devices that wait for a backpack. This one takes the first number.
late_panel_has_its_size() {
	systemctl restart lcdvt-lcdproc && sleep 3 && simctl plug '20x4 pcf8574=0x20' 5 &&
		echo lcd2004 0x20 >/sys/bus/i2c/devices/i2c-0/new_device && eventually pgrep -x LCDd &&
		eventually python3 -c 'import socket
server = socket.create_connection(("127.0.0.1", 13666))
server.send(b"hello\n")
assert b"wid 20 hgt 4" in server.recv(200)' && client_shows 5
}

saved_panel_comes_late() {
	simctl plug '16x2 pcf8574=0x27' 0 && soon ' +[0-9:]{8}\|.*' 0
}

runs_the_new_driver() {
	same "$(dpkg-query -Wf '${Version}' lcdvt-dkms)" "$(cat /sys/module/lcdvt/version)"
}

removes_lcdproc_alone() {
	login 'sudo apt-get -qq remove lcdvt-lcdproc' && ! pgrep -x LCDd &&
		same '' "$(find /etc/systemd -name 'lcdvt-lcdproc*')" && systemctl is-active lcdvt-status
}

purges() {
	login 'sudo apt-get -qq purge lcdvt-dkms lcdvt-lcdproc lcdctl python3-lcdvt' && leaves_nothing
}

check "the boot does not wait for a panel" boot_did_not_wait
check "the new driver has taken over" runs_the_new_driver
check "LCDd learns the size of a panel that comes late" late_panel_has_its_size
check "the packaged status service takes a panel that comes late" saved_panel_comes_late
check "removing the package lcdvt-lcdproc stops and disables its unit alone" removes_lcdproc_alone
check "purging the packages leaves no process, link or failed unit" purges
finish

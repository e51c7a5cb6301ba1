# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The first boot after "sudo make install". A new user follows the README and Getting started
# command by command, and then has programs start at boot.

# The answers to setup's questions on a PC: I2C, its bus, the address, the word, the size,
# the check, and leave to save.
set_up() {
	login "printf '%s\n' 1 1 y 1 1 y y | $1
		lcdctl write early || python3 -c 'import lcdvt; lcdvt.Panel()' || true" >/tmp/setup 2>&1 &&
		soon '/dev/lcd0\| +16x2'
}

shows_a_popup() {
	login "$1" &
	soon 'Dinner is ready\|' && wait $! && soon 'pantry\|.*'
}

# That login began before setup added the user to the group.
were_told_to_log_in_again() {
	cat /tmp/setup
	same 2 "$(grep -c 'since you logged in.*log in again' /tmp/setup)" &&
		! grep 'usermod\|adduser' /tmp/setup
}

# follow COMMAND: run it, and see the panel as the page describes it.
follow() {
	case $1 in
	'sudo apt install git make') login "$1" ;;
	'sudo make install') dkms status lcdvt | grep installed ;;
	'sudo lcdctl setup') set_up "$1" ;;
	*'21.5°C'*) login "$1" && shows '21.5ﾟC\|' ;;
	'echo Hello >/dev/lcd0') login "$1" && soon '21.5ﾟC\|Hello' ;;
	*'Good morning'*) login "$1" && shows '  Good morning\|' ;;
	*' enable '*) login "$1" && soon 'pantry\|No address yet' && soon 'Load.*' ;;
	*notify*) shows_a_popup "$1" ;;
	*' disable '*) login "$1" && soon '\|' && ! pgrep -x lcdctl ;;
	'python3 hello.py') login "$1" && soon 'Hello from\|Python, 3 of 3' ;;
	'sudo lcdctl test') login "$1" && shows 'A23456789012345a\|B23456789012345b' ;;
	'sudo lcdctl clear') login "$1" && shows '\|' ;;
	*) ! echo 'this test does not know the command' ;;
	esac
}

readme_has_no_other_commands() {
	same '' "$(code sh README.md | grep -v '^make \|^build/' | grep -vxFf /tmp/commands)"
}

sets_up_more_panels() {
	for address in 0x38 0x39 0x3a 0x3b; do
		lcdctl setup --i2c 0 --addr $address --pcf8574 --panel 16x2 --rom a00 --try --save || return
	done
}

own_page() {
	echo "LCDCTL_OPTIONS='--device /dev/lcd1'" >>/etc/default/lcdvt-status &&
		login "$(code sh recipes.md 'A status screen from boot on')" && soon 'Bins go out on\|Tuesday' 1
}

own_unit() {
	login "$(code sh recipes.md 'Your own program at boot')" && soon 'Hello from\|Python, 3 of 3' &&
		mkdir /etc/systemd/system/my-panel.service.d &&
		printf '[Service]\nEnvironment="LCDCTL_OPTIONS=--device /dev/lcd2"\n' \
			>/etc/systemd/system/my-panel.service.d/panel.conf
}

# The second line gets a panel of its own.
own_crontab() {
	code crontab recipes.md 'Your own program at boot' | sed '2i LCDCTL_OPTIONS=--device /dev/lcd3' |
		crontab -u member -
}

lcdproc_page() {
	login "$(code sh lcdproc.md 'Setting up' | grep '^sudo ')" && eventually pgrep -x LCDd &&
		same 'lcdproc -f' "$(code sh lcdproc.md 'Setting up' | grep '^lcdproc ')" && client_shows 0 &&
		sed -i 's,^Device=.*,Device=/dev/lcd4,' /etc/lcdvt-lcdproc.conf
}

code python getting-started.md | install -o member -m 644 /dev/stdin /home/member/hello.py
code sh getting-started.md >/tmp/commands
while IFS= read -r command; do
	check "Getting started: $command" follow "$command" </dev/null
done </tmp/commands
check 'just after setup, lcdctl and Python only ask for a new login' were_told_to_log_in_again
check 'the README has no other command for this system' readme_has_no_other_commands
check 'setup adds four more panels' sets_up_more_panels
check 'the recipe for the status service with a page of your own' own_page
check 'the recipe for a unit of your own' own_unit
check 'the recipe for cron' own_crontab
check "LCDproc's page, as an ordinary user" lcdproc_page

# The next boot's programs start before udev has given any panel its group.
cat >/etc/udev/rules.d/10-slow.rules <<'END'
KERNEL=="lcd[0-9]", ACTION=="add", PROGRAM="/srv/tests/slow-udev.sh"
END
finish

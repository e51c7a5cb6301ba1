# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the tests of each boot share. They run as root, and judge by the model's glass.

# shellcheck source=selftests/lib/tap.sh
. /srv/tests/tap.sh

export LC_ALL=C.UTF-8
# shellcheck disable=SC2034 # for tests.service
boot=$(sed 's/.*lcdvt_boot=//' /proc/cmdline)
units='lcdvt-status lcdvt-lcdproc'

# login COMMANDS: in a new login of the ordinary user.
login() {
	su - member -c "set -e; $1"
}

# code LANGUAGE PAGE [HEADING]: the manual's code, as it is printed.
code() {
	awk -v language="$1" -v heading="${3-}" '/^## / { here = $0 == "## " heading }
		/^```/ { on = $0 ~ "```" language "$"; next } on && (here || !heading)' "/srv/tests/$2" | grep ''
}

# The guest's speed depends on the host's load, so every wait is for a condition.
eventually() {
	deadline=$(($(date +%s) + 90))
	while [ "$(date +%s)" -lt $deadline ]; do
		"$@" >/dev/null 2>&1 && return
		sleep 0.3
	done
	"$@"
}

# shows PATTERN [SOCKET]
shows() {
	glass=$(simctl glass "${2:-0}")
	echo "the glass: $glass"
	echo "$glass" | grep -qEx "$1"
}

soon() {
	eventually shows "$@"
}

# stays PATTERN [SOCKET]: for longer than the service takes to restart.
stays() {
	for _ in $(seq 16); do
		shows "$@" >/dev/null || ! shows "$@" || return
		sleep 0.5
	done
	shows "$@"
}

property() {
	systemctl show --value -p "$2" "$1"
}

# restart_status SETTING...: with these lines alone, and a log that starts here.
restart_status() {
	systemctl stop lcdvt-status
	cursor=$(journalctl -q -n 1 --show-cursor | sed -n 's/^-- cursor: //p')
	printf '%s\n' "$@" >/etc/default/lcdvt-status && systemctl start lcdvt-status
}

# What lcdctl has logged since then.
status_log() {
	journalctl --sync && journalctl -q -o cat -t lcdctl --after-cursor "$cursor"
}

# from_source TREE TARGET
from_source() {
	login "cd /srv/$1; sudo make $2 CFLAGS=-O0"
}

from_packages() {
	login "sudo apt-get -qq install --reinstall /srv/$1/build/*.deb"
}

# start_units PREFIX: the status screen on the second panel, and LCDd on the first.
start_units() {
	cp "$1/share/lcdvt/LCDd.conf" /etc/lcdvt-lcdproc.conf &&
		printf '%s\n' PAGES=clock "LCDCTL_OPTIONS='--device /dev/lcd1'" >/etc/default/lcdvt-status &&
		echo "$units" | xargs systemctl -q enable --now && eventually pgrep -x LCDd && clock_runs
}

clock_runs() {
	printf '\fstopped' >/dev/lcd1 && sync /dev/lcd1 && soon ' +[0-9:]{8}\|.*' 1
}

# client_shows SOCKET: one of the screens of Debian's client.
client_shows() {
	login 'exec lcdproc -f' >/dev/null 2>&1 &
	soon '.*(CPU|Usr|MEM|Load|LOAD|pantry).*' "$1"
	result=$?
	pkill -x lcdproc
	wait
	return $result
}

# upgrade_keeps_units COMMAND...: each runs on, from the new files.
upgrade_keeps_units() {
	"$@" 2>&1 | tee /tmp/upgrade
	for unit in $units; do
		systemctl is-enabled "$unit" && systemctl is-active "$unit" &&
			same no "$(property "$unit" NeedDaemonReload)" || return
	done
	eventually pgrep -x LCDd && clock_runs && client_shows 0 &&
		! grep 'lcdctl (deleted)\|lcdvt.so (deleted)' "/proc/$(pgrep -x lcdctl)/maps" \
			"/proc/$(pgrep -x LCDd)/maps"
}

upgrade_advised_a_reboot() {
	grep Reboot /tmp/upgrade && ! grep 'lcdctl setup' /tmp/upgrade
}

leaves_nothing() {
	same '' "$(pgrep -lx 'lcdctl|LCDd')" &&
		same '' "$(find /etc/systemd /run/systemd/generator -name 'lcdvt-*')" &&
		same '' "$(systemctl list-units --all --no-legend 'lcdvt-*')" &&
		same '' "$(systemctl list-units --failed --no-legend | grep -v lcdproc.service)"
}

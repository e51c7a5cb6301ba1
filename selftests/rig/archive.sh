# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Packages of any Debian release and architecture, without root. The lists are
# private, so the host's apt and dpkg never hear of them. Source it.

# shellcheck source=selftests/rig/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"

keyring=/usr/share/keyrings/debian-archive-keyring.gpg

# mirror SUITE: the address that this machine has for the archive of that suite.
mirror() {
	local label=Debian

	[[ $1 != *-security ]] || label=Debian-Security
	# shellcheck disable=SC2016 # apt expands it
	apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' "Label: $label" |
		sed -n 1p | grep . || die "apt knows no $label archive: run apt-get update"
}

# in_suite SUITE ARCHITECTURE APT-PROGRAM ARGUMENT...
in_suite() (
	uri=$(mirror "$1")
	lists=$(mktemp -d)
	trap 'rm -rf "$lists"' EXIT
	echo "deb [signed-by=$keyring target=Packages] $uri $1 main" >"$lists/sources.list"
	mkdir -p "$lists/lists/partial"
	options=(-qq -o "APT::Architecture=$2" -o "APT::Architectures=$2"
		-o "Dir::Etc::SourceList=$lists/sources.list" -o Dir::Etc::SourceParts=/dev/null
		-o "Dir::State::lists=$lists/lists" -o "Dir::Cache=$lists"
		-o Dir::State::status=/dev/null -o "APT::Sandbox::User=$(id -un)"
		-o Acquire::Retries=3)

	apt-get "${options[@]}" --error-on=any update >&2
	"$3" "${options[@]}" "${@:4}"
)

# unpack_packages FOLDER SUITE ARCHITECTURE PACKAGE...: without what they depend on.
unpack_packages() (
	mkdir -p "$1"
	folder=$(realpath "$1")
	debs=$(mktemp -d)
	trap 'rm -rf "$debs"' EXIT
	cd "$debs" || exit
	in_suite "$2" "$3" apt-get download "${@:4}"
	for deb in ./*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$folder"
	done
)

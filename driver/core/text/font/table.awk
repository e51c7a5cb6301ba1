# SPDX-License-Identifier: GPL-2.0-only
#
# Turn text art into C initialisers: awk -f table.awk *.txt > font-table.h
#
# The art is made of these, in any order and in any file:
#
#   # text             a comment
#   0041:A 0042:B      a strip: labels, then eight rows with five dots, each
#   .###.  ####.       "#" or ".", under every label
#   0041:A = 0410      look-alikes, which borrow the drawing on the left
#
# A label is a code point in four or five upper-case hex digits. A colon and
# the character may follow; they help the reader, and are ignored.
#
# The output has one line for each character, sorted by code point:
#
#   { CODE_POINT, { ROW_0, ..., ROW_7 }, ORIGINAL },
#
# Rows run from the top, with the leftmost dot in bit 4. ORIGINAL is the code
# point that the rows were drawn for, and differs only for a look-alike. The
# includer declares the structure and the array.

function fail(where, message)
{
	print where ": " message | "cat >&2"
	failed = 1
	exit 1
}

function here()
{
	return FILENAME ":" FNR
}

function name(code_point)
{
	return sprintf("%04X", code_point)
}

# The value of @text as a number written in @digits, or -1.
function number(text, digits,    i, digit, value)
{
	for (i = 1; i <= length(text); i++) {
		digit = index(digits, substr(text, i, 1))
		if (!digit)
			return -1
		value = value * length(digits) + digit - 1
	}
	return value
}

function parse_label(label,    hex, value)
{
	hex = index(label, ":") ? substr(label, 1, index(label, ":") - 1) : label
	value = number(hex, "0123456789ABCDEF")
	if (length(hex) < 4 || length(hex) > 5 || value < 0)
		fail(here(), "\"" label "\" is not a label")
	return value
}

function define(label,    code_point)
{
	code_point = parse_label(label)
	if (code_point in defined_at)
		fail(here(), name(code_point) " is already defined at " defined_at[code_point])
	defined_at[code_point] = here()
	if (code_point > highest)
		highest = code_point
	return code_point
}

function require_whole_strip()
{
	if (rows_left)
		fail(defined_at[strip[1]], "this strip has " (ROWS - rows_left) " rows, not " ROWS)
}

function read_labels(    i)
{
	for (i = 1; i <= NF; i++) {
		strip[i] = define($i)
		original[strip[i]] = strip[i]
	}
	strip_length = NF
	rows_left = ROWS
}

function read_row(    i, dots)
{
	if (!rows_left)
		fail(here(), "this row belongs to no strip")
	if (NF != strip_length)
		fail(here(), "this row has " NF " glyphs, not " strip_length)
	rows_left--
	for (i = 1; i <= NF; i++) {
		dots = number($i, ".#")
		if (length($i) != COLUMNS || dots < 0)
			fail(here(), "\"" $i "\" in " name(strip[i]) " is not " COLUMNS " dots")
		rows[strip[i]] = rows[strip[i]] sprintf("0x%02x%s", dots, rows_left ? ", " : "")
	}
}

function read_look_alikes(    i)
{
	for (i = 3; i <= NF; i++)
		original[define($i)] = parse_label($1)
}

# Characters with the same dots must be declared as look-alikes, so that they
# can share a CGRAM slot or a ROM code.
function check(code_point,    drawn)
{
	drawn = original[code_point]
	if (!(drawn in rows))
		fail(defined_at[code_point], name(drawn) " has no drawing to lend")
	if (drawn != code_point)
		return
	if (rows[drawn] in owner)
		fail(defined_at[drawn], name(drawn) " has the dots of " \
		     name(owner[rows[drawn]]) ": make it a look-alike")
	owner[rows[drawn]] = drawn
}

BEGIN {
	ROWS = 8
	COLUMNS = 5
}

FNR == 1		{ require_whole_strip() }
NF == 0 || $1 == "#"	{ next }
/^[ \t]*[.#]/		{ read_row(); next }
			{ require_whole_strip() }
$2 == "="		{ read_look_alikes(); next }
			{ read_labels() }

END {
	if (failed)
		exit 1
	require_whole_strip()

	# POSIX awk has no sort, so visit every code point in order.
	for (point = 0; point <= highest; point++) {
		if (point in original) {
			check(point)
			sorted[++count] = point
		}
	}

	print "/* Generated from text art by table.awk. */"
	for (line = 1; line <= count; line++) {
		point = sorted[line]
		printf "{ 0x%04x, { %s }, 0x%04x },\n", point, rows[original[point]], original[point]
	}
}

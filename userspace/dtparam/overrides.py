#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Apply an overlay's parameters as the Raspberry Pi firmware does.

The result is a plain overlay for fdtoverlay or the kernel. It has no
parameters, no dormant fragments, no fragments that target the overlay itself,
and no symbols, which would clash when it is loaded twice.

Strings, 32-bit cells, flags, fragment switches, and literals and lookups in
text are understood. Any other kind of override is refused.
"""

import argparse
import re
import sys
from pathlib import Path
from typing import Iterable, Iterator

import fdt

_ACTIVE, _DORMANT = "__overlay__", "__dormant__"
_WORDS = {"y": 1, "yes": 1, "on": 1, "true": 1,
          "n": 0, "no": 0, "off": 0, "false": 0}
_ESCAPES = dict(zip(b"abfnrtv\\'\"", b"\a\b\f\n\r\t\v\\'\""))
_LONGEST_VALUE = 255

_TARGET = re.compile(r"""(?P<name>[\w,+-]+)
                         (?: :(?P<offset>\d+) | (?P<flag>\?) )?
                         (?: =(?P<literal>.+) | \{(?P<table>.+)\} )?""", re.X)
_TABLE_ENTRY = re.compile(r"([^=,]*)=(?:'([^']*)'|([^,]*))|([^=,]+)")


def _number(text: str) -> int:
    if text in _WORDS:
        return _WORDS[text]
    for pattern, base in (("0[xX][0-9a-fA-F]+", 16), ("0[0-7]*", 8),
                          ("[1-9][0-9]*", 10)):
        if re.fullmatch(pattern, text) and int(text, base) < 1 << 32:
            return int(text, base)
    raise ValueError(f"'{text}' is not a 32-bit number")


def _string(text: str) -> bytes:
    def unescape(match: re.Match[bytes]) -> bytes:
        hexadecimal, octal, letter = match.groups()
        if hexadecimal or octal:
            return bytes([int(hexadecimal or octal, 16 if hexadecimal else 8)])
        if not letter or letter[0] not in _ESCAPES:
            raise ValueError(f"'{text}' has an unknown escape")
        return bytes([_ESCAPES[letter[0]]])

    return re.sub(rb"\\(?:x([0-9a-fA-F]{2})|([0-7]{1,3})|(.?))", unescape,
                  text.encode()) + b"\0"


def _entries(table: str) -> dict[str, str]:
    """Read a lookup table. The empty key holds the default."""
    return {key or alone: quoted or plain or alone
            for key, quoted, plain, alone in _TABLE_ENTRY.findall(table)}


def _look_up(table: str, key: str) -> str:
    entries = _entries(table)
    value = entries.get(key, entries.get(""))
    if value is None:
        raise ValueError(f"'{key}' is not one of {', '.join(entries)}")
    return value


class Overlay:
    """An editable overlay, whose fixups are rebuilt to match the edits."""

    def __init__(self, blob: bytes) -> None:
        self._root = fdt.parse(blob)
        self._nodes = self._root.phandles()
        # For each node and property: the label that the phandle at each offset
        # refers to, or None if the phandle is of a node in this overlay.
        self._references: dict[tuple[fdt.Node, str], dict[int, str | None]]
        self._references = {}
        self._read_fixups()
        self._detach("__symbols__")
        self.parameters = self._detach("__overrides__").properties

    def choices(self, parameter: str) -> list[str]:
        """List the values that a parameter's lookup tables name."""
        return list({key: None for _, target in self._targets(parameter)
                     for table in re.findall(r"\{(.*)\}", target)
                     for key in _entries(table) if key})

    def set(self, parameter: str, value: str) -> None:
        if parameter not in self.parameters:
            raise ValueError("no such parameter")
        if len(value.encode()) > _LONGEST_VALUE:
            raise ValueError(f"longer than {_LONGEST_VALUE} bytes")
        for phandle, target in self._targets(parameter):
            if phandle:
                self._write(self._nodes[phandle], target, value)
            else:
                self._switch_fragments(target, value)

    def finish(self) -> bytes:
        for fragment in list(self._root.children):
            content = fragment.child(_ACTIVE)
            target = self._own_target(fragment)
            if content and target:
                self._merge(content, target)
            if target or not content:
                self._root.children.remove(fragment)
        self._write_fixups()
        return fdt.flatten(self._root)

    def _detach(self, name: str) -> fdt.Node:
        node = self._root.make(name)
        self._root.children.remove(node)
        return node

    def _read_fixups(self) -> None:
        def note(path: str, name: str, offset: int, label: str | None) -> None:
            key = self._root.make(path), name
            self._references.setdefault(key, {})[offset] = label

        for label, places in self._detach("__fixups__").properties.items():
            for place in fdt.unpack_strings(places):
                path, name, offset = place.split(":")
                note(path, name, int(offset), label)
        for path, node in self._detach("__local_fixups__").walk():
            for name, offsets in node.properties.items():
                for cell in fdt.unpack_cells(offsets):
                    note(path, name, cell, None)

    def _write_fixups(self) -> None:
        for path, node in list(self._root.walk()):
            for name in node.properties:
                references = self._references.get((node, name), {})
                for offset, label in references.items():
                    if label:
                        fixups = self._root.make("__fixups__")
                        key = label
                        entry = fdt.pack_strings(f"{path}:{name}:{offset}")
                    else:
                        fixups = self._root.make(f"__local_fixups__{path}")
                        key = name
                        entry = fdt.pack_cells(offset)
                    earlier = fixups.properties.get(key, b"")
                    fixups.properties[key] = earlier + entry

    def _targets(self, parameter: str) -> Iterator[tuple[int, str]]:
        data = self.parameters[parameter]
        while data:
            phandle, = fdt.unpack_cells(data[:4])
            target, _, data = data[4:].partition(b"\0")
            yield phandle, target.decode()

    def _switch_fragments(self, switches: str, value: str) -> None:
        for sign, number in re.findall(r"([-+=!])(\d+)", switches):
            fragment = self._root.child(f"fragment@{number}")
            if fragment is None:
                raise ValueError(f"the overlay has no fragment {number}")
            if sign in "+-":
                active = sign == "+"
            else:
                active = bool(_number(value)) == (sign == "=")
            fragment.children[0].name = _ACTIVE if active else _DORMANT

    def _write(self, node: fdt.Node, target: str, value: str) -> None:
        match = _TARGET.fullmatch(target)
        if not match or match["name"] in ("status", "bootargs"):
            raise ValueError(f"the override '{target}' is not supported")
        name = match["name"]
        if match["table"]:
            value = _look_up(match["table"], value)
        value = match["literal"] or value

        if match["offset"]:
            self._write_cell(node, name, int(match["offset"]), _number(value))
        elif match["flag"]:
            self._write_flag(node, name, bool(_number(value)))
        elif name == "name":
            node.name = value
        else:
            node.properties[name] = _string(value)

    @staticmethod
    def _write_cell(node: fdt.Node, name: str, offset: int, cell: int) -> None:
        if name == "reg":
            # Writing "reg" also sets the unit address in the node's name,
            # even if the node has no "reg" property.
            stem, at_sign, _ = node.name.partition("@")
            if at_sign and offset == 0:
                node.name = f"{stem}@{cell:x}"
            if name not in node.properties:
                return
        old = node.properties.get(name, b"").ljust(offset, b"\0")
        node.properties[name] = (old[:offset] + fdt.pack_cells(cell)
                                 + old[offset + 4:])

    def _write_flag(self, node: fdt.Node, name: str, present: bool) -> None:
        self._references.pop((node, name), None)
        if present:
            node.properties[name] = b""
        else:
            node.properties.pop(name, None)

    def _own_target(self, fragment: fdt.Node) -> fdt.Node | None:
        """Return a fragment's target, if that is a node of this overlay."""
        if self._references.get((fragment, "target")) != {0: None}:
            return None
        return self._nodes[fdt.unpack_cells(fragment.properties["target"])[0]]

    def _merge(self, content: fdt.Node, target: fdt.Node) -> None:
        if content.children:
            raise ValueError("adding nodes to the overlay is not supported")
        for name, value in content.properties.items():
            if name != "phandle":
                target.properties[name] = value
                self._references[target, name] = self._references.get(
                    (content, name), {})


def apply(blob: bytes, settings: Iterable[str]) -> bytes:
    """Resolve an overlay. A setting is NAME=VALUE, or NAME for NAME=true."""
    overlay = Overlay(blob)
    for setting in settings:
        parameter, equals, value = setting.partition("=")
        try:
            overlay.set(parameter, value if equals else "true")
        except ValueError as error:
            raise ValueError(f"{parameter}: {error}") from None
    return overlay.finish()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", metavar="IN.dtbo", type=Path)
    parser.add_argument("result", metavar="OUT.dtbo", type=Path)
    parser.add_argument("settings", metavar="param[=value]", nargs="*")
    args = parser.parse_args()
    try:
        args.result.write_bytes(apply(args.source.read_bytes(), args.settings))
    except (OSError, ValueError) as error:
        sys.exit(f"{parser.prog}: {error}")


if __name__ == "__main__":
    main()

# SPDX-License-Identifier: GPL-2.0-only
"""Flattened device trees, read into nodes that can be edited and written."""

import struct
from dataclasses import dataclass, field
from typing import Iterator

_MAGIC = 0xD00DFEED
_BEGIN_NODE, _END_NODE, _PROPERTY, _NOP, _END = 1, 2, 3, 4, 9
_HEADER_SIZE = 40
_NO_RESERVATIONS = bytes(16)


def pack_cells(*cells: int) -> bytes:
    return struct.pack(f">{len(cells)}I", *cells)


def unpack_cells(data: bytes) -> list[int]:
    return [cell for cell, in struct.iter_unpack(">I", data)]


def pack_strings(*strings: str) -> bytes:
    return b"".join(string.encode() + b"\0" for string in strings)


def unpack_strings(data: bytes) -> list[str]:
    return data.decode().split("\0")[:-1]


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        return next((n for n in self.children if n.name == name), None)

    def make(self, path: str) -> "Node":
        """Return the descendant at a path, creating any missing nodes."""
        node = self
        for name in filter(None, path.split("/")):
            child = node.child(name)
            if child is None:
                child = Node(name)
                node.children.append(child)
            node = child
        return node

    def walk(self, path: str = "") -> Iterator[tuple[str, "Node"]]:
        """Yield the path and node of this node and of each descendant."""
        yield path or "/", self
        for child in self.children:
            yield from child.walk(f"{path}/{child.name}")

    def phandles(self) -> dict[int, "Node"]:
        return {unpack_cells(node.properties["phandle"])[0]: node
                for _, node in self.walk() if "phandle" in node.properties}


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 4)


def parse(blob: bytes) -> Node:
    if len(blob) < _HEADER_SIZE or not blob.startswith(pack_cells(_MAGIC)):
        raise ValueError("not a flattened device tree")
    size, at, names = unpack_cells(blob[4:16])
    if size > len(blob):
        raise ValueError("the device tree is cut short")

    def take(length: int) -> bytes:
        nonlocal at
        data = blob[at:at + length]
        at += len(_padded(data))
        return data

    def string(start: int) -> bytes:
        return blob[start:blob.index(0, start)]

    stack = [Node("")]
    while (token := unpack_cells(take(4))[0]) != _END:
        if token == _BEGIN_NODE:
            node = Node(take(len(string(at)) + 1)[:-1].decode())
            stack[-1].children.append(node)
            stack.append(node)
        elif token == _END_NODE:
            stack.pop()
        elif token == _PROPERTY:
            length, name = unpack_cells(take(8))
            stack[-1].properties[string(names + name).decode()] = take(length)
        elif token != _NOP:
            raise ValueError(f"unknown token {token} in the device tree")
    return stack[0].children[0]


def flatten(root: Node) -> bytes:
    names = bytearray()

    def emit(node: Node) -> Iterator[bytes]:
        yield pack_cells(_BEGIN_NODE) + _padded(pack_strings(node.name))
        for name, value in node.properties.items():
            yield pack_cells(_PROPERTY, len(value), len(names))
            yield _padded(value)
            names.extend(pack_strings(name))
        for child in node.children:
            yield from emit(child)
        yield pack_cells(_END_NODE)

    nodes = b"".join(emit(root)) + pack_cells(_END)
    nodes_at = _HEADER_SIZE + len(_NO_RESERVATIONS)
    names_at = nodes_at + len(nodes)
    version, oldest_compatible, boot_cpu = 17, 16, 0
    header = pack_cells(_MAGIC, names_at + len(names), nodes_at, names_at,
                        _HEADER_SIZE, version, oldest_compatible, boot_cpu,
                        len(names), len(nodes))
    return header + _NO_RESERVATIONS + nodes + names

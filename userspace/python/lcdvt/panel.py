# SPDX-License-Identifier: GPL-2.0-only
"""A panel: pages, fields, glyphs, the light and pop-ups."""

import contextlib
import copy
import os
import re
import threading
import unicodedata
from collections.abc import Iterator, Sequence
from typing import Literal

from . import escapes, link

ESCAPE = re.compile(r"\x1b(\[[0-?]*[ -/]*[@-~]|[]PX^_][^\a\x1b]*\a?|[ -/]*.)")
SPACING_MARKS = {"\u3099": "\u309b", "\u309a": "\u309c"}
# BEGIN saves the cursor, then resets modes that another program may have set.
BEGIN = "\0337\033%G\033[?6l\033[4l\033(B\017\033[m"
END = "\0338"
LONGEST_LIGHT_SECONDS = 86400


def to_cells(value: object) -> str:
    """Return value as one character per cell, without escapes or controls."""
    text = str(value)
    if text.isascii() and text.isprintable():
        return text
    cells = ""
    for letter in unicodedata.normalize("NFC", ESCAPE.sub("", text)):
        parts = unicodedata.normalize("NFD", letter)
        if parts[-1] in SPACING_MARKS:
            cells += parts[:-1] + SPACING_MARKS[parts[-1]]
        elif letter in "\t\n":
            cells += " "
        elif unicodedata.category(letter) not in ("Cc", "Cf", "Me", "Mn"):
            cells += letter
    return cells


def check(name: str, value: int, least: int, most: int) -> None:
    if not least <= value <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {value}")


class Panel:
    """A panel, chosen by the path of its node or its label; else the first.

    Rows and columns count from 0. Methods return before the panel has been
    updated; wait() waits for the update. Threads may share one Panel.
    """

    def __init__(self, name: str | os.PathLike[str] = "") -> None:
        self._link = link.connect(os.fspath(name))
        self._lock = threading.RLock()
        self.columns, self.rows, self.model, self.rom, self.label = \
            self._link.info

    def __enter__(self) -> "Panel":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the connection. The text stays on the panel."""
        with self._lock:
            self._link.close()

    def send_escapes(self, text: str) -> None:
        """Write text to the terminal unchanged, escape sequences included."""
        with self._lock:
            self._link.write(text.encode(errors="replace"))

    def wait(self) -> None:
        """Return once the panel shows all that has been written."""
        with self._lock:
            self._link.wait()

    def show(self, *rows: object) -> None:
        """Replace the page, with one row an argument. Long rows are cut."""
        check("the number of rows", len(rows), 0, self.rows)
        padded = (*rows, *[""] * (self.rows - len(rows)))
        # Deleting characters also removes the hidden part of a scrolling row.
        self.send_escapes(BEGIN + "".join(
            f"\033[{number}H\033[256P{to_cells(row)[:self.columns]}"
            for number, row in enumerate(padded, 1)) + END)

    def clear(self) -> None:
        self.show()

    def put(self, text: object, row: int = 0, column: int = 0,
            width: int | None = None,
            align: Literal["left", "center", "right"] = "left") -> None:
        """Replace a field. Without a width, the field ends with the row."""
        check("row", row, 0, self.rows - 1)
        check("column", column, 0, self.columns - 1)
        width = self.columns - column if width is None else width
        check("width", width, 1, self.columns - column)
        mark = {"left": "<", "center": "^", "right": ">"}.get(align)
        if not mark:
            raise ValueError(f"align is left, center or right, not {align!r}")
        self.send_escapes(f"{BEGIN}\033[{row + 1};{column + 1}H"
                          f"{to_cells(text):{mark}{width}.{width}}{END}")

    def define_glyph(self, character: str, rows: Sequence[int | str]) -> None:
        """Define a character's dots. Each row is a number, or as ".#.#."."""
        if len(character) != 1 or not to_cells(character):
            raise ValueError(f"{character!r} is not one printable character")
        check("the number of a glyph's rows", len(rows), 1, 16)
        dots = bytearray()
        for row in rows:
            if isinstance(row, str):
                if not re.fullmatch("[.#]{5}", row):
                    raise ValueError(f'{row!r} is not a row such as ".###."')
                row = int(row.replace(".", "0").replace("#", "1"), 2)
            check("a glyph's row", row, 0, 31)
            dots.append(row)
        self.send_escapes(escapes.glyph(ord(character), dots))

    def light(self, on: bool = True) -> None:
        self.send_escapes(escapes.switch(on, escapes.BACKLIGHT))

    def light_for(self, seconds: float) -> None:
        """Switch the light on now, and off after the given time."""
        ms = round(seconds * 1000)
        check("the time in milliseconds", ms, 0, LONGEST_LIGHT_SECONDS * 1000)
        self.send_escapes(escapes.timed_light(ms))

    def set_color(self, red: float, green: float, blue: float) -> None:
        """Give an RGB light its colour. Each level is from 0 to 1."""
        if not all(0 <= level <= 1 for level in (red, green, blue)):
            raise ValueError("each level of a colour must be from 0 to 1")
        folder = self._link.leds() if isinstance(self._link, link.Node) else ""
        if not folder:
            raise NotImplementedError(
                "set_color needs the driver, and a light that has colours")
        for name, level in ("red", red), ("green", green), ("blue", blue):
            led = next(f"{folder}/{led}" for led in sorted(os.listdir(folder))
                       if led.startswith(f"{name}:backlight"))
            most = int(link.read_line(f"{led}/max_brightness"))
            with open(f"{led}/brightness", "w") as file:
                file.write(str(round(level * most)))

    @contextlib.contextmanager
    def popup(self, *rows: object) -> Iterator["Panel"]:
        """Cover the page with a lit pop-up for the length of a "with" block.

        The block gets a Panel that writes to the pop-up. Text written to
        this Panel meanwhile shows once the pop-up has closed.
        """
        check("the number of rows", len(rows), 0, self.rows)
        front = copy.copy(self)
        front._link, front._lock = self._link.open_another(), threading.RLock()
        with front:
            front.send_escapes(escapes.switch(
                True, escapes.POPUP, escapes.LIT_POPUP, escapes.HOLD))
            front.show(*rows)
            front.send_escapes(escapes.switch(False, escapes.HOLD))
            yield front

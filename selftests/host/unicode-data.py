#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""The character tables against Python's Unicode data, and the art's parser."""

import ctypes
import re
import subprocess
import tempfile
import unicodedata
import unittest
from pathlib import Path

import tap

ROOT = Path(__file__).resolve().parents[2]
CORE = ROOT / "driver/core/text"
CORE_ART = sorted(CORE.glob("font/*.txt"))
MODEL_ART = sorted(ROOT.glob("userspace/model/font/*.txt"))
ROMS = b"a00 a02 european cyrillic st7036 us2066-a us2066-b us2066-c".split()


def make_table(files, folder=None):
    return subprocess.run(["awk", "-f", CORE / "font/table.awk", *files],
                          cwd=folder, capture_output=True, text=True)


def drawn(files):
    lines = re.findall(r"^{ (\w+),", make_table(files).stdout, re.M)
    return {int(point, 16) for point in lines}


class StandIn(ctypes.Structure):
    _fields_ = ("code_point", ctypes.c_uint32), ("loss", ctypes.c_uint32)


def load_core():
    names = "accent.c", "font.c", "kana.c", "rom.c", "stand-in.c", "width.c"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "font-table.h").write_text(make_table(CORE_ART).stdout)
        subprocess.run(["cc", "-shared", "-fPIC", "-I.", "-o", "core.so",
                        f"-I{CORE.parent.parent}",
                        *(CORE / name for name in names)],
                       cwd=folder, check=True)
        library = ctypes.CDLL(f"{folder}/core.so")
    library.lcdvt_unicode_is_zero_width.restype = ctypes.c_bool
    library.lcdvt_rom_find.restype = ctypes.c_void_p
    library.lcdvt_rom_code.argtypes = ctypes.c_void_p, ctypes.c_uint32
    library.lcdvt_unicode_stand_in.restype = StandIn
    return library


core = load_core()


def stand_in(point):
    return core.lcdvt_unicode_stand_in(point).code_point


def rom_characters(name):
    rom = core.lcdvt_rom_find(name)
    return {point for point in range(0x20000)
            if core.lcdvt_rom_code(rom, point) >= 0}


def decompose(point):
    """Return the canonical base and mark, or None."""
    parts = unicodedata.decomposition(chr(point)).split()
    if len(parts) != 2 or parts[0].startswith("<"):
        return None
    return int(parts[0], 16), int(parts[1], 16)


class Tables(unittest.TestCase):
    def test_every_letter_that_can_be_shown_composes(self):
        shown = drawn(CORE_ART + MODEL_ART) | set(range(0x1ea0, 0x1efa))
        self.assertIn(ord("é"), shown)
        for point in filter(decompose, shown):
            base, mark = decompose(point)
            self.assertEqual(core.lcdvt_unicode_compose(base, mark), point)
            parts = unicodedata.normalize("NFD", chr(point))
            self.assertIn(chr(core.lcdvt_unicode_base(point)), [
                unicodedata.normalize("NFC", parts.replace(accent, ""))
                for accent in parts[1:]])

    def test_two_marks_compose_in_either_order(self):
        for point in range(0x1ea0, 0x1efa):
            base, *marks = map(ord, unicodedata.normalize("NFD", chr(point)))
            for order in marks, marks[::-1]:
                letter = base
                for mark in order:
                    letter = core.lcdvt_unicode_compose(letter, mark)
                self.assertEqual(letter, point)

    def test_kana_split_as_they_decompose(self):
        for point in range(0x3000, 0x3200):
            plain = ctypes.c_uint32(point)
            mark = core.lcdvt_unicode_split_voicing(ctypes.byref(plain))
            if point in (0x3099, 0x309a):
                expected = 0, point + 2
            elif decompose(point) and chr(point) not in "ゞヾ":
                expected = decompose(point)[0], decompose(point)[1] + 2
            else:
                expected = point, 0
            self.assertEqual((plain.value, mark), expected)

    def test_no_composition_is_made_up(self):
        for point in filter(core.lcdvt_unicode_base, range(0x10000)):
            self.assertEqual(core.lcdvt_unicode_compose(*decompose(point)),
                             point)

    def test_zero_width_follows_the_category(self):
        visible = {0xad, *range(0x600, 0x606), 0x6dd, 0x70f, 0x890, 0x891,
                   0x8e2, 0x110bd, 0x110cd}
        invisible = {*range(0x1160, 0x1200), 0x2065, *range(0xd7b0, 0xd800),
                     *range(0x1f3fb, 0x1f400), *range(0xe0000, 0xe1000)}
        same_version = unicodedata.unidata_version == "14.0.0"
        for point in range(0x110000):
            category = unicodedata.category(chr(point))
            # Under another version, judge what has been stable since 3.2.
            if not same_version and \
               category != unicodedata.ucd_3_2_0.category(chr(point)):
                continue
            expected = point in invisible or \
                category in ("Mn", "Me", "Cf") and point not in visible
            if core.lcdvt_unicode_is_zero_width(point) != expected:
                self.fail(f"U+{point:04X}")

    def test_katakana_become_their_half_width_forms(self):
        for half in range(0xff66, 0xff9e):
            full = unicodedata.normalize("NFKC", chr(half))
            for mark in "", "\u3099", "\u309a":
                kana = unicodedata.normalize("NFC", full + mark)
                if len(kana) == 1 and kana <= "ヶ":
                    self.assertEqual(stand_in(ord(kana)), half)

    def test_the_search_reaches_every_listed_stand_in(self):
        source = (CORE / "stand-in.c").read_text(encoding="utf-8")
        pairs = re.findall(r"{ (0x\w+), (?:(0x\w+)|'\\?(.)') }", source)
        rows = re.findall(r'{ (0x\w+), (0x\w+), "(.*)" }', source)
        self.assertTrue(pairs and rows)
        for point, number, character in pairs:
            self.assertEqual(stand_in(int(point, 16)),
                             int(number, 16) if number else ord(character))
        for first, last, text in rows:
            points = range(int(first, 16), int(last, 16) + 1)
            text = re.sub(r"\\(.)", r"\1", text)
            self.assertEqual(len(text), len(points), first)
            for point, character in zip(points, text):
                if character != "$":
                    self.assertEqual(stand_in(point), ord(character))


class Art(unittest.TestCase):
    ROWS = "#....\n" + ".....\n" * 6 + "...##\n"
    GLYPH = "0041:A\n" + ROWS

    def convert(self, *texts):
        with tempfile.TemporaryDirectory() as folder:
            names = "ab"[:len(texts)]
            for name, text in zip(names, texts):
                Path(folder, name).write_text(text, encoding="utf-8")
            return make_table(names, folder)

    def test_output_is_sorted_and_look_alikes_cross_files(self):
        result = self.convert("0041 = 1F514 0030:0\n", "# A\n" + self.GLYPH)
        rows = "0x10, " + "0x00, " * 6 + "0x03"
        self.assertEqual(result.stdout.splitlines()[1:], [
            f"{{ {point}, {{ {rows} }}, 0x0041 }},"
            for point in ("0x0030", "0x0041", "0x1f514")])

    def test_a_mistake_is_refused_with_its_place(self):
        glyph, rows = self.GLYPH, self.ROWS
        for message, *texts in (
            ('a:1: "41" is not a label', "41\n" + rows),
            ('a:1: "00e9" is not a label', "00e9\n" + rows),
            ('a:2: "####" in 0041 is not 5 dots', "0041\n####\n"),
            ('a:2: "..x.." in 0041 is not 5 dots', "0041\n..x..\n"),
            ("a:2: this row has 1 glyphs, not 2", "0041 0042\n" + rows),
            ("a:10: this row belongs to no strip", glyph + ".....\n"),
            ("a:1: this strip has 1 rows, not 8", "0042\n.....\n"),
            ("a:1: this strip has 0 rows, not 8", "0042\n" + glyph),
            ("a:1: this strip has 0 rows, not 8", "0042\n", rows),
            ("b:1: 0041 is already defined at a:1", glyph, glyph),
            ("a:1: 0041 has no drawing to lend", "0041 = 0042\n"),
            ("a:10: 0042 has the dots of 0041", glyph + "0042\n" + rows),
        ):
            with self.subTest(message):
                result = self.convert(*texts)
                self.assertIn(message, result.stderr)
                self.assertEqual((result.returncode, result.stdout), (1, ""))

    def test_captions_match_their_code_points(self):
        text = "".join(path.read_text(encoding="utf-8")
                       for path in CORE_ART + MODEL_ART)
        labels = re.findall(r"\b([0-9A-F]{4,5}):(\S+)", text)
        self.assertTrue(labels)
        for point, caption in labels:
            self.assertEqual(chr(int(point, 16)), caption)

    def test_every_rom_character_has_a_drawing(self):
        points = drawn(CORE_ART + MODEL_ART)
        for name in ROMS:
            self.assertEqual(rom_characters(name) - points, set())


tap.main()

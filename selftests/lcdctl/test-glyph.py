#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""lcdctl glyph: each way to write a glyph down, and each mistake."""

from pathlib import Path

import tap
from tool import Case, as_people_save_it

HEART = [0x00, 0x0a, 0x1f, 0x1f, 0x1f, 0x0e, 0x04, 0x00]
BELL = [0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x0b]
RELEASED = Path(__file__).parent / "released"
TALL = ["--panel", "16x1", "--tall-font"]


def spelt(rows: list[int], form: str, separator: str = ", ") -> str:
    return separator.join(form.format(row) for row in rows)


def art(rows: list[int], dots: str = ".#") -> str:
    return spelt(rows, "{:05b}", "\n").translate(str.maketrans("01", dots))


SKETCH = f"""\
#include <LiquidCrystal.h>
/* RS, E,
   and the data */
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
int count = 0;

byte heart[8] = {{
  {spelt(HEART, "B{:05b}")}  // a heart
}};
const uint8_t bell[] PROGMEM =
{{ {spelt(BELL, "0x{:02X}")}, }};

void setup()
{{
  lcd.begin(16, 2);
  lcd.createChar(5, heart);
}}

void loop() {{ }}
"""


class Glyphs(Case):
    def listed(self, *options: str) -> dict[str, list[int]]:
        glyphs: dict[str, list[int]] = {}
        for line in self.rows(*options, "glyph", "list"):
            if ":" in line:
                rows = glyphs[line.split(":")[0]] = []
            elif line:
                rows.append(int(line.replace(".", "0").replace("#", "1"), 2))
        return glyphs

    def loaded(self, data: bytes | str) -> dict[str, list[int]]:
        self.forget()
        self.rows("glyph", "load", data=data)
        return self.listed()

    def test_forms_of_a_bitmap(self) -> None:
        self.hurry()
        for text in (
                art(BELL), art(BELL, "_X"), art(BELL, "-*"), art(BELL, "·█"),
                art(BELL, "01"), spelt(BELL, "{:02x}", " "),
                spelt(BELL, "{:02X}", ""), spelt(BELL, "0x{:x}", ","),
                spelt(BELL, "0b{:08b}"), "{" + spelt(BELL, "{}") + "}",
                "byte b[] = {" + spelt(BELL, "B{:05b}", ",\n") + "};",
                "b = bytearray([" + spelt(BELL, "0x{:02x}") + "])  # a bell",
                "b = (\n" + spelt(BELL, "0b{:05b}", ",\n") + "\n)"):
            self.forget()
            self.rows("glyph", "define", "--", "♥", *text.split(" "))
            self.rows("glyph", "define", "slot3", data=text)
            self.assertEqual(self.listed(), {"U+2665": BELL, "slot3": BELL})

    def test_seven_rows_and_tall_glyphs(self) -> None:
        self.assertEqual(self.loaded(art(HEART[:7])), {"slot0": HEART})
        self.forget()
        self.rows(*TALL, "glyph", "load", data=art(BELL + [1, 2, 3]))
        self.assertEqual(self.listed(*TALL), {"slot0": BELL + [1, 2, 3]})

    def test_glyph_reaches_the_glass(self) -> None:
        self.assertEqual(self.rows("write", "☃"), ["?", ""])
        self.assertEqual(self.rows("glyph", "define", "☃", art(BELL)),
                         ["☃", ""])
        self.assertEqual(self.rows("glyph", "delete", "U+2603"), ["?", ""])

    def test_whole_sketch(self) -> None:
        self.assertEqual(self.loaded(SKETCH), {"slot5": HEART})

    def test_files_of_the_first_release(self) -> None:
        """Each .list is what it printed, after loading the .txt if any."""
        self.hurry()
        lists = sorted(RELEASED.glob("glyphs-*.list"))
        self.assertTrue(lists)
        for listing in lists:
            panel = TALL if "tall" in listing.name else []
            for path in RELEASED.glob(listing.stem + ".*"):
                self.forget()
                self.rows(*panel, "glyph", "load", path)
                self.assertEqual(self.call(*panel, "glyph", "list").stdout,
                                 listing.read_bytes(), path.name)

    def test_other_formats_are_named(self) -> None:
        self.hurry()
        for cause, data in (
                ("a PNG picture", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"),
                ("a GIF picture", b"GIF89a\5\0\x08\0\x80\0\0"),
                ("a JPEG picture", b"\xff\xd8\xff\xe0\0\x10JFIF\0"),
                ("a BMP picture", b"BM\x5e\0\0\0\0\0\0\0\x3e\0"),
                ('"P1" is not a row', b"P1\n5 8\n0 1 1 1 0\n"),
                ("is not a row", b'<svg width="5" height="8"/>\n')):
            errors = self.refused(1, cause, "glyph", "load", data=data)
            self.assertIn("text art, hexadecimal rows, or C, C++ or", errors)
            self.assertEqual(errors.count("\n"), 1, errors)

    def test_decimal_rows_need_brackets(self) -> None:
        for rows in ("14 17 17 31 17 17 17 0", "4,14,14,14,31,0,4,0"):
            self.refused(1, "decimal rows go in brackets, as in {14, ",
                         "glyph", "load", data=rows)

    def test_array_of_arrays(self) -> None:
        self.assertEqual(
            self.loaded("byte all[2][8] = {{%s},\n{%s}};"
                        % (spelt(HEART, "{}"), spelt(BELL, "{}"))),
            {"slot0": HEART, "slot1": BELL})

    def test_variants_give_the_same_glyphs(self) -> None:
        self.hurry()
        text = (f"# icons\nU+20ac:\n{art(HEART, '.x')}\n"
                f"slot1: {spelt(BELL, '0x{:02x}')}\n"
                f"☃:\nbyte a[] = {{{spelt(BELL, '0b{:05b}')}}};\n")
        variants = as_people_save_it(text) | {
            "upper case": text.upper().encode(),
            "lower case": text.lower().encode(),
            "blank lines": ("\n" + text.replace("\n", "\n\n")).encode(),
            "spaces": text.replace("\n", " \n\t").encode(),
            "cr": text.replace("\n", "\r").encode(),
        }
        for name, data in variants.items():
            self.assertEqual(self.loaded(data), {
                "U+20AC": HEART, "slot1": BELL, "U+2603": BELL}, name)

    def test_list_can_be_loaded(self) -> None:
        self.hurry()
        for name in ("#", ":", "/", "*", "U+20", "slot7", "🔔", "❤\ufe0f"):
            self.rows("glyph", "define", name, art(BELL))
        before = self.listed()
        self.assertEqual(len(before), 8)
        self.assertEqual(self.loaded(self.call("glyph", "list").stdout),
                         before)

    def test_files_and_their_encoding(self) -> None:
        for name, rows in (("ä", HEART), ("ö", BELL)):
            (self.folder / name).write_text(f"{name}:\n{art(rows)}", "cp1252")
        self.rows("glyph", "load", "--encoding", "cp1252",
                  self.folder / "ä", self.folder / "ö")
        self.assertEqual(self.listed(), {"U+00E4": HEART, "U+00F6": BELL})
        self.refused(1, "--encoding", "glyph", "load", self.folder / "ä")
        self.refused(1, "none: No such", "glyph", "load", self.folder / "none")

    def test_mistakes_have_their_line_and_change_nothing(self) -> None:
        self.hurry()
        good = f"a:\n{art(HEART)}\n"
        array = "{" + spelt(BELL, "{}") + "}\n"
        for line, message, text in (
                (11, "has 4 dots", "b:\n.#.#\n"),
                (11, '".#?#." is not a row', "b:\n.#?#.\n"),
                (11, "has 1 dots", "b:\n# # #\n"),
                (10, "has 6 rows", f"b:\n{art(BELL[:6])}\n"),
                (10, "has 16 rows", f"b:\n{art(BELL + BELL)}\n"),
                (10, "has 0 rows", "b:\n"),
                (10, "in hexadecimal", "b: 31\n"),
                (10, '"4" is not a row', "b: 4,14,14\n"),
                (10, "at most 31", "b: {32}\n"),
                (10, '"010" is not a row', "b: {010}\n"),
                (10, "one character", "heart:\n"),
                (10, "takes no cell", "U+0301:\n"),
                (10, "U+0061 is defined twice", good),
                (10, "closes nothing", "b: 00]\n"),
                (11, "ends inside an array", "b: {1,\n2\n"),
                (10, "ends inside a comment", "/* b:\n"),
                (18, "no slot is left", array * 9)):
            errors = self.refused(1, message, "glyph", "load",
                                  data=good + text)
            self.assertIn(f"standard input:{line}: ", errors)
        self.refused(1, "has no glyph", "glyph", "load", data="// empty\n")
        self.refused(1, "is not text", "glyph", "load", data=b"\x89PNG\0")
        self.refused(1, "1048576 bytes", "glyph", "load", data="\n" * 2**21)
        self.refused(1, "has 1 dots", "glyph", "load", data="# " * 2**19)
        self.refused(1, "second glyph", "glyph", "define", "a", array * 2)
        self.assertEqual(self.listed(), {})

    def test_limit(self) -> None:
        def many(first: int, count: int) -> str:
            return "".join(f"U+{code:X}:\n{art(BELL)}\n"
                           for code in range(first, first + count))

        self.refused(1, "more than 128", "glyph", "load",
                     data=many(0x4e00, 129))
        self.rows("glyph", "load", data=many(0x4e00, 127))
        self.refused(1, "129 glyphs", "glyph", "load", data=many(0x100, 2))
        self.rows("glyph", "load", data=many(0x4e00, 128))
        self.assertEqual(list(self.listed())[0], "U+4E00")

    def test_delete(self) -> None:
        self.loaded("".join(f"{name}:\n{art(BELL)}\n" for name in "abc"))
        self.refused(1, "z has no glyph", "glyph", "delete", "a", "z")
        self.rows("glyph", "delete", "b")
        self.assertEqual(list(self.listed()), ["U+0061", "U+0063"])
        self.rows("glyph", "delete", "--all")
        self.assertEqual(self.listed(), {})

    def test_usage(self) -> None:
        self.hurry()
        for message, words in (
                ("define, load, list or delete", ""),
                ("needs a NAME", "define"),
                ("slot0 to slot7 for a slot", "define 0 00"),
                ("one character", "define slot8 00"),
                ("takes no cell", "define U+D800 00"),
                ("more than glyph list", "list all"),
                ("--all is for", "list --all"),
                ("either NAMEs or --all", "delete"),
                ("either NAMEs or --all", "delete a --all")):
            self.refused(2, message, "glyph", *words.split())


tap.main()

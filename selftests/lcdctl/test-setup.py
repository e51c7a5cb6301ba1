#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The line that lcdctl setup makes from options, and the file that gets it."""

import os
import re
from pathlib import Path

import fdt
import overrides
import tap
from tool import Case

LINE = "dtoverlay=lcdvt-i2c,addr=0x27,display_width=20,display_height=4\n"
PANEL = "--i2c", "1", "--panel", "20x4"


class Setup(Case):
    def setUp(self) -> None:
        super().setUp()
        self.hurry()
        self.config = self.folder / "config.txt"
        self.options = ["setup", "--try=off", "--config", str(self.config)]

    def saved(self, old: str, *words: str) -> str:
        self.config.write_bytes(old.encode())
        self.rows("--save", *(words or PANEL))
        return self.config.read_bytes().decode()

    def test_each_option_reaches_the_overlay(self) -> None:
        for words, line in (
                ("--gpio --panel 16x2", "lcdvt"),
                ("--gpio --panel 40x4 --pin-rs 09",
                 "lcdvt,pin_rs=9,pin_en2=16,display_width=40,"
                 "display_height=4"),
                ("--gpio --panel c1601b --pin-bl 12 --bl-active-low",
                 "lcdvt,pin_bl=12,bl_active_low,model=c1601b"),
                ("--gpio --panel 16x1 --tall-font --pulse 5000 --repair 1.5",
                 "lcdvt,display_height=1,tall_font,pulse=5000,repair=1500"),
                ("--gpio --panel 1602 --oscillator 0.27MHz --pulse 5us "
                 "--repair 2min --long-lines Scroll",
                 "lcdvt,oscillator=270000,pulse=5000,repair=120000,"
                 "long_lines=scroll"),
                ("--gpio --panel 16x4 --buffer-width 20 --oscillator 270000",
                 "lcdvt,display_height=4,buffer_width=20,oscillator=270000"),
                ("--i2c 3 --pcf8574a --panel ws0010:16x2 --rom cyrillic",
                 "lcdvt-i2c,addr=0x3f,i2c_bus=3,model=ws0010,rom=cyrillic"),
                ("--i2c 1 --adafruit --panel 16x2 --pin-rw 0 --read-back",
                 "lcdvt-i2c,adafruit,addr=0x20,pin_rw=0,read_back"),
                ("--gpio --panel wd-c2401p --contrast 5",
                 "lcdvt,model=wd-c2401p,contrast=5"),
                ("--i2c 1 --panel LCD2004",
                 "lcdvt-i2c,addr=0x27,display_width=20,display_height=4"),
                ("--i2c 3 --panel lcd1602-rgb",
                 "lcdvt-i2c-port,lcd1602-rgb,addr=0x3e,i2c_bus=3"),
                ("--i2c 1 --panel st7032:8x2 --volts 5 --contrast 40 "
                 "--glyph-slots 0",
                 "lcdvt-i2c-port,model=st7032,addr=0x3e,display_width=8,"
                 "volts=5,contrast=40,glyph_slots=0"),
                ("--i2c /dev/i2c-1 --panel rw1063:20x2",
                 "lcdvt-rw1063-i2c,addr=0x3c,display_width=20")):
            with self.subTest(words):
                self.assertEqual(self.saved("", *words.split()),
                                 f"dtoverlay={line}\n")
                name, *settings = line.split(",")
                blob = Path(f"build/overlays/{name}.dtbo").read_bytes()
                self.assertTrue(fdt.parse(overrides.apply(blob, settings)))

    def test_the_firmware_cuts_no_line(self) -> None:
        words = ("--gpio --panel ws0010:20x4 --rom cyrillic --pin-rs 25 "
                 "--pin-en 24 --pin-d4 23 --pin-d5 17 --pin-d6 18 --pin-d7 22")
        text = self.saved("", *words.split())
        self.assertRegex(text, r"\Adtoverlay=.{,88}\ndtparam=.{,90}\n\Z")
        self.assertEqual(len(re.findall("[,=](pin_|display|model|rom)", text)),
                         10)
        self.assertEqual(self.saved(text, *words.split()), text)

    def test_a_line_that_the_user_has_made_too_long_is_split(self):
        label = "label=" + "x" * 40
        old = f"{LINE.strip()},{label}\n"
        self.assertEqual(self.saved(old), f"#{old}{LINE}dtparam={label}\n")

    def test_the_rest_of_the_file_stays_as_it_was_saved(self) -> None:
        crlf = LINE.replace("\n", "\r\n")
        for old, added in (
                ("a=1\n", LINE),
                ("a=1", "\n" + LINE),
                ("\ufeff# é\r\na=1\r\n", crlf),
                ("[pi4]\na=1\n", "[all]\n" + LINE),
                ("[cm4]\na=1\n\n[all]\n", LINE),
                ("[pi5]\n" + LINE, "[all]\n" + LINE),
                ("#" + LINE, LINE),
                ("dtoverlay=lcdvt\ndtoverlay=lcdvt-i2c,pcf8574a\n", LINE),
                ("dtoverlay=lcdvt-i2c,i2c_bus=3\n", LINE),
                ("dtoverlay=i2c-sensor,addr=0x27\n", LINE),
                (LINE, ""),
                ("\ufeff" + crlf, ""),
                (" " + LINE.strip(), ""),
                (LINE + "dtparam=label=front\na=1", "")):
            with self.subTest(old):
                self.assertEqual(self.saved(old), old + added)

    def test_an_earlier_line_for_the_panel_becomes_a_comment(self) -> None:
        text = self.saved(
            "dtoverlay=lcdvt-i2c,mjkdz,label=front\n# size\ndtparam=spi=on\n"
            "dtparam=display_width=8,i2c_arm_baudrate=50000\n"
            "dtoverlay=lcdvt-i2c,addr=39")
        self.assertEqual(
            text,
            "#dtoverlay=lcdvt-i2c,mjkdz,label=front\n" + LINE.strip() +
            ",label=front\n# size\ndtparam=spi=on\n"
            "#dtparam=display_width=8,i2c_arm_baudrate=50000\n"
            "dtparam=i2c_arm_baudrate=50000\n#dtoverlay=lcdvt-i2c,addr=39\n")
        self.assertEqual(self.saved(text), text)

    def test_a_switched_backlight_carries_over(self) -> None:
        old = "dtoverlay=lcdvt,pin_bl=18,bl_active_low,rom=a02,pulse=900\n"
        self.assertEqual(
            self.saved(old, "--gpio", "--panel", "16x2", "--pulse", "5000"),
            f"#{old}dtoverlay=lcdvt,pulse=5000,pin_bl=18,bl_active_low\n")

    def test_a_line_for_some_boards_is_pointed_out(self) -> None:
        self.config.write_text("[pi4]\ndtoverlay=lcdvt-i2c,split_row\n")
        self.assertIn("[section]", "".join(self.rows(*PANEL)))

    def files(self, texts):
        """What setup makes of config.txt and the files beside it."""
        for path in self.folder.iterdir():
            path.unlink()
        for name, text in texts.items():
            (self.folder / name).write_text(text)
        self.rows("--save", *PANEL)
        return {path.name: path.read_text() for path in self.folder.iterdir()
                if path.suffix == ".txt"
                and path.read_text() != texts.get(path.name)}

    def test_the_line_counts_everywhere_and_once_with_includes(self):
        main, old = "include a.txt\n", "dtoverlay=lcdvt-i2c\n"
        for texts, changed in (
                ({"a.txt": "[pi5]\nx=1\n"},
                 {"config.txt": main + "[all]\n" + LINE}),
                ({"a.txt": LINE}, {}),
                ({"a.txt": old}, {"a.txt": "#" + old + LINE}),
                ({"a.txt": "include b.txt\n", "b.txt": LINE}, {}),
                ({"a.txt": LINE, "config.txt": main + LINE},
                 {"config.txt": main + "#" + LINE}),
                ({"a.txt": "[all]\n" + LINE, "config.txt": "[pi4]\n" + main},
                 {"config.txt": "[pi4]\n" + main + "[all]\n" + LINE}),
                ({"a.txt": "include config.txt\n"},
                 {"config.txt": main + LINE}),
                ({}, {"config.txt": main + LINE})):
            with self.subTest(texts):
                self.assertEqual(self.files({"config.txt": main} | texts),
                                 changed)

    def test_a_file_that_says_not_to_edit_it_is_left_alone(self):
        main = ("### DO NOT EDIT THIS FILE ###\ninclude system.txt\n"
                "include userconfig.txt\n")
        self.assertEqual(
            self.files({"config.txt": main, "system.txt": "[pi5]\n[all]\n"}),
            {"userconfig.txt": LINE})
        self.assertEqual(
            self.files({"config.txt": "# Do not modify\ninclude usercfg.txt",
                        "usercfg.txt": "[pi4]\na=1"}),
            {"usercfg.txt": "[pi4]\na=1\n[all]\n" + LINE})

    def test_where_the_firmware_looks_for_overlays(self):
        ubuntu = "[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n"
        for folder in "current/overlays", "next/overlays", "bare":
            (self.folder / folder).mkdir(parents=True)
        for name in "current/overlays/README", "next/overlays/README":
            (self.folder / name).touch()
        (self.folder / "more.txt").write_text("overlay_prefix=dt/x-\r\n")
        for text, paths in (
                ("", ["overlays/"]),
                (ubuntu, ["current/overlays/"]),
                (ubuntu.replace("new", "next"),
                 ["current/overlays/", "next/overlays/"]),
                ("os_prefix=bare/\n", ["overlays/"]),
                ("#os_prefix=current/\nupstream_kernel=1\n", ["overlays/"]),
                ("include more.txt\n", ["dt/x-"]),
                ("[pi5]\ninclude more.txt\n", ["overlays/", "dt/x-"])):
            self.config.write_text(text)
            self.assertEqual(self.rows("--where"),
                             [f"{self.folder}/{path}" for path in paths], text)

    def test_a_typo_gets_a_hint(self):
        self.assertIn("Please type y", "".join(self.rows(*PANEL, data="u\n")))

    def test_no_table_invites_five_volts_on_a_gpio(self) -> None:
        for panel in "40x4", "hd66717":
            said = "\n".join(self.rows("--gpio", "--panel", panel))
            self.assertRegex(said, r"\n +VDD +5 V")
            self.assertNotRegex(said, r"\n +\d+ ")
        self.assertIn("two-way", "".join(self.rows(
            *"--gpio --panel c1601b --pin-rw 12 --read-back".split())))

    def test_no_backup_is_overwritten(self) -> None:
        self.saved("first\n")
        self.config.chmod(0o640)
        self.saved("second\n")
        self.rows("--save", *PANEL)
        self.assertEqual(
            {path.name: path.read_text() for path in self.folder.iterdir()},
            {"config.txt": "second\n" + LINE,
             "config.txt.bak": "first\n", "config.txt.bak2": "second\n",
             "config.txt.before-lcdvt": "first\n",
             "config.txt.before-lcdvt2": "second\n"})
        self.assertEqual(self.config.stat().st_mode & 0o777, 0o640)

    def test_a_link_stays_a_link(self) -> None:
        real = self.folder / "real"
        real.touch()
        self.config.symlink_to(real)
        self.saved("a=1\n")
        self.assertEqual(real.read_text(), "a=1\n" + LINE)

    def test_only_a_yes_saves(self) -> None:
        for typed in ("", "\n", "no\n", "maybe\nN\ny\n", "yes please\n"):
            self.rows(*PANEL, data=typed)
            self.rows("--save=off", *PANEL, data="y\n")
            self.assertEqual(os.listdir(self.folder), [], typed)
        self.rows(*PANEL, data="what?\n Yes \r\n")
        self.assertEqual(self.config.read_text(), LINE)

    def test_refusals_lose_nothing(self) -> None:
        for data, message in (("a=1\n".encode("utf-16"), "UTF-16"),
                              (b"#" * (1 << 20) + b"\n", "at most 1 MiB")):
            self.config.write_bytes(data)
            self.refused(1, message, "--save", *PANEL)
            self.assertEqual(self.config.read_bytes(), data)
        self.refused(1, "No such file", "--save", *PANEL,
                     "--config", self.folder / "no" / "config.txt")
        self.refused(1, "nothing to save", "--save", *PANEL, "--i2c", "22")
        for words, message in (
                ("--gpio", "needs the size"),
                ("--panel 16x2", "needs --i2c or --gpio"),
                ("--sim --panel 16x2", "on --i2c or --gpio"),
                ("--gpio --panel 16x2 --pin-rs GPIO4", "takes a number"),
                ("--gpio --panel 16x2 --repair 0.05", "every 0.1 s"),
                ("--gpio --panel 16x2 --pin-rs 21", "both line 21"),
                ("--i2c 1 --panel rw1063:16x1 --tall-font", "tall_font"),
                ("--i2c 1 --panel 16x5", "from 1 to 4")):
            self.refused(2, message, "--save", *words.split())
        self.assertEqual(os.listdir(self.folder), ["config.txt"])


if __name__ == "__main__":
    tap.main()

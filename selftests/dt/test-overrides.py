#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""overrides.py as a command: what it writes and what it refuses."""

import subprocess
import tempfile
import unittest
from pathlib import Path

import fdt
import tap
import tools

COMMAND = Path("userspace/dtparam/overrides.py")
OVERLAY = Path("build/overlays/lcdvt.dtbo")


class Command(unittest.TestCase):
    def setUp(self) -> None:
        folder = self.enterContext(tempfile.TemporaryDirectory())
        self.result = Path(folder, "out.dtbo")

    def resolve(self, *settings: str) -> fdt.Node:
        tools.run(COMMAND, OVERLAY, self.result, *settings)
        return fdt.parse(self.result.read_bytes())

    def refusal(self, source: Path, *settings: str) -> str:
        done = subprocess.run(
            [COMMAND, source, self.result, *settings],
            capture_output=True, text=True)
        self.assertEqual(done.returncode, 1)
        self.assertFalse(self.result.exists())
        return done.stderr.removeprefix("overrides.py: ").rstrip("\n")

    def test_leaves_only_what_the_kernel_understands(self) -> None:
        root = self.resolve("model=wh4004", "pin_bl=12", "display_width=20")
        self.assertEqual(
            [path for path, _ in root.walk()],
            ["/", "/fragment@0", "/fragment@0/__overlay__",
             "/fragment@0/__overlay__/lcdvt@15", "/__fixups__"])

    def test_needs_a_label_only_when_a_parameter_does(self) -> None:
        for setting, labels in (("pin_bl=12", {"gpio"}),
                                ("bl_pwm=0", {"gpio", "pwm"})):
            fixups = self.resolve(setting).make("__fixups__")
            self.assertEqual(set(fixups.properties), labels)

    def test_refuses_bad_settings(self) -> None:
        for setting, message in (
            ("pin_e=4", "pin_e: no such parameter"),
            ("rom=A00", "rom: 'A00' is not one of a00, a02, european, "
                        "cyrillic, "
                        "st7036, us2066-a, us2066-b, us2066-c"),
            ("pin_en=four", "pin_en: 'four' is not a 32-bit number"),
            ("pin_en=08", "pin_en: '08' is not a 32-bit number"),
            ("oscillator=0x100000000",
             "oscillator: '0x100000000' is not a 32-bit number"),
            ("split_row=maybe", "split_row: 'maybe' is not a 32-bit number"),
            (r"label=a\q", r"label: 'a\q' has an unknown escape"),
            ("label=" + "x" * 256, "label: longer than 255 bytes"),
        ):
            with self.subTest(setting):
                self.assertEqual(self.refusal(OVERLAY, setting), message)

    def test_refuses_a_source_file(self) -> None:
        self.assertEqual(self.refusal(Path("overlays/lcdvt-overlay.dts")),
                         "not a flattened device tree")


if __name__ == "__main__":
    tap.main()

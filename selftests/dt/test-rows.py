#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The overlays, the binding and the completion, against the core's rows."""

import re
import subprocess
import unittest
from pathlib import Path

import tap


def rows(path, macro):
    """Each row's arguments, without their quotes."""
    return [[word.strip('"') for word in re.findall(r'"[^"]*"|[^,\s][^,]*',
                                                    row.replace("\n", " "))]
            for row in re.findall(rf"^{macro}\((.*?)\)$",
                                  Path(path).read_text(), re.M | re.S)]


def source(overlay):
    return Path(f"overlays/{overlay}-overlay.dts").read_text()


def presets(overlay):
    """The text of each parameter that follows the comment on presets."""
    text = source(overlay).split("/* Presets")[1].split("\n\t};")[0]
    return dict(re.findall(r"^\t\t([\w-]+) = (.*?);", text, re.M | re.S))


def complete(*words):
    script = """. userspace/share/lcdctl.bash
                COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
                _lcdctl; echo "${COMPREPLY[*]}" """
    return set(subprocess.check_output(
        ["bash", "-c", script, "bash", "build/lcdctl", *words],
        text=True).split())


MODELS = rows("driver/core/controllers/model-list.h", "LCDVT_MODEL")
BOARDS = rows("driver/core/bus/board-list.h", "LCDVT_BOARD")
COMPATIBLES = {f"{vendor},{name}" for vendor, name, *_ in MODELS}


class Rows(unittest.TestCase):
    def test_the_binding_has_each_model_and_no_other(self):
        binding = Path("dt-bindings/hit,hd44780u.yaml").read_text()
        listed = binding.split("\n  compatible:\n")[1].split("\n\n  reg")[0]
        self.assertEqual(set(re.findall(r"- (\w+,[\w-]+)", listed)),
                         COMPATIBLES)

    def test_describe_knows_each_property_that_text_can_give(self):
        binding = Path("dt-bindings/hit,hd44780u.yaml").read_text()
        listed = binding.split("\nproperties:\n")[1].split("\nrequired:")[0]
        names = {name for name in re.findall(r"^  ([\w,-]+):", listed, re.M)
                 if not re.fullmatch(r"reg|spi-.*|.*-gpios|backlight|leds|"
                                     "power-supply", name)}
        lists = re.findall(r"_properties\[\] = {(.*?)};",
                           Path("driver/describe.c").read_text(), re.S)
        self.assertEqual(set(re.findall('"(.*?)"', "".join(lists))), names)

    def test_the_overlays_have_each_model_and_no_other(self):
        text = "".join(map(Path.read_text, Path("overlays").glob("*.dts")))
        vendors = "|".join({row[0] for row in MODELS})
        self.assertEqual(
            set(re.findall(rf"""["'=]((?:{vendors}),[\w-]+)["']""", text)),
            COMPATIBLES)

    def test_a_serial_modules_preset_has_its_size_and_address(self):
        for overlay, bus in (("lcdvt-i2c-port", 2), ("lcdvt-spi", 3)):
            modules = [row for row in MODELS
                       if row[bus] == "Y" and ".columns" in "".join(row)]
            given = presets(overlay)
            self.assertEqual(set(given), {row[1] for row in modules})
            for vendor, name, _, _, _, _, *fields in modules:
                has = dict(field.split(" = ") for field in fields)
                self.assertEqual(
                    dict(re.findall(r'"([\w-]+)(?::0)?=([^"]*)', given[name])),
                    {"compatible": f"{vendor},{name}",
                     "display-width-chars": has[".columns"],
                     "display-height-chars": has[".rows"]}
                    | ({"reg": has[".port_address"]} if bus == 2 else {}))

    def test_a_backpacks_preset_has_its_pins_and_address(self):
        given = presets("lcdvt-i2c")
        self.assertEqual(set(given), {row[0] for row in BOARDS})
        names = ("data-pins", "rs-pin", "rw-pin", "enable-pin",
                 "backlight-pin")
        for name, _, address, chip, *bits, _ in BOARDS:
            sets = dict(re.findall(r'"(?:hit,)?([\w-]+)(?::0)?=([^"]*)',
                                   given[name]))
            self.assertEqual(sets.get("reg", "0"), address, name)
            self.assertEqual(sets.get("expander", "pcf8574"), chip.lower())
            for pin, bit, usual in zip(names, bits, BOARDS[0][4:]):
                if bit != "GROUNDED":
                    self.assertEqual(sets.get(pin, usual), bit, (name, pin))

    def test_the_completion_has_each_model_and_backpack(self):
        self.assertEqual({word for word in complete("--panel", "")
                          if not re.fullmatch(r"\d+x\d", word)},
                         {row[1] for row in MODELS})
        self.assertLessEqual({f"--{row[0]}" for row in BOARDS},
                             complete("--"))


tap.main()

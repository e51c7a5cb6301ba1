# SPDX-License-Identifier: GPL-2.0-only
"""python3 -m lcdvt PROGRAM [ARGUMENT...]

Run a Python program with lcdvt in place of its LCD library: RPLCD,
Adafruit_CharLCD, LCD1602, or the backpack driver that goes by the names
lcddriver, I2C_LCD_driver, RPi_I2C_driver and drivers.
"""

import importlib
import os
import runpy
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

LIBRARIES = ("RPLCD", "Adafruit_CharLCD", "LCD1602", "lcddriver",
             "I2C_LCD_driver", "RPi_I2C_driver", "drivers")


def is_unrelated_module(name: str, path: Sequence[str] | None) -> bool:
    """Tell whether a module exists and is not the LCD library "drivers".

    Many programs have their own module of that name. The LCD library is
    recognized by its file i2c_dev.py.
    """
    found = PathFinder.find_spec(name, path)
    return found is not None and not any(
        os.path.exists(f"{folder}/i2c_dev.py")
        for folder in found.submodule_search_locations or ())


class Replacer:
    """An import hook that loads lcdvt.compat's version of an LCD library.

    The hook also replaces a copy of the library inside another package.
    """

    def find_spec(self, name: str, path: Sequence[str] | None,
                  target: ModuleType | None = None) -> ModuleSpec | None:
        parts = name.split(".")
        if parts[0] == "lcdvt" or (parts[-1] == "drivers"
                                   and is_unrelated_module(name, path)):
            return None
        if "RPLCD" in parts:
            ours = ".".join(parts[parts.index("RPLCD"):])
        elif parts[-1] in LIBRARIES:
            ours = parts[-1]
        else:
            return None
        spec = ModuleSpec(name, self, is_package=True)  # type: ignore
        try:
            spec.loader_state = importlib.import_module(f"lcdvt.compat.{ours}")
        except ModuleNotFoundError:
            raise ImportError(f"lcdvt has no {ours}", name=name) from None
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        vars(module).update(
            (name, value)
            for name, value in vars(module.__spec__.loader_state).items()
            if not name.startswith("__"))


def main() -> None:
    if sys.argv[1:2] in (["-h"], ["--help"]):
        print(__doc__)
        return
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    del sys.argv[0]
    if not os.path.isfile(sys.argv[0]):
        sys.exit(f"lcdvt: there is no program {sys.argv[0]}")
    sys.path[0] = os.path.dirname(os.path.realpath(sys.argv[0]))
    sys.meta_path.insert(0, Replacer())
    runpy.run_path(sys.argv[0], run_name="__main__")


main()

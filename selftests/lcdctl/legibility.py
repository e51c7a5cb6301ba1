# SPDX-License-Identifier: GPL-2.0-only
"""legibility.py FILE...: how many letters of a text the glass shows amiss."""

import subprocess
import sys
import textwrap
import unicodedata
from pathlib import Path

from tool import LCDCTL

# What a reader takes for each capital and its small letter. Model-labelled.
LOOK_ALIKES = dict(pair.split(":") for pair in """
    А:AaΑ Б:6 В:BΒ Г:Γ Д:Δ Е:Ee З:3 І:Ii Ї:Ïï Є:ε Ё:Ëë К:Kk Л:Λ М:M Н:H О:Oo
    П:Ππ Р:Pp С:Cc Т:T У:Yy Ф:Φ Х:Xx Ч:4 Ъ:bьЬ Ь:b
    Α:Aa Β:B Γ:yГ Ε:Ee Ζ:Z Η:Hn Ι:Ii Κ:Kk Μ:Mµ Ν:Nv Ο:Oo Π:П Ρ:Pp Σ:s Τ:T
    Υ:Yu Χ:Xx Ω:w Ά:á Ί:í Ό:ó Ύ:ú
""".split())


def is_recognised(written: str, shown: str) -> bool:
    capital = written.upper()
    return shown in (written, capital, *LOOK_ALIKES.get(capital, ""))


def bare(letter: str) -> str:
    return unicodedata.normalize("NFD", letter)[0].translate(
        str.maketrans("łŁıİщЩ", "lLiIшШ"))


def measure(text: str, columns: int, rows: int) -> tuple[float, float]:
    """Percentages of letters with another shape, and with only a mark lost."""
    lines = textwrap.wrap(unicodedata.normalize("NFC", text), columns)
    letters = wrong = plain = 0
    for first in range(0, len(lines), rows):
        page = lines[first:first + rows]
        glass = subprocess.run(
            [LCDCTL, "--sim", f"--panel={columns}x{rows}", "write"],
            input="\n".join(page), capture_output=True, check=True, text=True)
        for line, row in zip(page, glass.stdout.splitlines()):
            for written, shown in zip(line, row):
                letters += written.isalpha()
                if not written.isalpha() or is_recognised(written, shown):
                    continue
                if is_recognised(bare(written), shown) or \
                   bare(written) == bare(shown):
                    plain += 1
                else:
                    wrong += 1
    return 100 * wrong / letters, 100 * plain / letters


if __name__ == "__main__":
    for name in sys.argv[1:]:
        print(Path(name).name, *("| %.2f%% | %.2f%%" % measure(
            Path(name).read_text(), *size) for size in ((16, 2), (20, 4))))

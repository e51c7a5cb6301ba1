#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The manual's links, and the commands that the guest cannot run."""

import os
import re
import subprocess
import unittest
from pathlib import Path

import tap

PAGES = [Path("README.md"), *sorted(Path("docs").glob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(), flags=re.S)


def links(page):
    return re.findall(r"\]\(([^)\s]+)\)", re.sub("`[^`]*`", "", prose(page)))


def anchors(page):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", prose(page), re.M)}


def commands(page):
    return "".join(re.findall(r"```sh\n(.*?)```", Path(page).read_text(),
                              re.S)).splitlines()


class Manual(unittest.TestCase):
    def test_each_link_leads_somewhere(self):
        for page in PAGES:
            for link in links(page):
                name, _, anchor = link.partition("#")
                target = page.parent / name if name else page
                with self.subTest(page=page, link=link):
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_the_readme_lists_each_page_and_each_picture_is_used(self):
        self.assertEqual(
            {str(page) for page in PAGES[1:]} - set(links(PAGES[0])), set())
        used = {Path(link).name for page in PAGES for link in links(page)}
        self.assertEqual(set(os.listdir("docs")) - used, set())

    def test_the_commands_that_build(self):
        """selftests/system runs all the others, on a whole system."""
        elsewhere = {"sudo make install": "selftests/install/system.sh",
                     "make test": ".ci/run"}
        output = ""
        for line in commands("README.md") + commands(
                "docs/getting-started.md"):
            if line in elsewhere:
                self.assertIn(line, Path(elsewhere[line]).read_text())
            elif line == "make check":
                # Its group is running now, and it would empty the logs.
                self.assertIn("run.sh host", subprocess.check_output(
                    ["make", "-n", "check", "again=@:"], text=True))
            elif re.match("(sudo )?make |build/", line):
                output += subprocess.check_output(line, shell=True, text=True)
        self.assertIn("Müller 21°C", output)


tap.main()

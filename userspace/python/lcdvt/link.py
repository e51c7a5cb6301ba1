# SPDX-License-Identifier: GPL-2.0-only
"""The two ways to a panel: the driver's node, and a pipe to lcdctl."""

import errno
import fcntl
import os
import struct
import time
from typing import NamedTuple

GET_INFO = 0x80C0D700
INFO = struct.Struct("2H60x32s32s64s")
CLASS = "/sys/class/misc"
UDEV_PATIENCE_SECONDS = 60


class PanelError(OSError):
    """The panel cannot be used. The message says what to do about it."""


class PanelMissing(PanelError):
    """There is no such panel."""


class PanelDenied(PanelError):
    """This user may not use it."""


class PanelGone(PanelError):
    """It was there, and no longer answers."""


class Info(NamedTuple):
    columns: int
    rows: int
    model: str
    rom: str
    label: str


def read_line(path: str) -> str:
    with open(path, encoding="utf-8", errors="replace") as file:
        return file.readline().rstrip("\n")


def list_panels() -> list[str]:
    """The driver's, as lcd0 and so on. Other drivers use such names too."""
    names = os.listdir(CLASS) if os.path.isdir(CLASS) else []
    return sorted((name for name in names if name.startswith("lcd")
                   and os.path.exists(f"{CLASS}/{name}/rom")),
                  key=lambda name: (len(name), name))


def udev_is_busy() -> bool:
    """The kernel makes a node just before it tells udev of the node."""
    if os.path.exists("/run/udev/queue"):
        return True
    return os.path.exists("/run/udev/control") and not all(
        os.path.exists(f"/run/udev/data/c{read_line(f'{CLASS}/{name}/dev')}")
        for name in list_panels())


def await_udev() -> None:
    """At boot, a program can start before its panel has a node or a group."""
    deadline = time.monotonic() + UDEV_PATIENCE_SECONDS
    while udev_is_busy() and time.monotonic() < deadline:
        time.sleep(0.05)


def advise_on_group(path: str) -> str:
    import grp
    import pwd

    try:
        members = grp.getgrgid(os.stat(path).st_gid).gr_mem
        if pwd.getpwuid(os.getuid()).pw_name in members:
            return "you have joined it since you logged in, so log in again"
    except (KeyError, OSError):
        pass
    return 'run "sudo adduser $USER lcd", and log in again'


def standing_target() -> tuple[str, str]:
    """The last target in LCDCTL_OPTIONS, and the word that follows it."""
    words = os.environ.get("LCDCTL_OPTIONS", "").replace("=", " ").split()
    found = ("--device", "")
    for word, value in zip(words, words[1:] + [""]):
        if word in ("--device", "--gpio", "--i2c", "--sim"):
            found = (word, value)
    return found


def find_node(name: str) -> str:
    if "/" in name:
        return name
    for panel in list_panels():
        if name in ("", panel, read_line(f"{CLASS}/{panel}/label")):
            return f"/dev/{panel}"
    if name:
        raise PanelMissing(f'no panel has the label "{name}": give it one '
                           "with dtparam=label= below its line in config.txt")
    raise PanelMissing('there is no panel: run "sudo lcdctl setup", or set '
                       'LCDCTL_OPTIONS=--sim to do without one')


class Node:
    """An open /dev/lcdN."""

    def __init__(self, path: str) -> None:
        self.path = path
        try:
            self.file = open(os.open(path, os.O_WRONLY | os.O_NOCTTY
                                     | os.O_NONBLOCK), "wb", buffering=0)
        except FileNotFoundError:
            raise PanelMissing(f'there is no {path}: "sudo lcdctl info" '
                               "says why") from None
        except PermissionError:
            raise PanelDenied(f"{path} is for the group lcd: "
                              f"{advise_on_group(path)}") from None
        try:
            columns, rows, *texts = INFO.unpack(
                fcntl.ioctl(self.file, GET_INFO, bytes(INFO.size)))
        except OSError:
            self.file.close()
            raise PanelMissing(f"{path} is not one of lcdvt's panels, which "
                               "are /dev/lcd0 and so on") from None
        self.info = Info(columns, rows, *(
            text.split(b"\0")[0].decode(errors="replace") for text in texts))

    def explain(self, error: OSError) -> PanelError:
        if error.errno == errno.ENODEV:
            return PanelGone(f"{self.path} has gone: open the panel again "
                             'once "lcdctl info" finds it')
        return PanelGone(f"{self.path} is not up to date ({error.strerror}): "
                         "check its cable, and the text will come back")

    def write(self, data: bytes) -> None:
        try:
            while data:
                data = data[self.file.write(data):]
        except OSError as error:
            raise self.explain(error) from None

    def wait(self) -> None:
        try:
            os.fsync(self.file)
        except OSError as error:
            raise self.explain(error) from None

    def leds(self) -> str:
        """The folder that has the LEDs of its light's colours, if any."""
        name = os.path.basename(os.path.realpath(self.path))
        device = os.path.realpath(f"{CLASS}/{name}/device")
        # The overlay of Adafruit's plate has them beside the panel.
        for folder in f"{device}/leds", f"{device}-leds/leds":
            if os.path.isdir(folder) and len(os.listdir(folder)) >= 3:
                return folder
        return ""

    def again(self) -> "Node":
        return Node(self.path)

    def close(self) -> None:
        self.file.close()


class Pipe:
    """One run of "lcdctl write"."""

    def __init__(self, options: list[str] | None = None) -> None:
        # These take long to import, and a program with the driver needs none.
        import json
        import socket
        import subprocess
        import tempfile
        import weakref

        self.options = options or []
        # A pop-up is a second run, which must find this one's screen.
        if (options is None and standing_target()[0] == "--sim"
                and "--state" not in os.environ["LCDCTL_OPTIONS"]):
            self.folder = tempfile.TemporaryDirectory()
            self.options = ["--state", f"{self.folder.name}/screen"]
        command = ["lcdctl", *self.options]
        try:
            told = subprocess.run([*command, "info", "--json"], text=True,
                                  capture_output=True)
        except FileNotFoundError:
            raise PanelMissing("LCDCTL_OPTIONS needs lcdctl, which is not in "
                               'PATH: "make lcdctl" builds it') from None
        if told.returncode:
            kind = PanelDenied if "denied" in told.stderr else PanelMissing
            raise kind(told.stderr.strip())
        # A simulation that is recorded prints its glass after that.
        info = json.JSONDecoder().raw_decode(told.stdout)[0]
        self.info = Info._make(info[name] or "" for name in Info._fields)

        self.bell, theirs = socket.socketpair()
        # In a session of its own, so that it outlasts a Ctrl-C.
        with theirs:
            self.process = subprocess.Popen(
                [*command, "write", "--sync-fd", str(theirs.fileno())],
                stdin=subprocess.PIPE, bufsize=0, pass_fds=[theirs.fileno()],
                start_new_session=True)
        self.finish = weakref.finalize(self, self.process.communicate)

    def explain(self) -> PanelError:
        return PanelGone("lcdctl has lost the panel, and has said why: "
                         "mend that, and open the panel again")

    def write(self, data: bytes) -> None:
        assert self.process.stdin
        try:
            while data:
                data = data[self.process.stdin.write(data):]
        except BrokenPipeError:
            raise self.explain() from None

    def wait(self) -> None:
        try:
            self.bell.send(b"?")
            answer = self.bell.recv(1)
        except ConnectionError:
            answer = b""
        if answer != b"0":
            raise self.explain()

    def again(self) -> "Pipe":
        return Pipe(self.options)

    def close(self) -> None:
        self.finish()
        self.bell.close()


def connect(name: str) -> Node | Pipe:
    target, value = standing_target()
    if not name and target != "--device":
        return Pipe()
    try:
        return Node(find_node(name or value))
    except (PanelMissing, PanelDenied):
        await_udev()
    return Node(find_node(name or value))

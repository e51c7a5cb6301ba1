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
UDEV_TIMEOUT_SECONDS = 60


class PanelError(OSError):
    """The panel cannot be used. The message says what to do about it."""


class PanelMissing(PanelError):
    """There is no such panel."""


class PanelDenied(PanelError):
    """This user has no permission to use the panel."""


class PanelGone(PanelError):
    """The panel was opened, but no longer responds."""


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
    """List lcdvt's panels by name: lcd0 and so on.

    Other drivers use such names too, so look for lcdvt's attribute "rom".
    """
    names = os.listdir(CLASS) if os.path.isdir(CLASS) else []
    return sorted((name for name in names if name.startswith("lcd")
                   and os.path.exists(f"{CLASS}/{name}/rom")),
                  key=lambda name: (len(name), name))


def udev_is_busy() -> bool:
    """Tell whether udev has events queued, or has yet to process a panel.

    The queue alone is not enough, because the kernel creates a node just
    before it sends udev the event.
    """
    if os.path.exists("/run/udev/queue"):
        return True
    return os.path.exists("/run/udev/control") and not all(
        os.path.exists(f"/run/udev/data/c{read_line(f'{CLASS}/{name}/dev')}")
        for name in list_panels())


def await_udev() -> None:
    """At boot, a program can start before its panel has a node or a group."""
    # udev sets SEQNUM for a rule's program, and is busy until that has ended.
    if "SEQNUM" in os.environ:
        return
    deadline = time.monotonic() + UDEV_TIMEOUT_SECONDS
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


def target_from_environment() -> tuple[str, str]:
    """Return the last target option in LCDCTL_OPTIONS, and the next word."""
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
        """Return the sysfs folder of the light's colour LEDs, or ""."""
        name = os.path.basename(os.path.realpath(self.path))
        device = os.path.realpath(f"{CLASS}/{name}/device")
        # The overlay of Adafruit's plate puts the LEDs in a sibling device.
        for folder in f"{device}/leds", f"{device}-leds/leds":
            if os.path.isdir(folder) and len(os.listdir(folder)) >= 3:
                return folder
        return ""

    def open_another(self) -> "Node":
        return Node(self.path)

    def close(self) -> None:
        self.file.close()


class Pipe:
    """One run of "lcdctl write"."""

    def __init__(self, options: list[str] | None = None) -> None:
        # These modules are slow to import, and only Pipe needs them.
        import json
        import socket
        import subprocess
        import tempfile
        import weakref

        self.options = options or []
        # A pop-up starts a second lcdctl, which needs a state file to share
        # the simulated screen with the first.
        if (options is None and target_from_environment()[0] == "--sim"
                and "--state" not in os.environ["LCDCTL_OPTIONS"]):
            self.folder = tempfile.TemporaryDirectory()
            self.options = ["--state", f"{self.folder.name}/screen"]
        command = ["lcdctl", *self.options]
        try:
            result = subprocess.run([*command, "info", "--json"], text=True,
                                    capture_output=True)
        except FileNotFoundError:
            raise PanelMissing("LCDCTL_OPTIONS needs lcdctl, which is not in "
                               'PATH: "make lcdctl" builds it') from None
        if result.returncode:
            kind = PanelDenied if "denied" in result.stderr else PanelMissing
            raise kind(result.stderr.strip())
        # A recorded simulation prints its glass after the JSON object.
        info = json.JSONDecoder().raw_decode(result.stdout)[0]
        self.info = Info._make(info[name] or "" for name in Info._fields)

        self.sync_socket, child_socket = socket.socketpair()
        # Start lcdctl in its own session, so that Ctrl-C does not end it.
        with child_socket:
            self.process = subprocess.Popen(
                [*command, "write", "--sync-fd", str(child_socket.fileno())],
                stdin=subprocess.PIPE, bufsize=0,
                pass_fds=[child_socket.fileno()], start_new_session=True)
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
            self.sync_socket.send(b"?")
            answer = self.sync_socket.recv(1)
        except ConnectionError:
            answer = b""
        if answer != b"0":
            raise self.explain()

    def open_another(self) -> "Pipe":
        return Pipe(self.options)

    def close(self) -> None:
        self.finish()
        self.sync_socket.close()


def connect(name: str) -> Node | Pipe:
    target, value = target_from_environment()
    if not name and target != "--device":
        return Pipe()
    try:
        return Node(find_node(name or value))
    except (PanelMissing, PanelDenied):
        await_udev()
    return Node(find_node(name or value))

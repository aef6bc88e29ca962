"""The sizes past which a study is refused at once, and the memory that one needs."""

from __future__ import annotations

import contextlib
import ctypes
import os
import re
import sys
from pathlib import Path

from .errors import InputError
from .i18n import tr

MOST = {
    "links": 1_000_000,
    "zones": 20_000,
    "classes × slots": 2_000,
    "scenarios": 1_000,
    "bytes": 2_000_000_000,
}


def check_count(item: str, count: int, holder: str) -> None:
    if count > MOST[item]:
        things = {
            "links": tr("links"),
            "zones": tr("zones"),
            "classes × slots": tr("classes × slots"),
            "scenarios": tr("scenarios"),
            "bytes": tr("bytes"),
        }[item]
        message = tr(
            "{holder} has {count:,} {things}; the limit is {most:,}. Cut it down to the study "
            "area, or group its items."
        )
        raise InputError(message.format(holder=holder, count=count, things=things, most=MOST[item]))


def check_memory(needed_bytes: float, job: str) -> None:
    free = free_bytes()
    if free is not None and needed_bytes > free:
        message = tr(
            "{what} needs about {needed:,.1f} GB of memory, and {free:,.1f} GB is free. Close "
            "other programs, or use fewer zones, links, classes, slots or scenarios."
        )
        raise InputError(message.format(what=job, needed=needed_bytes / 1e9, free=free / 1e9))


def free_bytes() -> int | None:
    """Return the memory that a run may take, or None where the system does not tell."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its size and the load, then the total and the available memory.
        status = (ctypes.c_uint64 * 8)(64)
        return int(status[2]) if ctypes.windll.kernel32.GlobalMemoryStatusEx(status) else None
    limits = []
    with contextlib.suppress(OSError, IndexError):
        kilobytes = re.findall(rb"MemAvailable:\s*(\d+)", Path("/proc/meminfo").read_bytes())[0]
        limits.append(1024 * int(kilobytes))
    with contextlib.suppress(OSError, ValueError):  # a container's limit; "max" means none
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_bytes()))
    with contextlib.suppress(OSError, ValueError):  # macOS frees memory on demand
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    return min(limits, default=None)

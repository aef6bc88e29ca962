"""Killing a process, and telling whether one has ended, on Windows as elsewhere."""

import os
import signal
import sys
from pathlib import Path

# The signal for `os.kill` that cannot be caught, and the exit status that it leaves.
if sys.platform == "win32":
    KILL = KILLED = int(signal.SIGTERM)
else:
    KILL, KILLED = int(signal.SIGKILL), -signal.SIGKILL


def is_running(pid, *, is_orphan=False):
    """An orphan that has ended stays listed until the system collects it, and does not count."""
    if sys.platform == "win32":
        return _runs_on_windows(pid)
    try:
        os.kill(pid, 0)
        if is_orphan and sys.platform == "linux":
            return Path(f"/proc/{pid}/stat").read_bytes().split()[2] != b"Z"
    except (ProcessLookupError, FileNotFoundError):
        return False
    return True


def _runs_on_windows(pid):
    import _winapi

    try:
        handle = _winapi.OpenProcess(_winapi.SYNCHRONIZE, False, pid)
    except OSError:
        return False
    try:
        return _winapi.WaitForSingleObject(handle, 0) == _winapi.WAIT_TIMEOUT
    finally:
        _winapi.CloseHandle(handle)

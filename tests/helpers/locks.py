"""Holds a file open as another program does on Windows: really there, and emulated elsewhere."""

import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

_SHARE_READ, _SHARING_VIOLATION = 1, 32


@contextmanager
def held(path, *, may_read=True):
    """Keep the file from being moved, removed or written, as Excel does."""
    with (_held_by_windows if sys.platform == "win32" else _emulated)(path, may_read):
        yield


@contextmanager
def _held_by_windows(path, may_read):
    import _winapi

    sharing = _SHARE_READ if may_read else 0
    handle = _winapi.CreateFile(
        str(path), _winapi.GENERIC_READ, sharing, 0, _winapi.OPEN_EXISTING, 0, 0
    )
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@contextmanager
def _emulated(path, may_read):
    def guarded(move):
        def call(*files, **options):
            if path in files:
                error = PermissionError(13, "It is being used by another process", str(files[0]))
                error.winerror = _SHARING_VIOLATION
                raise error
            return move(*files, **options)

        return call

    def open_file(file, mode="r", *arguments, **options):
        if file == path and not (may_read and mode in ("r", "rb")):
            raise PermissionError(13, "Permission denied", str(file))  # with no winerror
        return plain_open(file, mode, *arguments, **options)

    plain_open = Path.open
    assert path.is_file()
    with pytest.MonkeyPatch.context() as patch:
        for name in ("rename", "replace", "unlink"):
            patch.setattr(Path, name, guarded(getattr(Path, name)))
        patch.setattr(Path, "open", open_file)
        yield

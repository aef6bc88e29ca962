"""Windows' network drives and access rights, emulated."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

import tollscape
from tollscape.core.io.formats.databases import open_read_only
from tollscape.core.io.saving.staging import staged


def test_a_geopackage_on_a_network_drive_opens(tmp_path, monkeypatch):
    path = tmp_path / "料金 #1 100%.gpkg"
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("CREATE TABLE links AS SELECT 7")
    # Linux reads //tmp/a as /tmp/a, and Windows //./C:/a as C:/a, so no server is needed.
    on_server = PureWindowsPath(f"//./{path}" if path.drive else f"/{path}")
    assert on_server.drive.startswith("\\\\")
    monkeypatch.setattr(Path, "resolve", lambda _: on_server)
    with open_read_only(path) as database:
        assert database.execute("SELECT * FROM links").fetchall() == [(7,)]
        with pytest.raises(sqlite3.OperationalError, match="readonly"):
            database.execute("DELETE FROM links")


def test_results_are_staged_in_folders_that_inherit_the_access_rights(tmp_path, monkeypatch):
    """For mode 0o700, Python on Windows sets an owner-only list, which files take with them."""
    modes, mkdir = set(), os.mkdir

    def recording(path, mode=0o777):
        modes.add(mode)
        mkdir(path, mode)

    monkeypatch.setattr(os, "mkdir", recording)
    with staged(tmp_path) as stage:
        (stage / "links.csv").touch()
    assert modes <= {0o777}
    assert [path.name for path in tmp_path.iterdir()] == ["links.csv"]


def test_a_protected_folder_is_refused_at_the_first_try(tmp_path, monkeypatch):
    """On Windows `os.access` ignores access lists, so `mkdtemp` takes a refusal for a clash."""
    tries = []

    def refuse(path, *_, **__):
        tries.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", lambda path, **_: path == tmp_path or refuse(path))
    with pytest.raises(tollscape.OutputError, match="Access is denied"), staged(tmp_path):
        pass
    assert len(tries) == 1

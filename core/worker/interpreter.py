"""Finds the Python that QGIS runs on. In QGIS, `sys.executable` may be QGIS itself."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

VARIABLE = "TOLLSCAPE_PYTHON"


def interpreters() -> list[Path]:
    """List the programs to try, the likeliest first."""
    if override := os.environ.get(VARIABLE):
        return [Path(override)]
    version = "{}.{}".format(*sys.version_info)
    paths = candidates(Path(sys.executable or "."), Path(sys.exec_prefix), version, sys.platform)
    # Elsewhere a bare "python" may be a stub that opens an app store.
    if sys.platform == "linux" and (on_path := shutil.which(f"python{version}")):
        paths.append(Path(on_path))
    return list(dict.fromkeys(paths))


def candidates(program: Path, prefix: Path, version: str, platform: str) -> list[Path]:
    if platform == "win32":  # OSGeo4W has apps/Python312/python.exe and bin/python3.exe
        names, folders = ["python.exe", "python3.exe"], [prefix, program.parent]
    else:  # QGIS.app has it in Contents/MacOS/bin, or in Contents/MacOS itself
        names, folders = [f"python{version}", "python3", "python"], [prefix / "bin"]
        folders += [program.parent / "bin", program.parent] if platform == "darwin" else []
    # Last, because an embedded Python gives any python3 on the PATH as its program.
    running = [program] if program.name.lower().startswith("python") else []
    # In newer bundles, only this wrapper sets PYTHONHOME, without which Python does not start.
    wrapper = [program.parent / "python"] if platform == "darwin" else []
    paths = wrapper + [folder / name for folder in folders for name in names] + running
    return [path for path in paths if path.is_file()]

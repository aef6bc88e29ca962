#!/usr/bin/env python3
"""build_zip.py [FOLDER]: writes the ZIP that QGIS installs, by default to dist/."""

import sys
import zipfile
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    *("__init__.py", "api.py", "cli.py", "plugin.py", "metadata.txt", "LICENSE", "README.md"),
    *("commands/**/*.py", "core/**/*.py", "ui/**/*.py", "resources/**/*", "docs/**/*"),
)
# The official repository refuses a plugin without these. Only its publisher can know them.
PUBLISHER_KEYS = ("author", "email", "homepage", "repository", "tracker")


def build(folder: Path) -> Path:
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    path = folder / f"tollscape-{metadata['general']['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for file in sorted(file for pattern in SHIPPED for file in ROOT.glob(pattern)):
            if file.is_file() and not file.name.startswith("."):
                # No dates and no rights of this checkout: the same sources give the same ZIP.
                member = zipfile.ZipInfo(f"tollscape/{file.relative_to(ROOT).as_posix()}")
                member.external_attr = 0o100644 << 16
                archive.writestr(member, file.read_bytes(), zipfile.ZIP_DEFLATED)
    if missing := [key for key in PUBLISHER_KEYS if key not in metadata["general"]]:
        print(f"Before publishing, add to metadata.txt: {', '.join(missing)}.", file=sys.stderr)
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))

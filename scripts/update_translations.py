"""Bring resources/i18n/*.ts in step with the source, and compile them with Qt's lrelease.

Run it after changing a text, translate what is unfinished in Qt Linguist, and run it again.
"""

import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path

from texts import ROOT, marked_texts


def translations(path: Path) -> dict[str, str]:
    """The finished translations, by source text."""
    messages = ET.parse(path).iter("message")
    return {
        message.findtext("source"): message.findtext("translation")
        for message in messages
        if message.findtext("translation") and not message.find("translation").get("type")
    }


def write(path: Path, finished: dict[str, str]) -> int:
    """Returns the number of unfinished texts."""
    root = ET.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context, texts = ET.SubElement(root, "context"), marked_texts()
    ET.SubElement(context, "name").text = "Tollscape"
    for text, file in texts.items():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "location", filename=f"../../{file.as_posix()}")
        ET.SubElement(message, "source").text = text
        state = {} if text in finished else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = finished.get(text)
    ET.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(head + ET.tostring(root, "unicode") + "\n", encoding="utf-8")
    subprocess.run(["lrelease", "-silent", "-nounfinished", path], check=True)
    return len(texts.keys() - finished.keys())


if __name__ == "__main__":
    for file in (ROOT / "resources" / "i18n").glob("*.ts"):
        print(f"{file.name}: {write(file, translations(file))} unfinished")

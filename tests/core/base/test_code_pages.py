"""Windows reads and writes text in a code page, unless it is given an encoding."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tollscape.core.base.about import RESOURCES
from tollscape.core.base.progress import Monitor
from tollscape.core.worker.child import Child, ChildLost

ROOT = RESOURCES.parent


@pytest.mark.parametrize("encoding", ["cp1252", "cp932"])
@pytest.mark.parametrize(("words", "status"), [("--help", 0), ("run --help", 0), ("料金", 2)])
def test_the_japanese_help_is_shown_in_any_code_page(encoding, words, status):
    script = "import sys; from tollscape.cli import main; sys.exit(main())"
    process = subprocess.run(
        [sys.executable, "-c", script, *words.split()],
        env={**os.environ, "TOLLSCAPE_LANGUAGE": "ja", "PYTHONIOENCODING": encoding},
        capture_output=True,
    )
    assert process.returncode == status, process.stderr
    text = (process.stdout + process.stderr).decode(encoding)
    assert "usage: tollscape" in text
    assert text.isascii() == (encoding == "cp1252")


@pytest.mark.parametrize("encoding", ["cp1252", "cp932"])
def test_the_childs_last_words_arrive_whole(encoding, tmp_path, monkeypatch):
    code = "print('é 料金', flush=True); raise ImportError('モジュールが見つかりません')"
    (tmp_path / "numba.py").write_text(code, encoding="utf-8")
    monkeypatch.setenv("PYTHONIOENCODING", encoding)
    with pytest.raises(ChildLost) as caught:
        Child(Path(sys.executable), Monitor(), tmp_path)
    assert str(caught.value).startswith("é 料金")
    assert caught.value.reason == "ImportError: モジュールが見つかりません"


def uses_the_code_page(call):
    owner, _, name = ast.unparse(call.func).rpartition(".")
    keywords = {keyword.arg for keyword in call.keywords}
    texts = [x.value for x in call.args if isinstance(getattr(x, "value", None), str)]
    if "encoding" in keywords or {"utf-8", "ascii"} & set(texts):
        return False
    if name == "open":  # an archive's members, a dialog and GDAL's layers are not text
        modes = [text for text in texts if set(text) <= set("rwxabt+")]
        is_file = not owner or "path" in owner or "file" in owner or "/" in owner
        return is_file and not any("b" in mode for mode in modes)
    is_text_pipe = owner == "subprocess" and bool(keywords & {"text", "universal_newlines"})
    return is_text_pipe or name in ("read_text", "write_text")


def test_no_text_is_read_or_written_without_an_encoding():
    sources = [*ROOT.glob("*.py")]
    sources += [file for name in ("commands", "core", "ui") for file in (ROOT / name).rglob("*.py")]
    assert [
        f"{source.relative_to(ROOT)}:{node.lineno}"
        for source in sources
        for node in ast.walk(ast.parse(source.read_bytes()))
        if isinstance(node, ast.Call) and uses_the_code_page(node)
    ] == []

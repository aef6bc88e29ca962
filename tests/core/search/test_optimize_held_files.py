"""A search goes on while another program has its files open, and keeps the user's edits."""

import json
from contextlib import ExitStack

import pytest
from builders import CASES
from locks import held

import tollscape
from tollscape.cli import main
from tollscape.core.search import best_so_far
from tollscape.core.solving.journal import Journal

STUDY = CASES / "ring-radial" / "optimize.json"


def search(folder, monkeypatch, watch, study=STUDY):
    monkeypatch.setattr("tollscape.commands.console.ProgressBar.show", lambda _, x, __: watch(x))
    return main(["optimize", str(study), "--out", str(folder)])


def test_the_results_are_written_though_the_best_so_far_is_held(tmp_path, monkeypatch, capsys):
    path, is_open = tmp_path / "best-so-far.json", []
    with ExitStack() as locks:

        def open_it(_progress):
            if path.exists() and not is_open:
                is_open.append(locks.enter_context(held(path)))

        assert search(tmp_path, monkeypatch, open_it) == 0
    assert f"Warning: {path} could not be removed" in capsys.readouterr().err
    assert (tmp_path / "summary.json").is_file()


@pytest.mark.parametrize("closed", ["never", "before the stop", "while searching"])
def test_the_best_so_far_catches_up_or_is_not_promised(closed, tmp_path, monkeypatch, capsys):
    path, ticks = tmp_path / "best-so-far.json", []
    path.write_bytes(b"earlier")
    if closed == "while searching":
        monkeypatch.setattr(best_so_far, "_RETRY_SECONDS", 0)
    with ExitStack() as locks:
        locks.enter_context(held(path))

        def stop(progress):
            if progress.best:
                ticks.append(path.read_bytes())
                if closed != "never":
                    locks.close()
                if len(ticks) == 2:
                    raise KeyboardInterrupt

        assert search(tmp_path, monkeypatch, stop) == 130
    out, err = capsys.readouterr()
    assert [text == b"earlier" for text in ticks] == [True, closed != "while searching"]
    if closed == "never":
        assert f"A program has {path} open" in err and "It is in" not in out
    else:
        assert f"It is in {path}" in out
        assert tollscape.run(path).scenarios[-1]["name"] == "best so far"


@pytest.mark.parametrize("is_input", [False, True])
def test_an_edited_best_so_far_outlasts_the_next_search(is_input, tmp_path, monkeypatch, capsys):
    def stop(progress):
        if progress.best:
            raise KeyboardInterrupt

    path = tmp_path / "best-so-far.json"
    assert search(tmp_path, monkeypatch, stop) == 130
    bounds = {"variables": {"base": {"levels": [0, 500], "by_slot": False}}, "method": "grid"}
    edited = json.dumps(json.loads(path.read_bytes()) | {"optimize": bounds})
    path.write_text(edited)
    assert search(tmp_path, monkeypatch, lambda _: None, path if is_input else STUDY) == 0
    [left] = tmp_path.glob("best-so-far*")
    assert left.read_text() == edited and (left == path) == is_input
    assert is_input or f"is kept as {left.name}" in capsys.readouterr().out


def test_the_journal_catches_up(tmp_path):
    journal = Journal(tmp_path, "key")
    journal.add("a", {"revenue": 1})
    with held(tmp_path / "search-key.jsonl"):
        journal.add("b", {"revenue": 2})
        assert list(Journal(tmp_path, "key").answers) == ["a"]
    journal.add("c", {"revenue": 3})
    journal.add("d", {"revenue": 4})
    assert Journal(tmp_path, "key").answers == journal.answers
    assert (tmp_path / "search-key.jsonl").read_bytes().count(b"\n") == 4


def test_a_journal_that_may_not_be_written_is_still_an_error(tmp_path, monkeypatch):
    journal = Journal(tmp_path, "key")
    monkeypatch.setattr("os.access", lambda *_: False)
    with held(tmp_path / "search-key.jsonl"), pytest.raises(tollscape.OutputError, match="journal"):
        journal.add("a", {})

"""Every text that people read is marked, and has its Japanese."""

import re
from string import Formatter

import pytest
from builders import problems_of, study, trips, two_routes
from texts import early_texts, marked_texts, unmarked_texts
from update_translations import translations

import tollscape
from tollscape.cli import main
from tollscape.core.base import i18n

SOURCE = i18n.translation_file("ja").with_suffix(".ts")
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")


@pytest.fixture
def japanese():
    i18n.use_language("ja_JP")
    yield
    i18n.use_language("")


def format_fields(text):
    fields = [(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None]
    return [field for field in fields if not field[0]], {field for field in fields if field[0]}


def test_no_text_is_left_unmarked_or_marked_too_early():
    assert list(unmarked_texts()) == []
    assert list(early_texts()) == []


def test_every_text_is_translated_and_compiled():
    remedy = "run scripts/update_translations.py, and translate what is unfinished"
    assert translations(SOURCE).keys() == marked_texts().keys(), remedy
    assert i18n.catalogue("ja") == translations(SOURCE), remedy


def test_translations_keep_their_fields_and_are_japanese():
    for text, translation in translations(SOURCE).items():
        assert format_fields(translation) == format_fields(text), text
        words = re.findall(r"\b[a-z]{3,}\b", re.sub(r"\{.*?\}", "", text))
        assert JAPANESE.search(translation) or len(words) < 2, text


def test_the_core_and_the_command_speak_japanese(japanese, tmp_path, capsys):
    tables = {"network": two_routes(), "demand": trips((1, 2, 5), (2, 1, 3))}
    assert problems_of(study({"base": -1}), **tables) == (
        "scenarios > base > tariff > base: 0 以上の数値が必要ですが、-1 になっています。",
    )
    result = tollscape.run(study(), **tables)
    assert result.warnings[0].startswith("3.0 トリップは経路がなく、配分していません（2→1）")
    tollscape.report(result, tmp_path / "report.html")
    assert '<html lang="ja">' in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert main(["run", str(tmp_path / "none.json"), "--out", str(tmp_path)]) == 2
    assert capsys.readouterr().err.startswith("エラー: ")


@pytest.mark.parametrize("language", ["", "C", "fr_FR", "../ja"])
def test_other_languages_get_english(language):
    assert i18n.catalogue(language) == {}

"""Finds the texts in the source: those in `tr` or in a key, and those that seem to need it."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_SOURCES = ("*.py", "commands/**/*.py", "core/**/*.py", "ui/**/*.py")
# They look like words for people, but are names that libraries and files go by.
_NAMES = {
    *("Point", "Line", "Polygon", "Real", "String", "Date", "Creator", "Undefined", "origin zone"),
    "ESRI Shapefile",
    *("Yu Gothic", "Meiryo", "Hiragino Sans", "Noto Sans CJK JP", "DejaVu Sans"),
    *("center left", "Line Ticks Up", "Python {}.{} != {}.{}", "offset points"),
    *("lower right", "Error", "row label", "two places", "{} link {}", "\nOrigin {}\n"),
    ";;Open Matrix (*.omx);;Visum (*.mtx *.fma)",
    # These stand in output files, which are the same in every language.
    *("link tolls", "toll road", "p10 is low: 10% of the draws fall below it"),
    "© OpenStreetMap contributors, ODbL 1.0 (openstreetmap.org/copyright)",
    "Error:",  # on Overpass's pages
    *("Installing collected", "Downloading", "No module named pip"),  # in pip's output
    *("ResolutionImpossible|from versions: [0-9]", "import sys;sys.exit(sys.version_info[:2]!={})"),
}
_WORDS = re.compile(
    r"[A-Za-z]{2,}[,:.]? [A-Za-z]{2,}"  # two words
    r"|[a-z]{2,}[,:]? \"?\{\}|\{\}\"?[,:]? (?!km\b)[a-z]{2,}"  # a word beside a value
    r"|^an? [a-z]{2,}"
    r"|[A-Za-z]{2,} \"\w"  # a word before a quotation
    r"|^[A-Z][a-z]{2,}[:…]? ?(\{\})?$"  # a label
)
_FOR_PROGRAMS = re.compile(
    r"\b(SELECT|CREATE|INSERT|UPDATE|DELETE|DROP|PRAGMA|WHERE|AND|IN|INTEGER)\b"
    r"|</?\w+[ >]|: \S+;|^Tollscape$"
    r"|^[A-Z]+( [A-Z]+)+$|^<[!?]|^\{\} IS |^tollscape \{|-m pip|-src "
    r"|^\[out:xml\]|^(background-color|font):"
)
_FOR_PROGRAMMERS = (
    "ValueError",
    "TypeError",
    "MemoryError",
    "ArithmeticError",
    "ImportError",  # raised where `tr` cannot be loaded
    "AttributeError",
    "NotImplementedError",
    "TypeVar",
    "filterwarnings",
    "findChild",
    "value",
)
# Names that users' columns and tags may have.
_VOCABULARIES = re.compile(r"^[^A-Z.,;:()\"]+$")
_DECLARED_TEXTS = ("label", "help", "if_blank", "text", "typed_text")
_READ_FROM_FILES = ("vocabulary.py", "tags.py")


def _modules() -> Iterator[tuple[Path, ast.Module]]:
    for path in sorted(path for pattern in _SOURCES for path in ROOT.glob(pattern)):
        yield path.relative_to(ROOT), ast.parse(path.read_text(encoding="utf-8"))


def _called(node: ast.AST) -> str:
    function = getattr(node, "func", None)
    return getattr(function, "id", None) or getattr(function, "attr", "")


def _marked(node: ast.AST) -> list[ast.AST]:
    """Return the arguments of a call that are texts for people.

    Those of `Key(...).means(...)`, `Unit` and `About` are translated later, as in `tr(key.label)`.
    """
    called = _called(node)
    if called == "tr":
        return [x for x in node.args if getattr(x, "attr", "") not in _DECLARED_TEXTS]
    if called == "Key":
        return node.args[:1]
    if called == "About":
        return node.args[1:]
    if called == "Unit" or (called == "means" and isinstance(node.func, ast.Attribute)):
        arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
        literals = [x for x in arguments if isinstance(x, ast.Constant)]
        return [x for x in literals if isinstance(x.value, str) and x.value]
    return []


def marked_texts() -> dict[str, Path]:
    """Return each text, with the first file that has it."""
    file_of_text: dict[str, Path] = {}
    for path, module in _modules():
        texts = [text for node in ast.walk(module) for text in _marked(node)]
        for text in sorted(texts, key=lambda node: (node.lineno, node.col_offset)):
            file_of_text.setdefault(ast.literal_eval(text), path)
    return file_of_text


def unmarked_texts() -> Iterator[str]:
    for path, module in _modules():
        for node, text in _loose_texts(module):
            is_exempt = text in _NAMES or (
                path.name in _READ_FROM_FILES and _VOCABULARIES.match(text)
            )
            if _WORDS.search(text) and not (is_exempt or _FOR_PROGRAMS.search(text)):
                yield f"{path}:{node.lineno}: {text}"


def early_texts() -> Iterator[str]:
    """Yield the texts that are translated on import, before the language is known."""

    def outside_functions(node: ast.AST) -> Iterator[ast.AST]:
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, (ast.FunctionDef, ast.Lambda)):
                yield from (child, *outside_functions(child))

    for path, module in _modules():
        yield from (f"{path}:{n.lineno}" for n in outside_functions(module) if _called(n) == "tr")


def _loose_texts(node: ast.AST) -> Iterator[tuple[ast.AST, str]]:
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    is_export_list = (
        isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "__all__"
    )
    if is_docstring or is_export_list or _called(node) in ("tr", *_FOR_PROGRAMMERS):
        return
    if isinstance(node, ast.JoinedStr):
        yield (
            node,
            "".join(
                getattr(part, "value", "") if isinstance(part, ast.Constant) else "{}"
                for part in node.values
            ),
        )
        for part in node.values:
            yield from _loose_texts(part.value) if isinstance(part, ast.FormattedValue) else ()
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node, node.value
    elif isinstance(node, ast.Dict):
        for key, value in zip(node.keys, node.values):
            is_translated = (
                key and _called(value) == "tr" and ast.dump(value.args[0]) == ast.dump(key)
            )
            for part in filter(None, (None if is_translated else key, value)):
                yield from _loose_texts(part)
    else:
        marked = _marked(node)
        for child in ast.iter_child_nodes(node):
            if child not in marked and getattr(child, "value", None) not in marked:
                yield from _loose_texts(child)

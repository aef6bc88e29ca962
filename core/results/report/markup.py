"""HTML in which all text is escaped, unless it is `Html` that was built here."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from ...base.about import RESOURCES
from ...base.i18n import current_language

# Nothing is fetched and no script runs, whatever a name in the study holds.
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


class Html(str):
    pass


def joined(*parts: Any) -> Html:
    return Html("".join(part if isinstance(part, Html) else escape(str(part)) for part in parts))


def tag(name: str, *content: Any, kind: str = "", **attributes: str) -> Html:
    attributes |= {"class": kind} if kind else {}
    listed = "".join(f' {key}="{escape(value)}"' for key, value in attributes.items())
    end = "" if name == "img" else f"</{name}>"
    return Html(f"<{name}{listed}>{joined(*content)}{end}")


def bullets(items: Iterable[Any], kind: str = "") -> Html:
    return tag("ul", *(tag("li", item) for item in items), kind=kind)


def table(
    caption: str, headings: Sequence[Any], rows: Iterable[Sequence[Any]], text_columns: int = 1
) -> Html:
    """Make a table. A row of one cell is a heading within it."""

    def row(cells: Sequence[Any], name: str) -> Html:
        if len(cells) == 1 and len(headings) > 1:
            return tag("tr", tag("th", *cells, colspan=str(len(headings))), kind="group")
        tags = (
            tag(name, cell, kind="number" if column >= text_columns else "")
            for column, cell in enumerate(cells)
        )
        return tag("tr", *tags)

    body = [row(cells, "td") for cells in rows]
    head = tag("thead", row(headings, "th")) if any(headings) else ""
    title = tag("caption", caption) if caption else ""
    return tag("table", title, head, tag("tbody", *body), kind="long" if len(body) > 24 else "")


def figure(
    title: str, image: bytes, legend: Iterable[tuple[str, str]] = (), note: str = ""
) -> Html:
    """Make a figure. `image` is SVG or PNG, and `legend` holds colours with their meanings."""
    media = "png" if image.startswith(b"\x89PNG") else "svg+xml"
    source = f"data:image/{media};base64,{base64.b64encode(image).decode()}"
    keys = (tag("span", tag("i", style=f"background:{colour}"), text) for colour, text in legend)
    return tag(
        "figure",
        tag("figcaption", title),
        tag("img", src=source, alt=title),
        tag("div", *keys, kind="legend"),
        remark(note) if note else "",
    )


def side_by_side(*figures: Html) -> Html:
    pairs = (figures[first : first + 2] for first in range(0, len(figures), 2))
    return joined(*(tag("div", *pair, kind="pair") for pair in pairs))


def remark(text: str) -> Html:
    return tag("p", text, kind="remark")


def page(title: str, byline: str, sections: Iterable[tuple[str, Sequence[Any]]]) -> str:
    """Write the page, leaving out sections with no content."""
    filled = [
        (f"part-{index}", *section) for index, section in enumerate(sections) if any(section[1])
    ]
    style = (RESOURCES / "report.css").read_text(encoding="utf-8")
    head = Html(
        f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f'<meta name="viewport" content="width=device-width"><style>{style}</style>'
    )
    contents = tag("nav", *(tag("a", heading, href=f"#{name}") for name, heading, _ in filled))
    body = [tag("section", tag("h2", heading), *parts, id=name) for name, heading, parts in filled]
    return "<!DOCTYPE html>\n" + tag(
        "html",
        tag("head", head, tag("title", title)),
        tag("body", tag("h1", title), remark(byline), contents, *body),
        lang=current_language(),
    )

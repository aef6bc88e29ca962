"""What to ask an Overpass server, and what its refusals mean. The plugin does the fetching.

The limits and the statuses are those of the Overpass API User's Manual, chapter "Commons".
"""

from __future__ import annotations

import html
import math
import re
from http import HTTPStatus

from ...base.about import VERSION
from ...base.errors import InputError
from ...base.i18n import tr
from .tags import HIGHWAYS

DEFAULT_ADDRESS = "https://overpass-api.de/api/interpreter"
USER_AGENT = f"Tollscape/{VERSION}"  # that server refuses stock names, and those of browsers
SERVER_SECONDS = 180  # the server's own default: asking for more makes a refusal likelier
MOST_KM2 = 1000
MOST_BYTES = 300_000_000  # a user is asked to stay under 1 GB a day
PAGE_BYTES = 10_000  # enough of an answer to tell what it is, and to find an error page's reason
_KM_PER_DEGREE = 111.2
_MOST_QUOTED = 200  # characters

Box = tuple[float, float, float, float]  # west, south, east and north, in degrees


def area_km2(box: Box) -> float:
    west, south, east, north = box
    width = (east - west) * math.cos(math.radians((south + north) / 2))
    return width * (north - south) * _KM_PER_DEGREE**2


def roads_query(box: Box) -> str:
    """Write the query for the roads of every class, their nodes and their turn restrictions."""
    west, south, east, north = box
    if not (-180 <= west < east <= 180 and -90 <= south < north <= 90):
        raise InputError(tr("The extent is not a place on the globe. Zoom the map to a city."))
    if area_km2(box) > MOST_KM2:
        message = tr(
            "The extent covers {area:,.0f} km², and at most {most:,} km² are fetched. Zoom in, or "
            "download an extract and give that file."
        )
        raise InputError(message.format(area=area_km2(box), most=MOST_KM2))
    return (
        f"[out:xml][timeout:{SERVER_SECONDS}][bbox:{south:.7f},{west:.7f},{north:.7f},{east:.7f}];"
        f'way[highway~"^({"|".join(HIGHWAYS)})$"]->.roads;'
        # A recursion ignores the box, so the ways that cross it come whole.
        '(node(w.roads);.roads;rel(bw.roads)[type~"^restriction"];);out body;'
    )


def refusal(status: int, page: bytes) -> InputError:
    """Explain an answer that is no extract. The request is never repeated unasked."""
    reason = stated_reason(page)
    if status == HTTPStatus.OK and not reason:
        message = tr("The server sent an empty answer. Try again later, or check its address.")
    elif status == HTTPStatus.OK:  # as are most of the errors that come before a query runs
        message = tr(
            'The server sent no roads. It said: "{reason}" Try again later, or check its address.'
        )
    elif status == HTTPStatus.NOT_ACCEPTABLE:
        message = tr(
            "The Overpass server refuses this client (406). Give the address of another server, "
            "or download an extract and give that file."
        )
    elif status == HTTPStatus.TOO_MANY_REQUESTS:
        message = tr(
            "The Overpass server has had too many requests from you. Try again in a minute."
        )
    elif status == HTTPStatus.GATEWAY_TIMEOUT:
        message = tr("The Overpass server is too busy. Try again later, or fetch a smaller area.")
    elif reason:
        message = tr("The server answered {status}: {reason} Check its address.")
    else:
        message = tr("The server answered {status}, and gave no reason. Check its address.")
    return InputError(message.format(status=status, reason=reason))


def is_web_page(start: bytes) -> bool:
    """Tell a web page by its first element, or by the DOCTYPE before it."""
    first = re.search(rb"<(?:!doctype\s+)?(\w+)", start[:PAGE_BYTES].lower())
    return first is not None and first[1] == b"html"


def stated_reason(page: bytes) -> str:
    """Quote the page's text, from Overpass's "Error:" on if it has one."""
    markup = r"(?is)<(style|script)\b.*?(?:</\1>|$)|<[^<>]*>"
    text = html.unescape(re.sub(markup, " ", page[:PAGE_BYTES].decode(errors="replace")))
    text = " ".join(text.split()).replace("Error :", "Error:")  # a tag ends before the colon
    start = max(text.find("Error:"), 0)
    return text[start : start + _MOST_QUOTED]

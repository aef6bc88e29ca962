"""What to ask an Overpass server, and what its refusals mean. The plugin does the fetching.

The limits and the statuses are those of the Overpass API User's Manual, chapter "Commons".
"""

from __future__ import annotations

import html
import math
import re

from ....base.errors import InputError
from ....base.i18n import tr
from ...openstreetmap import HIGHWAYS

DEFAULT_ADDRESS = "https://overpass-api.de/api/interpreter"
SERVER_SECONDS = 180  # the server's own default: asking for more makes a refusal likelier
MOST_KM2 = 1000
MOST_BYTES = 300_000_000  # a user is asked to stay under 1 GB a day
_KM_PER_DEGREE = 111.2
_BAD_REQUEST, _TOO_MANY_REQUESTS, _OVERLOADED = 400, 429, 504

Box = tuple[float, float, float, float]  # west, south, east and north, in degrees


def area_km2(box: Box) -> float:
    west, south, east, north = box
    width = (east - west) * math.cos(math.radians((south + north) / 2))
    return width * (north - south) * _KM_PER_DEGREE**2


def roads_query(box: Box) -> str:
    """For the roads of every class, their nodes and their turn restrictions."""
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


def refusal(status: int, page: str) -> InputError:
    """For an answer other than 200. The request is never repeated unasked."""
    if status == _TOO_MANY_REQUESTS:
        return InputError(
            tr("The Overpass server has had too many requests from you. Try again in a minute.")
        )
    if status == _OVERLOADED:
        return InputError(
            tr("The Overpass server is too busy. Try again later, or fetch a smaller area.")
        )
    message = tr("The server answered {status}: {reason} Check its address.")
    text = " ".join(html.unescape(re.sub(r"<[^<>]*>", " ", page)).split())
    start = max(text.find("Error"), 0) if status == _BAD_REQUEST else 0
    return InputError(message.format(status=status, reason=text[start : start + 200]))

"""Whose data a study rests on."""

from __future__ import annotations

from .sources import RoadLayer
from .study import Study
from .walk import sources_in

# The wording that the OpenStreetMap Foundation asks for; it is not translated.
OPENSTREETMAP = "© OpenStreetMap contributors, ODbL 1.0 (openstreetmap.org/copyright)"


def credits_of(study: Study) -> list[str]:
    """Return its `credits`, and OpenStreetMap's if any road layer is read by a preset."""
    is_osm = any(isinstance(x, RoadLayer) and x.preset for x in sources_in(study))
    return list(dict.fromkeys([*study.credits, OPENSTREETMAP] if is_osm else study.credits))

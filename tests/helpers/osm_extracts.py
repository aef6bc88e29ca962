"""Made-up OpenStreetMap extracts."""

from tollscape.core.io.osm.tags import HIGHWAYS

_TAG_VALUES = {
    "oneway": ["yes", "no", "-1", "reversible", "Yes", ""],
    "oneway:motor_vehicle": ["yes", "no", ""],
    "junction": ["roundabout", "circular"],
    "access": ["no", "private", "destination", "yes"],
    "motorcar": ["yes", "designated", ""],
    "motor_vehicle:forward": ["no", "yes"],
    "hgv": ["no", "delivery", "designated"],
    "lanes": ["1", "2", "3", "4", "6;4", "0", "many"],
    "lanes:forward": ["1", "2"],
    "lanes:backward": ["1", "3"],
    "lanes:bus": ["1"],
    "lanes:both_ways": ["1"],
    "maxspeed": ["50", "25 mph", "none", "JP:urban", "signals;60"],
    "maxspeed:backward": ["30", ""],
    "toll": ["yes", "no", "true"],
    "toll:motorcar": ["yes", "no"],
}

# As an Overpass server writes it, with the status 200.
ERROR_PAGE = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">
<html><head><title>OSM3S Response</title></head><body>
<p><strong>Error</strong>: runtime error: open64: 0 Success /osm3s_osm_base
Dispatcher_Client::request_read_and_idx::duplicate_query </p>
</body></html>
"""


def grid_xml(side, extra="", tags=lambda a, b: {}):
    """Streets 200 m apart. Node 1000r + c + 1 is in row r, and `way` gives a way's id."""
    yield '<?xml version="1.0"?>\n<osm version="0.6">\n'
    ids = [1000 * row + column + 1 for row in range(side) for column in range(side)]
    for node in ids:
        yield node_xml(node, node % 1000 - 1, node // 1000)
    for a in ids:
        for b in [a + 1] * (a % 1000 < side) + [a + 1000] * (a // 1000 < side - 1):
            yield way_xml(way(a, b), [a, b], **{"highway": "residential", **tags(a, b)})
    yield f"{extra}</osm>\n"


def tolled_town_xml():
    """A grid with a toll road along one side, and a banned turn."""

    def tags(a, b):
        return {"highway": "primary", "toll": "yes", "operator": "Pike"} if b < 1000 else {}

    return "".join(grid_xml(5, restriction_xml("no_left_turn", [1002, 1003, 2003]), tags))


def way(a, b):
    return 2 * min(a, b) + (abs(a - b) > 1)


def node_xml(node, column, row):
    return f'<node id="{node}" lon="{9 + column * 0.0018:.7f}" lat="{1 + row * 0.0018:.7f}"/>\n'


def way_xml(way_id, nodes, **tags):
    members = "".join(f'<nd ref="{node}"/>' for node in nodes)
    listed = "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())
    return f'<way id="{way_id}">{members}{listed}</way>\n'


def restriction_xml(rule, nodes):
    """Through a node if there are three, and otherwise through ways."""
    ways = [way(a, b) for a, b in zip(nodes, nodes[1:])]
    vias = [("way", x, "via") for x in ways[1:-1]] or [("node", nodes[1], "via")]
    members = [("way", ways[0], "from"), *vias, ("way", ways[-1], "to")]
    listed = "".join(f'<member type="{k}" ref="{x}" role="{r}"/>' for k, x, r in members)
    tags = f'<tag k="type" v="restriction"/><tag k="restriction" v="{rule}"/>'
    return f'<relation id="{sum(nodes)}">{listed}{tags}</relation>\n'


def random_tags(rng):
    """Draw a way's tags, with the untidy values that mappers write."""
    tags = {key: rng.choice(values) for key, values in _TAG_VALUES.items() if rng.random() < 0.2}
    return {"highway": rng.choice([*HIGHWAYS, "residential;secondary", "Primary"]), **tags}

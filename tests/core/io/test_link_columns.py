"""A road layer's columns are read rightly, or warned of by name."""

import geopandas as gpd
import pandas as pd
import pytest
from builders import roads
from shapely.geometry import Point

from tollscape.core.base.errors import Findings
from tollscape.core.io.roads.links import read_links
from tollscape.core.study.sources import NetworkSource, Source, Units

BOTH, ALONG, AGAINST = [True, True], [True, False], [False, True]


def chain(count=3, **columns):
    return roads(*[(node, node + 1, "arterial", 1, 1) for node in range(1, count + 1)], **columns)


def read(table, **keys):
    findings = Findings()
    links = read_links(NetworkSource(table=table, **keys), ["car"], findings)
    findings.raise_faults()
    return links, findings


@pytest.mark.parametrize(
    ("codes", "sides", "is_warned"),
    [
        (["N", "FT", "TF"], [ALONG, AGAINST], True),
        (["n", "B", "T"], [BOTH, AGAINST], True),
        (["N", "", "FT"], [BOTH, ALONG], True),
        (["N", "Y", ""], [BOTH, ALONG, BOTH], False),
        (["closed", "Two-way", "BA"], [BOTH, AGAINST], False),
        (["F", "F", "F"], [ALONG] * 3, True),
        (["両方向", "順方向", "逆方向"], [BOTH, ALONG, AGAINST], False),
    ],
)
def test_direction_codes(codes, sides, is_warned):
    links, findings = read(chain(direction=codes))
    assert links.is_open.tolist() == sides
    assert bool(findings.warnings) == is_warned


@pytest.mark.parametrize(
    "column",
    ["ONEWAY", "toll_truck", "AB_TOLL", "allowed_uses", "access", "VDF_alpha1", "BPR_B", "CAP_BA"],
)
def test_a_column_that_may_matter_is_named(column):
    (warning,) = read(chain(**{column: 1}))[1].warnings
    assert f'"{column}"' in warning


def test_columns_that_are_empty_harmless_or_switched_off_are_not_named():
    table = chain(toll_truck=0, access=None, name="x", toll_plaza="North", vdf_beta=4)
    assert read(table, fields={"beta": None})[1].warnings == []


def test_a_rival_column_is_named_with_the_one_that_was_read():
    assert 'from "direction", but "oneway"' in read(chain(oneway="no"))[1].warnings[0]


@pytest.mark.parametrize(
    ("fields", "text"),
    [
        ({"speed": "MPH"}, "its name suggests mph"),
        ({"capacity": "LANECAP"}, "capacity_per_lane"),
        ({"capacity": "FID"}, "like a serial number"),
    ],
)
def test_a_column_that_contradicts_its_reading(fields, text):
    (warning,) = read(chain(8, MPH=30, LANECAP=900, FID=range(1, 9)), fields=fields)[1].warnings
    assert text in warning


def test_a_street_listed_each_way_and_two_way_is_warned_of():
    table = roads((1, 2, "arterial", 1, 1), (2, 1, "arterial", 1, 1), direction=0)
    assert "rows 0, 1: these two-way roads lie on top" in read(table)[1].warnings[0]


def test_the_account_of_a_road_layer():
    table = chain(direction=[1, 0, 0], road_type=["ramp", "arterial", "ignore"], note="x")
    table = table.rename(columns={"length": "MILES"})
    (account,) = read(table, fields={"length": "MILES"}, units=Units("mi"))[1].accounts
    assert account.columns["length"] == ("MILES", "fields")
    assert (account.unread, account.units["length"]) == (["note"], "mi")
    assert account.skipped == {"road type ignored": 1}
    assert account.totals == {"one-way roads": 1, "two-way roads": 1, "arterial": 1, "ramp": 1}


@pytest.mark.parametrize(
    "nodes",
    [
        pd.DataFrame({"FID": [0, 1], "N": [2, 1], "lat": [35.0, 34], "lon": [136.0, 135]}),
        gpd.GeoDataFrame({"id": [1, 2]}, geometry=[Point(135, 34), Point(136, 35)], crs=4326),
    ],
)
def test_node_positions(nodes):
    links, findings = read(chain(1), nodes=Source(table=nodes, crs="4326"))
    assert links.parts[0][0].tolist() == [[135, 34], [136, 35]]
    assert (links.crs.to_epsg(), findings.warnings) == (4326, [])


def test_a_node_table_with_two_likely_id_columns():
    nodes = pd.DataFrame({"FID": [1, 2], "N": [2, 1], "x": [0, 1], "y": [0, 1]})
    assert (
        '"FID" was taken as node_id, but "N"'
        in read(chain(1), nodes=Source(table=nodes))[1].warnings[0]
    )

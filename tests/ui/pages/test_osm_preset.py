"""The preset that the dock chooses for a road layer with OpenStreetMap's tags."""

import road_files as files
from actions import add_layer, pick


def test_a_new_study_gets_the_new_preset_and_an_older_one_is_kept(dock, tmp_path):
    roads = files.clean()[["geometry"]].assign(highway="secondary", kind="primary", oneway="no")
    roads.to_file(tmp_path / "roads.gpkg")
    add_layer(tmp_path / "roads.gpkg")
    assert dock.draft.document["network"]["preset"] == "openstreetmap-2"
    pick(dock.network.preset, "OpenStreetMap, with the older capacities")
    pick(dock.network.roads.field_boxes["road_type"], "kind")
    assert dock.draft.document["network"]["preset"] == "openstreetmap"

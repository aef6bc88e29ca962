"""Edits to scenarios and toll systems keep what the rest of the study means."""

from pathlib import Path

from builders import study

from tollscape.core.study.document import parse_study
from tollscape.core.study.editing import changes as change_editing
from tollscape.core.study.editing import editor
from tollscape.core.study.editing import scenarios as scenario_editing
from tollscape.core.study.editing import systems as system_editing
from tollscape.core.study.editing.outline import baseline_positions
from tollscape.core.study.names import CLASSES, SCENARIOS, SLOTS, SYSTEMS


def document():
    return study(
        slots=[{"name": "early"}, {"name": "late"}],
        toll_systems=[
            {"name": "metro", "links": {"ids": [1]}},
            {"name": "bridge", "links": {"ids": [2]}, "charge": "links"},
        ],
        scenarios=[
            {"name": "a", "tariff": {"base": 1, "by_toll_class": {"large": {"base": [2, 3]}}}},
            {"name": "b", "based_on": "a", "tariffs": {"bridge": {"by_link": {"2": [4, 5]}}}},
            {"name": "c", "based_on": "b", "tariffs": {"metro": {}}},
            {"name": "d", "based_on": "b"},
        ],
        optimize={
            "objective": "bridge:revenue",
            "variables": {"base": {"min": 0, "max": 1}, "bridge:base": {"min": 0, "max": 2}},
            "constraints": {"by_system": {"bridge": {"min_revenue": 1}}},
        },
    )


def tariffs(edited):
    return {x.name: x.tariffs for x in parse_study(edited, Path()).resolved_scenarios}


def test_removing_or_renaming_a_scenario_leaves_the_others_as_they_were():
    for position, name in enumerate("abcd"):
        edited, expected = document(), tariffs(document())
        editor.rename(edited, SCENARIOS, position, "renamed")
        assert tariffs(edited)["renamed"] == expected.pop(name)
        editor.remove(edited, SCENARIOS, position)
        assert tariffs(edited) == expected


def test_slots_are_followed_into_every_systems_tariff():
    edited = document()
    editor.add_copy(edited, SLOTS, 0, "slot")
    editor.remove(edited, SLOTS, 0)
    assert tariffs(edited)["d"]["metro"].by_toll_class["large"]["base"] == (3, 2)
    assert tariffs(edited)["d"]["bridge"].by_link["2"] == (5, 4)


def test_editing_an_inherited_tariff_leaves_its_source_alone():
    edited = document()
    scenario_editing.editable_tariff(edited, edited["scenarios"][3], "metro")["base"] = 9
    assert [x["metro"].base for x in tariffs(edited).values()] == [1, 1, 0, 9]


def test_a_system_is_followed_into_tariffs_and_the_search():
    edited, before = document(), tariffs(document())
    editor.rename(edited, SYSTEMS, 1, "tunnel")
    editor.remove(edited, SYSTEMS, 0)
    assert tariffs(edited) == {name: {"tunnel": x["bridge"]} for name, x in before.items()}
    assert edited["optimize"] == {
        "objective": "tunnel:revenue",
        "variables": {"tunnel:base": {"min": 0, "max": 2}},
        "constraints": {"by_system": {"tunnel": {"min_revenue": 1}}},
    }


def test_the_first_system_frees_nothing():
    edited = study({"base": 700})
    system_editing.add_system(edited, {"name": "part", "links": {"ids": [1]}}, splits_general=True)
    system_editing.add_system(edited, {"name": "Part", "cordon": "centre.shp"})
    bases = {name: tariff.base for name, tariff in tariffs(edited)["base"].items()}
    assert bases == {"expressway": 700, "part": 700, "Part 2": 0}


def changing():
    ban = {"from_node": 1, "via_node": 2, "to_node": 3, "penalty": "ban"}
    return study(
        classes=[{"name": name, "value_of_time": 1, "demand": {"scale": 2}} for name in "xy"],
        scenarios=[
            {"name": "a", "year": 2030, "network": {"close": [{"ids": [1]}]}},
            {"name": "b", "based_on": "a", "demand": {"scale": 2, "by_class": {"x": {"scale": 4}}}},
            {"name": "c", "based_on": "b", "network": {"turns": {"rows": [ban]}}, "year": 2040},
            {"name": "d", "based_on": "b", "demand": {"by_class": {"y": {"path": "y.csv"}}}},
            {"name": "e", "based_on": "d", "demand": {"scale": 0.5}, "compare_with": "d"},
        ],
    )


def worlds(edited):
    parsed = parse_study(edited, Path())
    return {
        x.name: (x.network_steps, x.year, [c.demand for c in parsed.classes_in(x)])
        for x in parsed.resolved_scenarios
    }


def test_the_roads_trips_and_year_of_a_removed_scenario_stay_with_its_variants():
    for position, name in enumerate("abcde"):
        edited, expected = changing(), worlds(changing())
        editor.remove(edited, SCENARIOS, position)
        del expected[name]
        assert worlds(edited) == expected
    assert baseline_positions(changing()) == [0, 1, 1, 3, 3]


def test_a_class_is_followed_into_the_scenarios_trips():
    edited = changing()
    editor.rename(edited, CLASSES, 0, "z")
    editor.remove(edited, CLASSES, 1)
    assert [demand.scale for demand in worlds(edited)["e"][2]] == [2 * 2 * 4 * 0.5]


def test_a_ban_is_added_beside_a_table_of_turns_in_a_file():
    edited, row = changing(), {"from_node": "4", "via_node": "5", "to_node": "6", "penalty": "ban"}
    edited["network"] = {"turns": {"path": "turns.csv"}}
    edited["scenarios"][0]["network"]["turns"] = {"path": "more.csv"}
    change_editing.add_turn(edited, None, row)
    assert edited["network"] == {"turns": {"path": "turns.csv"}}
    for steps, *_ in worlds(edited).values():
        assert (steps[0].turns.path.name, steps[1].turns.rows) == ("more.csv", (row,))


def test_an_investment_follows_its_scenarios_and_its_operator():
    edited = document() | {"investment": {"scenarios": ["b", "c"], "operator": "bridge"}}
    editor.rename(edited, SCENARIOS, 1, "built")
    editor.remove(edited, SCENARIOS, 2)
    editor.rename(edited, SYSTEMS, 1, "tunnel")
    assert edited["investment"] == {"scenarios": ["built"], "operator": "tunnel"}

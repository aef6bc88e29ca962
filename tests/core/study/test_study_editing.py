"""Edits that reach into the search as well as the tariffs."""

from tollscape.core.study.editing import references as editing


def test_the_search_follows_classes_slots_and_scenarios():
    document = {
        "slots": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
        "classes": [{"name": name, "demand": {}} for name in ("car", "van", "bus")],
        "scenarios": [{"name": "now", "tariff": {}}, {"name": "then", "tariff": {}}],
        "optimize": {
            "scenario": "then",
            "variables": {"base.van": {"min": [1, 2, 3], "max": 9}, "base.bus": {"levels": [1]}},
            "constraints": {"order": [["a", "b"], ["c", "b"]]},
            "sweep": {"amount": "class_factor.van"},
        },
    }
    editing.rename_class(document, 1, "truck")
    editing.remove_class(document, 2)
    editing.rename_slot(document, 1, "peak")
    editing.remove_slot(document, 0)
    editing.add_slot(document, 0, "slot")
    editing.rename_scenario(document, 1, "later")
    assert document["optimize"] == {
        "scenario": "later",
        "variables": {"base.truck": {"min": [2, 3, 2], "max": 9}},
        "constraints": {"order": [["c", "peak"]]},
        "sweep": {"amount": "class_factor.truck"},
    }

"""Edits that reach into the search as well as the tariffs."""

from tollscape.core.study.editing import editor
from tollscape.core.study.names import CLASSES, SCENARIOS, SLOTS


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
    editor.rename(document, CLASSES, 1, "truck")
    editor.remove(document, CLASSES, 2)
    editor.rename(document, SLOTS, 1, "peak")
    editor.remove(document, SLOTS, 0)
    editor.add_copy(document, SLOTS, 0, "slot")
    editor.rename(document, SCENARIOS, 1, "later")
    assert document["optimize"] == {
        "scenario": "later",
        "variables": {"base.truck": {"min": [2, 3, 2], "max": 9}},
        "constraints": {"order": [["c", "peak"]]},
        "sweep": {"amount": "class_factor.truck"},
    }

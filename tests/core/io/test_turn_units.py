"""The unit of a turn's penalty, by its heading."""

import pytest
from builders import roads, study, trips

import tollscape


@pytest.mark.parametrize(
    ("heading", "minutes"),
    [
        ("penalty", 30),
        ("Penalty (mins)", 30),
        ("Penalty (s)", 0.5),
        ("Delay [seconds]", 0.5),
        ("ペナルティ（秒）", 0.5),
    ],
)
def test_a_penalty_is_in_minutes_unless_its_heading_says_seconds(tmp_path, heading, minutes):
    links, turns = tmp_path / "links.csv", tmp_path / "turns.csv"
    roads((1, 2, "arterial", 4, 4), (2, 3, "arterial", 6, 6)).to_csv(links, index=False)
    turns.write_text(f"from_node,via_node,to_node,{heading}\n1,2,3,30\n", encoding="utf-8")
    document = {**study(), "network": {"path": str(links), "turns": str(turns)}}
    result = tollscape.run(document, demand=trips((1, 3, 1)))
    assert result.scenarios[0]["total_time_min"] == pytest.approx(10 + minutes)
